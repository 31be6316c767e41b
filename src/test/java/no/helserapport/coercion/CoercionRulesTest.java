package no.helserapport.coercion;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import no.helserapport.support.Resources;
import no.helserapport.testing.TestSite;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

/** Runs the table of cases in {@code coercion/rule-cases.txt}, all in one delivery. */
class CoercionRulesTest {
  private static final List<Case> CASES = new ArrayList<>();
  private static List<JsonNode> findings;

  private record Case(
      String rule,
      boolean finding,
      String name,
      List<String> rows,
      List<String> says,
      String patient) {
    @Override
    public String toString() {
      return rule + (finding ? " finds: " : " passes: ") + name;
    }
  }

  @BeforeAll
  static void checkAllCases() throws IOException {
    String rule = "";
    for (String line : Files.readAllLines(Path.of("src/test/resources/coercion/rule-cases.txt"))) {
      if (line.startsWith("[")) {
        rule = line.substring(1, line.length() - 1);
      } else if (line.startsWith("+ ") || line.startsWith("- ")) {
        CASES.add(
            new Case(
                rule,
                line.startsWith("+"),
                line.substring(2),
                new ArrayList<>(),
                new ArrayList<>(),
                "P" + CASES.size()));
      } else if (line.startsWith("    > ")) {
        CASES.get(CASES.size() - 1).says().add(line.substring(6));
      } else if (line.startsWith("    ")) {
        CASES.get(CASES.size() - 1).rows().add(line);
      }
    }
    Cases delivery = new Cases();
    CASES.forEach(each -> delivery.patient(each.patient(), each.rows().toArray(String[]::new)));
    try (TestSite site = delivery.imported()) {
      findings = site.json("check").rows();
    }
  }

  static List<Case> cases() {
    return CASES;
  }

  @ParameterizedTest
  @MethodSource("cases")
  void judges(Case each) {
    List<String> found =
        findings.stream()
            .filter(row -> row.get("regel").asString().equals(each.rule()))
            .filter(row -> each.patient().equals(row.get("pasient_id").asString(null)))
            .map(
                row ->
                    row.get("rad_id").asString()
                        + ": "
                        + row.get("melding").asString()
                        + " "
                        + row.get("kilde").asString())
            .toList();

    assertThat(found)
        .as(each.toString())
        .hasSize(each.finding() ? Math.max(1, each.says().size()) : 0);
    each.says()
        .forEach(
            words -> assertThat(found).as(each.toString()).anyMatch(text -> text.contains(words)));
  }

  @Test
  void everyRuleHasACaseOnEachSide() {
    List<String> rules =
        Resources.list("sql/rules/coercion").stream().map(Resources::stem).toList();

    assertThat(rules).isNotEmpty();
    assertThat(CASES.stream().filter(Case::finding).map(Case::rule)).containsAll(rules);
    assertThat(CASES.stream().filter(each -> !each.finding()).map(Case::rule))
        .containsAll(rules)
        .as("under a misspelt name, a case that must pass could not fail")
        .isSubsetOf(CASES.stream().filter(Case::finding).map(Case::rule).toList());
  }

  @Test
  void legalCheckpointsAreQuestions() {
    assertThat(findings.stream().filter(row -> row.get("alvor").asString().equals("lovkontroll")))
        .filteredOn(
            row -> CASES.stream().anyMatch(each -> each.rule().equals(row.get("regel").asString())))
        .isNotEmpty()
        .allSatisfy(row -> assertThat(row.get("melding").asString()).endsWith("?"));
  }
}
