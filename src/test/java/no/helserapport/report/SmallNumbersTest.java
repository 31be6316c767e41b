package no.helserapport.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import no.helserapport.suppress.Deduction;
import no.helserapport.testing.Outcome;
import no.helserapport.testing.TestSite;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Whole reports with --suppress, read by someone who knows how every figure is defined. */
class SmallNumbersTest {
  private static final List<String> WARDS = List.of("A", "B", "C", "D");
  private static final Map<String, List<String>> UNITS =
      Map.of(
          "HF",
          WARDS,
          "NORD",
          List.of("A", "B"),
          "SOR",
          List.of("C", "D"),
          "A",
          List.of("A"),
          "B",
          List.of("B"),
          "C",
          List.of("C"),
          "D",
          List.of("D"));
  private static final List<Integer> DAYS_TO_LETTER = List.of(1, 5, 20);
  private static final int YEARS = 4;

  /** One patient, with one stay of some nights that ends in a month of one year. */
  private record Stay(int year, String ward, int month, int daysToLetter, int nights) {}

  /** A cell of the workbook: the wards and months that it covers, and what it counts of them. */
  private record Printed(List<String> wards, List<Integer> months, String key, JsonNode value) {}

  private static final List<Stay> STAYS = new ArrayList<>();
  private static TestSite site;

  @BeforeAll
  static void deliverRandomStays() {
    Random random = new Random(5);
    StringBuilder patients = new StringBuilder("id;kjonn\n");
    StringBuilder episodes =
        new StringBuilder("id;pasient_id;enhet_id;type;inn_tid;ut_tid;epikrise_dato\n");
    for (int year = 2026; year > 2026 - YEARS; year--) {
      for (String ward : WARDS) {
        int size = random.nextInt(3) == 0 ? 1 + random.nextInt(4) : 6 + random.nextInt(40);
        for (int i = 0; i < size; i++) {
          Stay stay =
              new Stay(
                  year,
                  ward,
                  random.nextInt(15) == 0 ? 3 : 1 + random.nextInt(2),
                  DAYS_TO_LETTER.get(random.nextInt(3)),
                  1 + random.nextInt(9));
          LocalDate out = LocalDate.of(year, stay.month(), 20);
          patients.append("P%d;1\n".formatted(STAYS.size()));
          episodes.append(
              "E%d;P%1$d;%s;opphold;%sT12:00;%sT12:00;%s\n"
                  .formatted(
                      STAYS.size(),
                      ward,
                      out.minusDays(stay.nights()),
                      out,
                      out.plusDays(stay.daysToLetter())));
          STAYS.add(stay);
        }
      }
    }
    site = TestSite.empty().with("HELSERAPPORT_REPORTS_CHECK_BELOW_ROWS", "0");
    saveReport(
        "arbeidsbok",
        """
        parts:
          - {title: Nøkkeltall, figures: [{include: _ledelse-felles}]}
          - {extends: aktivitet, title: Aktivitet per måned, group: &m {maned: {label: Måned, months: dato}}, chart: none}
          - {extends: epikrisetid, title: Epikrisetid per måned, group: *m, chart: none}
          - {extends: aktivitet}
          - {extends: epikrisetid}
          - {extends: reinnleggelser}
        */
        """);
    String units =
        "id;navn;overordnet_id;sektor\nHF;HF;;TSB\nNORD;Nord;HF;\nSOR;Sør;HF;\nA;A;NORD;\nB;B;NORD;\nC;C;SOR;\nD;D;SOR;\n";
    site.deliver(
            "dekning",
            "id;fra_dato;til_dato\n1;2022-01-01;2026-11-30\n",
            "enhet",
            units,
            "pasient",
            patients.toString(),
            "episode",
            episodes.toString())
        .exits(0);
  }

  @AfterAll
  static void close() {
    site.close();
  }

