package no.helserapport.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import no.helserapport.support.Resources;
import no.helserapport.testing.Outcome;
import no.helserapport.testing.TestSite;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each line of the case file varies valid records, and says whether one rule must find them. */
class DataQualityRulesTest {
  private record Case(int number, String rule, boolean found, String changes) {}

  private static final List<Case> CASES = new ArrayList<>();
  private static Outcome check;

  @BeforeAll
  static void checkAllCases() throws IOException {
    RuleCases delivery = new RuleCases();
    delivery.add(0, "");
    for (String line : caseLines()) {
      String[] words = line.split(" +", 3);
      Case next =
          new Case(
              CASES.size() + 1, words[0], words[1].equals("ja"), words.length > 2 ? words[2] : "");
      CASES.add(next);
      delivery.add(next.number(), next.changes());
    }
    try (TestSite site = TestSite.empty()) {
      site.deliver(delivery.delivery()).exits(0);
      check = site.json("check").exits(1);
    }
  }

  private static List<String> caseLines() throws IOException {
    List<String> lines = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/rules"))) {
      for (Path file : files.sorted().toList()) {
        lines.addAll(Files.readAllLines(file));
      }
    }
    return lines;
  }

  static List<Case> cases() {
    return CASES;
  }

  @ParameterizedTest
  @MethodSource("cases")
  void ruleFindsExactlyTheFaultySide(Case given) {
    assertThat(rulesOn(given.number()).contains(given.rule()))
        .as("%s among %s", given, rulesOn(given.number()))
        .isEqualTo(given.found());
  }

  @Test
  void validRecordsHaveNoFindings() {
    assertThat(rulesOn(0)).isEmpty();
  }

  @Test
  void everyRuleHasCasesOnBothSides() {
    // These need a site's own code lists or a second delivery, and are tested with their import.
    List<String> elsewhere =
        List.of(
            "lokal-kode-uten-offisiell",
            "kode-utenfor-gyldighet",
            "udatert-omorganisering",
            "utgatt-kommunenummer");
    List<String> rules =
        Stream.of("general", "identity", "specialist")
            .flatMap(area -> Resources.list("sql/rules/" + area).stream())
            .map(Resources::stem)
            .filter(rule -> !elsewhere.contains(rule))
            .toList();
    assertThat(CASES.stream().filter(Case::found).map(Case::rule)).containsAll(rules);
    assertThat(CASES.stream().filter(given -> !given.found()).map(Case::rule))
        .hasSameElementsAs(rules);
  }

  @Test
  void noFindingQuotesPersonNumber() {
    assertThat(check.out()).doesNotContainPattern("\\d{11}");
    assertThat(check.err()).contains("0 could not run");
  }

  private static List<String> rulesOn(int number) {
    return check.rows().stream()
        .filter(row -> row.get("rad_id").asString("").endsWith("-" + number))
        .map(row -> row.get("regel").asString())
        .toList();
  }
}
