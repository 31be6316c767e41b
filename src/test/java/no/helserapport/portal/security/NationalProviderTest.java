package no.helserapport.portal.security;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLEncoder;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import no.helserapport.batch.Installation;
import no.helserapport.portal.Client;
import no.helserapport.portal.Portal;
import no.helserapport.site.Site;
import no.helserapport.testing.TestSite;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.security.oauth2.jwt.Jwt;

class NationalProviderTest {
  private static final String HIGH = "idporten-loa-high";
  private static final String REFUSED = "/logg-inn?melding=ekstern";

  private static StandInProvider provider;
  private static TestSite site;
  private static Installation installation;
  private static Portal portal;

  @BeforeAll
  static void start() throws Exception {
    provider = new StandInProvider();
    site = TestSite.empty();
    site.write("data/klient.jwk", provider.clientKey.toJSONString());
    site.write(
        "data/helserapport.properties",
        """
        portal.oidc.issuer=%s
        portal.oidc.client-id=helserapport
        portal.oidc.client-key=klient.jwk
        portal.oidc.acr=%s
        portal.oidc.max-age-seconds=120
        """
            .formatted(provider.issuer(), HIGH));
    addUser("ola", "pairwise-2", 0);
    installation = site.open();
    portal = Portal.start(installation, null, 0, line -> {});
  }

  @AfterAll
  static void stop() {
    portal.close();
    installation.close();
    site.close();
    provider.close();
  }

  @Test
  void strangerGetsACodeThatAnAdministratorLinks() {
    Client client = new Client(portal.url());
    Map<String, Object> claims = Map.of("sub", "pairwise-1", "acr", HIGH, "auth_time", ago(5));

    assertThat(logIn(client, claims)).isEqualTo(REFUSED);
    assertThat(provider.pushed)
        .containsEntry("acr_values", List.of(HIGH))
        .containsEntry("max_age", List.of("120"))
        .containsKey("code_challenge");
    String code = client.get(REFUSED).find("(KOBLE-\\w+)").get(0);
    assertThat(client.get("/rapporter").location()).startsWith("/logg-inn");

    addUser("feil", "KOBLE-AAAAAAAA", 2);
    addUser("kari", code, 0);
    assertThat(logIn(client, claims)).isEqualTo("/");
    assertThat(client.get("/rapporter").is(200).text()).contains("Leder, alle enheter");
  }

  @Test
  void weakOrOldLoginIsRefusedAndTheLogSaysWhich() {
    assertRefused(
        Map.of("sub", "pairwise-2", "acr", "idporten-loa-substantial", "auth_time", ago(5)),
        "too_weak_login");
    assertRefused(Map.of("sub", "pairwise-2", "auth_time", ago(5)), "too_weak_login");
    assertRefused(Map.of("sub", "pairwise-2", "acr", HIGH, "auth_time", ago(600)), "too_old_login");
    assertRefused(Map.of("sub", "pairwise-2", "acr", HIGH), "too_old_login");
  }

  @Test
  void entrasListOfContextsIsAskedForAsAClaim() {
    LoginDemands demands =
        LoginDemands.of(
            Site.at(
                    site.path("annen"),
                    Map.of(
                        "HELSERAPPORT_PORTAL_OIDC_ACR",
                        "c1",
                        "HELSERAPPORT_PORTAL_OIDC_ACR_CLAIM",
                        "acrs"))
                .settings());
    Jwt.Builder token = Jwt.withTokenValue("x").header("alg", "RS256");

    assertThat(demands.requestParameters().get("claims").toString()).contains("\"acrs\"", "\"c1\"");
    assertThat(demands.validate(token.claim("acrs", List.of("c2", "c1")).build()).hasErrors())
        .isFalse();
    assertThat(demands.validate(token.claim("acrs", List.of("c2")).build()).hasErrors()).isTrue();
  }

  private static void assertRefused(Map<String, Object> claims, String cause) {
    assertThat(logIn(new Client(portal.url()), claims)).isEqualTo(REFUSED);
    assertThat(site.texts("select kriterier from ops.hendelse order by id desc").get(0))
        .contains(cause);
  }

  private static String logIn(Client client, Map<String, Object> claims) {
    provider.claims = claims;
    assertThat(client.get(client.get("/logg-inn/ekstern").location()).location())
        .startsWith(provider.issuer() + "/authorize?client_id=helserapport&request_uri=urn")
        .doesNotContain("nonce");
    String state = URLEncoder.encode(provider.pushed.get("state").get(0), UTF_8);
    return client.get("/logg-inn/svar?code=x&state=" + state).is(302).location();
  }

  private static void addUser(String name, String identity, int status) {
    site.run("user", "add", name, "--role", "leader", "--all-units", "--external-id", identity)
        .exits(status);
  }

  private static long ago(int seconds) {
    return Instant.now().getEpochSecond() - seconds;
  }
}
