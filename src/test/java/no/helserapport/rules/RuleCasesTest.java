package no.helserapport.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import no.helserapport.extract.Extract;
import no.helserapport.rules.CaseFolder.Case;
import no.helserapport.rules.CaseRows.Row;
import no.helserapport.site.Site;
import no.helserapport.store.SqlFile;
import no.helserapport.support.Period;
import no.helserapport.testing.TestSite;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

/** Runs the cases in {@code src/test/resources/rules}, whose README gives their form. */
class RuleCasesTest {
  private static final String FINDINGS =
      """
      /*
      title: Funn
      definition: Funn og regler som ikke kunne kjøres.
      rules: %s
      defaults: {to: %s}
      columns:
        regel: {label: Regel}
        alvor: {label: Alvor}
        tabell: {label: Tabell}
        rad_id: {label: Rad}
        pasient_id: {label: Pasient}
        melding: {label: Melding}
        tekst: {label: Tekst}
      */
      select regel, alvor, tabell, rad_id, pasient_id, melding,
        format('%%s %%s %%s %%s: %%s %%s [%%s %%s]', regel, alvor, tabell, rad_id, melding, kilde,
          brudd_fra, brudd_til) as tekst
      from funn
      union all
      select regel, 'failed', null, null, null, null, merknad from regelstatus where merknad is not null
      """;

  /** These find rows whose patient is missing, withdrawn or was never stored. */
  private static final List<String> WITHOUT_PATIENT =
      List.of("ukjent-referanse", "logg-uten-vedtak", "avvist-rad", "under-trukket-rad");

  private static final Map<String, String> AREAS =
      Rule.files(Site.at(Path.of("target", "no-site"), Map.of())).stream()
          .collect(Collectors.toMap(SqlFile::id, SqlFile::area));
  private static final Map<Case, List<Row>> ROWS = new LinkedHashMap<>();
  private static final Map<Case, List<Finding>> OWN_FINDINGS = new HashMap<>();
  private static final List<Finding> ALL_FINDINGS = new ArrayList<>();
  private static TestSite common;

  private record Finding(
      String rule,
      String severity,
      String table,
      String row,
      String patient,
      String message,
      String text) {
    static Finding of(JsonNode row) {
      return new Finding(
          row.get("regel").asString(),
          row.get("alvor").asString(),
          row.get("tabell").asString(""),
          row.get("rad_id").asString(""),
          row.get("pasient_id").asString(""),
          row.get("melding").asString(""),
          row.get("tekst").asString());
    }

    boolean isAbout(List<String> names) {
      return Stream.of(rule, severity, AREAS.get(rule)).anyMatch(names::contains);
    }
  }

  @BeforeAll
  static void checkAllCases() throws IOException {
    CaseDelivery together = new CaseDelivery();
    List<Case> inCommon = new ArrayList<>();
    for (CaseFolder folder : CaseFolder.all()) {
      List<Case> cases = folder.cases();
      CaseDelivery delivery = folder.section("steps").isEmpty() ? together : new CaseDelivery();
      delivery.share(folder);
      cases.forEach(each -> ROWS.put(each, delivery.add(folder, each.id(), each.rows())));
      if (delivery == together) {
        inCommon.addAll(cases);
      } else {
        try (TestSite own = delivery.afterStepsOf(folder)) {
          List<String> rules =
              cases.stream().flatMap(each -> each.about().stream()).distinct().toList();
          share(findings(own, "{ids: " + rules + "}"), cases);
        }
      }
    }
    common = together.imported();
    share(findings(common, "all"), inCommon);
  }

  @AfterAll
  static void close() {
    common.close();
  }

  private static List<Finding> findings(TestSite site, String rules) {
    site.write("data/reports/alle-funn.sql", FINDINGS.formatted(rules, Period.LATEST));
    return site.json("report alle-funn").rows().stream().map(Finding::of).toList();
  }

  private static void share(List<Finding> findings, List<Case> cases) {
    ALL_FINDINGS.addAll(findings);
    cases.forEach(each -> OWN_FINDINGS.put(each, concerning(each, findings)));
  }

  private static List<Finding> concerning(Case each, List<Finding> findings) {
    Set<String> ids = idsOf(each);
    Set<String> tables = ROWS.get(each).stream().map(Row::table).collect(Collectors.toSet());
    return findings.stream()
        .filter(finding -> finding.isAbout(each.about()))
        .filter(
            finding ->
                ids.contains(finding.row())
                    || ids.contains(finding.patient())
                    || (finding.row().isEmpty() && tables.contains(finding.table())))
        .toList();
  }

