package no.helserapport.portal;

import static no.helserapport.account.Role.ADMINISTRATOR;
import static no.helserapport.account.Role.CASEWORKER;
import static no.helserapport.account.Role.COMMISSION;
import static no.helserapport.account.Role.LEADER;
import static no.helserapport.account.Role.REGISTRY;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import no.helserapport.account.Role;
import no.helserapport.support.Oslo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** Every route that Spring knows, against every role, another unit and an expired grant. */
@ExtendWith(TestPortal.Shared.class)
class RoutesTest {
  private static final Set<String> OPEN =
      Set.of(
          "GET /logg-inn",
          "GET /logg-inn/ekstern",
          "GET /portal.css",
          "GET /ikon.svg",
          "GET /health",
          "GET /metrics",
          "ANY /feil");

  private static final Map<String, Set<Role>> ROLES = new TreeMap<>();

  /**
   * For each role, a report that it may run and download, and a unit apart from the test data's.
   */
  private static final Map<Role, String> REPORT =
      Map.of(
          REGISTRY,
          "hjelpenummer",
          COMMISSION,
          "vedtak",
          LEADER,
          "aktivitet",
          CASEWORKER,
          "restanser-saker",
          ADMINISTRATOR,
          "rapportlogg");

  private static final Map<Role, String> ELSEWHERE =
      Map.of(
          REGISTRY,
          "KOM",
          COMMISSION,
          "BUP",
          LEADER,
          "KOM",
          CASEWORKER,
          "TSB",
          ADMINISTRATOR,
          "KOM");

  static {
    allow(
        EnumSet.allOf(Role.class),
        "GET /",
        "GET /passord",
        "POST /passord",
        "POST /rolle",
        "GET /rapporter",
        "GET /rapporter/{rapport}",
        "POST /rapporter/{rapport}",
        "GET /resultater/{sok}",
        "GET /resultater/{sok}/{format}");
    allow(EnumSet.complementOf(EnumSet.of(ADMINISTRATOR)), "GET /filer", "GET /filer/{fil}");
    allow(
        Set.of(REGISTRY),
        "GET /frister",
        "GET /kjoringer",
        "POST /kjoringer",
        "POST /kjoringer/{kjoring}/gjenta",
        "GET /funn",
        "POST /funn",
        "GET /leveranser",
        "GET /leveranser/{leveranse}",
        "POST /leveranser/{leveranse}/godkjenn",
        "POST /leveranser/{leveranse}/svar",
        "GET /opplasting",
        "POST /opplasting/{innlesing}/godkjenn",
        "POST /opplasting/{innlesing}/forkast",
        "POST /opplasting");
    allow(
        Set.of(COMMISSION),
        "GET /kommisjon",
        "GET /kommisjon/kontroll",
        "POST /kommisjon/kontroll",
        "GET /kontrollpunkter");
    allow(Set.of(COMMISSION, CASEWORKER), "GET /pasienter", "POST /apne");
    allow(Set.of(LEADER), "GET /nokkeltall");
    allow(
        Set.of(ADMINISTRATOR),
        "GET /brukere",
        "POST /brukere",
        "GET /brukere/{bruker}",
        "POST /brukere/{bruker}/passord",
        "POST /brukere/{bruker}/status",
        "POST /brukere/{bruker}/ekstern",
        "POST /brukere/{bruker}/roller",
        "GET /brukere/{bruker}/roller/{tildeling}",
        "POST /brukere/{bruker}/roller/{tildeling}",
        "POST /brukere/{bruker}/roller/{tildeling}/eksakt",
        "POST /brukere/{bruker}/roller/{tildeling}/avslutt");
  }

  private final TestPortal portal;

  RoutesTest(TestPortal portal) {
    this.portal = portal;
  }

  private static void allow(Set<Role> roles, String... routes) {
    Stream.of(routes).forEach(route -> ROLES.put(route, roles));
  }

  @Test
  void noRouteIsMissingFromThisTest() {
    List<String> known = new ArrayList<>();
    for (RequestMappingInfo mapping :
        portal.bean(RequestMappingHandlerMapping.class).getHandlerMethods().keySet()) {
      String method =
          mapping.getMethodsCondition().getMethods().stream()
              .map(Enum::name)
              .reduce((a, b) -> a + b)
              .orElse("ANY");
      mapping.getPatternValues().forEach(path -> known.add(method + " " + path));
    }

    assertThat(known)
        .containsExactlyInAnyOrderElementsOf(
            Stream.concat(OPEN.stream(), ROLES.keySet().stream()).toList());
  }

  @ParameterizedTest
  @EnumSource
  void roleGetsItsOwnRoutesAndEachRefusalIsLogged(Role role) throws InterruptedException {
    String user = portal.user(role, TestPortal.UNITS.get(role));
    Caller caller = new Caller(portal.login(user), role, user);

    ROLES.forEach(
        (route, roles) -> {
          Client.Page page = caller.call(route);
          assertThat(page.header("Cache-Control")).as(route).contains("no-store");
          assertThat(page.header("Content-Security-Policy"))
              .as(route)
              .startsWith("default-src 'none'")
              .doesNotContain("unsafe", "http");
          if (roles.contains(role)) {
            assertThat(page.status())
                .as("%s: %s", route, page.text())
                .isIn(route.equals("POST /kommisjon/kontroll") ? List.of(400) : List.of(200, 302));
            assertThat(page.location()).as(route).doesNotContain("logg-inn");
          } else {
            page.is(403);
            assertThat(portal.log(user)).last().isEqualTo("avslag " + route);
          }
        });
    portal.awaitRuns();
  }

