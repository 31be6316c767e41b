package no.helserapport.coercion;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.YearMonth;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import no.helserapport.testing.Outcome;
import no.helserapport.testing.TestSite;
import tools.jackson.databind.JsonNode;

/** A report of several parts, read back from JSON. */
record Packet(JsonNode json) {
  static final String POINTS = "kontrollpunkter";
  static final String NEW = "alt-som-er-nytt-siden-sist";
  static final String CHANGES = "kommet-sent-endret-eller-fjernet";

  /** The commission's packet for a month, made at 05:00 on the given day. */
  static Packet of(TestSite site, YearMonth month, Object day, String options) {
    String command =
        "report kontrollkommisjon --format json --from %s --to %s --as-of %sT05:00 %s"
            .formatted(month.atDay(1), month.atEndOfMonth(), day, options);
    Outcome outcome = site.run(command.strip().split(" ")).exits(0);
    assertThat(outcome.err()).doesNotContain("Could not run");
    return new Packet(outcome.json());
  }

  /** A section's rows, each as the given cells with a space between; null is the first section. */
  List<String> rows(String section, String... keys) {
    JsonNode found =
        section == null
            ? json
            : json.get("sections")
                .valueStream()
                .filter(each -> each.get("id").asString().equals(section))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no section " + section));
    return found.get("rows").valueStream().map(row -> cells(row, keys)).toList();
  }

  private static String cells(JsonNode row, String... keys) {
    return Stream.of(keys)
        .map(row::required)
        .map(cell -> cell.isNull() ? "-" : cell.asString())
        .collect(Collectors.joining(" "));
  }
}
