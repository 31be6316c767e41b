package no.helserapport.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import no.helserapport.batch.Installation;
import no.helserapport.document.Hidden;
import no.helserapport.document.Row;
import no.helserapport.report.definition.ReportRequest;
import no.helserapport.store.Access;
import no.helserapport.testing.Outcome;
import no.helserapport.testing.TestSite;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A report that a site writes itself, starting from the example in the manual. */
class SiteReportTest {
  private static final String HEADER =
      "/*\ntitle: Prøve\ndefinition: Prøve.\ncolumns:\n  verdi: {label: Verdi}\n%s*/\n";

  private static TestSite site;

  @BeforeAll
  static void saveTheExample() throws IOException {
    site = TestSite.empty();
    site.deliver(
            "enhet",
            "id;navn\nA;Post A\nB;Post B\n",
            "pasient",
            "id;kjonn\nP1;1\nP2;1\nP3;2\n",
            "episode",
            """
            id;pasient_id;enhet_id;type;inn_tid;ut_tid
            1;P1;A;opphold;2026-01-01T10:00;2026-01-01T20:00
            2;P2;A;opphold;2026-02-01T10:00;2026-02-02T20:00
            3;P3;B;opphold;2026-03-01T10:00;2026-03-09T10:00
            """)
        .exits(0);
    String manual = Files.readString(Path.of("docs", "extending.md"));
    Matcher example =
        Pattern.compile("korte-opphold\\.sql.*?```sql\n(.*?)```", Pattern.DOTALL).matcher(manual);
    assertThat(example.find()).isTrue();
    save("korte-opphold", example.group(1));
  }

  @AfterAll
  static void close() {
    site.close();
  }

  @Test
  void theExampleGetsParametersAndIsLogged() {
    assertThat(site.json("report korte-opphold").column("korte")).containsExactly("1", "0");
    assertThat(site.json("report korte-opphold --timer 48 --unit A").column("korte"))
        .containsExactly("2");
    site.json("report korte-opphold --timer mange").refuses(2, "--timer must be a whole number");
    assertThat(site.run("report", "korte-opphold", "--help").out())
        .contains("--timer", "Grense i timer");
    assertThat(site.run("report", "rapportlogg", "--format", "json").out())
        .contains("korte-opphold", "timer=48");
  }

  @ParameterizedTest
  @CsvSource({"xlsx,PK", "pdf,%PDF", "rtf,{\\rtf", "csv,Post A", "json,Post A"})
  void theExampleGetsEveryFormat(String format, String mark) throws IOException {
    Path out = site.path("korte." + format);
    site.run("report", "korte-opphold", "--out", out.toString()).exits(0);
    assertThat(new String(Files.readAllBytes(out), UTF_8)).contains(mark);
  }

  @Test
  void theExampleKeepsToTheUsersUnitsAndHidesSmallNumbersFromALeader() {
    ReportRequest request =
        new ReportRequest(
            "korte-opphold",
            Map.of(),
            new Access("leder", List.of("B"), null, false, false, false),
            null);
    try (Installation installation = site.open()) {
      List<Row> rows =
          new Reports(installation)
              .read(request, document -> document.sections().get(0).rows().stream().toList())
              .value();
      assertThat(rows)
          .map(Row::cells)
          .containsExactly(List.of("B", "Post B", Hidden.CELL, Hidden.CELL, Hidden.CELL));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "select ukjent as verdi from episode | ukjent",
        "select id as verdi from store.episode | permission denied",
        "select id as annet from episode | no column 'verdi'",
        "select :typo as verdi | :typo",
        "select 1 as verdi; select 2 | only one query",
        "with borte as (delete from episode returning id) select id as verdi from borte | feil.sql"
      })
  void aMistakeIsNamedAndHarmsNothingElse(String query, String cause) {
    save("feil", HEADER.formatted("") + query);
    site.json("report feil").refuses(2, "feil.sql", cause);
    assertThat(site.json("report korte-opphold").json().at("/totals/opphold").asInt()).isEqualTo(3);
  }

  @Test
  void aMistakeInAHeaderIsListedWithItsLine() {
    save("skrivefeil", HEADER.formatted("sortt: verdi\n") + "select 1 as verdi");
    Outcome listing = site.run("report").exits(0);
    assertThat(listing.out()).contains("korte-opphold", "ventetid").doesNotContain("skrivefeil");
    assertThat(listing.err()).contains("skrivefeil.sql, line 6", "sortt");
  }

  @Test
  void itRunsReadOnly() {
    save(
        "modus",
        HEADER.formatted("personal: false\n")
            + "select current_setting('transaction_read_only') as verdi");
    assertThat(site.json("report modus").column("verdi")).containsExactly("on");
  }

  @Test
  void itIsStoppedAtTheTimeLimit() {
    save("treg", HEADER.formatted("") + "select pg_sleep(600)::text as verdi");
    Map<String, String> impatient = new HashMap<>(site.environment());
    impatient.put("HELSERAPPORT_REPORTS_TIME_LIMIT_SECONDS", "1");
    TestSite.run(impatient, "report", "treg").refuses(2, "treg.sql", "time limit");
  }

  @Test
  void aListCountsItsRowsAndLogsOnlyThePageShown() {
    save(
        "liste",
        HEADER.formatted("subtotals: verdi\nsort: [verdi, pasient_id]\n")
            + "select enhet_id as verdi, pasient_id from episode");
    assertThat(site.run("report", "liste").out())
        .containsSubsequence("Sum A: 2", "Sum B: 1", "Sum i alt: 3");
    assertThat(site.json("report liste").column("verdi")).containsExactly("A", "A", "B");
    try (Installation installation = site.open()) {
      var page =
          new Reports(installation)
              .read(
                  new ReportRequest("liste", Map.of(), Access.full("u"), null),
                  document -> document.sections().get(0).rows().page(1, 1));
      assertThat(page.value().more()).isTrue();
      assertThat(page.patients()).containsOnlyKeys("P2");
    }
  }

  @Test
  void anEmptyResultSaysSo() {
    assertThat(site.run("report", "korte-opphold", "--to", "2020-01-01").exits(0).out())
        .contains("Ingen registreringer");
  }

  private static void save(String id, String text) {
    site.write("data/reports/" + id + ".sql", text);
  }
}
