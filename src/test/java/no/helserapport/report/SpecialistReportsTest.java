package no.helserapport.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import no.helserapport.batch.Installation;
import no.helserapport.document.Hidden;
import no.helserapport.document.Row;
import no.helserapport.extract.Extract;
import no.helserapport.extract.ExtractTable;
import no.helserapport.extract.ValueType;
import no.helserapport.report.definition.ReportRequest;
import no.helserapport.store.Access;
import no.helserapport.support.Resources;
import no.helserapport.testing.Outcome;
import no.helserapport.testing.TestSite;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** The expected figures are read off the rows of {@link SmallTrust}. Now is 1 December 2026. */
class SpecialistReportsTest {
  private static final String HALF_YEAR = " --from 2026-01-01 --to 2026-06-30";

  private static TestSite site;

  @BeforeAll
  static void deliver() {
    site = SmallTrust.delivered();
  }

  @AfterAll
  static void close() {
    site.close();
  }

  @Test
  void aTransferIsNoNewAdmissionAndMidnightsAreCountedWhereThePatientLay() {
    // A has 3 + 2 + 1 + 0 + 1 + 1 nights; B has 8, the last at the very discharge, and 19 less
    // the one that a stay begun later has.
    assertThat(
            rows(
                "aktivitet --levels all" + HALF_YEAR,
                "enhet_id kontakter innleggelser oppholdsdogn pasienter"))
        .containsExactly("HF 3 6 34 4", "PHV 0 6 34 3", "A 0 5 8 3", "B 0 1 26 2", "R 3 0 0 2");
  }

  @Test
  void anOpenStayCountsUntilNow() {
    assertThat(
            rows(
                "aktivitet --from 2026-11-29 --to 2026-12-31",
                "enhet_id innleggelser oppholdsdogn pasienter"))
        .containsExactly("R 0 2 1");
  }

  @Test
  void aUserOfOneWardDoesNotTakeATransferForAnAdmission() {
    ReportRequest request =
        new ReportRequest(
            "aktivitet",
            Map.of("from", "2026-01-01", "to", "2026-06-30"),
            new Access("b", List.of("B"), null, true, false, false),
            null);
    try (Installation installation = site.open()) {
      Row totals =
          new Reports(installation)
              .read(request, document -> document.sections().get(0).totals())
              .value();
      assertThat(totals.cells()).containsSequence(0L, 1L, 26L, 2L);
    }
  }

  @Test
  void aCohortCountsOnlyTheDaysOfMembership() {
    assertThat(
            rows(
                "aktivitet --cohort prosjekt" + HALF_YEAR,
                "enhet_id kontakter innleggelser oppholdsdogn pasienter"))
        .containsExactly("B 0 0 3 1", "R 1 0 0 1");
    site.json("report aktivitet --cohort ingen").refuses(2, "Unknown cohort 'ingen'");
  }

  @Test
  void anAdmissionIsDischargedFromTheWardThatItLeavesLast() {
    assertThat(
            rows(
                "epikrisetid" + HALF_YEAR,
                "enhet_id utskrivninger innen_1_dag innen_7_dager andel_innen_1_dag"))
        .containsExactly("A 3 0 0 0", "B 2 1 2 50");
  }

  @Test
  void holidaysAreNotWorkingDays() {
    assertThat(
            rows(
                "vurderingsfrist" + HALF_YEAR,
                "enhet_id henvisninger vurdert innen_frist snitt_virkedager ikke_vurdert_over_frist vurdert_for_mottak"))
        .containsExactly("A 3 3 2 10.33 0 0", "B 2 0 0 null 1 1");
  }

  @Test
  void onlyAnAcuteAdmissionWithinThirtyDaysIsAReadmission() {
    assertThat(
            rows(
                "reinnleggelser",
                "enhet_id utskrivninger fulgt reinnleggelser ikke_fulgt ikke_fulgt_reinnlagt"))
        .containsExactly("A 4 3 0 1 1", "B 2 2 1 0 0");
  }

