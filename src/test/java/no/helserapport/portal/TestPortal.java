package no.helserapport.portal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import no.helserapport.account.Accounts;
import no.helserapport.account.Role;
import no.helserapport.account.Terms;
import no.helserapport.account.Users;
import no.helserapport.batch.Installation;
import no.helserapport.delivery.ExportResult;
import no.helserapport.delivery.selection.ExportRequest;
import no.helserapport.product.Exports;
import no.helserapport.schedule.Run;
import no.helserapport.schedule.RunState;
import no.helserapport.schedule.Schedules;
import no.helserapport.store.Access;
import no.helserapport.support.Oslo;
import no.helserapport.support.Period;
import no.helserapport.testing.TestSite;
import no.nav.security.mock.oauth2.MockOAuth2Server;
import org.apache.catalina.Context;
import org.apache.catalina.Manager;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.springframework.boot.tomcat.TomcatWebServer;
import org.springframework.boot.web.server.context.WebServerApplicationContext;
import org.springframework.security.crypto.bcrypt.BCryptPasswordEncoder;

/**
 * The one portal that the tests share: the sample, the demo's users, and a provider on loopback.
 */
public final class TestPortal implements AutoCloseable {
  public static final String PASSWORD = "fjorten rare ord";
  public static final Period YEAR =
      new Period(LocalDate.of(2026, 1, 1), LocalDate.of(2026, 10, 31));
  static final Map<Role, String> UNITS =
      Map.of(Role.COMMISSION, "PHV", Role.LEADER, "HF", Role.CASEWORKER, "KOM");

  /** The tests make and log in a hundred users, so theirs is hashed at the lowest cost. */
  private static final String QUICK_HASH = new BCryptPasswordEncoder(4).encode(PASSWORD);

  /** A job that leaves a file for each role that can have one, and a delivery. */
  private static final String JOB =
      """
      title: Prøvejobb
      cron: "0 3 1 1 *"
      period: everything
      steps:
        - {report: tvangsmidler-protokoll, for: commission, formats: [csv], units: [PHV]}
        - {report: aktivitet, for: leader, formats: [xlsx], units: [HF]}
        - {report: restanser-saker, for: caseworker, formats: [csv], units: [KOM]}
        - {report: hjelpenummer, for: registry, formats: [csv], units: [HF]}
      """;

  public final TestSite site;
  public final Installation installation;
  public final MockOAuth2Server provider = new MockOAuth2Server();
  final Map<Role, String> passwords;
  final List<String> messages = new CopyOnWriteArrayList<>();
  final int delivery;
  private final Portal portal;
  private final Map<Role, Client> clients = new EnumMap<>(Role.class);
  private final AtomicInteger names = new AtomicInteger();

  /** Hands the portal to a test's constructor, and closes it after the last test. */
  public static final class Shared implements ParameterResolver {
    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
      return parameter.getParameter().getType() == TestPortal.class;
    }

    @Override
    public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
      return context
          .getRoot()
          .getStore(ExtensionContext.Namespace.GLOBAL)
          .computeIfAbsent(TestPortal.class);
    }
  }

  TestPortal() throws IOException {
    provider.start(InetAddress.getLoopbackAddress(), 0);
    site = TestSite.withSample();
    site.with("HELSERAPPORT_PORTAL_PASSWORD_COST", "10")
        .with("HELSERAPPORT_PORTAL_UPLOAD_LIMIT_MB", "1")
        .with("HELSERAPPORT_PORTAL_OIDC_ISSUER", provider.issuerUrl("sykehus").toString())
        .with("HELSERAPPORT_PORTAL_OIDC_CLIENT_ID", "helserapport")
        .with("HELSERAPPORT_PORTAL_OIDC_CLIENT_SECRET", "prøve")
        .with("HELSERAPPORT_DELIVERY_OUTBOX", site.path("outbox").toString());
    site.write("data/jobs/prove.yaml", JOB);
    Files.createDirectories(site.path("outbox"));
    installation = site.open();
    passwords = DemoPortal.createUsers(installation, UNITS);
    portal = Portal.start(installation, null, 0, messages::add);
    assertThat(bean(Schedules.class).faults()).isEmpty();
    runJob();
    delivery = export();
  }

  public <T> T bean(Class<T> type) {
    return portal.context().getBean(type);
  }

  public Manager sessions() {
    var server = (TomcatWebServer) ((WebServerApplicationContext) portal.context()).getWebServer();
    return ((Context) server.getTomcat().getHost().findChildren()[0]).getManager();
  }

  String url() {
    return portal.url();
  }

  public Client anonymous() {
    return new Client(url());
  }

  /** The demo's user of this role, logged in. */
  public Client as(Role role) {
    return clients.computeIfAbsent(
        role, key -> anonymous().login(DemoPortal.username(role), passwords.get(role)));
  }

  /** Makes a user with the common password, and gives the name. */
  public String user(Role role, String unit, String... patients) {
    String name = role.word() + names.incrementAndGet();
    LocalDate until = role == Role.COMMISSION ? LocalDate.now(Oslo.ZONE).plusDays(1) : null;
    new Accounts(installation, Access.full("test"))
        .create(
            name,
            "Test Testesen",
            null,
            null,
            new Terms(role, unit, until, patients.length == 0 ? null : List.of(patients)));
    execute("update ops.bruker set passord = ? where brukernavn = ?", QUICK_HASH, name);
    return name;
  }

  public Client login(String username) {
    return anonymous().login(username, PASSWORD);
  }

  public Client as(Role role, String unit, String... patients) {
    return login(user(role, unit, patients));
  }

  long grantOf(String username) {
    return bean(Users.class).get(username).currentGrants().get(0).id();
  }

  void runJob() {
    Run run = bean(Schedules.class).runNow("prove", Period.ALWAYS, "test");
    assertThat(run.state()).as(run.message()).isEqualTo(RunState.DONE);
  }

  /** The newest stored file for this role. */
  long file(Role role) {
    return bean(Schedules.class).outputs().list().stream()
        .filter(output -> output.audience().equals(role.word()))
        .findFirst()
        .orElseThrow()
        .id();
  }

  /** Makes a delivery for the health trust that waits for approval. */
  public int export() {
    ExportRequest request =
        ExportRequest.of("npr", "HF", YEAR, Oslo.now(), "test", null)
            .with(ExportRequest.Choice.AWAIT_APPROVAL);
    ExportResult result = new Exports(installation).export(request, line -> {});
    assertThat(result.blocked()).isFalse();
    return result.id();
  }

  /** One user's events in order, each as action and subject. */
  public List<String> log(String username) {
    return texts(
        "select trim(handling || ' ' || emne) from ops.hendelse where bruker = ? order by id",
        username);
  }

  public List<String> texts(String query, Object... parameters) {
    return installation.store().jdbc().sql(query).params(parameters).query(String.class).list();
  }

  public void execute(String statement, Object... parameters) {
    installation.store().jdbc().sql(statement).params(parameters).update();
  }

  /** Waits for the runs that were started in the background. */
  public void awaitRuns() throws InterruptedException {
    while (bean(Schedules.class).runs(10).stream()
        .anyMatch(run -> run.state() == RunState.RUNNING)) {
      Thread.sleep(50);
    }
  }

  @Override
  public void close() {
    try (site;
        installation;
        portal) {
      provider.shutdown();
    }
  }
}
