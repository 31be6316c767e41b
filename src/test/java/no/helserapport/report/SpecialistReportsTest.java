package no.helserapport.report;

import no.helserapport.store.Access;
import org.junit.jupiter.api.AfterAll;
import java.util.ArrayList;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeAll;
import java.util.stream.Collectors;
import no.helserapport.extract.Extract;
import no.helserapport.extract.ExtractTable;
import no.helserapport.batch.Installation;
import java.util.List;
import java.util.Map;
import no.helserapport.testing.Outcome;
import no.helserapport.support.Resources;
import java.math.RoundingMode;
import no.helserapport.document.Row;
import java.util.Set;
import org.junit.jupiter.api.Test;
import no.helserapport.testing.TestSite;
import no.helserapport.extract.ValueType;
import static org.assertj.core.api.Assertions.assertThat;
import tools.jackson.databind.JsonNode;

/** A small trust whose every figure can be read off the rows below. Now is 1 December 2026. */
class SpecialistReportsTest {
  private static final String HALF_YEAR = " --from 2026-01-01 --to 2026-06-30";
  private static final String UNITS =
      """
      id;navn;overordnet_id;sektor
      HF;Helseforetaket;;
      PHV;Psykisk helsevern;HF;PHV
      A;Post A;PHV;
      B;Post B;PHV;
      R;Rusposten;HF;TSB
      X;Uten sektor;HF;
      """;
  private static final String PATIENTS =
      """
      id;fodselsdato;kjonn;samme_som_id
      P1;1980-01-01;1;
      P2;2008-03-10;2;
      P3;1990-01-01;2;
      P3b;1990-01-01;2;P3
      P4;;1;
      P5;1970-01-01;1;
      """;
  private static final String EPISODES =
      """
      id;pasient_id;enhet_id;type;inn_tid;ut_tid;hastegrad;uttilstand;epikrise_dato
      overfort-fra;P1;A;opphold;2026-01-30T10:00;2026-02-02T10:00;1;;
      overfort-til;P1;B;opphold;2026-02-02T18:00;2026-02-10T00:00;1;;2026-02-11
      dag-30;P1;A;opphold;2026-03-12T23:00;2026-03-14T12:00;1;;2026-03-22
      dag-31;P1;A;opphold;2026-04-14T01:00;2026-04-15T12:00;1;2;
      sytten-ar;P2;A;opphold;2026-03-09T08:00;2026-03-09T10:00;1;;
      planlagt;P2;A;opphold;2026-03-10T08:00;2026-03-11T10:00;4;;
      ytre;P3;B;opphold;2026-05-01T08:00;2026-05-20T08:00;4;;2026-05-27
      indre;P3b;A;opphold;2026-05-05T08:00;2026-05-06T08:00;1;;
      nylig;P4;A;opphold;2026-10-30T08:00;2026-11-01T08:00;1;;
      apen;P4;R;opphold;2026-11-28T08:00;;1;;
      k1;P5;R;kontakt;2026-01-15T08:00;;;;
      k2;P5;R;kontakt;2026-04-15T08:00;;;;
      k3;P3;R;kontakt;2026-04-16T08:00;;;;
      k-i-fjor;P5;R;kontakt;2025-06-30T23:30;;;;
      k-uten-sektor;P5;X;kontakt;2026-08-01T08:00;;;;
      """;
  private static final String REFERRALS =
      """
      id;pasient_id;enhet_id;mottaksdato;vurderingsdato;rett_til_helsehjelp
      paske-10;P1;A;2026-03-27;2026-04-15;3
      paske-11;P2;A;2026-03-27;2026-04-16;5
      mai-10;P3;A;2026-05-13;2026-05-29;3
      glemt;P4;B;2026-06-01;;
      vurdert-annet-sted;P5;B;2026-06-01;2026-05-20;3
      akutt;P5;B;2026-06-01;;6
      """;
  private static final String LEGAL_BASES =
      """
      id;pasient_id;enhet_id;hjemmel;fra_tid;til_tid;grunnlag_status
      dagen-etter;P1;B;LP3.1;2026-01-31T09:00;2026-02-10T00:00;
      frivillig;P1;A;LP1.1;2026-03-12T23:00;2026-03-14T12:00;
      feilfort;P1;A;LP3.2;2026-04-14T01:00;2026-04-15T12:00;11
      for-sent;P3b;B;LP3.2;2026-05-02T08:01;2026-05-20T08:00;
      """;
  private static final String DECISIONS =
      """
      id;pasient_id;enhet_id;vedtakstype;iverksatt_tid;status
      belte;P1;PHV;T11;2026-02-03T10:00;
      belte-igjen;P1;B;T41;2026-02-04T10:00;
      utkast;P2;A;T41;2026-03-10T10:00;11
      skjerming;P3;B;S01;2026-05-02T10:00;
      """;
  private static final String CONDITIONS =
      """
      id;episode_id;rekkefolge;kode;akse
      t1;k1;1;F10.2;
      t2;k1;2;F32.1;
      t3;k2;1;f102;
      t4;k3;1;F81.0;2
      t5;k3;1;F11.2;1
      t6;ytre;1;F20;
      t7;indre;1;Z03.2;
      t8;dag-30;1;F19.5;
      """;
  private static final String ASSESSMENTS =
      """
      id;episode_id;kartlagt_dato;boligforhold;brukt_sproyter;alder_forste_sproyte
      eldre;k1;2026-01-15;1;2;
      siste;k2;2026-04-15;4;1;17
      annen;k3;2026-04-16;;9;99
      """;
  private static final String SUBSTANCES =
      """
      id;russituasjon_id;rangering;type;hyppighet
      m1;eldre;1;3;
      m2;siste;1;1;2
      m3;siste;2;2;
      m4;annen;1;2;2
      """;
  private static final String GROUPS =
      """
      id;pasient_id;gruppe;fra_dato;til_dato;gruppetype
      g1;P3b;prosjekt;2026-05-10;2026-05-12;
      g2;P5;prosjekt;2026-01-01;;team
      g3;P5;annet;2026-03-01;;team
      """;

