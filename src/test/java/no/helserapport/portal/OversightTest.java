package no.helserapport.portal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import no.helserapport.account.Role;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The log, as the reports on it show it. */
@ExtendWith(TestPortal.Shared.class)
class OversightTest {
  private final TestPortal portal;

  OversightTest(TestPortal portal) {
    this.portal = portal;
  }

  @Test
  void administratorSeesWhoRanWhatButNothingOfThePatient() {
    String user = portal.user(Role.COMMISSION, "PHV");
    Client commission = portal.login(user);
    commission.json("vedtak", "patient", "K1", "type", "T11");
    commission.submit("/apne", "vedtak", "K1-vintertid").is(200);
    commission.get("/brukere/K1").is(403);

    Client.Page log = today(portal.as(Role.ADMINISTRATOR, "HF"), "rapportlogg", "bruker", user);

    assertThat(log.column("handling"))
        .containsExactly("avslag", "rapport", "nedlasting", "innlogging");
    assertThat(log.column("rolle")).containsOnly("Kontrollkommisjonsbruker");
    assertThat(log.column("antall_pasienter")).containsExactly("0", "1", "1", "0");
    assertThat(log.column("kriterier").get(2))
        .contains("from=2025-11-01", "type=T11", "patient=(skjult)");
    assertThat(log.text()).doesNotContain("K1", "Bare utvalgte pasienter", "færre enn");
    assertThat(
            today(portal.as(Role.ADMINISTRATOR, "KOM"), "rapportlogg", "bruker", user)
                .column("handling"))
        .isEmpty();
    assertThat(
            portal
                .site
                .run("report", "rapportlogg", "--bruker", user, "--format", "json")
                .exits(0)
                .out())
        .contains("patient=K1");
  }

  @Test
  void administratorIsNotOfferedReportsThatWouldShowNothing() {
    Client administrator = portal.as(Role.ADMINISTRATOR);

    administrator.get("/rapporter/rapportlogg").is(200);
    administrator.get("/rapporter/meldingsstatistikk").is(403);
    administrator.get("/rapporter/leveranser").is(403);
  }

  @Test
  void innsynTellsWhoWasShownWhomAndWhatWasBlocked() {
    String user = portal.user(Role.COMMISSION, "PHV");
    Client commission = portal.login(user);
    commission.get(commission.search("vedtak", "patient", "K1")).is(200);
    commission.json("vedtak", "patient", "K6");
    Client officer = portal.as(Role.REGISTRY);

    assertThat(today(officer, "innsyn", "bruker", user).column("pasient_id"))
        .containsExactly("K6", "K1");
    assertThat(today(officer, "innsyn", "bruker", user, "sperrede", "ja").column("pasient_id"))
        .containsExactly("K6");
    assertThat(today(officer, "innsyn", "patient", "K1").column("bruker")).contains(user);
    assertThat(today(officer, "utleveringer", "patient", "K6").text()).contains(user);
    assertThat(
            today(portal.as(Role.REGISTRY, "KOM"), "innsyn", "bruker", user).column("pasient_id"))
        .isEmpty();
  }

  @Test
  void pagesHoldEveryRowOnceAndLogOnlyTheirOwnPatients() {
    String user = portal.user(Role.COMMISSION, "HF");
    Client client = portal.login(user);
    String result = client.search("vedtak");
    Client.Page second = client.get(result + "?del=1&side=2");
    assertThat(
            portal.texts("select pasient_id from full_access.innsynslogg where bruker = ?", user))
        .containsExactlyInAnyOrderElementsOf(
            new HashSet<>(second.find("name=\"pasient\" value=\"([^\"]+)\"")));

    List<String> decisions = new ArrayList<>();
    for (List<String> next = List.of(result); !next.isEmpty(); ) {
      Client.Page page = client.get(next.get(0).replace("&amp;", "&")).is(200);
      decisions.addAll(page.find("name=\"vedtak\" value=\"([^\"]+)\""));
      next = page.find("href=\"([^\"]+)\">Neste side");
    }

    assertThat(decisions)
        .hasSizeGreaterThan(100)
        .isEqualTo(client.get(result + "/json").column("vedtak_id"));
  }

  @Test
  void refusedSearchIsLoggedForTheScreenAndForAFile() {
    String user = portal.user(Role.COMMISSION, "PHV");
    Client client = portal.login(user);
    String result = client.search("vedtak", "type", "T99");

    client.get(result).is(400);
    client.get(result + "/csv").is(400);

    assertThat(portal.log(user)).containsExactly("innlogging", "avslag vedtak", "avslag vedtak");
  }

  @Test
  void logCanOnlyBeAddedTo() {
    for (String statement :
        List.of(
            "update ops.hendelse set bruker = 'x'",
            "delete from ops.hendelse",
            "delete from ops.vist_pasient",
            "truncate ops.hendelse cascade")) {
      assertThatThrownBy(() -> portal.execute(statement))
          .rootCause()
          .hasMessageContaining("can only be added to");
    }
  }

  static Client.Page today(Client client, String report, String... fields) {
    return client.get(client.post("/rapporter/" + report, fields).is(302).location() + "/json");
  }
}
