package no.helserapport.portal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Map;
import no.helserapport.account.Right;
import no.helserapport.account.Role;
import no.helserapport.account.Users;
import no.helserapport.support.Oslo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(TestPortal.Shared.class)
class AdministrationTest {
  private final TestPortal portal;

  AdministrationTest(TestPortal portal) {
    this.portal = portal;
  }

  @Test
  void administratorReachesNeitherFurtherNorThemselves() {
    String name = portal.user(Role.ADMINISTRATOR, "PHV");
    Client administrator = portal.login(name);
    String shared = portal.user(Role.LEADER, "A1");
    String elsewhere =
        portal
            .site
            .run("user", "grant", shared, "--role", "caseworker", "--unit", "KOM")
            .out()
            .replaceAll("\\D", "");

    administrator
        .post("/brukere", "brukernavn", "vid", "navn", "Vid", "rolle", "leader", "enhet", "HF")
        .is(403);
    administrator.post("/brukere", "brukernavn", "vid", "navn", "Vid", "rolle", "leader").is(403);
    administrator
        .post("/brukere/" + name + "/roller", "rolle", "caseworker", "enhet", "PHV")
        .is(403);
    administrator.post("/brukere/" + shared + "/passord").is(403);
    administrator.post("/brukere/" + shared + "/ekstern", "ekstern", "meg").is(403);
    administrator.post("/brukere/" + shared + "/roller/" + elsewhere + "/avslutt").is(404);

    assertThat(administrator.get("/brukere").text())
        .contains(shared)
        .doesNotContain("Eksempel kommune", "/brukere/saksbehandler");
    assertThat(portal.bean(Users.class).find("vid")).isEmpty();
  }

  @Test
  void commissionsRulesAreToldInBokmalAndItsPatientsAreNotShown() {
    Client administrator = portal.as(Role.ADMINISTRATOR);
    String until = LocalDate.now(Oslo.ZONE).plusMonths(1).toString();

    assertThat(addCommissionUser(administrator, "", "").text())
        .contains("må ha en sluttdato", "value=\"Kari K\"");
    Client.Page made = addCommissionUser(administrator, until, "K1, K2");

    assertThat(made.text()).contains("2 navngitte").doesNotContain("K1,", ">K1");
    assertThat(administrator.get("/brukere/kk").text())
        .doesNotContain(made.find("<code>(.+)</code>").get(0));
    assertThat(administrator.submit("/brukere/kk/roller", "rolle", "leader", "enhet", "HF").text())
        .contains("kan ikke kombineres");
    administrator
        .post(
            "/brukere/kk/roller/" + portal.grantOf("kk"),
            "rapportlogg",
            "download",
            "vedtak",
            "view")
        .is(302);
    assertThat(portal.bean(Users.class).get("kk").grants().get(0).overrides())
        .isEqualTo(Map.of("vedtak", Right.VIEW));
  }

  @Test
  void changesHoldFromTheNextRequest() {
    Client administrator = portal.as(Role.ADMINISTRATOR);
    String user = portal.user(Role.LEADER, "HF");
    Client leader = portal.login(user);
    String grant = "/brukere/" + user + "/roller/" + portal.grantOf(user);
    String result = leader.search("aktivitet");

    administrator.post(grant, "aktivitet", "none", "vedtak", "download").is(302);
    leader.get(result).is(403);
    leader.get("/rapporter/vedtak").is(403);
    administrator.post(grant, "aktivitet", "download").is(302);
    leader.get(result).is(200);
    administrator.post(grant + "/avslutt").is(302);
    leader.get(result).is(302);

    assertThat(portal.log("administrator"))
        .endsWith("rett endret " + user, "rett endret " + user, "rolle fjernet " + user);
  }

  private static Client.Page addCommissionUser(
      Client administrator, String until, String patients) {
    return administrator.submit(
        "/brukere",
        "brukernavn",
        "kk",
        "navn",
        "Kari K",
        "rolle",
        "commission",
        "enhet",
        "PHV",
        "sluttdato",
        until,
        "pasienter",
        patients);
  }
}
