package no.helserapport.municipal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import no.helserapport.support.Resources;
import no.helserapport.testing.Outcome;
import no.helserapport.testing.TestSite;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

class MunicipalRulesTest {
  private static final Path CASES = Path.of("src/test/resources/municipal/rule-cases.csv");
  private static final String WEIGHT_RULE = "ubrukelig-bistandsvekt";
  private static final String CONTACT_RULE = "iplos-kontaktperson-mangler";

  private static TestSite site;
  private static List<JsonNode> findings;

  /** Two recipients who differ from the valid one: one on each side of the rule. */
  record Case(int number, String rule, String table, String faulty, String sound) {}

  static List<Case> cases() throws IOException {
    List<String> lines = Files.readAllLines(CASES);
    return IntStream.range(1, lines.size())
        .mapToObj(
            number -> {
              String[] cells = lines.get(number).split(";");
              return new Case(number, cells[0], cells[1], cells[2], cells[3]);
            })
        .toList();
  }

  @BeforeAll
  static void checkAllCases() throws IOException {
    List<ValidRecipient> recipients = new ArrayList<>(List.of(new ValidRecipient("gyldig", "")));
    for (Case each : cases()) {
      recipients.add(new ValidRecipient("feil" + each.number(), each.faulty()));
      recipients.add(new ValidRecipient("riktig" + each.number(), each.sound()));
    }
    site = TestSite.empty();
    site.deliver(
            "enhet", "id;navn;sektor;kommunenummer\nKOM;Prøve kommune;PLO;5001",
            "kodeverk", "kodeverk;kode;tekst\n9336;5;Ny\n9151;99;Ny\n9151;100;Ny",
            "kontaktperson",
                "id;enhet_id;type;navn;telefon;epost\nhel;KOM;16;A;1;a@b\nhalv;KOM;17;B;;a@b\nannen;KOM;2;C;;",
            "lokal_tjeneste", "id;navn;tjenestetype\nVASK;Rengjøring;1",
            "bistandsvekt", "id;variabel;vekt\ningen;1;0\nnegativ;2;-1\nen;3;1\nto;3;2")
        .exits(0);
    site.deliver(ValidRecipient.delivery(recipients)).exits(0);
    findings = site.json("check").exits(1).rows();
  }

  @AfterAll
  static void close() {
    site.close();
  }

  @ParameterizedTest
  @MethodSource("cases")
  void ruleTellsTheTwoSidesApart(Case each) {
    assertThat(found(each.rule(), "feil" + each.number(), "tabell")).contains(each.table());
    assertThat(found(each.rule(), "riktig" + each.number(), "tabell")).isEmpty();
  }

  @Test
  void weightMustBeSingleAndNotNegative() {
    assertThat(found(WEIGHT_RULE, "", "rad_id")).containsExactlyInAnyOrder("negativ", "en", "to");
  }

  @Test
  void aContactForIplosNeedsTelephoneAndAddress() {
    assertThat(found(CONTACT_RULE, "", "rad_id")).containsExactly("halv");
  }

  @Test
  void everyRuleHasCasesAndPassesTheValidRecipient() throws IOException {
    List<String> tested =
        Stream.concat(cases().stream().map(Case::rule), Stream.of(WEIGHT_RULE, CONTACT_RULE))
            .toList();

    assertThat(Resources.list("sql/rules/municipal").stream().map(Resources::stem))
        .hasSameElementsAs(tested)
        .allSatisfy(rule -> assertThat(found(rule, "gyldig", "melding")).isEmpty());
  }

  @Test
  void messagesQuoteTheValuesButNoDateOfBirth() {
    assertThat(findings.stream().map(finding -> finding.get("melding").asString()))
        .contains(
            "Tjenesten startet 19.01.2026, men ble vedtatt 20.01.2026.",
            "dato er 31.12.1949, som er før personen ble født.");
  }

  @Test
  void whatTheSchemaLetsThroughIsStoppedBeforeIt() {
    try (TestSite faulty = TestSite.empty()) {
      faulty.deliver("enhet", "id;navn\nKOM;Prøve kommune").exits(0);
      List<ValidRecipient> recipients =
          List.of(
              new ValidRecipient("dato", "tjeneste start_dato=2026-02-31"),
              new ValidRecipient("type", "tjeneste tjenestetype=999"),
              new ValidRecipient("skar", "funksjon verdi=6"),
              new ValidRecipient("husstand", "personopplysning husstand=4"),
              new ValidRecipient("person", "tjeneste pasient_id=ingen"));
      Outcome delivery = faulty.deliver(ValidRecipient.delivery(recipients)).exits(1);

      assertThat(delivery.err()).contains("tjeneste.csv, line 2, column start_dato");
      assertThat(faulty.json("check").exits(1).rows())
          .filteredOn(finding -> finding.get("alvor").asString().equals("feil"))
          .map(
              finding -> finding.get("regel").asString() + " " + finding.get("rad_id").asString(""))
          .contains(
              "ukjent-kode type-tjeneste",
              "ukjent-kode skar-funksjon",
              "ukjent-kode husstand-personopplysning",
              "ukjent-referanse person-tjeneste");
    }
  }

  private static List<String> found(String rule, String patient, String column) {
    return findings.stream()
        .filter(finding -> finding.get("regel").asString().equals(rule))
        .filter(finding -> finding.get("pasient_id").asString("").equals(patient))
        .map(finding -> finding.get(column).asString())
        .toList();
  }
}
