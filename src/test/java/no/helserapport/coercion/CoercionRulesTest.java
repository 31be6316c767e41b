package no.helserapport.coercion;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import no.helserapport.support.Resources;
import no.helserapport.testing.TestSite;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

/** Runs the tables of cases in {@code coercion/rules}, all in one delivery. */
class CoercionRulesTest {
  /** In place of a rule's id: the case is about every legal checkpoint. */
  private static final String ANY_CHECKPOINT = "lovkontroll";

  private static final String FINDINGS =
      """
      /*
      title: Funn
      definition: Funn og regler som ikke kunne kjøres.
      rules: {%s}
      columns:
        regel: {label: Regel}
        alvor: {label: Alvor}
        pasient_id: {label: Pasient}
        melding: {label: Melding}
        brudd_fra: {label: Fra}
        tekst: {label: Tekst}
      */
      select regel, alvor, pasient_id, melding, brudd_fra,
        concat(rad_id, ': ', melding, ' ', kilde, ' [', brudd_fra, ' ', brudd_til, ']') as tekst
      from funn
      union all
      select regel, status, null, merknad, null, merknad from regelstatus where merknad is not null
      """;

  private static final List<Case> CASES = new ArrayList<>();
  private static TestSite site;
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
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/coercion/rules"))) {
      for (Path file : files.sorted().toList()) {
        read(file);
      }
    }
    Cases delivery = new Cases();
    CASES.forEach(each -> delivery.patient(each.patient(), each.rows().toArray(String[]::new)));
    site = delivery.imported();
    findings = findingsOf("areas: [coercion], ids: [slutt-for-start]");
  }

  @AfterAll
  static void close() {
    site.close();
  }

  private static void read(Path file) throws IOException {
    String rule = "";
    for (String line : Files.readAllLines(file)) {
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
                "K" + CASES.size()));
      } else if (line.startsWith("    > ")) {
        CASES.get(CASES.size() - 1).says().add(line.substring(6));
      } else if (line.startsWith("    ")) {
        CASES.get(CASES.size() - 1).rows().add(line);
      }
    }
  }

  private static List<JsonNode> findingsOf(String rules) {
    site.write("data/reports/alle-funn.sql", FINDINGS.formatted(rules));
    return site.json("report alle-funn --from 2000-01-01 --to 2030-12-31").rows();
  }

  static List<Case> cases() {
    return CASES;
  }

  @ParameterizedTest
  @MethodSource("cases")
  void judges(Case each) {
    List<String> found = found(findings, each);

    assertThat(found)
        .as(each.toString())
        .hasSize(each.finding() ? Math.max(1, each.says().size()) : 0);
    for (String words : each.says()) {
      assertThat(found)
          .as(each + ": " + words)
          .anyMatch(text -> Stream.of(words.split(" … ")).allMatch(text::contains));
    }
  }

  private static List<String> found(List<JsonNode> among, Case each) {
    String key = each.rule().equals(ANY_CHECKPOINT) ? "alvor" : "regel";
    return among.stream()
        .filter(row -> row.get(key).asString().equals(each.rule()))
        .filter(row -> concerns(row, each.patient()))
        .map(row -> row.get("regel").asString() + " " + row.get("tekst").asString())
        .toList();
  }

  /** A finding that has no patient is known by the row that it names. */
  private static boolean concerns(JsonNode row, String patient) {
    return patient.equals(row.get("pasient_id").asString(null))
        || row.get("pasient_id").isNull() && row.get("tekst").asString().startsWith(patient + "-");
  }

  @Test
  void everyRuleRunsAndHasACaseOnEachSide() {
    List<String> rules =
        Resources.list("sql/rules/coercion").stream()
            .map(Resources::stem)
            .filter(rule -> !rule.equals("vedtakskompetanse-ukjent"))
            .toList();

    assertThat(findings).noneMatch(row -> row.get("alvor").asString().contains("kunne ikke"));
    assertThat(rules).isNotEmpty();
    assertThat(CASES.stream().filter(Case::finding).map(Case::rule)).containsAll(rules);
    assertThat(CASES.stream().filter(each -> !each.finding()).map(Case::rule))
        .containsAll(rules)
        .as("under a misspelt name, a case that must pass could not fail")
        .isSubsetOf(CASES.stream().filter(Case::finding).map(Case::rule).toList());
  }

  @Test
  void staffWhoseTitleDoesNotTellAreReportedAsNotChecked() {
    assertThat(findings)
        .filteredOn(row -> row.get("regel").asString().equals("vedtakskompetanse-ukjent"))
        .singleElement()
        .extracting(row -> row.get("tekst").asString())
        .asString()
        .startsWith("konstituert: Vedtakskompetansen er ikke kontrollert for 1 vedtak");
  }

  @Test
  void legalCheckpointsAreDatedQuestions() {
    assertThat(findings)
        .filteredOn(row -> row.get("alvor").asString().equals("lovkontroll"))
        .isNotEmpty()
        .allSatisfy(
            row -> {
              assertThat(row.get("melding").asString()).endsWith("?").doesNotContain("(tom)");
              assertThat(row.get("brudd_fra").isNull()).as(row.toString()).isFalse();
            });
  }

  @Test
  void messagesUseWordsAndNotCodes() {
    assertThat(findings)
        .extracting(row -> row.get("melding").asString())
        .noneMatch(text -> text.matches(".*\\b([BENOPSTVX]\\d\\d|XECT|LP\\d|PI\\d|SKNF|BME).*"));
  }

  @Test
  void whereNoUnitIsMarkedATransferForASetTimeTellsOfHighSecurity() {
    String stay = "rettslig_grunnlag LP5.1 fra_tid=2026-01-10T10:00 enhet_id=RSA1";
    String transfer = "vedtak E33 vedtatt_tid=2026-01-10T10:00 til_enhet_id=RSA1";
    Cases cases =
        new Cases()
            .patient("tidsatt", stay, transfer + " gyldig_til_tid=2026-07-10T10:00")
            .patient("vanlig", stay, transfer);

    try (TestSite own = cases.imported()) {
      own.deliver("sikkerhetsavdeling", "id;enhet_id;saerlig_hoyt_niva\n2;RSA2;nei\n").exits(0);

      assertThat(own.json("check --rule hoy-sikkerhet-over-6-maneder").column("pasient_id"))
          .containsExactly("tidsatt");
    }
  }

  @Test
  void aThresholdOfOursIsASetting() {
    Case holding =
        CASES.stream().filter(each -> each.name().equals("five hours")).findAny().orElseThrow();
    site.write("data/helserapport.properties", "coercion.holding-minutes-in-1-day=300\n");

    assertThat(found(findings, holding)).hasSize(1);
    assertThat(found(findingsOf("ids: [fastholding-langvarig]"), holding)).isEmpty();
  }
}
