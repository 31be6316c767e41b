package no.helserapport.municipal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import no.helserapport.render.Poppler;
import no.helserapport.testing.Outcome;
import org.junit.jupiter.api.Test;

class ServiceReportsTest {
  private final Municipality municipality = Municipality.shared();

  @Test
  void recipientsAreTakenOnTheLastDayAtThatDaysAge() {
    assertThat(
            municipality.table(
                "tjenestemottakere", "tjenestetype aldersgruppe", "mottakere timer_per_uke"))
        .containsExactly(
            "1|80-89|1|4",
            "3|67-79|1|35.25",
            "6|67-79|1|1",
            "15|80-89|1|31.5",
            "19|67-79|1|0",
            "21|50-66|1|0",
            "21|90+|1|0",
            "21|ukjent|1|0",
            "sum|5|71.75");
  }

  @Test
  void kostraAddsHoursAcrossUnitsAndIdentitiesButNotForAlarms() {
    assertThat(
            municipality.table(
                "kostra",
                "enhet_id",
                "mottakere hjemmetjeneste tidsbegrenset langtid minst_35_5_timer"))
        .containsExactly("N|2|2|0|0|1", "S|1|1|0|0|1", "INST|4|0|1|3|0", "sum|5|2|1|3|1");
  }

  @Test
  void kostraAlsoCountsThoseWhoLeftDuringThePeriod() {
    assertThat(
            municipality.table(
                "kostra",
                "enhet_id",
                "hjemmetjeneste_i_perioden tidsbegrenset_i_perioden tidsbegrensede_opphold"))
        .containsExactly("N|2|0|0", "S|2|0|0", "INST|0|1|2", "sum|3|1|2");
  }

  @Test
  void needIsTheLatestScoreOfTheLiving() {
    String scores = "variabel personer skar_1 skar_2 skar_3 skar_4 skar_5 skar_9";

    assertThat(municipality.rows("bistandsbehov", scores))
        .containsExactly("1|3|0|1|0|1|1|0", "7|3|1|0|1|0|0|1");
    assertThat(municipality.rows("bistandsbehov --unit N --type 1", scores))
        .containsExactly("1|2|0|1|0|1|0|0");
  }

  @Test
  void threeLevelsNeedTheSitesWeights() {
    assertThat(municipality.printed("bistandsniva")).contains("ikke levert vekter");

    try (Municipality weighted = new Municipality()) {
      // Åsen: (2 × 4 + 1) / 3 = 3. Berg: 2, since 9 is left out. The secret one: (2 × 5 + 3) / 3.
      weighted.site().deliver("bistandsvekt", "id;variabel;vekt\na;1;2\nb;7;1").exits(0);

      String levels = "mottakere noe middels omfattende ikke_vurdert";
      assertThat(weighted.table("bistandsniva", "tjenestetype", levels))
          .contains("1|1|0|1|0|0", "3|1|1|0|0|0", "21|3|0|0|1|2", "sum|5|1|1|1|2");
      assertThat(weighted.table("bistandsniva --middels 2.9", "tjenestetype", levels))
          .contains("sum|5|1|0|2|2");
    }
  }

  @Test
  void latestScoreIsMarkedWhenThereAreEarlierOnes() {
    String columns = "variabel verdi dato vurdert_av merknad";

    assertThat(municipality.rows("funksjonsniva --patient A", columns))
        .containsExactly(
            "1|4|2026-03-01|Xenia Saksbehandler|Vurdert 2 ganger",
            "7|1|2026-03-01|Xenia Saksbehandler|");
    assertThat(municipality.rows("funksjonsniva --patient A0 --historikk ja --type 1", columns))
        .endsWith("1|2|2025-01-01|Yngve Saksbehandler|Tidligere vurdering")
        .hasSize(2);
  }

  @Test
  void registerCardHasWhatHeldOnTheLastDay() {
    assertThat(municipality.rows("registerkort --patient A", "felt verdi gjelder_fra"))
        .containsSubsequence(
            "Navn|Åsen, Anne|",
            "Privat ubetalt hjelp|2 3 til under 9 timer i uken|",
            "Legemiddelgjennomgang|1 Ja|2026-02-20",
            "1 Sosial deltakelse|4 Stort behov for bistand|2026-03-01",
            "2 Skaffe seg varer og tjenester||",
            "ICD-10|F00.1|2025-01-01",
            "15 Helsetjenester i hjemmet|Fra 01.01.2025, 31,5 timer per uke|2025-01-01",
            "1 Praktisk bistand, daglige gjøremål|Avslått|2026-03-31");
  }

  @Test
  void registerCardLeavesUnchosenGroupsBlank() {
    assertThat(municipality.rows("registerkort --patient A --funksjoner egenomsorg", "felt verdi"))
        .contains("1 Sosial deltakelse|", "7 Personlig hygiene|1 Ingen problemer");
    assertThat(municipality.rows("registerkort --patient A --funksjoner ingen", "del verdi"))
        .filteredOn(line -> line.startsWith("Funksjon"))
        .hasSize(20)
        .containsOnly("Funksjonsnivå|");
  }

  @Test
  void registerCardsOfWholeUnitKeepSecrets() {
    Outcome cards = municipality.report("registerkort --unit INST");

    assertThat(cards.column("pasient_id")).containsOnly("B", "C", "F", "H");
    assertThat(cards.out())
        .contains("Skjermet navn", "Institusjon 310000019")
        .doesNotContain("Hemmelig", "Gjemtveien");
  }

  @Test
  void eachRegisterCardIsPrintedOnPagesOfItsOwn() throws Exception {
    Path pdf = municipality.site().path("kort.pdf");
    municipality
        .site()
        .run(
            "report",
            "registerkort",
            "--unit",
            "INST",
            "--to",
            "2026-06-30",
            "--out",
            pdf.toString())
        .exits(0);

    Pattern person = Pattern.compile("\\(([^\\n]+)\\): ");
    List<List<String>> people =
        Poppler.pages(pdf).stream()
            .map(
                page ->
                    person.matcher(page).results().map(match -> match.group(1)).distinct().toList())
            .toList();
    assertThat(people).allSatisfy(onPage -> assertThat(onPage).hasSize(1));
    assertThat(people.stream().distinct()).hasSize(4);
  }
}
