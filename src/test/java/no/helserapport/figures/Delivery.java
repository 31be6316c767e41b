package no.helserapport.figures;

import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import no.helserapport.testing.Outcome;
import no.helserapport.testing.TestSite;
import tools.jackson.databind.JsonNode;

/** A folder of {@code src/test/resources/figures}, imported once. Now is 1 December 2026. */
record Delivery(TestSite site, String period) {

  static Delivery of(String folder, String period) {
    TestSite site = TestSite.empty();
    site.run("import", "src/test/resources/figures/" + folder).exits(0);
    return new Delivery(site, period);
  }

  Outcome report(String idAndOptions) {
    return site.json("report " + idAndOptions + (idAndOptions.contains("--to") ? "" : " " + period))
        .exits(0);
  }

  /** The report's rows, each as these columns with spaces between. */
  List<String> rows(String idAndOptions, String columns) {
    return lines(report(idAndOptions).rows(), columns);
  }

  static List<String> lines(Iterable<JsonNode> rows, String columns) {
    return StreamSupport.stream(rows.spliterator(), false)
        .map(
            row ->
                Stream.of(columns.split(" "))
                    .map(row::required)
                    .map(Delivery::text)
                    .collect(Collectors.joining(" ")))
        .toList();
  }

  private static String text(JsonNode cell) {
    return cell.isNumber()
        ? cell.asDecimal().setScale(2, RoundingMode.HALF_UP).stripTrailingZeros().toPlainString()
        : cell.isNull() ? "-" : cell.asString();
  }
}
