package no.helserapport.report.figures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import no.helserapport.batch.Installation;
import no.helserapport.report.definition.Catalog;
import no.helserapport.report.definition.Definition;
import no.helserapport.report.definition.Measure;
import no.helserapport.report.disclosure.Rounded;
import no.helserapport.report.records.GeneratedTrust;
import no.helserapport.report.records.Records;
import no.helserapport.store.Transaction;
import no.helserapport.testing.Outcome;
import no.helserapport.testing.TestSite;
import org.junit.jupiter.api.Test;

/** The records behind a figure add up to it. */
class OpenedFiguresTest {
  private static final String YEAR = " --from 2026-01-01 --to 2026-11-30";

  @Test
  void forEveryFigureOfEveryReport() {

    Set<String> seen = new HashSet<>();
    int above0 = 0;
    try (GeneratedTrust trust = new GeneratedTrust()) {
      for (Definition report : trust.catalog.list().reports()) {
        for (Definition table : tablesOf(report, trust.catalog)) {
          if (!table.header().has("rules")
              && seen.add(
                  table.query()
                      + table.header().text("where", "")
                      + table.columns()
                      + table.groups())) {
            Map<String, String> options =
                Map.of(
                    "from",
                    "2026-01-01",
                    "to",
                    "2026-11-30",
                    "levels",
                    "all",
                    "round",
                    String.valueOf(!report.listsPatients()));
            Records records = new Records(table, trust.selection(report, options), trust.snapshot);
            Records kept = trust.kept(records);
            FigureTable figures = new FigureTable(kept, kept, 5);
            above0 += verify(figures);
            if (!report.listsPatients()) {
              verifyRounded(figures);
            }
          }
        }
      }
    }
    assertThat(above0).isGreaterThan(500);
  }

  private static List<Definition> tablesOf(Definition report, Catalog catalog) {
    return report.sections().stream()
        .flatMap(
            part ->
                Stream.concat(
                    Stream.of(part).filter(Definition::hasFigures),
                    catalog.entries(part.header(), "figures").stream()
                        .map(entry -> catalog.referredTo(entry.get("report"), part.file()))))
        .toList();
  }

  /**
   * Tries the last line of each level, and the first of all; gives the number of figures above 0.
   */
  private static int verify(FigureTable table) {
    Map<FigureTableSql.Level, FigureTable.Line> last = new HashMap<>();
    table.lines().forEach(line -> last.put(line.level(), line));
    int above0 = 0;
    for (FigureTable.Line line :
        Stream.concat(table.lines().stream().limit(1), last.values().stream())
            .distinct()
            .toList()) {
      for (int position = 0; position < table.figures().size(); position++) {
        FigureColumn figure = table.figures().get(position);
        if (table.value(line, position) instanceof Number value) {
          Records behind = new OpenedFigure(table, figure.column().key(), line.key()).records();
          double found =
              behind
                  .snapshot()
                  .rows(
                      "select " + sum(figure.measure()) + " from (" + behind.sql() + ") r",
                      row -> row.getDouble(1))
                  .get(0);
          Object wanted =
              figure.measure().parts().size() == 1
                  ? table.value(line, table.indexOf(figure.measure().parts().get(0)))
                  : value;
          assertThat(found)
              .as(
                  "%s, %s in row %s",
                  table.records().definition().id(), figure.column().key(), line.key())
              .isCloseTo(((Number) wanted).doubleValue(), within(1e-6));
          above0 += found > 0 ? 1 : 0;
        }
      }
    }
    return above0;
  }

  /** The tables are at hand here, so this is also where each is seen to be rounded. */
  private static void verifyRounded(FigureTable table) {
    Rounded.inPlace(table, 5);
    for (int position = 0; position < table.figures().size(); position++) {
      FigureColumn figure = table.figures().get(position);
      for (FigureTable.Line line : table.lines()) {
        if (figure.spec().personal()
            && table.records().definition().isPersonal()
            && table.value(line, position) instanceof Long count) {
          assertThat(count % 5)
              .as("%s, %s", table.records().definition().id(), figure.column().key())
              .isZero();
        }
      }
    }
  }

  private static String sum(Measure measure) {
    return switch (measure.kind()) {
      case COUNT, DISTINCT, SUM -> "sum(bidrag)";
      case MEAN -> "avg(bidrag)";
      case MEDIAN -> "percentile_cont(0.5) within group (order by bidrag)";
      case MIN, MAX -> measure.kind() + "(bidrag)";
      case SHARE ->
          measure.parts().size() == 1
              ? "sum(bidrag)"
              : (measure.isPercent() ? 100 : measure.per())
                  + "::numeric * sum(bidrag) / sum(nevner)";
    };
  }

  @Test
  void theCommandListsLogsAndRefuses() {
    try (TestSite site = TestSite.withSample().with("HELSERAPPORT_REPORTS_CHECK_BELOW_ROWS", "0")) {
      Outcome hours =
          site.json("report tvangsmidler-per-pasient --records timer_t11 --row K1" + YEAR);
      assertThat(hours.rows())
          .map(row -> row.get("bidrag").asDouble())
          .containsExactlyInAnyOrder(7.5, 9.0, 8.0, 2.5, 8.5);
      assertThat(hours.column("pasient_id")).containsOnly("K1");
      assertThat(site.run("report", "innsyn", "--patient", "K1").out())
          .contains("tvangsmidler-per-pasient");

      Outcome breaches = site.json("report nokkeltall --records verdi --row Fristbrudd" + YEAR);
      assertThat(breaches.column("bidrag")).hasSize(77).filteredOn("1"::equals).hasSize(42);

      site.json("report aktivitet --records kontaker").refuses(2, "'kontakter'");
      site.json("report aktivitet --records kontakter --row X").refuses(2, "no such row");
      site.json("report aktivitet --records kontakter --round").refuses(2, "single patients");
      site.json("report aktivitet --row A1").refuses(2, "goes with --records");
      site.json("report vedtak --records antall").refuses(2, "no figures to open");

      String query =
          site.run(("report epikrisetid --sql --unit A1" + YEAR).split(" ")).exits(0).out();
      int discharges =
          site.json("report epikrisetid --unit A1" + YEAR)
              .json()
              .at("/totals/utskrivninger")
              .asInt();
      try (Installation installation = site.open();
          Transaction transaction = installation.store().begin()) {
        transaction.execute(query.substring(0, query.indexOf("--")).replace("set ", "set local "));
        assertThat(
                transaction.jdbc().sql(query.substring(query.indexOf("--"))).query().listOfRows())
            .hasSize(discharges)
            .isNotEmpty();
      }
    }
  }
}
