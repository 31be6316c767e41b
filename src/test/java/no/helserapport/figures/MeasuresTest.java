package no.helserapport.figures;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import no.helserapport.batch.Installation;
import no.helserapport.document.Row;
import no.helserapport.report.Reports;
import no.helserapport.report.definition.ReportRequest;
import no.helserapport.store.Access;
import no.helserapport.testing.Outcome;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** What leaders are measured on, worked out from the rows of {@code figures/measures}. */
class MeasuresTest {
  private static final String MARCH = " --from 2026-03-01 --to 2026-03-31";

  private static Delivery half;

  @BeforeAll
  static void deliver() {
    half = Delivery.of("measures", "--from 2026-01-01 --to 2026-06-30");
  }

  @AfterAll
  static void close() {
    half.site().close();
  }

  @Test
  void aBedDayBelongsToTheTreeAndTheSectorOfItsDay() {
    // The ward moved after 15 March: six nights and two of the leave's three came before.
    String columns = "enhet_id innleggelser oppholdsdogn permisjonsdogn";
    assertThat(half.rows("aktivitet --unit GAMMEL" + MARCH, columns))
        .containsExactly("FLYTTET 1 6 2");
    assertThat(half.rows("aktivitet --levels all" + MARCH, columns))
        .contains("GAMMEL 1 6 2", "NY 1 24 3", "HF 3 34 5");
    assertThat(half.rows("aktivitet --sektor TSB" + MARCH, columns))
        .containsExactly("SKIFTET 0 2 0");
    assertThat(half.rows("epikrisetid --unit GAMMEL" + MARCH, "enhet_id")).isEmpty();
  }

  @Test
  void theOldClinicsUserGetsOnlyItsOwnNights() {
    ReportRequest request =
        new ReportRequest(
            "aktivitet",
            Map.of("from", "2026-03-01", "to", "2026-03-31"),
            new Access("gammel", List.of("GAMMEL"), null, true, false, false),
            null);
    try (Installation installation = half.site().open()) {
      Row totals =
          new Reports(installation)
              .read(request, document -> document.sections().get(0).totals())
              .value();
      assertThat(totals.cells()).containsSequence(0L, 1L, 6L, 1L);
    }
  }

  @Test
  void aYearOfBirthGivesAnAgeOnlyWhenTheWholeYearDoesAndAMissingSectorIsSaid() {
    Outcome admissions = half.report("tvangsinnleggelser");
    assertThat(Delivery.lines(admissions.rows(), "enhet_id innleggelser ukjent_alder"))
        .contains("POST 2 0", "SKIFTET 0 1", "UTEN 1 0");
    assertThat(admissions.err()).contains("enheter uten sektor");
    assertThat(half.rows("tjenestemottakere --type 25", "aldersgruppe")).containsExactly("ukjent");
    assertThat(half.rows("tjenestemottakere --type 21 --to 2026-02-01", "aldersgruppe"))
        .containsExactly("80-89");
  }

  @Test
  void theMonthlyWorkbookKeepsAdultsAndBupApartAndLagsReadmissions() {
    String april = "--from 2026-04-01 --to 2026-04-30 --as-of 2026-05-04T05:30 --format json";
    Outcome workbook =
        half.site().run(("report ledelse-psykisk-helsevern " + april).split(" ")).exits(0);
    JsonNode sections = workbook.json().get("sections");

    assertThat(Delivery.lines(workbook.rows(), "nokkeltall verdi"))
        .contains("Ventende ved periodens slutt 2");
    assertThat(Delivery.lines(workbook.rows(), "nokkeltall nevner periode"))
        .contains("Reinnlagt innen 30 dager (%) 2 01.03.2026–31.03.2026");
    assertThat(sections.get(0).get("title").asString()).isEqualTo("Nøkkeltall, BUP");
    assertThat(Delivery.lines(sections.get(0).get("rows"), "nokkeltall verdi"))
        .contains("Ventende ved periodens slutt 3");
    assertThat(Delivery.lines(sections.get(1).get("rows"), "maned oppholdsdogn"))
        .hasSize(13)
        .endsWith("2026-03 32", "2026-04 0");
  }

  @Test
  void refusalsAreAShareOfTheReferralsThatWereDecided() {
    assertThat(
            half.rows(
                "henvisninger --unit POL",
                "henvisninger uten_vurdering uten_utfall avgjort avslatt andel_avslatt"))
        .containsExactly("11 1 1 9 2 22.22");
  }

  @Test
  void thoseStillWaitingHaveWaitedUntilThePeriodsLastDay() {
    // 120, 20 and 200 days.
    assertThat(
            half.rows(
                "venteliste --unit POL",
                "ventende snitt_dager median_dager over_90_dager over_180_dager"))
        .containsExactly("3 113.33 120 2 1");
  }

  @Test
  void theYoungHaveSixtyFiveWorkingDaysFromTheAssessment() {
    // From 2 March to 9 June are 71 weekdays, of which six are holidays.
    assertThat(
            half.rows(
                "ventetid-under-23", "enhet_id avviklet innen_65 ventende_over_65 ukjent_alder"))
        .containsExactly("BARN 2 1 1 0", "GAMMEL 0 0 0 1");
  }

