package no.helserapport.generate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import no.helserapport.batch.Installation;
import no.helserapport.extract.Extract;
import no.helserapport.extract.ExtractTable;
import no.helserapport.reader.PersonNumber;
import no.helserapport.store.Access;
import no.helserapport.store.Snapshot;
import no.helserapport.support.Oslo;
import no.helserapport.testing.Outcome;
import no.helserapport.testing.Program;
import no.helserapport.testing.TestSite;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class GeneratorTest {
  private static TestSite site;
  private static Path extract;
  private static List<Path> messages;

  @BeforeAll
  static void generateAndImport() {
    site = TestSite.empty();
    extract = generate("extract", 600, 1);
    site.run("import", extract.toString()).exits(0);
    try (Installation installation = site.open();
        Snapshot store = installation.store().snapshot(Access.full("test"), Oslo.now())) {
      messages = Messages.write(store, site.path("messages"));
    }
    site.run("import", site.path("messages").toString()).exits(0);
  }

  @AfterAll
  static void close() {
    site.close();
  }

  @Test
  void everyDeclaredTableGetsRows() {
    assertThat(Extract.tables())
        .allSatisfy(
            table -> assertThat(count("store." + table.name())).as(table.name()).isPositive());
  }

  @Test
  void checkFindsNoErrorButCasesToLookAt() {
    Outcome check = site.json("check").exits(0);
    assertThat(check.column("alvor")).contains("advarsel", "lovkontroll").doesNotContain("feil");
    assertThat(check.rows().size()).isLessThan(300);
    assertThat(check.json().at("/sections/0/rows"))
        .filteredOn(rule -> rule.get("regel").asString().startsWith("melding-"))
        .extracting(rule -> rule.get("status").asString())
        .containsExactly("ingen funn", "ingen funn", "ingen funn");
  }

  @Test
  void theMessagesFillTheirReportsAndAreAllAnswered() {
    assertThat(site.json("report utskrivningsklare").column("utfall")).containsOnly("utskrevet");
    assertThat(site.json("report viderehenvisninger").column("frist"))
        .isNotEmpty()
        .doesNotContainNull();
    assertThat(count("full_access.melding m join ops.kvittering k on k.melding_id = m.id"))
        .isEqualTo(messages.size() / 2);
  }

  @Test
  void theMessagesAreValidAgainstTheOfficialSchemas() throws Exception {
    Path official = TestSite.official();
    Stream<String> xmllint =
        Stream.of(
            TestSite.installed("xmllint").toString(),
            "--nonet",
            "--noout",
            "--schema",
            "all-messages.xsd");
    String[] command =
        Stream.concat(xmllint, messages.stream().map(Path::toString)).toArray(String[]::new);

    Program.start(
            official,
            Map.of("XML_CATALOG_FILES", official.resolve("catalog.xml").toString()),
            command)
        .outcome()
        .exits(0);
  }

  @Test
  void hasTheCasesThatReportsMustHandle() {
    assertThat(
            List.of(
                "store.pasient where samme_som_id is not null",
                "store.pasient where hemmelig_navn",
                "store.pasient where sperret",
                "store.pasient where dodsdato is not null",
                "store.pasient where etternavn ~ '[áČšŧđŋ]'",
                "store.vedtak where status = '11'",
                "store.vedtak where sperret",
                "store.vedtak where vedtakstype like 'N%'",
                "store.episode where type = 'opphold' and ut_tid is null",
                "store.episode where inn_tid < '2025-01-01'"))
        .allSatisfy(rows -> assertThat(count(rows)).as(rows).isPositive());
    assertThat(count("store.episode where greatest(inn_tid, ut_tid) >= '2026-12-01 00:00+01'"))
        .isZero();
  }

  @Test
  void personNumbersAreSyntheticValidAndUniqueEvenWhenADayRunsOut() {
    PersonNumbers numbers = new PersonNumbers();
    List<String> issued =
        new ArrayList<>(
            site.jdbc()
                .sql("select personnummer from store.pasient where personnummer is not null")
                .query(String.class)
                .list());
    assertThat(issued).doesNotHaveDuplicates();
    List<String> crowded =
        Stream.generate(() -> numbers.issue(LocalDate.of(2000, 1, 2), true))
            .limit(1000)
            .flatMap(one -> Stream.of(one.fodselsnummer(), one.dNummer()))
            .toList();
    assertThat(crowded).doesNotHaveDuplicates();
    issued.addAll(crowded);
    assertThat(issued)
        .allMatch(number -> PersonNumber.isValid(number) && PersonNumber.isSynthetic(number));
  }

  @Test
  void theSameSeedGivesTheSameBytes() throws IOException {
    Path again = generate("again", 600, 1);
    for (ExtractTable table : Extract.tables()) {
      assertThat(Sheets.file(again, table.name()))
          .hasSameBinaryContentAs(Sheets.file(extract, table.name()));
    }
    generate("again", 600, 2);
    assertThat(Files.mismatch(again.resolve("pasient.csv"), extract.resolve("pasient.csv")))
        .isPositive();
    assertThat(again.toFile().list()).hasSize(Extract.tables().size());
    assertThat(
            PosixFilePermissions.toString(
                Files.getPosixFilePermissions(again.resolve("pasient.csv"))))
        .isEqualTo("rw-------");
  }

  @Test
  void aTimeThatTheAutumnRepeatsGetsItsOffset() {
    List<String> written = new ArrayList<>();
    Line line =
        new Line(
            new Dice(1),
            "1",
            Map.of("id", 0, "a", 1, "b", 2, "c", 3),
            cells -> written.addAll(List.of(cells)));
    ZonedDateTime night = LocalDateTime.of(2026, 10, 25, 2, 30).atZone(Oslo.ZONE);
    line.set("a", night).set("b", night.plusHours(1)).set("c", night.plusHours(2)).write();
    assertThat(written)
        .containsExactly(
            "1", "2026-10-25T02:30+02:00", "2026-10-25T02:30+01:00", "2026-10-25T03:30");
  }

  @Test
  void refusesToOverwriteOtherDataAndImpossibleSizes() {
    Path own = site.write("own/pasient.csv", "id\nP1\n");
    site.run("generate", "--out", own.getParent().toString()).refuses(2, "would be overwritten");
    assertThat(own).hasContent("id\nP1\n");
    site.run("generate", "--out", own.toString()).refuses(2, "is a file");
    site.run("generate", "--patients", "0", "--out", site.path("none").toString())
        .refuses(2, "--patients");
    assertThat(site.path("none")).doesNotExist();
  }

  private static Path generate(String folder, int patients, long seed) {
    site.run(
            "generate",
            "--patients",
            "" + patients,
            "--seed",
            "" + seed,
            "--out",
            site.path(folder).toString())
        .exits(0);
    return site.path(folder);
  }

  private static long count(String rows) {
    return site.jdbc().sql("select count(*) from " + rows).query(Long.class).single();
  }
}