  @ParameterizedTest
  @ValueSource(ints = {2023, 2024, 2025, 2026})
  void noHiddenCellOfALeaderWorkbookCanBeWorkedOut(int year) {
    JsonNode workbook =
        site.json(
                "report arbeidsbok --levels all --suppress --from %d-01-01 --to %1$d-03-31"
                    .formatted(year))
            .exits(0)
            .json();
    List<Printed> cells = cellsOf(workbook);
    Deduction reader = new Deduction();
    List<Printed> hidden = new ArrayList<>();
    for (Printed cell : cells) {
      List<Stay> behind =
          STAYS.stream().filter(stay -> stay.year() == year && covers(cell, stay)).toList();
      if (cell.value().isNull() && behind.isEmpty()) {
        Printed row = new Printed(cell.wards(), cell.months(), "pasienter", cell.value());
        assertThat(STAYS.stream().filter(stay -> stay.year() == year && covers(row, stay)))
            .as("a zero is hidden only in a row of few people: %s", cell)
            .hasSizeBetween(1, 4);
        reader.shown(unknowns(cell), 0);
      } else if (cell.value().isNull()) {
        reader.hidden(unknowns(cell), 1);
        hidden.add(cell);
      } else {
        assertThat(behind.size())
            .as("people behind %s", cell)
            .matches(people -> people == 0 || people >= 5);
        assertThat(cell.value().asInt())
            .as("%s", cell)
            .isEqualTo(
                behind.stream()
                    .mapToInt(stay -> cell.key().equals("oppholdsdogn") ? stay.nights() : 1)
                    .sum());
        reader.shown(unknowns(cell), cell.value().asInt());
      }
    }
    assertThat(hidden)
        .isNotEmpty()
        .hasSizeLessThan(cells.size() * 2 / 3)
        .noneMatch(cell -> reader.determines(unknowns(cell)));
  }

  @Test
  void theSameInputHidesTheSameCellsAndTheOrderTellsNothing() {
    String command = "report epikrisetid --suppress --from 2026-01-01";
    assertThat(site.json(command + " --sort utskrivninger:desc").rows())
        .isEqualTo(site.json(command + " --sort utskrivninger").rows())
        .isEqualTo(site.json(command).rows());
  }

  @Test
  void whatRestsOnAHiddenCountGoesWithIt() {
    try (TestSite sample = TestSite.withSample()) {
      String period = " --suppress --from 2026-01-01 --to 2026-11-30";
      // BUP has one discharge, and A1 the next fewest.
      Outcome letters = sample.json("report epikrisetid" + period);
      assertThat(letters.column("utskrivninger"))
          .containsExactlyInAnyOrder(null, null, "30", "18", "36");
      assertThat(letters.row("enhet_id", "A1").get("andel_innen_1_dag").isNull()).isTrue();
      assertThat(letters.json().at("/totals/utskrivninger").asInt()).isEqualTo(97);

      // R2 started treatment for few in one month, which takes D2's count and so its mean too.
      Outcome waits = sample.json("report ventetid --suppress --from 2026-05-01 --to 2026-06-15");
      assertThat(waits.json().at("/totals/snitt_dager").isNumber()).isTrue();
      Stream.of("avviklet", "snitt_dager", "median_dager")
          .forEach(key -> assertThat(waits.column(key)).as(key).containsExactly(null, null));

      assertThat(sample.json("report tvangsmidler-per-enhet" + period).rows())
          .filteredOn(row -> row.get("antall_t21").isNull())
          .isNotEmpty()
          .allMatch(row -> row.get("timer_t21").isNull());
      sample.json("report tvangsmidler-per-pasient --suppress").refuses(2, "single patients");
      sample.json("report vedtak --suppress").refuses(2, "single patients");
      sample.json("report aktivitet --suppress --patient K1").refuses(2, "single patients");
    }
  }

  @Test
  void sumsThatAddUpAcrossColumnsAreFoundFromTheRecords() {
    saveReport(
        "deler",
        """
        group: {}
        columns:
          sokt: {label: Søkt, sum: innvilget + avslatt}
          innvilget: {label: Innvilget, sum: innvilget}
          avslatt: {label: Avslått, sum: avslatt}
        */
        select n::text as id, n::text as pasient_id, n * 1.5 as innvilget, case when n < 3 then 2.0 else 0 end as avslatt
        from generate_series(1, 10) n
        """);
    assertThat(site.json("report deler --suppress").rows().get(0).toString())
        .isEqualTo("{\"sokt\":86.5,\"innvilget\":null,\"avslatt\":null}");
  }

  @Test
  void theThresholdAndSmallComplementsAreSettings() {
    saveReport(
        "nesten-alle",
        """
        group: {}
        columns:
          alle: {label: Alle, count: "true"}
          fleste: {label: De fleste, count: n > 2}
          andel: {label: Andel, share: [fleste, alle]}
        */
        select n::text as id, n::text as pasient_id, n from generate_series(1, 10) n
        """);
    assertThat(with("THRESHOLD", "8").column("fleste")).containsExactly("8");
    assertThat(with("THRESHOLD", "9").column("andel")).containsOnlyNulls();
    assertThat(with("COMPLEMENTS", "true").rows().get(0).toString())
        .isEqualTo("{\"alle\":10,\"fleste\":null,\"andel\":null}");
    with("THRESHOLD", "0").refuses(2, "suppress.threshold");
  }

