package no.helserapport.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import no.helserapport.testing.Outcome;
import no.helserapport.testing.TestSite;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Imports from a database that is not PostgreSQL. */
class MariaDbTest {
  private static MariaDbServer epj;
  private static TestSite site;

  @BeforeAll
  static void start(@TempDir Path home) throws Exception {
    epj = new MariaDbServer(home);
    site = TestSite.empty().with("EPJ_PASSWORD", MariaDbServer.PASSWORD);
  }

  @AfterAll
  static void stop() {
    if (epj != null) {
      epj.close();
    }
    if (site != null) {
      site.close();
    }
  }

  @Test
  void readsItsTypes() throws SQLException {
    epj.execute(
        """
        create table person (id int, fornavn varchar(20), kjonn tinyint(1), hemmelig_navn bit, sperret boolean,
          fodselsdato date, fodselsaar year, dodsdato date, `Sist endret` int, Endret datetime(3));
        insert into person values (1, 'Máŧŧe', 2, 1, 0, '1980-03-01', 1980, '0000-00-00', 0, '2026-01-01 10:00:00.5'),
          (2, null, null, 0, 1, null, null, '9999-12-31', 0, '2025-01-01')
        """);
    String tables = "tables:\n  pasient: {query: select * from person, watermark: endret}";

    assertThat(run("typer", tables).exits(0).err()).contains("2 row(s)");
    assertThat(run("typer", tables).exits(0).err()).contains("1 row(s)");
    assertThat(
            site.texts(
                "select concat_ws(' ', id, fornavn, kjonn, hemmelig_navn, sperret, fodselsdato, fodselsaar, dodsdato) from store.pasient order by id"))
        .containsExactly("1 Máŧŧe 2 t f 1980-03-01 1980", "2 f t");
  }

  @Test
  void aBinaryVersionIsAWatermarkThatLosesNoLateRow() throws SQLException {
    epj.execute(
        """
        create table avd (id varchar(9), navn text, rv binary(8));
        insert into avd values ('A0', 'Gammel', x'0000000000000099'), ('A1', 'En', x'00000000000000fe')
        """);
    String tables = "tables:\n  enhet: {query: select * from avd, watermark: rv}";
    run("rv", tables).exits(0);
    nextNight();
    try (Connection slow = epj.connect()) {
      slow.setAutoCommit(false);
      slow.createStatement().execute("insert into avd values ('A2', 'Sen', x'00000000000000ff')");
      epj.execute("insert into avd values ('A3', 'Rask', x'0000000000000100')");
      run("rv", tables).exits(0);
      slow.commit();
    }
    nextNight();

    assertThat(run("rv", tables).exits(0).err()).contains("3 row(s)");
    assertThat(site.texts("select id from store.enhet where kilde = 'rv' order by id"))
        .containsExactly("A0", "A1", "A2", "A3");
    assertThat(run("rv", tables).exits(0).err()).contains("1 row(s)");
  }

  @Test
  void namesWhatIsWrongAndCannotWrite() throws SQLException {
    epj.execute("create table navn (id text, navn text); insert into navn values ('N1', 'Kari')");

    run("feil", "tables: {enhet: select nvan from navn}").refuses(2, "Unknown column 'nvan'");
    run("feil", "tables: {enhet: delete from navn returning *}").refuses(2, "READ ONLY");
    run(
            "feil",
            "tables:\n  enhet: {query: 'select id, navn, 1 as n, 2 as n from navn', watermark: n}")
        .refuses(2, "as a subquery", "Duplicate column");
    Map<String, String> environment = new HashMap<>(site.environment());
    environment.put("EPJ_PASSWORD", "feil");
    TestSite.run(environment, "import", site.path("feil.yaml").toString())
        .refuses(2, "Access denied for user 'rapport'");
  }

  private static void nextNight() {
    site.jdbc().sql("update ops.vannmerke_sett set tid = tid - interval '1 day'").update();
  }

  private static Outcome run(String source, String rest) {
    String file =
        "source: %s\nurl: %s\nuser: %s\npassword_env: EPJ_PASSWORD\n%s"
            .formatted(source, epj.url(), MariaDbServer.USER, rest);
    return site.run("import", site.write(source + ".yaml", file).toString());
  }
}
