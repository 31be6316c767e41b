package no.helserapport.municipal;

import static org.assertj.core.api.Assertions.assertThat;

import no.helserapport.testing.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class PeopleListsTest {
  private final Municipality municipality = Municipality.shared();

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          mottatt-tjeneste;                          B D F H C A
          mottatt-tjeneste --type 1;                 A
          mottatt-tjeneste --type 15,18 --unit HJ;   D A
          uavgjorte-soknader;                        B E A
          uavgjorte-soknader --type 15;              B A
          uavgjorte-soknader --unit S;               E
          hjelpemiddelbehov;                         H A
          hjelpemiddelbehov --type rullestol;        A
          hjelpemiddelutlan --type 1222;             B D
          hjelpemiddelutlan --type støttehåndtak;    B
          hjelpemiddelutlan --unit N;                B
          ikke-informert;                            D F C
          ikke-informert --type K;                   D F H C
          ikke-informert --type K,I --unit HJ;       B D
          uten-fodselsnummer;                        B E F H
          uten-fodselsnummer --unit N;               B
          med-diagnose --type f00;                   A
          med-diagnose --type P70;                   E C
          med-diagnose --type P70 --kodeverk ICPC-2; C
          uten-arsstatus;                            F C
          uten-arsstatus --etter 2025-06-29;         F
          mangler-identitet;                         E F H
          """)
  void searchFindsEachPersonOnceInNorwegianOrder(String search, String people) {
    assertThat(municipality.rows(search, "pasient_id")).containsExactly(people.split(" "));
  }

  @Test
  void offerIsFoundByItsWholeName() {
    Outcome list =
        municipality
            .site()
            .run(
                "report",
                "ikke-informert",
                "--tilbud",
                "tilbud om tolk",
                "--unit",
                "INST",
                "--to",
                "2026-06-30",
                "--format",
                "json");

    assertThat(list.exits(0).column("pasient_id")).containsExactly("B", "F", "C");
  }

  @Test
  void firstLayoutHasServicesAsTheyStandNow() {
    JsonNode row = municipality.report("mottatt-tjeneste").row("pasient_id", "A");

    assertThat(Municipality.line(row, "navn ident adresse telefon"))
        .isEqualTo("Åsen, Anne|30864610000|Aveien 1|40000001");
    assertThat(
            Municipality.line(row, "tjenester_sokt tjenester_innvilget tjenester_avsluttet")
                .split("\\|"))
        .containsExactly(
            "15 Helsetjenester i hjemmet (mottatt 01.05.2026)",
            "15 Helsetjenester i hjemmet (fra 01.01.2025)",
            "1 Praktisk bistand, daglige gjøremål (fra 01.02.2026 til 30.06.2026)");
    assertThat(row.propertyNames()).doesNotContain("parorende", "journal_opprettet_dato");
  }

  @Test
  void secondLayoutHasNextOfKinExceptWhereTheyWouldGiveSecretsAway() {
    assertThat(municipality.rows("med-diagnose --oppsett parorende", "navn adresse parorende"))
        .containsExactly(
            "Eng, Ukjent (fiktivt navn)||",
            "Skjermet navn|Skjermet adresse|Skjermet navn, ektefelle, nærmeste pårørende",
            "Åsen, Anne|Aveien 1|Pia Åsen, datter, nærmeste pårørende, Pveien 9, tlf. privat 40000012, tlf. arbeid 70000012; Per Åsen, sønn, tlf. privat 40000011");
  }

  @Test
  void thirdLayoutHasTheRecordsDates() {
    assertThat(
            municipality.rows(
                "mottatt-tjeneste --type 15 --oppsett journal",
                "pasient_id journal_opprettet_dato journal_avsluttet_dato"))
        .containsExactly("D|2021-01-01|2026-04-01", "A|2020-02-03|");
  }

  @Test
  void listsSayWhatIsMissing() {
    assertThat(municipality.rows("uten-fodselsnummer", "nummertype"))
        .containsExactly("D-nummer", "H-nummer", "Ikke noe nummer", "FH-nummer");
    assertThat(municipality.rows("mangler-identitet", "mangler_navn fiktivt_navn mangler_nummer"))
        .containsExactly("false|true|true", "true|false|true", "false|false|true");
  }

  @Test
  void helpNumbersAreInUseOrReplaced() {
    assertThat(municipality.rows("hjelpenummer", "post_id hjelpenummer i_bruk erstattet_av"))
        .containsExactly(
            "E|01411050100 (H-nummer)|true|",
            "H|81234567890 (FH-nummer)|true|",
            "A0|30464610000 (H-nummer)|false|30864610000");
  }

  @Test
  void draftsOfEveryTableAreListedOnceAndByAge() {
    assertThat(municipality.rows("ikke-godkjent", "tabell rad_id status dager"))
        .containsExactly("soknad|utkast|11|303", "pasient|G|11|");
    assertThat(municipality.rows("ikke-godkjent --frist 302 --unit N", "rad_id"))
        .containsExactly("utkast");
    assertThat(municipality.rows("ikke-godkjent --frist 303", "rad_id")).containsExactly("G");
  }
}