  @Test
  void nprLeavesOutMoreThanWeDo() {
    // Of 30, 1, 62, 7 and 10 days only the first is NPR's, and its duplicate does not wait.
    assertThat(
            half.rows(
                "ventetid-npr --unit POL",
                "avviklet snitt_dager ventende npr_avviklet npr_snitt_dager npr_ventende npr_snitt_ventet"))
        .containsExactly("5 22 3 1 30 2 110");
  }

  @Test
  void aPathwayThatIsNeverCodedMissesItsTime() {
    // To the decision: 42 days, 43, never, and one that ended after 10. To evaluation: 10, and
    // never.
    assertThat(
            half.rows(
                "forlopstider",
                "forlop median_til_fremmote beslutning_kjent beslutning_innen median_til_beslutning evaluering_kjent andel_evaluering"))
        .containsExactly("4 25 3 1 42.5 2 50");
  }

  @Test
  void aLengthOfStayRunsFromTheFirstWardToTheLast() {
    assertThat(half.rows("liggetid", "enhet_id utskrivninger snitt_dogn pagaende"))
        .containsExactlyInAnyOrder("FLYTTET 1 10 0", "POST 2 12 1", "SKIFTET 1 4 0");
  }

  @Test
  void occupancyCountsOnlyTheNightsForWhichBedsAreKnown() {
    // March has 10 days of two beds and 21 of one; the 2 nights in May and 11 in June have none.
    assertThat(
            half.rows(
                "belegg --unit NY",
                "enhet_id sengedogn oppholdsdogn belegg belegg_til_stede dogn_uten_senger"))
        .containsExactlyInAnyOrder("POST 41 20 48.78 43.9 13", "FLYTTET 0 0 - - 4");
  }

  @Test
  void contactsAreDirectIndirectOrOfUnknownKind() {
    assertThat(
            half.rows(
                "kontakter --unit POL",
                "kontakter direkte video_telefon pasienter indirekte uten_type andel_direkte"))
        .containsExactly("5 3 1 2 1 1 75");
  }

  @Test
  void aNoShowCountsOnceThoughItIsRecordedTwice() {
    assertThat(half.rows("ikke-mott", "enhet_id mott ikke_mott andel_ikke_mott pasienter"))
        .containsExactlyInAnyOrder("POL 3 2 40 1", "RUS 1 0 0 0");
  }

  @Test
  void coercionIsSetAgainstBedDays() {
    assertThat(
            half.rows(
                "tvang-per-dogn --unit POST" + MARCH,
                "oppholdsdogn tvangsmidler_per_1000 beltetimer_per_1000 belter_uten_slutt skjerming_per_1000 medisinering_per_1000 medisinering_ute"))
        .containsExactly("20 150 200 1 50 50 1");
  }

  @Test
  void treatmentThatNeverBeganIsNotInterrupted() {
    assertThat(
            half.rows(
                "avbrutt-rusbehandling",
                "avsluttet avbrutt andel_avbrutt av_pasienten annet ikke_registrert"))
        .containsExactly("5 2 66.67 1 1 1");
  }

  @Test
  void holdingThatATribunalConfirmsIsOneAndEndsAtDeath() {
    // 25 January to 14 February, and 5 to 10 March.
    assertThat(
            half.rows(
                "tilbakehold-rus",
                "pasienter pasienter_10_2 pasienter_10_4 nye dogn dogn_uten_samtykke"))
        .containsExactly("2 1 1 2 25 20");
  }

  @Test
  void aPersonHasOneInstitutionDayANight() {
    // Short term from 4 to 15 February, with the night between two decisions. Long term from then
    // on, 136, and another's 68 until death. Emergency stays of 3 and 3.
    assertThat(
            half.rows(
                "institusjonsdogn",
                "dogn langtid korttid avlastning oyeblikkelig_hjelp personer med_rullerende"))
        .containsExactly("221 204 11 0 6 4 1");
    assertThat(half.rows("oyeblikkelig-hjelp", "opphold personer dogn dogn_per_opphold uten_slutt"))
        .containsExactly("2 2 6 3 1");
  }

  @Test
  void hoursFollowEachDayOfThePeriod() {
    // Ten days of half an hour. Ten days of one hour, and 171 of two.
    assertThat(half.rows("tildelte-timer", "tjenestetype timer mottakere uten_timetall"))
        .containsExactly("1 5 2 1", "15 352 1 0");
  }

  @Test
  void aRenewalIsNoWaitForAService() {
    assertThat(
            half.rows(
                "iverksettingstid",
                "tjenestetype startet snitt_dager innen_15_dager over_30_dager ventende snitt_ventet"))
        .containsExactly(
            "1 2 15 1 0 0 -",
            "9 0 - 0 0 1 20",
            "18 1 2 1 0 0 -",
            "21 1 36 0 1 0 -",
            "25 2 0 2 0 0 -");
  }

  @Test
  void coverageTakesTheLatestPopulationOfTheTopmostUnit() {
    String columns =
        "aldersgruppe innbyggere andel_hjemmetjeneste andel_institusjon uten_folketall";
    assertThat(half.rows("dekningsgrad", columns))
        .containsExactly("18-49 50 2 2 0", "80-89 10 0 10 0", "ukjent 0 - - 1");
    assertThat(half.rows("dekningsgrad --unit KONTOR", columns))
        .contains("18-49 0 - - 1", "80-89 4 0 25 0");
  }
}