  @Test
  void aTableThatCannotCountItsPeopleIsRefused() {
    saveReport(
        "uten-pasient",
        "group: {}\ncolumns:\n  antall: {label: Antall, count: 'true'}\n*/\nselect id from episode");
    site.json("report uten-pasient --suppress").refuses(2, "uten-pasient.sql", "pasient_id");
  }

  @Test
  void aWorkbookKeepsAHiddenValueInNoCellOrChart() throws IOException {
    saveReport(
        "merket",
        """
        group:
          gruppe: {label: Gruppe}
        columns:
          timer: {label: Timer, sum: timer}
        chart: {kind: bar, category: gruppe, series: [timer]}
        */
        select n::text as id, n::text as pasient_id, 'G' || n / 10 as gruppe,
          case when n = 9 then 987654 when n < 20 then 11111 else 222221 end as timer
        from generate_series(9, 29) n
        """);
    Path out = site.path("merket.xlsx");
    site.run("report", "merket", "--suppress", "--out", out.toString()).exits(0);
    StringBuilder contents = new StringBuilder();
    try (ZipFile zip = new ZipFile(out.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        contents
            .append(entry.getName())
            .append(new String(zip.getInputStream(entry).readAllBytes(), UTF_8));
      }
    }
    assertThat(contents).contains("charts/chart", ">2222210").doesNotContain(">987654", ">111110");
  }

  private static Outcome with(String setting, String value) {
    Map<String, String> environment = new HashMap<>(site.environment());
    environment.put("HELSERAPPORT_SUPPRESS_" + setting, value);
    return TestSite.run(environment, "report", "nesten-alle", "--suppress", "--format", "json");
  }

  private static void saveReport(String id, String rest) {
    site.write("data/reports/" + id + ".sql", "/*\ntitle: Prøve\ndefinition: Prøve.\n" + rest);
  }

  private static List<Printed> cellsOf(JsonNode workbook) {
    List<Integer> quarter = List.of(1, 2, 3);
    List<Printed> cells = new ArrayList<>();
    Map<String, String> keyFigures =
        Map.of(
            "Pasienter",
            "pasienter",
            "Innleggelser",
            "innleggelser",
            "Oppholdsdøgn",
            "oppholdsdogn");
    for (JsonNode row : workbook.get("rows")) {
      String name = row.get("nokkeltall").asString();
      if (keyFigures.containsKey(name)) {
        cells.add(new Printed(WARDS, quarter, keyFigures.get(name), row.get("verdi")));
      } else if (name.startsWith("Epikrise")) {
        cells.add(
            new Printed(
                WARDS,
                quarter,
                name.contains("sju") ? "innen_7_dager" : "innen_1_dag",
                row.get("teller")));
        cells.add(new Printed(WARDS, quarter, "utskrivninger", row.get("nevner")));
      }
    }
    for (JsonNode section : workbook.get("sections")) {
      for (JsonNode row :
          Stream.concat(section.get("rows").valueStream(), Stream.of(section.get("totals")))
              .toList()) {
        List<String> wards =
            UNITS.get(
                row.path("enhet_id").asString("").isEmpty()
                    ? "HF"
                    : row.get("enhet_id").asString());
        String month = row.path("maned").asString("");
        List<Integer> months =
            month.startsWith("20") ? List.of(YearMonth.parse(month).getMonthValue()) : quarter;
        Stream.of(
                "innleggelser",
                "oppholdsdogn",
                "pasienter",
                "utskrivninger",
                "fulgt",
                "innen_1_dag",
                "innen_7_dager")
            .filter(row::has)
            .forEach(key -> cells.add(new Printed(wards, months, key, row.get(key))));
      }
    }
    return cells;
  }

  private static int mostDays(Printed cell) {
    return Map.of("innen_1_dag", 1, "innen_7_dager", 7).getOrDefault(cell.key(), Integer.MAX_VALUE);
  }

  private static boolean covers(Printed cell, Stay stay) {
    return cell.wards().contains(stay.ward())
        && cell.months().contains(stay.month())
        && stay.daysToLetter() <= mostDays(cell);
  }

  /** The reader is even told that each patient has one stay, so that all the counts are linked. */
  private static List<String> unknowns(Printed cell) {
    List<String> unknowns = new ArrayList<>();
    for (String ward : cell.wards()) {
      for (int month : cell.months()) {
        if (cell.key().equals("oppholdsdogn")) {
          unknowns.add("nights " + ward + month);
        } else {
          DAYS_TO_LETTER.stream()
              .filter(days -> days <= mostDays(cell))
              .forEach(days -> unknowns.add(ward + month + " " + days));
        }
      }
    }
    return unknowns;
  }
}
