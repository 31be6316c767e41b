package no.helserapport.intake;

import static no.helserapport.intake.ImportSite.counts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import no.helserapport.batch.Installation;
import no.helserapport.store.Staging;
import no.helserapport.store.Transaction;
import no.helserapport.support.Failure;
import no.helserapport.support.Remark;
import no.helserapport.testing.Outcome;
import no.helserapport.testing.TestSite;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class ImportJobTest {
  private static ImportSite store;

  @BeforeAll
  static void open() {
    store = new ImportSite();
  }

  @AfterAll
  static void close() {
    store.close();
  }

  @Test
  void takesTheSampleItsCorrectionsAndItsFaults() {
    try (TestSite site = TestSite.withSample()) {
      Function<String, Outcome> deliver =
          name -> site.run("import", TestSite.SAMPLE.resolve(name).toString());

      assertThat(counts(deliver.apply("extract").exits(0), "total")).isEqualTo("2843 unchanged");
      assertThat(counts(deliver.apply("corrections").exits(0), "vedtak"))
          .isEqualTo("2 changed, 1 stale, 1 deleted");
      assertThat(counts(deliver.apply("corrections").exits(0), "total"))
          .isEqualTo("3 unchanged, 1 stale");
      assertThat(counts(deliver.apply("faults").exits(1), "total")).isEqualTo("7 new, 1 rejected");
      assertThat(
              site.jdbc()
                  .sql("select count(*) from ops.hendelse where handling = 'import'")
                  .query(Long.class)
                  .single())
          .isEqualTo(5);
      assertThat(
              site.jdbc()
                  .sql(
                      "select distinct step_name from ops.batch_step_execution where status = 'COMPLETED'")
                  .query(String.class)
                  .list())
          .contains("stage", "classify", "merge");
    }
  }

  @Test
  void aFileThatCannotBeReadStopsTheWholeDelivery() {
    store
        .deliver("", "pasient", "id;kjonn\nA1;1\n", "tjenesteyter", "id;navn\nL1;En\nL2;\"To\n")
        .refuses(2, "tjenesteyter.csv, line 3");

    assertThat(store.texts("select id from store.pasient where id = 'A1'")).isEmpty();
    assertThat(store.texts("select nspname from pg_namespace where nspname = 'staging'")).isEmpty();
  }

  @Test
  void anUnknownFileIsNamedWithTheNearestTableWhileTheRestGoIn() throws IOException {
    store.site.write("mixed/LESMEG.md", "Nattlig uttrekk");
    store.site.write("mixed/.pasient.csv.swp", "");
    store.site.write("mixed/TJENESTEYTER.CSV", "id;navn\nU1;En\n");
    Path misspelt = store.site.write("mixed/gjennomforinger.csv", "id;vedtak_id\n");
    Files.writeString(
        Path.of(URI.create(misspelt.getParent().toUri() + "S%C3%B8knad.csv")),
        "id;status\nU2;84\n");

    Outcome outcome = store.site.run("import", store.site.path("mixed").toString()).exits(1);

    assertThat(outcome.err())
        .contains("the nearest is 'gjennomforing'", "LESMEG.md: unknown file")
        .doesNotContain(".swp");
    assertThat(counts(outcome, "total")).isEqualTo("1 new, 1 deleted");
    store.site.run("import", misspelt.toString()).refuses(2, "the nearest is 'gjennomforing'");
    store
        .site
        .run("import", store.site.path("absent").toString())
        .refuses(2, "No such file or folder");
  }

  @Test
  void aWorkbookWithATablesNameIsThatTableWhateverItsSheetsAreCalled() throws IOException {
    try (XSSFWorkbook workbook = new XSSFWorkbook();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream()) {
      workbook.createSheet("Notater").createRow(0).createCell(0).setCellValue("Hentet i går");
      XSSFSheet sheet = workbook.createSheet("Ark1");
      for (String[] cells : new String[][] {{"id", "navn"}, {"W1", "En"}}) {
        Row row = sheet.createRow(sheet.getPhysicalNumberOfRows());
        row.createCell(0).setCellValue(cells[0]);
        row.createCell(1).setCellValue(cells[1]);
      }
      workbook.write(bytes);
      Path file = Files.write(store.site.write("Tjenesteyter.XLSX", ""), bytes.toByteArray());

      Outcome outcome = store.site.run("import", file.toString()).exits(0);

      assertThat(counts(outcome, "tjenesteyter")).isEqualTo("1 new");
      assertThat(outcome.err()).contains("sheet Notater: unknown sheet");
    }
  }

  @Test
  void anExtensionsBadFileIsUndoneAloneButItsCrashUndoesEverything() {
    store.site.write("notes/pasient.csv", "id;kjonn\nE1;1\n");
    store.site.write("notes/good.note", "good");
    store.site.write("notes/bad.note", "bad");
    Path crash = store.site.write("crash.note", "crash");
    String stored =
        "select id from store.pasient where id = 'E1' union all select id from store.tjenesteyter where kilde = 'note'";

    try (Installation installation = store.site.open()) {
      ImportJob job = new ImportJob(installation, List.of(new Notes()));
      assertThatThrownBy(
              () -> job.importFiles(request(line -> {}, store.site.path("notes"), crash)))
          .hasMessage("crash");
      assertThat(store.texts(stored)).isEmpty();

      ImportResult result = job.importFiles(request(line -> {}, store.site.path("notes")));
      assertThat(result.exitStatus()).isEqualTo(1);
      assertThat(result.problems())
          .map(Remark::english)
          .singleElement()
          .asString()
          .endsWith("bad.note: bad");
      assertThat(store.texts(stored)).containsExactly("E1", "good");
    }
  }

  @Test
  void aSecondImportWaitsAndSaysSo() throws Exception {
    Path file = store.site.write("waiting/pasient.csv", "id;kjonn\nV1;1\n");
    BlockingQueue<String> said = new LinkedBlockingQueue<>();
    try (Installation installation = store.site.open();
        Transaction first = installation.store().begin()) {
      first.lock(Staging.LOCK);
      CompletableFuture<ImportResult> second =
          CompletableFuture.supplyAsync(
              () -> new ImportJob(installation, List.of()).importFiles(request(said::add, file)),
              work -> new Thread(work).start());

      assertThat(said.poll(2, TimeUnit.MINUTES)).isEqualTo("Waiting for another import to finish");
      assertThat(store.texts("select id from store.pasient where id = 'V1'")).isEmpty();
      first.commit();
      assertThat(second.get(2, TimeUnit.MINUTES).total().added()).isEqualTo(1);
    }
  }

  private static ImportRequest request(Consumer<String> progress, Path... paths) {
    return new ImportRequest(List.of(paths), null, false, "test", progress);
  }

  /** Stores each note's word, and then fails as the word says. */
  private static final class Notes implements ImportExtension {
    @Override
    public boolean claims(Path file) {
      return file.toString().endsWith(".note");
    }

    @Override
    public void read(List<Path> files, Merge merge) throws IOException {
      for (Path file : files) {
        String word = Files.readString(file);
        merge.attempt(
            file,
            () -> {
              merge
                  .transaction()
                  .jdbc()
                  .sql("insert into store.tjenesteyter (id, kilde, navn) values (?, 'note', '')")
                  .param(word)
                  .update();
              if (!word.equals("good")) {
                throw word.equals("bad") ? Failure.data(word) : Failure.system(word);
              }
            });
      }
    }
  }
}