  @Test
  void compulsoryAdmissionsStandBesideThoseWithAnyBasis() {
    assertThat(
            rows(
                "tvangsinnleggelser --sektor PHV",
                "enhet_id innleggelser tvangsinnleggelser andel_tvang med_grunnlag ukjent_alder"))
        .containsExactly("A 4 1 25 2 1", "B 1 0 0 0 0");
  }

  @Test
  void aRestrainedPatientCountsOnceAndOnTheWardWhereItHappened() {
    assertThat(
            rows(
                "tvangsmiddelandel --levels all --unit PHV" + HALF_YEAR,
                "enhet_id pasienter med_tvangsmiddel andel_tvangsmiddel"))
        .containsExactly("PHV 3 1 33.33", "A 3 0 0", "B 2 1 50");
  }

  @Test
  void mainConditionsAreSummedUpTheHierarchy() {
    assertThat(rows("diagnoser" + HALF_YEAR, "kapittel blokk kode episoder andel pasienter"))
        .containsExactly(
            "F00-F99 F10-F19 F10.2 2 50 1",
            "F00-F99 F10-F19 F11.2 1 25 1",
            "F00-F99 F10-F19 F19.5 1 25 1",
            "F00-F99 F20-F29 F20 1 100 1",
            "Z00-Z99 Z00-Z13 Z03.2 1 100 1",
            "null null null 5 100 2");
    assertThat(rows("diagnoser --inndeling blokk" + HALF_YEAR, "blokk episoder andel pasienter"))
        .startsWith("F10-F19 4 80 3", "F20-F29 1 20 1");
  }

  @Test
  void mbdsKeepsUnknownAndMissingApart() {
    assertThat(rows("mbds" + HALF_YEAR, "variabel kode_tekst antall andel"))
        .containsSequence("boligforhold Egen bolig 1 50", "boligforhold Ikke registrert 1 50")
        .containsSequence("brukt_sproyter Ja 1 50", "brukt_sproyter Ukjent 1 50")
        .containsSequence("alder_forste_sproyte 15–17 1 50", "alder_forste_sproyte Ukjent 1 50")
        .contains(
            "rusmiddel.type Cannabis 2 66.67",
            "rusmiddel.hyppighet:2 Ikke registrert 1 50",
            "overdose.stoff Ikke registrert 2 100")
        .noneMatch(row -> row.contains("Heroin"));
  }

  @Test
  void mbdsHasEveryDeclaredVariable() {
    // These number the rows of one episode, and say nothing about the patient.
    Set<String> positions = Set.of("rekkefolge", "kode_nr");
    Set<String> onlyForNpr =
        Set.of(
            """
            henvisning.vurdering_utfall henvisning.pakkeforlop henvisning.fornyet_vurdering
            henvisning.begjaert_av henvisning.debitor henvisning.trygdenasjon
            henvisning.kommunal_tjeneste henvisning.fbv_tjeneste henvisning.varsling_helfo
            episode.aktivitet episode.indirekte_aktivitet episode.initiativtaker episode.deltakere
            episode.arenafleksibel episode.kommunal_tjeneste episode.fbv_tjeneste
            episode.avslutningstype episode.oppfolging episode.alder_i_dager prosedyre.tilstand_nr
            """
                .split("\\s+"));
    List<String> declared = new ArrayList<>();
    for (String path : Resources.list("tables/specialist")) {
      ExtractTable table = Extract.table(Resources.stem(path));
      table.fields().stream()
          .filter(field -> table.source().startsWith("HIS 1031"))
          .filter(field -> !onlyForNpr.contains(table.name() + "." + field.name()))
          .filter(
              field ->
                  !field.codeLists().isEmpty()
                      || field.type() == ValueType.INTEGER
                      || field.type() == ValueType.FLAG)
          .filter(field -> !positions.contains(field.name()))
          .forEach(
              field ->
                  declared.add(
                      (table.name().equals("russituasjon") ? "" : table.name() + ".")
                          + field.name()));
    }
    try (TestSite full = TestSite.withSample()) {
      full.deliver(
              "overdose",
              "id;russituasjon_id;stoff\no;RUS1;1\n",
              "blodsmitte",
              "id;russituasjon_id;virus\nb;RUS1;1\n",
              "psykisk_vanske",
              "id;russituasjon_id;type\np;RUS1;1\n",
              "omsorgsperson",
              "id;russituasjon_id;relasjon\no;RUS1;1\n")
          .exits(0);
      List<String> shown =
          full.json("report mbds --from 2026-08-28 --to 2026-08-28").column("variabel").stream()
              .map(key -> key.split(":")[0])
              .toList();
      assertThat(declared).hasSizeGreaterThan(70);
      assertThat(shown).containsAll(declared);
    }
  }

