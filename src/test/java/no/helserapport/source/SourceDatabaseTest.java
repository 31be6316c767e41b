package no.helserapport.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import no.helserapport.batch.Installation;
import no.helserapport.intake.Feed;
import no.helserapport.store.EmbeddedServer;
import no.helserapport.store.Login;
import no.helserapport.store.Transaction;
import no.helserapport.testing.Outcome;
import no.helserapport.testing.TestSite;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** Imports from a second PostgreSQL server, which stands in for the EPJ's. */
class SourceDatabaseTest {
  private static final Path HOME = Path.of("target", "test-source-postgres");

  private static EmbeddedServer server;
  private static Login login;
  private static JdbcClient epj;
  private static TestSite site;

  @BeforeAll
  static void start() throws IOException {
    server = EmbeddedServer.in(HOME);
    login = server.start();
    epj =
        JdbcClient.create(new DriverManagerDataSource(login.url(), login.user(), login.password()));
    epj.sql("drop schema if exists epj cascade; create schema epj").update();
    site = TestSite.empty().with("EPJ_PASSWORD", login.password());
  }

  @AfterAll
  static void stop() throws IOException {
    site.close();
    server.close();
  }

  @Test
  void readsTheDatabasesOwnTypes() {
    run(
            "typer",
            """
        prefix: "t-"
        tables:
          vedtak: >
            select 1000000000000.0 as id, 7 as pasient_id, 'A1' as enhet_id, 't11' as vedtakstype,
              timestamptz '2026-10-25 02:30+01' as vedtatt_tid, timestamp '2026-07-01 10:00' as "Iverksatt tid",
              array['SSELV', 'SANDR'] as begrunnelse, true as hastevedtak, null::date as opphort_tid;
          tjeneste: select 1 as id, 7 as pasient_id, 'K' as enhet_id, 1 as tjenestetype, date '2026-01-31' as vedtak_dato, 7.5::float8 as timer_per_uke
        """)
        .exits(0);

    assertThat(
            site.texts(
                "select concat_ws(' ', id, kilde, pasient_id, vedtakstype, vedtatt_tid at time zone 'UTC', iverksatt_tid at time zone 'UTC', begrunnelse, hastevedtak) from store.vedtak"))
        .containsExactly(
            "t-1000000000000 typer t-7 T11 2026-10-25 01:30:00 2026-07-01 08:00:00 {SSELV,SANDR} t");
    assertThat(site.texts("select concat_ws(' ', vedtak_dato, timer_per_uke) from store.tjeneste"))
        .containsExactly("2026-01-31 7.5");
  }

  @Test
  void theWatermarkMovesOnlyWhenTheImportCommits() {
    epj.sql(
            """
        create table epj.person (id text, endret timestamptz, brudd boolean default false);
        insert into epj.person values ('W0', '2020-01-01'), ('W1', '2020-02-01'), ('W2', '2999-01-01')
        """)
        .update();
    String tables =
        """
        tables:
          pasient:
            query: select id, case when brudd then pg_terminate_backend(pg_backend_pid())::text end as fornavn, endret from epj.person
            watermark: endret
        """;
    assertThat(run("merke", tables).exits(0).err())
        .contains("3 row(s)")
        .doesNotContain("unknown column");
    List<String> mark = site.texts("select verdi from ops.vannmerke where kilde = 'merke'");
    epj.sql(
            "insert into epj.person select 'WN' || n, timestamptz '2020-03-01' + n * interval '1 hour', n = 5000 from generate_series(1, 9000) n")
        .update();

    run("merke", tables).refuses(3, "source merke, query pasient", "the connection was lost");

    assertThat(site.texts("select id from store.pasient where kilde = 'merke'")).hasSize(3);
    assertThat(site.texts("select verdi from ops.vannmerke where kilde = 'merke'"))
        .hasSize(1)
        .isEqualTo(mark);

    epj.sql("update epj.person set brudd = false; delete from epj.person where id = 'W0'").update();
    assertThat(run("merke", tables).exits(0).err()).contains("9002 row(s)");
    // The last row, the two hours before it, and the one dated in the future.
    assertThat(run("merke", tables).exits(0).err()).contains(": 4 row(s)");
    assertThat(run("merke", tables, "--replace").exits(0).err()).contains("9002 row(s)");
    assertThat(site.texts("select id from store.pasient where status = 'trukket'"))
        .containsExactly("W0");
  }

