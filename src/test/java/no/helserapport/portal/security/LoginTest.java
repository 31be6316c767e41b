package no.helserapport.portal.security;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import no.helserapport.account.Role;
import no.helserapport.portal.Client;
import no.helserapport.portal.TestPortal;
import no.helserapport.testing.Outcome;
import no.nav.security.mock.oauth2.token.DefaultOAuth2TokenCallback;
import org.apache.catalina.Session;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(TestPortal.Shared.class)
class LoginTest {
  private static final String WRONG = "/logg-inn?melding=feil";
  private static final String ENDED = "/logg-inn?melding=avsluttet";
  private static final String NOT_PROVEN = "/logg-inn?melding=ekstern";

  private final TestPortal portal;

  LoginTest(TestPortal portal) {
    this.portal = portal;
  }

  @Test
  void loginGivesANewSessionAndLogoutEndsIt() {
    String user = portal.user(Role.LEADER, "HF");
    Client client = portal.anonymous();
    String cookie = client.get("/logg-inn").header("Set-Cookie");
    String before = client.sessionId();

    client.login(user.toUpperCase(Locale.ROOT), TestPortal.PASSWORD);
    String during = client.sessionId();
    client.post("/logg-ut").is(302);

    assertThat(cookie).contains("HttpOnly", "SameSite=Lax");
    assertThat(during).isNotEqualTo(before);
    assertThat(portal.anonymous().get("/rapporter", "Cookie", "helserapport=" + during).location())
        .isEqualTo(ENDED);
    assertThat(portal.log(user)).containsExactly("innlogging", "utlogging");
    assertThat(portal.texts("select passord from ops.bruker where brukernavn = ?", "leder").get(0))
        .startsWith("$2a$10$");
  }

  @Test
  void fiveWrongPasswordsCloseTheAccountForLongerEachTime() {
    String user = portal.user(Role.LEADER, "HF");
    Client client = portal.anonymous();
    String minutes =
        """
        select round(extract(epoch from stengt_til - (select max(tid) from ops.hendelse where bruker = brukernavn)) / 60)::text
        from ops.bruker where brukernavn = ?
        """;
    String letTimePass = "update ops.bruker set stengt_til = now() where brukernavn = ?";

    for (int i = 0; i < 5; i++) {
      assertThat(client.tryLogin(user, "gjetning " + i)).isEqualTo(WRONG);
    }
    assertThat(portal.texts(minutes, user)).containsExactly("2");
    assertThat(client.tryLogin(user, TestPortal.PASSWORD)).isEqualTo(WRONG);
    portal.execute(letTimePass, user);
    client.tryLogin(user, "en til");
    assertThat(portal.texts(minutes, user)).containsExactly("4");
    portal.execute(letTimePass, user);

    client.login(user, TestPortal.PASSWORD);
    assertThat(portal.log(user)).filteredOn("avvist innlogging"::equals).hasSize(7);
  }

  @Test
  void addressIsLetInAgainAfterItsWindow() {
    AddressThrottle throttle = new AddressThrottle(1);
    Instant start = Instant.EPOCH;

    assertThat(throttle.admit("a", start)).isTrue();
    throttle.forgive("a");
    assertThat(throttle.admit("a", start)).isTrue();
    assertThat(throttle.admit("a", start.plusSeconds(599))).isFalse();
    assertThat(throttle.admit("b", start.plusSeconds(599))).isTrue();
    assertThat(throttle.admit("a", start.plusSeconds(600))).isTrue();
  }

  @Test
  void unknownNameIsAnsweredAlikeAndNotKept() {
    for (String typed : List.of("hemmeligpassord", "17858029171", "a\0b")) {
      assertThat(portal.anonymous().tryLogin(typed, "x".repeat(100))).isEqualTo(WRONG);
    }

    assertThat(portal.log("(ukjent)")).hasSizeGreaterThanOrEqualTo(3);
    assertThat(portal.texts("select h::text from ops.hendelse h"))
        .noneMatch(line -> line.matches(".*(hemmeligpassord|17858029171).*"));
  }

  @Test
  void idleSessionEnds() throws IOException, InterruptedException {
    Client client = portal.as(Role.LEADER, "HF");
    Session session = portal.sessions().findSession(client.sessionId());
    assertThat(session.getMaxInactiveInterval()).isEqualTo(15 * 60);

    // This also sets the time of last use, which the server may still touch after its last answer.
    do {
      session.setCreationTime(System.currentTimeMillis() - Duration.ofMinutes(16).toMillis());
      Thread.sleep(300);
    } while (session.getIdleTimeInternal() < Duration.ofMinutes(16).toMillis());

    assertThat(client.post("/rapporter/aktivitet").location()).isEqualTo(ENDED);
    assertThat(client.get("/rapporter").location()).startsWith("/logg-inn");
  }