  @ParameterizedTest
  @EnumSource
  void anotherUnitsIdsAreAnsweredAsUnknown(Role role) {
    String user = portal.user(role, ELSEWHERE.get(role));
    Caller caller = new Caller(portal.login(user), role, user);
    caller.ids.put("sok", portal.as(role).search(REPORT.get(role)).replace("/resultater/", ""));

    ROLES.forEach(
        (route, roles) -> {
          if (roles.contains(role) && route.matches(".*\\{(sok|fil|leveranse|bruker)}.*")) {
            caller.call(route).is(404);
            assertThat(portal.log(user)).last().isEqualTo("avslag " + route);
          }
        });
    caller.client.post("/rapporter/" + REPORT.get(role), "unit", "A1").is(404);
    caller.client.post("/rolle", "tildeling", caller.ids.get("tildeling")).is(404);
  }

  @ParameterizedTest
  @EnumSource
  void grantThatHasExpiredOpensNothing(Role role) throws IOException {
    String user = portal.user(role, TestPortal.UNITS.get(role));
    Caller caller = new Caller(portal.login(user), role, user);
    portal.execute(
        "update ops.tildeling set til_dato = ? where brukernavn = ?",
        LocalDate.now(Oslo.ZONE),
        user);
    caller.call("GET /resultater/{sok}").is(200);

    // The first refusal ends the session, so each route gets its attributes back.
    String id = caller.client.sessionId();
    HttpSession session = portal.sessions().findSession(id).getSession();
    Map<String, Object> loggedIn = new HashMap<>();
    Collections.list(session.getAttributeNames())
        .forEach(name -> loggedIn.put(name, session.getAttribute(name)));
    portal.execute("update ops.tildeling set til_dato = til_dato - 1 where brukernavn = ?", user);
    for (String route : ROLES.keySet()) {
      loggedIn.forEach(portal.sessions().createSession(id).getSession()::setAttribute);
      assertThat(caller.call(route).is(302).location())
          .as(route)
          .isEqualTo("/logg-inn?melding=avsluttet");
    }
    assertThat(portal.anonymous().tryLogin(user, TestPortal.PASSWORD))
        .isEqualTo("/logg-inn?melding=uten-rolle");
  }

  @Test
  void strangerIsSentToTheLoginPage() {
    Client stranger = portal.anonymous();
    stranger.get("/logg-inn").is(200);

    for (String route : ROLES.keySet()) {
      String path = route.split(" ")[1].replaceAll("\\{\\w+}", "1");
      assertThat(
              (route.startsWith("GET") ? stranger.get(path) : stranger.post(path))
                  .is(302)
                  .location())
          .as(route)
          .startsWith("/logg-inn");
    }
    assertThat(stranger.upload("enhet.csv", "id;navn\nX;X\n").is(302).location())
        .startsWith("/logg-inn");
  }

  @Test
  void formWithoutItsTokenIsRefused() {
    ROLES.forEach(
        (route, roles) -> {
          if (route.startsWith("POST")) {
            Client.Page page =
                portal
                    .as(roles.iterator().next())
                    .postBare(route.split(" ")[1].replaceAll("\\{\\w+}", "1"))
                    .is(403);
            assertThat(page.text()).contains("Last siden på nytt");
          }
        });
    portal.as(LEADER).postBare("/logg-ut").is(403);
  }

  @Test
  void wrongAddressesGetAPlainPage() {
    Client client = portal.as(REGISTRY);

    for (String path :
        List.of(
            "/finnes-ikke",
            "/leveranser/abc",
            "/filer/99999999999999999999",
            "/rapporter/_funnliste",
            "/portal/layout.html")) {
      assertThat(client.get(path).is(404).text())
          .contains("Fant ikke siden")
          .doesNotContain("Exception");
    }
    client.get(client.search("hjelpenummer") + "/exe").is(404);
  }

  /**
   * Calls routes with ids that exist: the health trust's delivery, a leader there, the role's file.
   */
  private final class Caller {
    final Client client;
    final Map<String, String> ids = new HashMap<>();
    private final String[] fields;

    Caller(Client client, Role role, String user) {
      this.client = client;
      String managed = portal.user(LEADER, "PHV");
      ids.put("rapport", REPORT.get(role));
      ids.put("sok", client.search(REPORT.get(role)).replace("/resultater/", ""));
      ids.put("format", "csv");
      ids.put("fil", String.valueOf(portal.file(role == ADMINISTRATOR ? LEADER : role)));
      ids.put("leveranse", String.valueOf(portal.delivery));
      ids.put("kjoring", "1");
      ids.put("innlesing", "1");
      ids.put("bruker", managed);
      ids.put("tildeling", String.valueOf(portal.grantOf(managed)));
      fields =
          new String[] {
            "tildeling",
            String.valueOf(portal.grantOf(user)),
            "aktiv",
            "true",
            "pasient",
            role == CASEWORKER ? "K8" : "K1"
          };
    }

    Client.Page call(String route) {
      String path =
          Pattern.compile("\\{(\\w+)}")
              .matcher(route.split(" ")[1])
              .replaceAll(name -> ids.get(name.group(1)));
      if (route.equals("POST /opplasting")) {
        return client.upload("notat.txt", "Ikke et uttrekk");
      }
      return route.startsWith("GET") ? client.get(path) : client.post(path, fields);
    }
  }
}
