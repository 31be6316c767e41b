package no.helserapport.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import no.helserapport.batch.Installation;
import no.helserapport.delivery.selection.ExportRequest;
import no.helserapport.product.Exports;
import no.helserapport.site.Site;
import no.helserapport.support.Period;
import no.helserapport.testing.Outcome;
import no.helserapport.testing.TestSite;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class BackupTest {
  private static TestSite original;
  private static Path backup;
  private static Map<String, String> contents;

  @BeforeAll
  static void backUpASiteWithAllKindsOfState() {
    original = TestSite.withSample();
    original.write(
        "data/helserapport.properties", "mail.to=drift@hf.example\ndb.password=hemmelig\n");
    original.write(
        "data/jobs/egen.yaml",
        "{title: Egen, cron: '0 3 * * *', period: everything, steps: [{report: tvangsmidler-protokoll, for: commission, formats: json}]}");
    original.run("run", "egen").exits(0);
    export(original, "first");
    original
        .jdbc()
        .sql(
            """
        insert into ops.bruker (brukernavn, navn, passord) values ('kari', E'Kari\\tČalbmi\\\\N\\n', 'hash');
        insert into ops.tildeling (brukernavn, rolle, enhet_id) values ('kari', 'leader', 'PHV')
        """)
        .update();
    backup = original.path("backup.zip");
    original.run("backup", backup.toString()).exits(0);
    contents = contents(original);
  }

  @AfterAll
  static void close() {
    original.close();
  }

  @Test
  void aRestoredSiteHasEveryRowAndFileAndWorksOn() throws IOException {
    try (TestSite site = TestSite.empty()) {
      // Test sites are copies of one database, while a real store draws a key of its own.
      site.jdbc().sql("update ops.pasientnummer_nokkel set nokkel = 'en annen'").update();
      Outcome restored = site.run("restore", backup.toString()).exits(0);
      assertThat(restored.err())
          .contains("npr.first-serial", "npr for 310000019: 2", "--tombstones");
      assertThat(contents(site)).isEqualTo(contents);
      assertThat(site.dataDirectory().resolve("helserapport.properties"))
          .hasContent("mail.to=drift@hf.example");
      assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(backup)))
          .isEqualTo("rw-------");
      assertThat(
              site.json("report tvangsmidler-per-pasient --from 2026-01-01 --to 2026-11-30")
                  .row("pasient_id", "K1")
                  .get("timer_t11")
                  .asDouble())
          .isEqualTo(35.5);
      try (Installation installation = site.open()) {
        for (Path file : new Exports(installation).fetch(1, site.path("fetched"), "test")) {
          assertThat(file)
              .hasSameBinaryContentAs(original.path("first").resolve(file.getFileName()));
        }
      }
      site.run("run", "egen").exits(0);
      assertThatThrownBy(() -> site.jdbc().sql("delete from ops.hendelse").update())
          .hasStackTraceContaining("can only be added to");
    }
  }

  @Test
  void goingBackKeepsDeletionsTheLedgerAndTheLog() throws IOException {
    try (TestSite site = TestSite.empty();
        TestSite elsewhere = TestSite.empty()) {
      site.run("restore", backup.toString()).exits(0);
      site.deliver("pasient", "id;status\nK1;84\nNY;\n").exits(0);
      export(site, "second");
      site.jdbc()
          .sql("insert into ops.slettet_nummer values ('of one who came and went')")
          .update();
      site.run("restore", backup.toString()).refuses(2, "not empty", "--replace");
      site.write("data/jobs/egen.yaml", "enabled: false");

      assertThat(site.run("restore", "--replace", backup.toString()).exits(0).err())
          .contains("egen.yaml.restored", "users and grants are as in the backup")
          .doesNotContain("first-serial");
      assertThat(site.dataDirectory().resolve("jobs/egen.yaml")).hasContent("enabled: false");
      assertThat(site.texts("select id from store.pasient where id in ('K1', 'K2', 'NY')"))
          .containsExactly("K2");
      // The first delivery is kept, but without the patient who was deleted after the backup.
      String number =
          original.texts("select personnummer from store.pasient where id = 'K1'").get(0);
      String other =
          original.texts("select personnummer from store.pasient where id = 'K2'").get(0);
      assertThat(Files.readString(onlyIdentityFile(original.path("first"))))
          .contains(number, other);
      site.run("delivery", "fetch", "1", "--out", site.path("fetched").toString()).exits(0);
      assertThat(Files.readString(onlyIdentityFile(site.path("fetched"))))
          .contains(other)
          .doesNotContain(number);
      assertThat(site.texts("select id from ops.utdata")).isEmpty();
      assertThat(site.texts("select avtrykk from ops.slettet_nummer")).hasSize(2);
      assertThat(site.texts("select id from ops.hendelse where handling = 'eksport'")).hasSize(2);
      export(site, "third");
      assertThat(
              site.texts(
                  "select lopenr from ops.leveranse_fil where lopenr is not null order by 1"))
          .containsExactly("1", "2", "3", "4", "5", "6");

      String tombstones = site.path("slettet.csv").toString();
      site.run("backup", "--tombstones-only", tombstones).exits(0);
      elsewhere.run("restore", backup.toString(), "--tombstones", tombstones).exits(0);
      assertThat(elsewhere.texts("select id from store.vedtak where pasient_id = 'K1'")).isEmpty();
      elsewhere
          .run("delivery", "fetch", "1", "--out", elsewhere.path("fetched").toString())
          .exits(0);
      assertThat(Files.readString(onlyIdentityFile(elsewhere.path("fetched"))))
          .contains(other)
          .doesNotContain(number);
    }
  }

  @Test
  void aBackupThatCannotBeUsedChangesNothing() throws IOException {
    try (TestSite site = TestSite.withSample()) {
      Map<String, String> before = contents(site);
      byte[] whole = Files.readAllBytes(backup);
      Path cut = Files.write(original.path("cut.zip"), Arrays.copyOf(whole, whole.length / 2));
      refuses(site, cut, "cut short");
      refuses(
          site,
          edited("tables/store.pasient.tsv", text -> text.replace("K1", "K0")),
          "damaged",
          "store.pasient");
      refuses(
          site,
          edited(
              "manifest.json", text -> text.replaceFirst("\"schema\" : \\d+", "\"schema\" : 9999")),
          "newer Helserapport");
      // This one passes the checksums, and fails when most tables have been loaded.
      refuses(
          site,
          edited(
              "manifest.json",
              text -> text.replaceFirst("(?s)(\"name\" : \"vedtak\".*?\"rows\" : )\\d+", "$11")),
          "damaged",
          "store.vedtak");
      site.run(
              "restore",
              "--replace",
              backup.toString(),
              "--tombstones",
              site.write("x.csv", "id\nK1\n").toString())
          .refuses(2, "--tombstones-only");
      assertThat(contents(site)).isEqualTo(before);
      assertThat(site.dataDirectory().resolve("jobs")).doesNotExist();

      export(site, "own");
      refuses(site, backup, "deliveries of its own");
    }
  }

  @Test
  void aBackupCannotPutFilesOutsideTheSitesFolders() {
    Site site = Site.at(original.dataDirectory(), Map.of());
    assertThat(List.of("../x", "jobs/../../x", "/x", "postgres/password", "jobs"))
        .allSatisfy(
            name ->
                assertThatThrownBy(() -> SiteFiles.place(site, name))
                    .hasMessageContaining("outside"));
  }

  private static void refuses(TestSite site, Path file, String... cause) {
    site.run("restore", "--replace", file.toString()).refuses(2, cause);
  }

  private static Path edited(String entry, UnaryOperator<String> edit) throws IOException {
    Path copy = Files.copy(backup, original.path(UUID.randomUUID() + ".zip"));
    try (FileSystem zip = FileSystems.newFileSystem(copy)) {
      Files.writeString(zip.getPath(entry), edit.apply(Files.readString(zip.getPath(entry))));
    }
    return copy;
  }

  private static Path onlyIdentityFile(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().contains("NPR_IDE")).findFirst().orElseThrow();
    }
  }

  private static void export(TestSite site, String folder) {
    try (Installation installation = site.open()) {
      var period = new Period(LocalDate.of(2026, 1, 1), LocalDate.of(2026, 11, 30));
      ExportRequest request =
          ExportRequest.of("npr", "HF", period, period.end(), "test", site.path(folder))
              .withMessages(List.of("ord", "ide"));
      assertThat(new Exports(installation).export(request, line -> {}).blocked()).isFalse();
    }
  }

  /** A digest of each table, less the log's line about a restore. */
  private static Map<String, String> contents(TestSite site) {
    Map<String, String> digests = new TreeMap<>();
    String tables =
        "select schemaname || '.' || tablename from pg_tables where schemaname in ('store', 'ops') and tablename not in ('flyway_schema_history', 'kode')";
    String query =
        site.texts(tables).stream()
            .map(
                table ->
                    "select '%1$s', count(*) || ' ' || md5(coalesce(string_agg(t::text, '' order by t::text), '')) from %1$s t where t::text not like '%%gjenoppretting%%'"
                        .formatted(table))
            .collect(Collectors.joining(" union all "));
    site.jdbc()
        .sql(query)
        .query(
            row -> {
              digests.put(row.getString(1), row.getString(2));
            });
    digests.put(
        "ops.kode",
        site.texts(
                "select md5(string_agg(k, '' order by k)) from (select (to_jsonb(t) - 'id' - 'tid')::text k from ops.kode t) t")
            .get(0));
    return digests;
  }
}
