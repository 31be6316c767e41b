package no.helserapport.figures;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Ordinary records that a simple count gets wrong. Each unit is named after its case. */
class DefinitionsTest {
  private static Delivery cases;

  @BeforeAll
  static void deliver() {
    cases = Delivery.of("definitions", "--from 2026-01-01 --to 2026-11-30");
  }

  @AfterAll
  static void close() {
    cases.site().close();
  }

  @Test
  void aPatientHasOneBedANightAndNoneAfterDeath() {
    assertThat(cases.rows("aktivitet", "enhet_id innleggelser oppholdsdogn"))
        .contains(
            "dod-apen 1 4",
            "overlapp 1 10",
            // The forgotten stay has the 303 nights from 1 February, less four on a later one.
            "glemt-apen 2 299",
            "glemt-apen-b 1 4",
            "flytt-2359 1 2",
            "flytt-2359-b 0 2",
            "urimelig 1 0");
    assertThat(cases.rows("aktivitet --from 2026-04-01 --to 2026-04-30", "enhet_id"))
        .contains("glemt-apen")
        .doesNotContain("dod-apen");
  }

  @Test
  void overlappingStaysShareTheirNightsAsADayByDayCountWould() {
    Random random = new Random(16);
    LocalDate first = LocalDate.of(2026, 1, 1);
    for (int round = 0; round < 100; round++) {
      List<LocalDate> starts = new ArrayList<>();
      List<LocalDate> ends = new ArrayList<>();
      TreeMap<LocalDate, Integer> owners = new TreeMap<>();
      LocalDate start = first;
      for (int stay = 1; stay <= 6; stay++) {
        start = start.plusDays(random.nextInt(4));
        starts.add(start);
        ends.add(start.plusDays(random.nextInt(12)));
        for (LocalDate night : start.datesUntil(ends.get(stay - 1)).toList()) {
          owners.put(night, stay);
        }
      }
      String query =
          """
          select natt::date || '=' || nr
          from full_access.fordel_netter('%s', '%s'),
            generate_series(lower(tildelt), upper(tildelt) - 1, interval '1 day') natt
          order by natt
          """;
      assertThat(cases.site().texts(query.formatted(array(starts), array(ends))))
          .isEqualTo(owners.entrySet().stream().map(Object::toString).toList());
    }
  }

  @Test
  void dayTreatmentLeaveAndIndirectContactsStandApart() {
    assertThat(
            cases.rows(
                "aktivitet",
                "enhet_id innleggelser dagbehandlinger oppholdsdogn permisjonsdogn kontakter direkte_kontakter pasienter"))
        .contains(
            "dagbehandling 1 5 4 0 0 0 1", "permisjon 1 0 10 4 0 0 1", "kontakter 0 0 0 0 4 1 2");
  }

  @Test
  void nothingAfterNowIsCounted() {
    String year = " --unit etter-na --from 2026-01-01 --to 2026-12-31";
    assertThat(cases.rows("aktivitet" + year, "kontakter innleggelser oppholdsdogn"))
        .containsExactly("0 2 10");
    assertThat(cases.rows("epikrisetid" + year, "utskrivninger innen_7_dager frist_loper"))
        .containsExactly("1 0 1");
    assertThat(cases.rows("soknader", "mottatt innvilget ubehandlet")).containsExactly("2 0 2");
  }

  @Test
  void onlyAnInvoluntaryAdmissionToPsykiskHelsevernIsOne() {
    assertThat(
            cases.rows(
                "tvangsinnleggelser",
                "enhet_id innleggelser tvangsinnleggelser frivillig_under_tph"))
        .contains("dagbehandling 1 1 0", "frivillig-lp33 1 0 1", "lp32a-star 1 0 1")
        .noneMatch(row -> row.startsWith("rus-tvang"));
    assertThat(cases.rows("tilbakehold-rus", "enhet_id pasienter_10_2 dogn"))
        .containsExactly("rus-tvang 1 39");
  }

