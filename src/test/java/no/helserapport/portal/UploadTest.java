package no.helserapport.portal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import no.helserapport.account.Role;
import no.helserapport.batch.Installation;
import no.helserapport.cli.Main;
import no.helserapport.message.CaseMessages;
import no.helserapport.testing.Program;
import no.helserapport.testing.TestSite;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Uploads to a server that runs as a process of its own, without a locale. */
class UploadTest {
  private static TestSite site;
  private static Program server;
  private static Client officer;

  @BeforeAll
  static void serve() throws Exception {
    site = TestSite.empty().with("HELSERAPPORT_PORTAL_PASSWORD_COST", "10");
    String password;
    try (Installation installation = site.open()) {
      password = DemoPortal.createUsers(installation, Map.of()).get(Role.REGISTRY);
    }
    Map<String, String> environment = new HashMap<>(site.environment());
    environment.put("LC_ALL", "C");
    server =
        Program.start(
            Path.of("").toAbsolutePath(),
            environment,
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName(),
            "serve",
            "--port",
            "0");
    officer =
        new Client(server.awaitOutput("http://127.0.0.1:\\d+(?=\\s)"))
            .login(DemoPortal.username(Role.REGISTRY), password);
  }

  @AfterAll
  static void stop() throws Exception {
    server.kill();
    site.close();
  }

  @Test
  void aFileWithANorwegianNameIsReadAsItsTable() {
    String application =
        "id;pasient_id;enhet_id;tjenestetype;mottatt_dato\nSØK1;P1;KOM;1;2026-01-10\n";

    assertThat(officer.follow(officer.upload("søknad.csv", application)).is(200).text())
        .contains("Uttrekket er lest inn");
    assertThat(site.texts("select id from store.soknad")).containsExactly("SØK1");
  }

  @Test
  void manySmallFilesAreOneDelivery() {
    Map<String, String> files =
        IntStream.range(0, 250)
            .boxed()
            .collect(Collectors.toMap("melding-%d.xml"::formatted, UploadTest::message));

    assertThat(officer.follow(officer.upload(files)).is(200).text())
        .contains("Uttrekket er lest inn");
    assertThat(site.texts("select count(*) from ops.melding")).containsExactly("250");
  }

  private static String message(int number) {
    return CaseMessages.xml(
        Map.of(
            "id",
            "M" + number,
            "type",
            "INNLAGT",
            "status",
            "N",
            "tid",
            "03-01T10:00",
            "hendelse",
            "1:03-01",
            "personnummer",
            "17858029171"));
  }
}
