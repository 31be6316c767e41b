package no.helserapport.portal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.http.HttpClient;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import no.helserapport.account.Role;
import no.helserapport.account.Users;
import no.helserapport.batch.Installation;
import no.helserapport.cli.Console;
import no.helserapport.cli.Main;
import no.helserapport.portal.security.IdentityProvider;
import no.helserapport.portal.web.PortalSettings;
import no.helserapport.site.Site;
import no.helserapport.testing.TestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.UsernamePasswordAuthenticationFilter;

/** How the portal starts, listens and stops. */
class ServeTest {
  private static final String KEY_PASSWORD = "changeit";

  @TempDir Path folder;

  @Test
  void plainHttpIsOnlyForLoopback() {
    Site plain = Site.at(folder, Map.of());
    Site proxied = Site.at(folder, Map.of("HELSERAPPORT_PORTAL_BEHIND_TLS_PROXY", "true"));

    assertThat(PortalSettings.of(plain, null, null).url(8080)).isEqualTo("http://127.0.0.1:8080");
    assertThatThrownBy(() -> PortalSettings.of(plain, "0.0.0.0", null))
        .hasMessageContaining("plain HTTP off loopback");
    assertThat(
            PortalSettings.of(proxied, "0.0.0.0", null)
                .springProperties(proxied.settings(), folder))
        .containsEntry("server.servlet.session.cookie.secure", true);
  }

  @Test
  void wrongSettingsAreNamed() {
    Map<String, String> missing = Map.of("HELSERAPPORT_PORTAL_TLS_KEYSTORE", "borte.p12");

    assertThatThrownBy(() -> PortalSettings.of(Site.at(folder, missing), null, null))
        .hasMessageContaining("borte.p12 is missing");
    assertThatThrownBy(() -> PortalSettings.of(Site.at(folder, Map.of()), null, 70_000))
        .hasMessageContaining("port");
    assertThatThrownBy(() -> provider("HELSERAPPORT_PORTAL_OIDC_ONLY", "true"))
        .hasMessageContaining("nobody can log in");
    assertThatThrownBy(() -> provider("HELSERAPPORT_PORTAL_OIDC_ISSUER", "http://login.invalid"))
        .hasMessageContaining("https");
  }

  @Test
  void serveRunsTheSchedulerAndEndsTlsItself() throws Exception {
    Path keystore = keystore();
    try (TestSite site = TestSite.empty()) {
      site.with("HELSERAPPORT_PORTAL_TLS_KEYSTORE", keystore.toString())
          .with("HELSERAPPORT_PORTAL_TLS_PASSWORD", KEY_PASSWORD)
          .with("HELSERAPPORT_PORTAL_MONITORING_TOKEN", "vakt")
          .with("HELSERAPPORT_PORTAL_FAILED_LOGINS_PER_ADDRESS", "1");
      site.write("data/jobs/skjev.yaml", "title: Uten tid\n");
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      ByteArrayOutputStream err = new ByteArrayOutputStream();
      Console console =
          new Console(
              site.environment(),
              InputStream.nullInputStream(),
              new PrintStream(out, true, UTF_8),
              new PrintStream(err, true, UTF_8));
      FutureTask<Integer> serve = new FutureTask<>(() -> Main.run(console, "serve", "--port", "0"));
      Thread serving = new Thread(serve);
      serving.start();
      try {
        while (!serve.isDone() && !out.toString(UTF_8).endsWith("\n")) {
          Thread.sleep(50);
        }
        assertThat(out.toString(UTF_8))
            .as(err.toString(UTF_8))
            .startsWith("The portal is at https://127.0.0.1:");
        assertThat(err.toString(UTF_8)).contains("skjev.yaml", "user add");
        use(out.toString(UTF_8).strip().replace("The portal is at ", ""), keystore);
      } finally {
        serving.interrupt();
      }
      assertThat(serve.get()).isZero();
    }
  }

  @Test
  void portalBehindAProxyOutlivesItsProviderAndItsDatabase() throws IOException {
    HttpServer down =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    down.start();
    List<String> messages = new CopyOnWriteArrayList<>();
    try (TestSite site = TestSite.empty()) {
      site.with("HELSERAPPORT_PORTAL_BEHIND_TLS_PROXY", "true")
          .with("HELSERAPPORT_PORTAL_OIDC_ONLY", "true")
          .with("HELSERAPPORT_PORTAL_OIDC_CLIENT_ID", "helserapport")
          .with(
              "HELSERAPPORT_PORTAL_OIDC_ISSUER", "http://127.0.0.1:" + down.getAddress().getPort());
      try (Installation installation = site.open();
          Portal portal = Portal.start(installation, null, 0, messages::add)) {
        Client client = new Client(portal.url());
        client.get("/logg-inn/svar?code=x&state=y", "X-Forwarded-For", "192.0.2.7").is(302);
        assertThat(
                site.jdbc()
                    .sql("select kriterier from ops.hendelse order by id desc limit 1")
                    .query(String.class)
                    .single())
            .contains("adresse=192.0.2.7");
        // A client on the intranet has made up the first address, and the proxy adds a port.
        client.get("/logg-inn/svar?code=x&state=y", "X-Forwarded-For", "192.0.2.7, 10.1.2.3:50412");
        assertThat(site.texts("select kriterier from ops.hendelse order by id desc").get(0))
            .contains("adresse=10.1.2.3;");
        assertThat(client.get("/logg-inn").text())
            .contains("Logg inn med")
            .doesNotContain("type=\"password\"");
        assertThat(portal.context().getBean(SecurityFilterChain.class).getFilters())
            .noneMatch(UsernamePasswordAuthenticationFilter.class::isInstance);
        assertThat(client.get("/logg-inn/ekstern").location()).endsWith("melding=ekstern");
        assertThat(messages).singleElement().asString().contains("portal.oidc.issuer");

        installation.store().close();
        assertThat(client.get("/health").is(503).text()).contains("DOWN");
      }
    } finally {
      down.stop(0);
    }
  }