  @Test
  void allTablesComeFromOneSnapshot() throws IOException {
    epj.sql(
            "create table epj.ansatt (id text, navn text, versjon bigint); insert into epj.ansatt values ('S1', 'En', 1)")
        .update();
    Path file =
        write(
            "bilde",
            login.url(),
            """
        tables:
          tjenesteyter: {query: select * from epj.ansatt, watermark: versjon}
          enhet: select id, navn from epj.ansatt
        """);
    List<String> read = new ArrayList<>();

    try (Installation installation = site.open();
        Transaction transaction = installation.store().begin();
        SourceDatabase source =
            new SourceDatabase(
                SourceFile.read(file, null, installation.settings()), installation.site(), false)) {
      for (Feed.Part part : source.open(transaction)) {
        part.sheet().read((line, cells) -> read.add(cells[0]));
        epj.sql(
                "insert into epj.ansatt select 'S' || max(versjon) + 1, 'Ny', max(versjon) + 1 from epj.ansatt")
            .update();
      }
    }

    assertThat(read).containsExactly("id", "S1", "id", "S1");
    assertThat(site.run("import", file.toString()).exits(0).err())
        .contains("tjenesteyter: 3 row(s)");
    assertThat(site.run("import", file.toString()).exits(0).err())
        .contains("tjenesteyter: 1 row(s)");
  }

  @Test
  void aRowThatCommitsLateIsNotLostUnderANumber() throws SQLException {
    epj.sql("create table epj.avd (id text, navn text, rv bigserial)").update();
    String tables = "tables:\n  enhet: {query: select * from epj.avd, watermark: rv}";
    try (Connection slow =
        DriverManager.getConnection(login.url(), login.user(), login.password())) {
      slow.setAutoCommit(false);
      slow.createStatement().execute("insert into epj.avd values ('L1', 'Sen')");
      epj.sql("insert into epj.avd values ('L2', 'Rask')").update();
      run("sen", tables).exits(0);
      run("sen", tables).exits(0);
      slow.commit();
    }
    run("sen", tables).exits(0);

    assertThat(site.texts("select id from store.enhet where kilde = 'sen' order by id"))
        .containsExactly("L1", "L2");
  }

  @Test
  void aWatermarkWorksOnTheSecondNightOrFailsOnTheFirst() {
    epj.sql(
            """
            create table epj.post as select 'Q1' as id, 'En' as navn, localtimestamp(0) as "Endret", text '7' as tekst
            """)
        .update();
    String tables = "tables:\n  enhet: {query: select * from epj.post, watermark: %s}";

    run("natt", tables.formatted("Endret")).exits(0);
    assertThat(run("natt", tables.formatted("Endret")).exits(0).err()).contains("1 row(s)");
    run("natt", tables.formatted("tekst")).refuses(2, "the watermark tekst", "text >= bigint");
  }

  @Test
  void readsTimesWithoutAnOffsetInTheGivenZone() {
    run(
            "utc",
            """
            timezone: UTC
            isolation: read-committed
            tables:
              episode: >
                select 'U1' as id, 'P' as pasient_id, 'A' as enhet_id, 'kontakt' as type, timestamp '2025-12-31 23:30' as inn_tid,
                  '2026-03-29 02:30' as ut_tid, timestamp '2026-03-31 22:30' as epikrise_dato, date 'infinity' as utskrivningsklar_dato
              enhet: select 'U' as id, current_setting('transaction_isolation') as navn
            """)
        .exits(0);

    assertThat(
            site.texts(
                "select concat_ws(', ', inn_tid at time zone 'Europe/Oslo', ut_tid at time zone 'Europe/Oslo', epikrise_dato, utskrivningsklar_dato) from store.episode"))
        .containsExactly("2026-01-01 00:30:00, 2026-03-29 04:30:00, 2026-04-01");
    assertThat(site.texts("select navn from store.enhet where id = 'U'"))
        .containsExactly("read committed");
    run("utc", "timezone: Norge\ntables: {enhet: select 1}")
        .refuses(2, "line 5", "must name a zone");
  }