  private static Set<String> idsOf(Case each) {
    return ROWS.get(each).stream().map(row -> row.values().get("id")).collect(Collectors.toSet());
  }

  static Stream<Case> cases() {
    return ROWS.keySet().stream();
  }

  @ParameterizedTest
  @MethodSource("cases")
  void judges(Case each) {
    List<String> found = OWN_FINDINGS.get(each).stream().map(Finding::text).toList();

    assertThat(found).as(each.title()).hasSize(each.found() ? Math.max(1, each.says().size()) : 0);
    for (String words : each.says()) {
      assertThat(found)
          .as(each + ": " + words)
          .anyMatch(text -> Stream.of(words.split(" … ")).allMatch(text::contains));
    }
  }

  @Test
  void everyRuleRunsAndHasACaseOnEachSide() {
    List<String> groups = new ArrayList<>(AREAS.values());
    Stream.of(Severity.values()).map(Severity::word).forEach(groups::add);

    assertThat(ALL_FINDINGS).noneMatch(finding -> finding.severity().equals("failed"));
    assertThat(
            cases()
                .filter(Case::found)
                .flatMap(
                    each ->
                        OWN_FINDINGS.get(each).stream()
                            .map(Finding::rule)
                            .filter(each.about()::contains)))
        .as("the rules that find a case of their own")
        .hasSameElementsAs(AREAS.keySet());
    assertThat(
            cases()
                .filter(each -> !each.found())
                .flatMap(each -> each.about().stream())
                .filter(name -> !groups.contains(name)))
        .as("the rules with a case to pass; under a misspelt name, such a case could not fail")
        .hasSameElementsAs(AREAS.keySet());
  }

  @Test
  void findingsOnAPatientsRowsNameThePatient() {
    OWN_FINDINGS.forEach(
        (each, findings) ->
            findings.stream()
                .filter(finding -> isAPatients(finding.table()))
                .filter(finding -> !WITHOUT_PATIENT.contains(finding.rule()))
                .forEach(
                    finding ->
                        assertThat(finding.patient())
                            .as(each + ": " + finding.text())
                            .isIn(idsOf(each))));
  }

  private static boolean isAPatients(String table) {
    return Extract.find(table).stream()
        .flatMap(declared -> declared.lineage().stream())
        .anyMatch(above -> above.name().equals("pasient") || above.has("pasient_id"));
  }

  @Test
  void noFindingQuotesAPersonNumber() {
    assertThat(ALL_FINDINGS).noneMatch(finding -> finding.text().matches("(?s).*\\d{11}.*"));
  }

  @Test
  void coercionCheckpointsAreDatedQuestions() {
    assertThat(ALL_FINDINGS)
        .filteredOn(
            finding ->
                finding.severity().equals("lovkontroll") && finding.isAbout(List.of("coercion")))
        .isNotEmpty()
        .allSatisfy(
            finding -> {
              assertThat(finding.message()).endsWith("?").doesNotContain("(tom)");
              assertThat(finding.text()).matches(".*\\[\\d{4}-[-\\d ]*]");
            });
  }

  @Test
  void coercionFindingsUseWordsAndNotCodes() {
    assertThat(ALL_FINDINGS)
        .filteredOn(finding -> finding.isAbout(List.of("coercion", "slutt-for-start")))
        .extracting(Finding::message)
        .isNotEmpty()
        .noneMatch(text -> text.matches(".*\\b([BENOPSTVX]\\d\\d|XECT|LP\\d|PI\\d|SKNF|BME).*"));
  }

  @Test
  void messagesChangeNothingInTheExtract() {
    assertThat(
            common.texts(
                """
                select distinct concat(e.utskrivningsklar_dato, p.dodsdato)
                from store.episode e join store.pasient p on p.id = e.pasient_id
                where e.enhet_id = 'AKUTT'
                """))
        .containsExactly("");
  }

  @Test
  void aThresholdOfOursIsASetting() {
    Case holding =
        cases().filter(each -> each.title().endsWith("+ five hours")).findAny().orElseThrow();
    common.write("data/helserapport.properties", "coercion.holding-minutes-in-1-day=300\n");

    assertThat(OWN_FINDINGS.get(holding)).hasSize(1);
    assertThat(concerning(holding, findings(common, "{ids: [fastholding-langvarig]}"))).isEmpty();
  }
}