  @Test
  void temporaryPasswordMustBeReplacedWhichEndsOtherSessions() {
    String temporary =
        portal
            .site
            .run("user", "add", "nina", "--role", "leader", "--unit", "HF")
            .exits(0)
            .out()
            .strip();
    Client client = portal.anonymous().login("nina", temporary);
    Client other = portal.anonymous().login("nina", temporary);
    String chosen = "blåbær på skjærgården";

    assertThat(client.get("/rapporter").location()).isEqualTo("/passord");
    assertThat(
            client.submit("/passord", "gammelt", "feil", "nytt", chosen, "gjentatt", chosen).text())
        .contains("nåværende passordet er feil");
    assertThat(
            client
                .submit("/passord", "gammelt", temporary, "nytt", "kort", "gjentatt", "kort")
                .text())
        .contains("minst 12 tegn");
    assertThat(
            client
                .submit("/passord", "gammelt", temporary, "nytt", chosen, "gjentatt", "annet")
                .text())
        .contains("likt begge steder");
    client.post("/passord", "gammelt", temporary, "nytt", chosen, "gjentatt", chosen).is(302);

    client.get("/rapporter").is(200);
    assertThat(other.get("/passord").location()).isEqualTo(ENDED);
    assertThat(other.tryLogin("nina", temporary)).isEqualTo(WRONG);
    other.login("nina", chosen);
  }

  @Test
  void disabledAccountIsOutAtOnce() {
    String user = portal.user(Role.LEADER, "HF");
    Client client = portal.login(user);

    portal.site.run("user", "disable", user).exits(0);

    assertThat(client.get("/rapporter").location()).isEqualTo(ENDED);
    assertThat(client.tryLogin(user, TestPortal.PASSWORD)).isEqualTo(WRONG);
  }

  @Test
  void providerLogsInOnlyAnOpenAccountThatIsTiedToIt() {
    Outcome added =
        portal
            .site
            .run(
                "user",
                "add",
                "oda",
                "--role",
                "leader",
                "--unit",
                "HF",
                "--external-id",
                "ansatt-17")
            .exits(0);
    Client client = portal.anonymous();

    assertThat(added.out()).as("no password").isEmpty();
    assertThat(throughProvider(client, "ansatt-17").location()).isEqualTo("/");
    assertThat(client.get("/rapporter").is(200).text()).contains("Leder, Fjordland HF");
    assertThat(portal.texts("select kriterier from ops.hendelse where bruker = 'oda'").get(0))
        .contains("OpenID Connect");

    Client stranger = portal.anonymous();
    assertThat(throughProvider(stranger, "oda").location()).isEqualTo(NOT_PROVEN);
    assertThat(stranger.get("/rapporter").location()).startsWith("/logg-inn");
    portal.site.run("user", "disable", "oda").exits(0);
    assertThat(throughProvider(portal.anonymous(), "ansatt-17").location())
        .isEqualTo("/logg-inn?melding=uten-rolle");
  }

  @Test
  void tokenForAnotherClientOrAnotherBrowserIsRefused() {
    portal
        .site
        .run("user", "add", "pal", "--role", "leader", "--unit", "HF", "--external-id", "ansatt-18")
        .exits(0);
    portal.provider.enqueueCallback(
        new DefaultOAuth2TokenCallback(
            "sykehus", "ansatt-18", "JWT", null, Map.of("aud", "en-annen-klient"), 3600));

    assertThat(throughProvider(portal.anonymous(), "ansatt-18").location()).isEqualTo(NOT_PROVEN);
    assertThat(portal.anonymous().get(answer(portal.anonymous(), "ansatt-18")).location())
        .isEqualTo(NOT_PROVEN);
    assertThat(portal.log("pal")).isEmpty();
  }

  private Client.Page throughProvider(Client client, String subject) {
    return client.get(answer(client, subject)).is(302);
  }

  /**
   * Logs in at the provider's own form, and gives the address that it sends the browser back to.
   */
  private String answer(Client client, String subject) {
    String authorization =
        client.get(client.get("/logg-inn/ekstern").is(302).location()).is(302).location();
    assertThat(authorization)
        .startsWith(portal.provider.issuerUrl("sykehus").toString())
        .contains("code_challenge=", "nonce=", "prompt=login");
    client.get(authorization).is(200);
    return client.postBare(authorization, "username", subject).is(302).location();
  }
}
