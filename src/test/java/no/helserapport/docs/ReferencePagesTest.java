package no.helserapport.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import no.helserapport.rules.Rule;
import no.helserapport.support.Resources;
import org.junit.jupiter.api.Test;

class ReferencePagesTest {
  @Test
  void referencePagesAreCurrent() throws IOException {
    Map<String, String> pages =
        Map.of(
            "extract-tables.md",
            ReferencePages.tables(),
            "reports.md",
            ReferencePages.reports(),
            "rules.md",
            ReferencePages.rules(),
            "settings.md",
            ReferencePages.settings(),
            "views.md",
            ViewsPage.text());
    for (Map.Entry<String, String> page : pages.entrySet()) {
      Path file = Path.of("docs", page.getKey());
      if (Boolean.getBoolean("docs.write")) {
        Files.writeString(file, page.getValue());
      }
      assertThat(file)
          .as("stale; run mvn test -Dtest=ReferencePagesTest -Ddocs.write")
          .usingCharset(UTF_8)
          .hasContent(page.getValue());
    }
  }

  @Test
  void rulesThatShareALimitAgreeOnItsDefault() {
    assertThat(ReferencePages.thresholds().keySet())
        .extracting(Rule.Threshold::setting)
        .isNotEmpty()
        .doesNotHaveDuplicates();
  }

  @Test
  void requirementsNameTestsThatExist() throws IOException {
    try (Stream<Path> sources = Files.walk(Path.of("src/test/java"))) {
      assertThat(sources.map(source -> Resources.stem(source.toString())))
          .containsAll(
              Pattern.compile("\\w+Test\\b")
                  .matcher(Files.readString(Path.of("docs/requirements.md")))
                  .results()
                  .map(MatchResult::group)
                  .toList());
    }
  }

  @Test
  void linksBetweenPagesLeadSomewhere() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      for (Path page :
          Stream.concat(
                  Stream.of(Path.of("README.md"), Path.of("CONTRIBUTING.md")),
                  docs.filter(Files::isRegularFile))
              .toList()) {
        Pattern.compile("]\\(([^)#:]+)[)#]")
            .matcher(Files.readString(page))
            .results()
            .forEach(
                link ->
                    assertThat(page.resolveSibling(link.group(1)))
                        .as("a link in %s", page)
                        .exists());
      }
    }
  }
}
