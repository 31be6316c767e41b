package no.helserapport.crash;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import no.helserapport.backup.BackupFile;
import no.helserapport.store.Schema;

/** The kinds of work that are killed. Each starts from a site that holds the sample. */
enum Work {
  IMPORT("import {root}/in") {
    @Override
    void prepare(EmbeddedSite site) throws IOException {
      site.revision(2, site.path("in"));
    }

    @Override
    void assertDone(EmbeddedSite site) {
      assertThat(site.revisions()).containsExactly("2");
    }
  },
  SMALL_IMPORT("import {root}/in") {
    @Override
    void prepare(EmbeddedSite site) throws IOException {
      site.write(
          "in/episode.csv",
          "id;pasient_id;enhet_id;type;inn_tid\nNY;K7;A1;opphold;2026-11-20T10:00");
      site.write("in/vedtak.csv", DECISION);
    }

    @Override
    void assertDone(EmbeddedSite site) {
      assertThat(site.texts("select id from full_access.episode")).contains("NY", "EPI1");
      assertThat(site.texts("select id from full_access.vedtak")).contains("NY", "VED1");
    }
  },
  NPR_MESSAGE("import {root}/in") {
    @Override
    void prepare(EmbeddedSite site) throws IOException {
      String message = Files.readString(Path.of("src/test/resources/inbound/ord.xml"));
      site.write("in/ord.xml", message.replace("310000019", "310000035"));
    }

    @Override
    void assertDone(EmbeddedSite site) {
      assertThat(site.texts("select id from store.episode where enhet_id like '310000035-%'"))
          .containsExactlyInAnyOrder("K1", "K2", "O1");
    }
  },
  DELETION("import {root}/in") {
    @Override
    void prepare(EmbeddedSite site) throws IOException {
      site.command(SMALL_DELIVERY).exits(0);
      assertThat(archivedActivity(site)).contains("\"EPI2\"");
      site.write("in/pasient.csv", "id;status\nK2;84");
    }

    @Override
    void assertDone(EmbeddedSite site) throws IOException {
      assertThat(site.texts("select id from store.pasient")).contains("K1").doesNotContain("K2");
      assertThat(archivedActivity(site)).contains("no longer the bytes").doesNotContain("\"EPI2\"");
    }
  },
  APPROVAL("import --approve 1") {
    @Override
    void prepare(EmbeddedSite site) throws IOException {
      site.write(
          "data/natt/klage.csv",
          "id;vedtak_id;framsatt_tid;klagestatus\nNY;VED1;2026-01-05T10:00;KIB");
      site.write(
          "data/jobs/natt.yaml",
          "title: Natt\ncron: '0 1 * * *'\nperiod: everything\nsteps:\n  - {import: natt, replace: true}");
      site.command("run natt").exits(1);
    }

    @Override
    void repeat(EmbeddedSite site) {
      site.command(command).refuses(2, "No held import");
    }

    @Override
    void assertDone(EmbeddedSite site) {
      assertThat(site.texts("select id from store.klage where status is null"))
          .containsExactly("NY");
      assertThat(site.texts("select id from ops.holdt_innlesing")).isEmpty();
      assertThat(site.texts("select handling from ops.hendelse")).contains("innlesing godkjent");
    }
  },
  CODE_LISTS("import {root}/in") {
    @Override
    void prepare(EmbeddedSite site) throws IOException {
      site.write("in/kodeverk.csv", "kodeverk;kode;tekst\n8432;77;Ny type");
      // The first local code of a list makes the import build the views again.
      site.write("in/kodekart.csv", "kodeverk;lokal_kode;kode\n9275;belte;T11");
      site.write("in/vedtak.csv", DECISION.replace("T41", "belte"));
    }

    @Override
    void assertDone(EmbeddedSite site) {
      assertThat(site.texts("select vedtakstype from full_access.vedtak where id = 'NY'"))
          .containsExactly("T11");
      assertThat(site.texts("select full_access.kodetekst('8432', '77', current_date)"))
          .containsExactly("Ny type");
    }
  },
  RECEIPTS("import {root}/in") {
    @Override
    void prepare(EmbeddedSite site) throws IOException {
      site.command(SMALL_DELIVERY).exits(0);
      for (String message :
          site.texts("select melding_id from ops.leveranse_fil where lopenr > 0")) {
        site.write("in/" + message + ".xml", RECEIPT.formatted(message));
      }
    }

    @Override
    void assertDone(EmbeddedSite site) {
      assertThat(site.command("report leveranser --format json").column("status"))
          .containsExactly("mottatt", "mottatt");
    }
  },
  NPR_EXPORT("export npr --unit HF {year} --out {out}", "ops.leveranse_hendelse") {
    @Override
    void assertDone(EmbeddedSite site) {
      assertThat(site.lastOutput().resolve("manifest.json")).exists();
    }
  },
  IPLOS_EXPORT("export iplos --unit KOM {year} --out {out}", "ops.leveranse_hendelse") {
    @Override
    void assertDone(EmbeddedSite site) {
      assertThat(site.lastOutput().toFile().list()).hasSize(3).contains("manifest.json");
    }
  },
  JOB(
      "run alt {year}",
      "ops.(leveranse.*|sendt_.*|pasientnummer|funn.*)",
      "ops.leveranse_hendelse",
      "ops.utdata.*") {
    @Override
    void prepare(EmbeddedSite site) throws IOException {
      site.defineJob("alt");
      site.revision(2, site.data().resolve("inbox"));
    }

    @Override
    void assertDone(EmbeddedSite site) {
      assertThat(site.revisions()).containsExactly("2");
      // A kill can come after the run's end is recorded, and the next run is then a new one.
      assertThat(site.texts("select id from ops.leveranse"))
          .isNotEmpty()
          .hasSameSizeAs(site.texts("select id from ops.kjoring where tilstand = 'DONE'"));
      assertThat(site.texts("select id from ops.utdata")).isNotEmpty();
      assertThat(site.texts("select id from ops.kjoring where avsluttet is null")).isEmpty();
    }
  },
  CHECK("check --rule slutt-for-start") {
    @Override
    void prepare(EmbeddedSite site) throws IOException {
      String backwards =
          "id;pasient_id;enhet_id;type;inn_tid;ut_tid\n%s;K7;D2;kontakt;2026-02-02T10:00;2026-02-01T10:00\n";
      site.write("first/episode.csv", backwards.formatted("RETTET"));
      site.write(
          "second/episode.csv",
          backwards.formatted("NY") + "RETTET;K7;D2;kontakt;2026-02-02T10:00;");
      site.command("import {root}/first").exits(0);
      run(site);
      site.command("import {root}/second").exits(0);
    }

    @Override
    int status() {
      return 1;
    }

    @Override
    void assertDone(EmbeddedSite site) {
      assertThat(site.texts("select rad_id || ' ' || (rettet_tid is null) from ops.funn"))
          .containsExactlyInAnyOrder("RETTET false", "NY true");
    }
  },
  PACKET("report kontrollkommisjon --unit BUP --format json --from 2026-04-01 --to 2026-04-30") {
    @Override
    void prepare(EmbeddedSite site) {
      site.command(command.replace("-04-", "-03-").replace("-30", "-31")).exits(0);
    }

    @Override
    void assertDone(EmbeddedSite site) {
      assertThat(
              site.texts(
                  "select u.fra || ' ' || f.fra from ops.utgave u join ops.utgave f on f.id = u.forrige_id"))
          .containsExactly("2026-04-01 2026-03-01");
      assertThat(site.texts("select rad_id from ops.utgavepunkt")).isNotEmpty();
    }
  },
  BACKUP("backup {root}/backup.zip") {
    @Override
    void prepare(EmbeddedSite site) throws IOException {
      run(site);
      Files.copy(site.path("backup.zip"), site.path("earlier.zip"));
    }

    @Override
    void assertUndone(EmbeddedSite site) {
      assertThat(site.path("backup.zip")).hasSameBinaryContentAs(site.path("earlier.zip"));
    }

    @Override
    void assertDone(EmbeddedSite site) throws IOException {
      try (BackupFile now = BackupFile.open(site.path("backup.zip"));
          BackupFile earlier = BackupFile.open(site.path("earlier.zip"))) {
        assertThat(now.contents().rows()).isGreaterThan(earlier.contents().rows());
      }
    }
  },
  RESTORE("restore {root}/backup.zip --replace") {
    @Override
    void prepare(EmbeddedSite site) throws IOException {
      BACKUP.run(site);
      site.write("in/vedtak.csv", DECISION);
      site.write("in/pasient.csv", "id;status\nK2;84");
      IMPORT.run(site);
    }

    @Override
    void assertDone(EmbeddedSite site) {
      assertThat(site.texts("select id from full_access.vedtak"))
          .contains("VED1")
          .doesNotContain("NY");
      assertThat(site.texts("select id from store.pasient")).hasSize(168).doesNotContain("K2");
    }
  },
  RELEASED_BACKUP("restore --replace " + Path.of(ReleasedStore.BACKUP).toAbsolutePath()) {
    @Override
    void assertDone(EmbeddedSite site) throws IOException {
      UPGRADE.assertDone(site);
    }
  },
  /** Any command upgrades the store, so the one that follows a kill must finish it. */
  UPGRADE("rejected") {
    @Override
    void prepare(EmbeddedSite site) throws Exception {
      ReleasedStore.replace(site);
    }

    @Override
    void assertDone(EmbeddedSite site) {
      assertThat(site.texts("select max(version::integer) from ops.flyway_schema_history"))
          .containsExactly(String.valueOf(Schema.version()));
      assertThat(site.texts("select id from full_access.episode"))
          .containsExactlyInAnyOrder("E1", "E2");
      site.command("delivery fetch 1 --out {out}").exits(0);
      assertThat(site.lastOutput().toFile().list()).hasSize(3);
    }
  };