  @Test
  void theDeadAreNotDischargedAliveNorFollowed() {
    assertThat(
            cases.rows(
                "reinnleggelser", "enhet_id utskrivninger fulgt ikke_fulgt dode uten_hastegrad"))
        .contains("dagbehandling 1 1 0 0 0", "dod-etterpa 1 0 0 1 0", "uk-glemt 2 2 0 0 1")
        .noneMatch(row -> row.startsWith("dod-uten"));
    assertThat(cases.rows("epikrisetid", "enhet_id utskrivninger andel_innen_1_dag"))
        .contains("dagbehandling 1 100", "dod-etterpa 1 0")
        .noneMatch(row -> row.startsWith("dod-uten"));
  }

  @Test
  void theDeadAndTheClosedLeaveWaitingListsAndBacklogs() {
    assertThat(cases.rows("ventetid", "enhet_id avviklet andel_fristbrudd ventende"))
        .containsExactlyInAnyOrder(
            "aldri-vurdert 0 - 1",
            "startet-ventende 0 - 1",
            "to-henvisninger 1 0 1",
            "uten-frist 2 100 0");
    assertThat(cases.rows("restanser", "enhet_id antall maks_dager"))
        .containsExactly("k-restanse 1 10");
    assertThat(cases.rows("restanser --to 2026-11-29", "antall")).containsExactly("2");
  }

  @Test
  void aWaitThatShouldHaveEndedIsAFinding() {
    assertThat(findings("ventende-avsluttet")).containsExactly("HEN4");
    assertThat(findings("ventende-etter-dod")).containsExactly("HEN5");
    assertThat(findings("ventende-i-behandling")).containsExactlyInAnyOrder("HEN6", "HEN3");
  }

  @Test
  void anUnassessedReferralIsABreachOnceItIsOverdue() {
    // Of the second unit's four, one was closed in time, one died in time and one still has time.
    assertThat(
            cases.rows(
                "vurderingsfrist",
                "enhet_id henvisninger ikke_vurdert_over_frist andel_innen_frist"))
        .contains("aldri-vurdert 10 9 10", "uvurdert-lukket 4 1 0");
  }

  @Test
  void onlyAnIcd10CodeIsAMainConditionAndAxisOneComesFirst() {
    assertThat(cases.rows("diagnoser --unit bup-akser", "kode episoder"))
        .containsExactly("F81.0 1", "F90.0 1", "- 1");
  }

  @Test
  void aServiceChangedOnADayCountsOnceAndAnEndedOneNotAtAll() {
    assertThat(cases.rows("kostra", "enhet_id mottakere minst_35_5_timer"))
        .containsExactly("endret-samme-dag 1 0");
    assertThat(cases.rows("tjenestemottakere", "mottakere timer_per_uke")).containsExactly("1 22");
    assertThat(cases.rows("bistandsbehov", "personer skar_3 skar_5")).containsExactly("1 1 0");
  }

  @Test
  void readyForDischargeUsesTheExtractAsWellAsTheMessages() {
    assertThat(cases.rows("utskrivningsklare", "pasient_id innlagt_dato utfall dager kilde"))
        .containsExactlyInAnyOrder(
            "PAS78 2026-03-01 utskrevet 4 melding",
            "PAS81 2026-03-01 utskrevet 14 uttrekk",
            "X6 2026-04-01 ukjent - uttrekk");
    assertThat(
            cases.rows(
                "utskrivningsklare-per-kommune --unit uk-bare-uttrekk", "kommune perioder dager"))
        .containsExactly("Kommune 5035 1 14");
  }

  private static List<String> findings(String rule) {
    return cases.site().json("check --rule " + rule).column("rad_id");
  }

  private static String array(List<LocalDate> days) {
    return days.stream().map(LocalDate::toString).collect(Collectors.joining(",", "{", "}"));
  }
}