  @Test
  void cannotWriteToTheSourceAndQuotesNoneOfItsData() {
    epj.sql(
            "create table epj.navn (id text, navn text); insert into epj.navn values ('N1', 'Kari Hansen')")
        .update();

    run("skriv", "tables: {enhet: delete from epj.navn returning *}").refuses(2, "read-only");
    Outcome cast =
        run("skriv", "tables:\n  enhet: select id, navn::integer as navn from epj.navn")
            .refuses(2, "SQLSTATE 22P02");

    assertThat(cast.err()).doesNotContain("Kari");
    assertThat(epj.sql("select count(*) from epj.navn").query(Long.class).single()).isEqualTo(1);
  }

  @Test
  void namesTheMistakesInASourceFile() {
    String tables = "tables: {enhet: select 1}";
    run("feil", "tables: {vedtakk: select 1}").refuses(2, "line 5", "the nearest is 'vedtak'");
    run("feil", "password: hemmelig\n" + tables).refuses(2, "must not hold a password");
    run("feil", tables, "--source", "annen").refuses(2, "--source says 'annen'");
    run("feil", "tables: {enhet: select * from epj.finnes_ikke}")
        .refuses(2, "query enhet", "finnes_ikke");
    site.run("import", write("feil", "jdbc:ukjent:epj", tables).toString())
        .refuses(2, "jdbc:ukjent", "drivers");

    Map<String, String> environment = new HashMap<>(site.environment());
    String file = write("feil", login.url(), tables).toString();
    environment.put("EPJ_PASSWORD", "feil");
    TestSite.run(environment, "import", file).refuses(2, "password authentication failed");
    environment.remove("EPJ_PASSWORD");
    TestSite.run(environment, "import", file).refuses(2, "EPJ_PASSWORD");
  }

  @Test
  void takesADriverFromAJarInTheDataDirectory() throws IOException {
    Path code =
        site.write(
            "driver/Annen.java",
            """
        public class Annen extends org.postgresql.Driver {
          public boolean acceptsURL(String url) { return url.startsWith("jdbc:annen:"); }
          public java.sql.Connection connect(String url, java.util.Properties login) throws java.sql.SQLException {
            return super.connect(url.replace("annen", "postgresql"), login);
          }
        }
        """);
    String postgres =
        Path.of(
                URI.create(
                    org.postgresql.Driver.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toString()))
            .toString();
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-cp", postgres, code.toString()))
        .isZero();
    try (JarOutputStream jar =
        new JarOutputStream(Files.newOutputStream(site.write("data/drivers/annen.jar", "")))) {
      jar.putNextEntry(new JarEntry("Annen.class"));
      Files.copy(code.resolveSibling("Annen.class"), jar);
      jar.putNextEntry(new JarEntry("META-INF/services/java.sql.Driver"));
      jar.write("Annen".getBytes(UTF_8));
    }

    Path file =
        write(
            "annen",
            login.url().replace("postgresql", "annen"),
            "tables:\n  enhet: select 'D1' as id, 'En' as navn");
    site.run("import", file.toString()).exits(0);

    assertThat(site.texts("select id from store.enhet where kilde = 'annen'"))
        .containsExactly("D1");
  }

  private static Outcome run(String source, String rest, String... options) {
    Stream<String> command = Stream.of("import", write(source, login.url(), rest).toString());
    return site.run(Stream.concat(command, Stream.of(options)).toArray(String[]::new));
  }

  private static Path write(String source, String url, String rest) {
    return site.write(
        source + ".yaml",
        "source: %s\nurl: %s\nuser: %s\npassword_env: EPJ_PASSWORD\n%s"
            .formatted(source, url, login.user(), rest));
  }
}
