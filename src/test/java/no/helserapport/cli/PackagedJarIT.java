package no.helserapport.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.DriverManager;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import no.helserapport.store.EmbeddedServer;
import no.helserapport.store.Login;
import no.helserapport.testing.Outcome;
import no.helserapport.testing.Program;
import no.helserapport.testing.TestSite;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.simple.JdbcClient;

/** The jar as a user gets it: copied elsewhere, with its own embedded server. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class PackagedJarIT {
  private Path jar;
  private Path demo;
  private Path data;
  private Outcome first;

  @BeforeAll
  void runDemo(@TempDir Path temporary) throws Exception {
    Path folder = Files.createDirectory(temporary.resolve("med mellomrom"));
    jar = Files.copy(Program.JAR, folder.resolve("kopi.jar"));
    demo = folder.resolve("helserapport-demo");
    data = demo.resolve("data");
    // The demo must leave a site's own database alone, so this address is never tried.
    first =
        Program.startJar(
                jar, Map.of("HELSERAPPORT_DB_URL", "not a database", "LC_ALL", "C"), "demo")
            .outcome();
  }

  @Test
  void demoWritesReadableOutputsAndSaysWhereTheyAre() throws Exception {
    assertThat(first.exits(0).out())
        .contains(demo.toString(), "tvangsmidler-protokoll.pdf", "npr/", "Try next");
    assertThat(first.err()).doesNotContain("INFO", "WARN", "Exception");

    try (var workbook =
        org.apache.poi.ss.usermodel.WorkbookFactory.create(
            demo.resolve("ledelse-psykisk-helsevern.xlsx").toFile(), null, true)) {
      assertThat(workbook.getSheetName(0)).isEqualTo("Sammendrag");
      assertThat(workbook.getSheetName(1)).isEqualTo("Nøkkeltall, voksne");
    }
    assertThat(demo.resolve("npr/manifest.json"))
        .content()
        .contains("NPR_ORD", "NPR_IDE", "NPR_SBS", "NPR_VTK");
    assertThat(demo.resolve("iplos/manifest.json")).content().contains("KPR_IPL", "KPR_IDE");

    String protocol =
        Program.start(
                demo,
                Map.of(),
                TestSite.installed("pdftotext").toString(),
                "-enc",
                "UTF-8",
                "tvangsmidler-protokoll.pdf",
                "-")
            .outcome()
            .exits(0)
            .out();
    assertThat(protocol).contains("Side 1 av", "01.01.2026–30.11.2026", "T11");
  }

  @Test
  void everythingIsPrivateAndTheServerIsStopped() throws IOException {
    try (Stream<Path> all = Files.walk(demo)) {
      // Nothing inside the data directory can be reached once it is closed.
      for (Path path : all.filter(path -> !path.getParent().startsWith(data)).toList()) {
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(path)))
            .as("%s", path)
            .endsWith("------");
      }
    }
    assertThat(data.resolve("postgres/data/postmaster.pid")).doesNotExist();
  }

  @Test
  void embeddedServerIsDurableLocalAndLocked() throws Exception {
    try (EmbeddedServer server = EmbeddedServer.in(data.resolve("postgres"))) {
      Login login = server.start();
      JdbcClient jdbc =
          JdbcClient.create(
              new org.springframework.jdbc.datasource.DriverManagerDataSource(
                  login.url(), login.user(), login.password()));

      assertThat(
              Stream.of(
                      "fsync", "synchronous_commit", "listen_addresses", "unix_socket_directories")
                  .map(name -> jdbc.sql("show " + name).query(String.class).single()))
          .containsExactly("on", "on", "127.0.0.1", "");
      assertThat(
              jdbc.sql("select distinct auth_method from pg_hba_file_rules")
                  .query(String.class)
                  .list())
          .containsExactly("scram-sha-256");
      assertThatThrownBy(() -> DriverManager.getConnection(login.url(), login.user(), "wrong"))
          .hasMessageContaining("password authentication failed");
      assertThat(
              jdbc.sql("select distinct job_name from ops.batch_job_instance")
                  .query(String.class)
                  .list())
          .contains("import", "report", "check", "export");
    }
  }

  @Test
  void commandsStartedTogetherShareTheServer() throws Exception {
    List<Program> programs = new ArrayList<>();
    for (int i = 0; i < 2; i++) {
      programs.add(
          Program.startJar(
              jar,
              Map.of(),
              "--data-dir",
              data.toString(),
              "report",
              "tvangsmidler-per-enhet",
              "--format",
              "json"));
    }
    Outcome one = programs.get(0).outcome().exits(0);
    Outcome other = programs.get(1).outcome().exits(0);

    assertThat(one.rows()).isNotEmpty().isEqualTo(other.rows());
    assertThat(data.resolve("postgres/data/postmaster.pid")).doesNotExist();
  }

  @Test
  void portalAnswersAndStopsItsServerWhenTerminated() throws Exception {
    Program serve =
        Program.startJar(jar, Map.of(), "serve", "--port", "0", "--data-dir", data.toString());
    try {
      String url = serve.awaitOutput("http://127\\.0\\.0\\.1:\\d+");
      try (InputStream page = URI.create(url + "/logg-inn").toURL().openStream()) {
        assertThat(new String(page.readAllBytes(), UTF_8)).contains("Logg inn", "_csrf");
      }
    } finally {
      assertThat(serve.terminate().err()).doesNotContain("Exception");
    }
    assertThat(data.resolve("postgres/data/postmaster.pid")).doesNotExist();
  }

  @Test
  void launcherRunsFromAnotherDirectory() throws Exception {
    Outcome version =
        Program.start(
                jar.getParent(),
                Map.of(),
                Path.of("helserapport").toAbsolutePath().toString(),
                "--version")
            .outcome();

    assertThat(version.exits(0).out()).matches("Helserapport \\d+\\.\\d+\\.\\d+\n");
  }
}
