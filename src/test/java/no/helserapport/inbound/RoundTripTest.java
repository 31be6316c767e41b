package no.helserapport.inbound;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import no.helserapport.testing.Outcome;
import no.helserapport.testing.TestSite;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;

/** Export, import into an empty store, export again. Try other data with -Dseed and -Dpatients. */
class RoundTripTest {
  private static final String YEAR = " --from 2026-01-01 --to 2026-11-30";
  private static final List<String> HOSPITAL_REPORTS =
      List.of(
          "aktivitet",
          "ventetid",
          "diagnoser",
          "epikrisetid",
          "rusmidler",
          "forlopstider",
          "tvangsinnleggelser");
  private static final List<String> MUNICIPAL_REPORTS = List.of("tjenestemottakere");

  @Test
  void generatedDataGivesTheSameMessagesAndStatistics() throws IOException {
    try (TestSite first = TestSite.empty();
        TestSite second = TestSite.empty()) {
      String extract = first.path("extract").toString();
      String patients = System.getProperty("patients", "80");
      String seed = System.getProperty("seed", "13");
      first.run("generate", "--patients", patients, "--seed", seed, "--out", extract).exits(0);
      first.run("import", extract).exits(0);
      Map<String, String> sent = export(first, "HF", "KOM");
      assertThat(sent)
          .containsKeys(
              "NPR_ORD", "NPR_IDE", "NPR_VTK", "NPR_SBS", "NPR_PAK", "KPR_IPL", "KPR_IDE");

      Outcome imported = second.run("import", first.path("out").toString()).exits(0);

      assertThat(imported.err()).doesNotContain("not imported:");
      SoftAssertions all = new SoftAssertions();
      Map<String, String> again = export(second, "310000027", "310000043");
      sent.forEach(
          (type, xml) -> all.assertThat(firstDifference(xml, again.get(type))).as(type).isEmpty());
      second.run("import", extract + "/enhet.csv").exits(0);
      Map<String, Long> before = findings(first);
      // An H-nummer is never sent, so its patient comes back without a number.
      before.merge("mangler-personnummer", before.getOrDefault("hjelpenummer", 0L), Long::sum);
      findings(second)
          .forEach(
              (rule, count) ->
                  all.assertThat(count)
                      .as(rule)
                      .isLessThanOrEqualTo(before.getOrDefault(rule, 0L)));
      for (String report : HOSPITAL_REPORTS) {
        String command = "report " + report + YEAR + " --unit HF";
        all.assertThat(second.json(command).exits(0).rows())
            .as(report)
            .isNotEmpty()
            .isEqualTo(first.json(command).exits(0).rows());
      }
      for (String report : MUNICIPAL_REPORTS) {
        String command = "report " + report + YEAR + " --unit KOM";
        all.assertThat(second.json(command).exits(0).json().get("totals"))
            .as(report)
            .isNotEmpty()
            .isEqualTo(first.json(command).exits(0).json().get("totals"));
      }
      all.assertAll();
    }
  }

  /** Each message by its type, without its serial number, which goes on. */
  private static Map<String, String> export(TestSite site, String hospital, String municipality)
      throws IOException {
    String rest = " --bare --as-of " + TestSite.AS_OF + " --out " + site.path("out");
    site.run(("export npr --unit " + hospital + YEAR + rest + "/npr").split(" ")).exits(0);
    site.run(("export iplos --unit " + municipality + YEAR + rest + "/iplos").split(" ")).exits(0);
    Map<String, String> messages = new TreeMap<>();
    try (Stream<Path> files = Files.walk(site.path("out"))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".xml")).toList()) {
        messages.put(
            file.getFileName().toString().replaceFirst(".*?((NPR|KPR)_[A-Z]{3}).*", "$1"),
            Files.readString(file).replaceFirst("(lopenr=\"|<iiLopenr>)\\d+", "$1"));
      }
    }
    return messages;
  }

  private static String firstDifference(String one, String other) {
    int at = Arrays.mismatch(one.toCharArray(), other.toCharArray());
    int from = Math.max(0, at - 300);
    return at < 0
        ? ""
        : Stream.of(one, other)
            .map(xml -> xml.substring(from, Math.min(xml.length(), at + 300)))
            .collect(Collectors.joining("\n  against\n"));
  }

  private static Map<String, Long> findings(TestSite site) {
    return site.json("check" + YEAR).column("regel").stream()
        .collect(Collectors.groupingBy(rule -> rule, Collectors.counting()));
  }
}