  private static TestSite site;

  @BeforeAll
  static void deliver() {
    site = TestSite.empty();
    site.deliver(
            "enhet", UNITS, "pasient", PATIENTS, "episode", EPISODES, "henvisning", REFERRALS,
            "rettslig_grunnlag", LEGAL_BASES, "vedtak", DECISIONS, "tilstand", CONDITIONS,
            "russituasjon", ASSESSMENTS, "rusmiddel", SUBSTANCES, "statistikkgruppe", GROUPS)
        .exits(0);
  }

  @AfterAll
  static void close() {
    site.close();
  }

  @Test
  void aTransferIsNoNewAdmissionAndMidnightsAreCountedWhereThePatientLay() {
    // A has 3 + 2 + 1 + 0 + 1 + 1 nights; B has 8, the last at the very discharge, and 19.
    assertThat(rows("aktivitet --levels all" + HALF_YEAR, "enhet_id kontakter innleggelser oppholdsdogn pasienter"))
        .containsExactly("HF 3 6 35 4", "PHV 0 6 35 3", "A 0 5 8 3", "B 0 1 27 2", "R 3 0 0 2");
  }

  @Test
  void anOpenStayCountsUntilNow() {
    assertThat(rows("aktivitet --from 2026-11-29 --to 2026-12-31", "enhet_id innleggelser oppholdsdogn pasienter")).containsExactly("R 0 2 1");
  }

  @Test
  void aUserOfOneWardDoesNotTakeATransferForAnAdmission() {
    ReportRequest request =
        new ReportRequest("aktivitet", Map.of("from", "2026-01-01", "to", "2026-06-30"), new Access("b", List.of("B"), null, true, false, false), null);
    try (Installation installation = site.open()) {
      Row totals = new Reports(installation).read(request, document -> document.sections().get(0).totals()).value();
      assertThat(totals.cells()).endsWith(0L, 1L, 27L, 2L);
    }
  }