  @Test
  void aLeaderWorkbookKeepsToItsSectorAndComparesWithLastYear() {
    Outcome workbook = site.json("report ledelse-rus" + HALF_YEAR).exits(0);
    JsonNode sections = workbook.json().get("sections");

    assertThat(texts(workbook.rows(), "nokkeltall verdi teller nevner forrige endring"))
        .contains(
            "Kontakter 3 null null 1 2",
            "Innleggelser 0 null null 0 0",
            "Har brukt sprøyter (%) 100 1 1 null null");
    assertThat(
            texts(sections.get(0).get("rows").valueStream().toList(), "maned kontakter pasienter"))
        .hasSize(13)
        .startsWith("2025-06 1 1", "2025-07 0 0")
        .endsWith(
            "2026-01 1 1",
            "2026-02 0 0",
            "2026-03 0 0",
            "2026-04 2 2",
            "2026-05 0 0",
            "2026-06 0 0");
    assertThat(
            texts(
                sections.get(sections.size() - 1).get("rows").valueStream().toList(),
                "dekning andel teller nevner"))
        .hasSameSizeAs(workbook.rows())
        .contains("Kartlagte som svarte ja eller nei 50 1 2");
    assertThat(workbook.err()).contains("enheter uten sektor");
    site.json("report ledelse-rus --sektor PHV").refuses(2, "--sektor must be one of TSB");
  }

  @Test
  void theMentalHealthWorkbookHasCoercionAndNoSubstanceUseTreatment() {
    assertThat(
            texts(
                site.json("report ledelse-psykisk-helsevern" + HALF_YEAR).rows(),
                "nokkeltall verdi teller nevner"))
        .contains(
            "Kontakter 0 null null",
            "Oppholdsdøgn 34 null null",
            "Tvangsinnleggelser av voksne (%) 20 1 5",
            "Inneliggende med tvangsmiddel (%) 33.33 1 3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ledelse-psykisk-helsevern", "ledelse-rus", "mbds", "diagnoser"})
  void aLeaderSeesNoFigureAboutTheseFewPatients(String report) {
    Access leader = new Access("leder", List.of("A", "R"), null, false, false, false);
    ReportRequest request =
        new ReportRequest(report, Map.of("from", "2026-01-01", "to", "2026-06-30"), leader, null);
    try (Installation installation = site.open()) {
      List<Object> cells =
          new Reports(installation)
              .read(
                  request,
                  document ->
                      document.sections().stream()
                          .flatMap(section -> section.rows().stream())
                          .flatMap(row -> row.cells().stream())
                          .toList())
              .value();
      // Rows that describe patients are not given at all for so few.
      assertThat(cells)
          .matches(
              all -> report.matches("mbds|diagnoser") ? all.isEmpty() : all.contains(Hidden.CELL))
          .noneMatch(cell -> cell instanceof Number number && number.doubleValue() != 0);
    }
  }

  private static List<String> rows(String report, String keys) {
    return texts(site.json("report " + report).exits(0).rows(), keys);
  }

  private static List<String> texts(List<JsonNode> rows, String keys) {
    return rows.stream()
        .map(
            row ->
                Arrays.stream(keys.split(" "))
                    .map(row::required)
                    .map(SpecialistReportsTest::text)
                    .collect(Collectors.joining(" ")))
        .toList();
  }

  private static String text(JsonNode cell) {
    return cell.isNumber()
        ? cell.asDecimal().setScale(2, RoundingMode.HALF_UP).stripTrailingZeros().toPlainString()
        : cell.isNull() ? "null" : cell.asString();
  }
}
