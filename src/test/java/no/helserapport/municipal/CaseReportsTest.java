package no.helserapport.municipal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import no.helserapport.testing.ExpectedAnswer;
import no.helserapport.testing.TestSite;
import org.junit.jupiter.api.Test;

class CaseReportsTest {
  private static final String AMOUNTS =
      "mottatt innvilget avslatt ubehandlet omfang_sokt omfang_innvilget omfang_avslatt";

  private final Municipality municipality = Municipality.shared();

  @Test
  void sampleAnswersHold() {
    try (TestSite sample = TestSite.withSample()) {
      Stream.of(
              "soknader",
              "restanser",
              "restanser-juni",
              "tjenestemottakere",
              "tjenestemottakere-juni")
          .forEach(name -> ExpectedAnswer.verify(sample, "extract/" + name));
    }
  }

  @Test
  void partRefusalsCountAndDifferentMeasuresAreNotSummed() {
    assertThat(municipality.table("soknader", "tjenestetype", AMOUNTS))
        .containsExactly(
            "1|3|2|1|0|19|7|13",
            "7|2|1|1|0|6|0|6",
            "8|2|0|0|2||0|0",
            "15|1|0|0|1|3|0|0",
            "sum|8|3|2|3||7|19");
  }

  @Test
  void localTypesHaveSubtotalsForTheirNationalType() {
    assertThat(
            municipality.rows(
                "soknader-lokalt --type 1",
                "lokal_tjenestetype lokal_tjenestetype_tekst " + AMOUNTS))
        .containsExactly("HANDEL|Innkjøp|1|0|1|0|5|0|5", "VASK|Rengjøring|2|2|0|0|14|7|8");
    assertThat(municipality.printed("soknader-lokalt")).contains("Sum 3 2 1 0 19");
  }

  @Test
  void complaintCountsAtEachInstanceThatItReached() {
    String figures =
        "mottatt innvilget_nemnd avslatt_nemnd innvilget_fylkeslege avslatt_fylkeslege innvilget_statsforvalter avslatt_statsforvalter";

    assertThat(municipality.table("soknadsklager", "tjenestetype", figures))
        .containsExactly("1|3|1|2|0|1|1|0", "7|1|0|0|0|0|0|0", "sum|4|1|2|0|1|1|0");
    assertThat(municipality.rows("soknadsklager-lokalt", "tjenestetype lokal_tjenestetype mottatt"))
        .containsExactly("1|HANDEL|1", "1|VASK|2", "7||1");
  }

  @Test
  void anotherServiceKeepsItsOwnMeasure() {
    assertThat(
            municipality.rows(
                "annen-tjeneste",
                "tjenestetype innvilget_tjenestetype antall omfang_sokt omfang_enhet omfang_innvilget innvilget_omfang_enhet"))
        .containsExactly("7|8|1|6|timer per uke|14|døgn");
    assertThat(
            municipality.rows(
                "annen-tjeneste-lokalt",
                "tjenestetype lokal_tjenestetype innvilget_tjenestetype innvilget_lokal_tjenestetype omfang_sokt omfang_innvilget"))
        .containsExactly("1|VASK|1|HANDEL|2|3", "7||8||6|14");
  }

  @Test
  void backlogIsTakenOnTheLastDay() {
    assertThat(
            municipality.table(
                "restanser", "enhet_id saksbehandler_id", "antall snitt_dager maks_dager"))
        .containsExactly("N|X|2|95.5|181", "S||1|1|1", "sum|3|64|181");
    assertThat(municipality.rows("restanser-saker", "enhet sak frist dager_over"))
        .containsExactly(
            "Nord|gammel|2025-12-31|181",
            "Nord|26/5|2026-06-20|10",
            "Sør|uten-ansvar|2026-06-29|1");
  }

  @Test
  void casesCanBeLimitedToUnitOrCaseworker() {
    assertThat(municipality.rows("restanser-saker --unit S", "sak")).containsExactly("uten-ansvar");
    assertThat(municipality.rows("restanser-saker --decided-by X", "sak"))
        .containsExactly("gammel", "26/5");
    assertThat(municipality.rows("fattede-vedtak --decided-by Y --unit N", "antall"))
        .containsExactly("1");
  }

  @Test
  void caseListsHaveCountsForEachUnit() {
    assertThat(municipality.printed("restanser-saker"))
        .containsSubsequence("Sum Nord: 2", "Sum Sør: 1", "Sum Hjemmetjenesten: 3");
    assertThat(municipality.printed("restanser-saker --unit N"))
        .doesNotContain("Sum Hjemmetjenesten");
  }

  @Test
  void decisionOnTheDeadlineIsNotLate() {
    assertThat(
            municipality.table(
                "fattede-vedtak",
                "enhet_id saksbehandler_id",
                "antall etter_frist med_frist etter_klage median_dager"))
        .containsExactly(
            "N|X|1|0|1|0|20",
            "N|Y|1|1|1|1|10",
            "S|X|2|0|1|0|17",
            "S|Y|1|0|0|0|2",
            "sum|5|1|3|1|10");
    assertThat(municipality.printed("fattede-vedtak"))
        .contains("Nord Sum 2", "Sør Sum 3", "Hjemmetjenesten Sum 5");
  }

  @Test
  void renewalsLeaveOutTheDead() {
    assertThat(municipality.rows("fornyelser", "enhet saksbehandler sak fornyes_dato"))
        .containsExactly("Nord|Xenia Saksbehandler|26/1|2026-06-30");
  }

  @Test
  void grantedServiceWaitsUntilItStarts() {
    assertThat(
            municipality.rows(
                "ikke-iverksatt",
                "sak saksbehandler_id tjenestetype planlagt_start_dato dager_ventet"))
        .containsExactly("mer|Y|1|2026-07-01|139", "annen|X|8||86", "e-kontakt||9|2026-08-01|30");
  }
}