  private static final String DECISION =
      "id;pasient_id;enhet_id;vedtakstype;iverksatt_tid\nNY;K7;A1;T41;2026-11-21T10:00";
  private static final String SMALL_DELIVERY =
      "export npr --unit BUP --messages ord,ide {year} --out {root}/sent";
  private static final String RECEIPT =
      """
      <AppRec xmlns="http://www.kith.no/xmlstds/apprec/2012-02-15">
        <MsgType V="APPREC"/><GenDate>2026-12-01T10:00:00Z</GenDate><Id>R-%1$s</Id><Status V="1"/>
        <OriginalMsgId><Id>%1$s</Id></OriginalMsgId>
      </AppRec>
      """;

  /** As {@link EmbeddedSite#arguments} reads it. */
  final String command;

  /** A pattern for the tables of each commit after the first. */
  final List<String> laterCommits;

  Work(String command, String... laterCommits) {
    this.command = command;
    this.laterCommits = List.of(laterCommits);
  }

  void prepare(EmbeddedSite site) throws Exception {}

  int status() {
    return 0;
  }

  void run(EmbeddedSite site) {
    site.command(command).exits(status());
  }

  /** Runs the command again after a kill that came too late to undo it. */
  void repeat(EmbeddedSite site) {
    run(site);
  }

  /** What must hold outside the store after a kill that left the store as it was. */
  void assertUndone(EmbeddedSite site) {}

  abstract void assertDone(EmbeddedSite site) throws IOException;

  private static String archivedActivity(EmbeddedSite site) throws IOException {
    site.command("delivery fetch 1 --out {root}/fetched").exits(0);
    return Files.readString(site.path("fetched/NPR_ORD_310000019_1.xml"));
  }
}
