package no.helserapport.portal;

import static no.helserapport.account.Role.REGISTRY;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import no.helserapport.account.Role;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(TestPortal.Shared.class)
class FindingPagesTest {
  private static final String KEYS = "name=\"funn\" value=\"([^\"]+)\"";
  private static final String RULE = "tvangsmiddel-uten-slutt";

  private final TestPortal portal;

  FindingPagesTest(TestPortal portal) {
    this.portal = portal;
  }

  @AfterEach
  void forgetWhatWasDone() {
    portal.execute("delete from ops.funnbehandling");
  }

  @Test
  void officerAcceptsASelectionAndReopensIt() {
    String officer = portal.user(REGISTRY, "HF");
    Client client = portal.login(officer);
    portal.execute(
        "insert into ops.funn values (?, 'vedtak', 'RETTET', 'advarsel', null, 'A1', '2026-01-01', now() - interval '20 days', now() - interval '3 days')",
        RULE);
    Client.Page opening = client.get("/funn?rule=" + RULE).is(200);
    List<String> keys = opening.find(KEYS);
    assertThat(keys).isNotEmpty();
    assertThat(opening.text())
        .containsSubsequence("Per regel", "Per enhet", "Utvikling", "<svg", "Arbeidsliste");

    assertThat(
            client.submit("/funn", "rule", RULE, "handling", "godta", "funn", keys.get(0)).text())
        .contains("Skriv hvorfor");
    Client.Page accepted =
        client.submit(
            "/funn",
            "rule",
            RULE,
            "handling",
            "godta",
            "funn",
            keys.get(0),
            "begrunnelse",
            "<b>Gammel</b> sak",
            "ansvarlig",
            "Merkantil");
    assertThat(accepted.text()).contains("1 funn er godtatt");
    assertThat(accepted.find(KEYS)).isEqualTo(keys.subList(1, keys.size()));
    assertThat(client.get("/funn?godtatte=ja&rule=" + RULE).text())
        .contains("&lt;b&gt;Gammel&lt;/b&gt; sak", "Ansvarlig: Merkantil");

    Client.Page reopened =
        client.submit("/funn", "rule", RULE, "handling", "gjenapne", "alle", "ja");
    assertThat(reopened.find(KEYS)).isEqualTo(keys);
    assertThat(portal.log(officer)).contains("funn godtatt " + RULE, "funn gjenåpnet " + RULE);

    Client elsewhere = portal.as(REGISTRY, "KOM");
    assertThat(
            elsewhere
                .submit(
                    "/funn",
                    "rule",
                    RULE,
                    "handling",
                    "godta",
                    "funn",
                    keys.get(0),
                    "begrunnelse",
                    "x")
                .text())
        .doesNotContain("er godtatt");
    assertThat(portal.texts("select regel from ops.funnbehandling where begrunnelse is not null"))
        .isEmpty();
  }

  @Test
  void checkpointIsNotTheOfficersToAccept() {
    String rule = "isolering-over-2-timer";
    assertThat(
            portal
                .as(REGISTRY)
                .submit(
                    "/funn",
                    "rule",
                    rule,
                    "alle",
                    "ja",
                    "handling",
                    "godta",
                    "begrunnelse",
                    "Greit")
                .text())
        .contains("En lovkontroll kan ikke godtas");
  }

  @Test
  void patientWhoHasBlockedTheRecordCanBeToldWhoSawIt() {
    String blocked = "SPERRET-INNSYN";
    portal
        .site
        .deliver(
            "pasient",
            "id;fodselsdato;kjonn;kommunenummer;sperret\n" + blocked + ";1980-01-01;1;0301;ja\n")
        .exits(0);
    String commission = portal.user(Role.COMMISSION, null);
    portal.login(commission).json("pasientsok", "patient", blocked).is(200);
    String officer = portal.user(REGISTRY, null);
    Client client = portal.login(officer);

    assertThat(OversightTest.today(client, "innsyn", "patient", blocked).column("bruker"))
        .contains(commission);
    assertThat(OversightTest.today(client, "innsyn", "sperrede", "ja").column("pasient_id"))
        .contains(blocked);
    assertThat(OversightTest.today(client, "utleveringer", "patient", blocked).column("bruker"))
        .contains(commission);
    assertThat(OversightTest.today(client, "innsyn").column("pasient_id")).doesNotContain(blocked);
    assertThat(
            OversightTest.today(client, "innsyn", "bruker", officer, "sperrede", "ja")
                .column("pasient_id"))
        .contains(blocked);
  }
}