  @Test
  void aCohortCountsOnlyTheDaysOfMembership() {
    assertThat(rows("aktivitet --cohort prosjekt" + HALF_YEAR, "enhet_id kontakter innleggelser oppholdsdogn pasienter")).containsExactly("B 0 0 3 1", "R 1 0 0 1");
    site.json("report aktivitet --cohort ingen").refuses(2, "Unknown cohort 'ingen'");
  }

  @Test
  void anAdmissionIsDischargedFromTheWardThatItLeavesLast() {
    assertThat(rows("epikrisetid" + HALF_YEAR, "enhet_id utskrivninger innen_1_dag innen_7_dager andel_innen_1_dag")).containsExactly("A 3 0 0 0", "B 2 1 2 50");
  }

  @Test
  void holidaysAreNotWorkingDays() {
    assertThat(rows("vurderingsfrist" + HALF_YEAR, "enhet_id henvisninger vurdert innen_frist snitt_virkedager ikke_vurdert_over_frist vurdert_for_mottak"))
        .containsExactly("A 3 3 2 10.33 0 0", "B 2 0 0 null 1 1");
  }

  @Test
  void onlyAnAcuteAdmissionWithinThirtyDaysIsAReadmission() {
    assertThat(rows("reinnleggelser", "enhet_id utskrivninger fulgt reinnleggelser ikke_fulgt ikke_fulgt_reinnlagt")).containsExactly("A 4 3 0 1 1", "B 2 2 1 0 0");
  }

  @Test
  void compulsoryAdmissionsStandBesideThoseWithAnyBasis() {
    assertThat(rows("tvangsinnleggelser --sektor PHV", "enhet_id innleggelser tvangsinnleggelser andel_tvang med_grunnlag ukjent_alder")).containsExactly("A 4 1 25 2 1", "B 1 0 0 0 0");
  }

  @Test
  void aRestrainedPatientCountsOnceAndOnTheWardWhereItHappened() {
    assertThat(rows("tvangsmiddelandel --levels all --unit PHV" + HALF_YEAR, "enhet_id pasienter med_tvangsmiddel andel_tvangsmiddel")).containsExactly("PHV 3 1 33.33", "A 3 0 0", "B 2 1 50");
  }

  @Test
  void mainConditionsAreSummedUpTheHierarchy() {
    assertThat(rows("diagnoser" + HALF_YEAR, "kapittel blokk kode episoder andel pasienter"))
        .containsExactly(
            "F00-F99 F10-F19 F10.2 2 50 1", "F00-F99 F10-F19 F11.2 1 25 1", "F00-F99 F10-F19 F19.5 1 25 1",
            "F00-F99 F20-F29 F20 1 100 1", "Z00-Z99 Z00-Z13 Z03.2 1 100 1", "null null null 5 100 2");
    assertThat(rows("diagnoser --inndeling blokk" + HALF_YEAR, "blokk episoder andel pasienter")).startsWith("F10-F19 4 80 3", "F20-F29 1 20 1");
  }

  @Test
  void mbdsKeepsUnknownAndMissingApart() {
    assertThat(rows("mbds" + HALF_YEAR, "variabel kode_tekst antall andel"))
        .containsSequence("boligforhold Egen bolig 1 50", "boligforhold Ikke registrert 1 50")
        .containsSequence("brukt_sproyter Ja 1 50", "brukt_sproyter Ukjent 1 50")
        .containsSequence("alder_forste_sproyte 15–17 1 50", "alder_forste_sproyte Ukjent 1 50")
        .contains("rusmiddel.type Cannabis 2 66.67", "rusmiddel.hyppighet:2 Ikke registrert 1 50", "overdose.stoff Ikke registrert 2 100")
        .noneMatch(row -> row.contains("Heroin"));
  }

