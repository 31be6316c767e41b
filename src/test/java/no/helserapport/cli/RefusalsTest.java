package no.helserapport.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import no.helserapport.testing.Outcome;
import no.helserapport.testing.TestServer;
import no.helserapport.testing.TestSite;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each kind of wrong usage and failure gives one line, its exit status, and no file. */
class RefusalsTest {
  private static TestSite site;

  @BeforeAll
  static void open() {
    site = TestSite.withSample();
  }

  @AfterAll
  static void close() {
    site.close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          rapport | rapport
          report ventetidd --out OUT | the nearest is 'ventetid'
          report ventetid --unit XX --out OUT | Unknown unit 'XX'
          report ventetid --from 2026-02-01 --to 2026-01-31 --out OUT | reversed
          report ventetid --from 2026-02-31 --out OUT | not a date
          report ventetid --format docx | docx
          report ventetid --farge rod | --farge
          report ventetid --as-of 2026-10-25T02:30 | clock change
          report vedtak --type T19 --out OUT | unknown code 'T19'
          report vedtak --sort hoyde --out OUT | Cannot sort on 'hoyde'
          report vedtak --patient 17858029171 --out OUT | Unknown patient
          check --unit XX --out OUT | Unknown unit 'XX'
          import OUT | No such file
          export npr --unit XX --from 2026-01-01 --to 2026-01-31 --out OUT | XX
          export npr --unit HF --from 2026-02-01 --to 2026-01-31 --out OUT | reversed
          export npr --unit HF --out OUT | --from
          """)
  void wrongUsageIsOneLineAndStatus2(String commandLine, String cause) {
    Path out = site.path("out.xlsx");

    Outcome outcome =
        site.run(commandLine.replace("OUT", out.toString()).split(" ")).refuses(2, cause);

    assertThat(outcome.err().lines()).hasSize(1);
    assertThat(outcome.err()).doesNotContain("17858029171");
    assertThat(outcome.out()).isEmpty();
    assertThat(out).doesNotExist();
  }

  @Test
  void unreachableDatabaseIsOneLineAndStatus3() throws IOException {
    // Bound but not listening, so the port is ours and refuses.
    try (Socket reserved = new Socket()) {
      reserved.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
      Map<String, String> environment = new HashMap<>(site.environment());
      environment.put(
          "HELSERAPPORT_DB_URL",
          "jdbc:postgresql://127.0.0.1:" + reserved.getLocalPort() + "/x?password=hemmelig");

      Outcome outcome =
          TestSite.run(environment, "report", "ventetid").refuses(3, "cannot be reached");

      assertThat(outcome.err().lines()).singleElement().asString().doesNotContain("hemmelig");
    }
  }

  @Test
  void databaseOwnerWithoutOtherRightsCanRunBuiltInReportsButNotItsOwn() {
    String database = TestServer.createDatabase("template0");
    TestServer.jdbc(database)
        .sql(
            "create role %1$s login password 'x'; alter database %1$s owner to %1$s"
                .formatted(database))
        .update();
    Map<String, String> environment = new HashMap<>(site.environment());
    environment.putAll(
        Map.of(
            "HELSERAPPORT_DB_URL",
            TestServer.url(database),
            "HELSERAPPORT_DB_USER",
            database,
            "HELSERAPPORT_DB_PASSWORD",
            "x"));
    site.write(
        "data/reports/egen.sql",
        "/*\ntitle: Egen\ndefinition: Egen.\ncolumns:\n  id: {label: Id}\n*/\nselect id from vedtak");

    TestSite.run(environment, "import", TestSite.SAMPLE.resolve("extract").toString()).exits(0);

    assertThat(
            TestSite.run(environment, "report", "tvangsmidler-per-pasient", "--format", "json")
                .exits(0)
                .row("pasient_id", "K2")
                .get("antall")
                .asInt())
        .isEqualTo(3);
    TestSite.run(environment, "report", "egen").refuses(3, "egen.sql", "helserapport_full_access");
  }
}