  @Test
  void demoPortalPrintsPasswordsThatWorkAlsoTheSecondTime() throws Exception {
    try (TestSite site = TestSite.withSample().with("HELSERAPPORT_PORTAL_PASSWORD_COST", "10");
        Installation installation = site.open()) {
      String earlier = DemoPortal.createUsers(installation, Map.of()).get(Role.LEADER);
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      PrintStream printed = new PrintStream(out, true, UTF_8);
      FutureTask<Boolean> serve =
          new FutureTask<>(
              () -> DemoPortal.serve(installation, 0, TestPortal.UNITS, printed), true);
      Thread serving = new Thread(serve);
      serving.start();
      try {
        for (int waits = 0; !out.toString(UTF_8).matches("(?s).*administrator .*\n"); waits++) {
          assertThat(waits < 2400 && !serve.isDone()).as("starting; it said %s", out).isTrue();
          Thread.sleep(50);
        }
        String said = out.toString(UTF_8);
        String url = said.replaceFirst("(?s).*The portal is at (\\S+).*", "$1");
        assertThat(url).startsWith("http://127.0.0.1:");
        for (Role role : Role.values()) {
          String[] login =
              said.replaceFirst("(?s).*\n  " + role.word() + " +(\\S+ +\\S+).*", "$1").split(" +");
          assertThat(new Client(url).login(login[0], login[1]).get("/rapporter").is(200).text())
              .contains(role.label());
        }
        assertThat(new Client(url).tryLogin("leder", earlier)).endsWith("melding=feil");
        assertThat(new Users(site.jdbc()).get("leder").currentGrants())
            .extracting(grant -> grant.terms().unit())
            .containsExactly("HF");
      } finally {
        serving.interrupt();
      }
      assertThat(serve.get()).isTrue();
    }
  }

  @Test
  void takenPortIsNamed() throws IOException {
    try (TestSite site = TestSite.empty();
        ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      site.run("serve", "--port", String.valueOf(taken.getLocalPort()))
          .refuses(3, "cannot listen on http://127.0.0.1:" + taken.getLocalPort());
    }
  }

  private static void use(String url, Path keystore) throws Exception {
    TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
    trust.init(KeyStore.getInstance(keystore.toFile(), KEY_PASSWORD.toCharArray()));
    SSLContext tls = SSLContext.getInstance("TLS");
    tls.init(null, trust.getTrustManagers(), null);
    Client client = new Client(url, HttpClient.newBuilder().sslContext(tls));

    Client.Page login = client.get("/logg-inn").is(200);
    assertThat(login.header("Set-Cookie")).startsWith("__Host-helserapport=").contains("Secure");
    assertThat(login.header("Strict-Transport-Security")).startsWith("max-age=");
    assertThat(client.tryLogin("admin", "admin")).endsWith("melding=feil");
    assertThat(client.tryLogin("administrator", "admin")).endsWith("melding=vent");
    client.get("/metrics").is(401);
    assertThat(client.get("/metrics", "Authorization", "Bearer vakt").text())
        .contains("helserapport_job_files_faulty 1");
    assertThat(client.get("/health").json().propertyNames()).containsExactly("status");
    assertThat(
            client
                .get("/health", "Authorization", "Bearer vakt")
                .json()
                .get("scheduler")
                .asBoolean())
        .isTrue();
  }

  private IdentityProvider provider(String variable, String value) {
    return new IdentityProvider(
        Site.at(folder, Map.of(variable, value, "HELSERAPPORT_PORTAL_OIDC_CLIENT_ID", "x"))
            .settings());
  }

  private Path keystore() throws IOException, InterruptedException {
    Path file = folder.resolve("portal.p12");
    Process keytool =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString(),
                "-genkeypair",
                "-keyalg",
                "EC",
                "-dname",
                "CN=test",
                "-ext",
                "san=ip:127.0.0.1",
                "-keystore",
                file.toString(),
                "-storepass",
                KEY_PASSWORD)
            .start();
    assertThat(keytool.waitFor()).isZero();
    return file;
  }
}