  @Test
  void mbdsHasEveryDeclaredVariable() {
    // These number the rows of one episode, and say nothing about the patient.
    Set<String> positions = Set.of("rekkefolge", "kode_nr");
    List<String> declared = new ArrayList<>();
    for (String path : Resources.list("tables/specialist")) {
      ExtractTable table = Extract.table(Resources.stem(path));
      table.fields().stream()
          .filter(field -> !field.codeLists().isEmpty() || field.type() == ValueType.INTEGER || field.type() == ValueType.FLAG)
          .filter(field -> !positions.contains(field.name()))
          .forEach(field -> declared.add((table.name().equals("russituasjon") ? "" : table.name() + ".") + field.name()));
    }
    try (TestSite full = TestSite.withSample()) {
      full.deliver(
              "overdose", "id;russituasjon_id;stoff\no;RUS1;1\n", "blodsmitte", "id;russituasjon_id;virus\nb;RUS1;1\n",
              "psykisk_vanske", "id;russituasjon_id;type\np;RUS1;1\n", "omsorgsperson", "id;russituasjon_id;relasjon\no;RUS1;1\n")
          .exits(0);
      List<String> shown = full.json("report mbds --from 2026-08-28 --to 2026-08-28").column("variabel").stream().map(key -> key.split(":")[0]).toList();
      assertThat(declared).hasSizeGreaterThan(70);
      assertThat(shown).containsAll(declared);
    }
  }

  @Test
  void aLeaderWorkbookKeepsToItsSectorAndComparesWithLastYear() {
    Outcome workbook = site.json("report ledelse-rus" + HALF_YEAR).exits(0);
    JsonNode sections = workbook.json().get("sections");

    assertThat(texts(workbook.rows(), "nokkeltall verdi teller nevner forrige endring"))
        .contains("Kontakter 3 null null 1 2", "Innleggelser 0 null null 0 0", "Har brukt sprøyter (%) 100 1 1 null null");
    assertThat(texts(sections.get(0).get("rows").valueStream().toList(), "maned kontakter pasienter"))
        .containsExactly("2026-01 1 1", "2026-02 0 0", "2026-03 0 0", "2026-04 2 2", "2026-05 0 0", "2026-06 0 0");
    assertThat(texts(sections.get(sections.size() - 1).get("rows").valueStream().toList(), "dekning andel teller nevner"))
        .hasSameSizeAs(workbook.rows())
        .contains("Kartlagte som svarte ja eller nei 50 1 2");
    assertThat(workbook.err()).contains("enheter uten sektor");
    site.json("report ledelse-rus --sektor PHV").refuses(2, "--sektor must be one of TSB");
  }

  @Test
  void theMentalHealthWorkbookHasCoercionAndNoSubstanceUseTreatment() {
    assertThat(texts(site.json("report ledelse-psykisk-helsevern" + HALF_YEAR).rows(), "nokkeltall verdi teller nevner"))
        .contains("Kontakter 0 null null", "Oppholdsdøgn 35 null null", "Tvangsinnleggelser av voksne (%) 20 1 5", "Inneliggende med tvangsmiddel (%) 33.33 1 3");
  }

  private static List<String> rows(String report, String keys) {
    return texts(site.json("report " + report).exits(0).rows(), keys);
  }

  private static List<String> texts(List<JsonNode> rows, String keys) {
    return rows.stream()
        .map(row -> Arrays.stream(keys.split(" ")).map(row::required).map(SpecialistReportsTest::text).collect(Collectors.joining(" ")))
        .toList();
  }

  private static String text(JsonNode cell) {
    return cell.isNumber() ? cell.asDecimal().setScale(2, RoundingMode.HALF_UP).stripTrailingZeros().toPlainString() : cell.isNull() ? "null" : cell.asString();
  }
}
