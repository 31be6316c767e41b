package no.helserapport.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * Holds {@code settings.txt} to the source code. A key that is put together while the program runs
 * is held by an assertion in {@link Settings#find}.
 */
class DeclaredSettingsTest {
  /** A call on the settings with a key, and perhaps a default, written out. */
  private static final Pattern READ =
      Pattern.compile(
          "ettings(?:\\(\\))?\\s*\\.(find|text|integer|flag)\\(\\s*\"([\\w.-]+)\"(?:,\\s*(\"[^\"]+\"|[\\d_]+))?\\)");

  private static String source;

  @BeforeAll
  static void readSource() throws IOException {
    StringBuilder all = new StringBuilder();
    try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        all.append(Files.readString(file));
      }
    }
    source = all.toString();
  }

  @Test
  void whatTheCodeReadsIsDeclaredWithTheDefaultThatItUses() {
    List<MatchResult> reads = READ.matcher(source).results().toList();

    assertThat(reads).hasSizeGreaterThan(40);
    for (MatchResult read : reads) {
      String key = read.group(2);
      Optional<String> declared = Setting.defaultOf(key);
      assertThat(SettingNames.BUILT_IN.has(key)).as("%s is in settings.txt", key).isTrue();
      if (read.group(3) != null && declared.isPresent() && !isOfEarlierDeliveries(read)) {
        assertThat(read.group(3).replaceAll("[\"_]", "")).as(key).isEqualTo(declared.get());
      } else if (read.group(3) == null && !read.group(1).equals("find")) {
        assertThat(declared).as("the default of " + key).isPresent();
      }
    }
  }

  /** The first release had 1 as its default, and a purged delivery is judged by that. */
  private static boolean isOfEarlierDeliveries(MatchResult read) {
    return read.group(2).equals("iplos.granted-code") && read.group(3).equals("\"1\"");
  }

  @Test
  void whatIsDeclaredIsReadAndExplained() {
    assertThat(Setting.ALL.stream().flatMap(Setting::patterns)).doesNotHaveDuplicates();
    for (Setting setting : Setting.ALL) {
      // The registry's name, and a unit's or a source's, are added where the key is read.
      String name =
          setting.key().replaceAll("^(npr|iplos|source\\.<name>)\\.|\\[?\\.<\\w+>]?$", "");

      assertThat(Pattern.compile("[\".]" + Pattern.quote(name) + "\\.?\"").matcher(source).find())
          .as("the code reads " + setting.key())
          .isTrue();
      assertThat(setting.meaning()).as(setting.key()).isNotBlank();
    }
  }
}
