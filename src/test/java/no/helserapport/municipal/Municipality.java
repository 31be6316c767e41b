package no.helserapport.municipal;

import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import no.helserapport.testing.Outcome;
import no.helserapport.testing.TestSite;
import tools.jackson.databind.JsonNode;

/** A small municipality whose every row is an edge case for the first half of 2026. */
final class Municipality implements AutoCloseable {
  private static Municipality shared;

  private final TestSite site = TestSite.empty();

  Municipality() {
    site.run("import", "src/test/resources/municipal/delivery").exits(0);
  }

  /** For tests that deliver nothing more. */
  static synchronized Municipality shared() {
    if (shared == null) {
      shared = new Municipality();
    }
    return shared;
  }

  TestSite site() {
    return site;
  }

  Outcome report(String idAndOptions) {
    return site.json("report " + idAndOptions + " --from 2026-01-01 --to 2026-06-30").exits(0);
  }

  /** The report's rows, each as these columns with bars between. */
  List<String> rows(String idAndOptions, String columns) {
    return report(idAndOptions).rows().stream().map(row -> line(row, columns)).toList();
  }

  /** The rows, and then the totals of those columns that have one. */
  List<String> table(String idAndOptions, String keys, String figures) {
    Outcome report = report(idAndOptions);
    return Stream.concat(
            report.rows().stream().map(row -> line(row, keys + " " + figures)),
            Stream.of("sum|" + line(report.json().get("totals"), figures)))
        .toList();
  }

  /** What a reader sees, with each run of spaces and rules made one space. */
  String printed(String idAndOptions) {
    String command =
        "report " + idAndOptions + " --from 2026-01-01 --to 2026-06-30 --as-of " + TestSite.AS_OF;
    return site.run(command.split(" ")).exits(0).out().replaceAll("[\\s│|]+", " ");
  }

  static String line(JsonNode row, String columns) {
    return Stream.of(columns.split(" "))
        .map(row::required)
        .map(Municipality::text)
        .collect(Collectors.joining("|"));
  }

  private static String text(JsonNode cell) {
    if (cell.isNumber()) {
      return cell.asDecimal()
          .setScale(2, RoundingMode.HALF_UP)
          .stripTrailingZeros()
          .toPlainString();
    }
    return cell.isNull() ? "" : cell.asString();
  }

  @Override
  public void close() {
    site.close();
  }
}
