package no.helserapport.report.definition;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import no.helserapport.store.Access;
import org.jspecify.annotations.Nullable;

/**
 * A wish for one report.
 *
 * @param options by their names on the command line, without dashes: {@code from}, {@code to} (ISO
 *     dates), {@code unit}, {@code patient}, {@code cohort}, {@code sort}, {@code levels}, {@code
 *     suppress}, {@code round} and the report's own parameters
 * @param asOf the moment taken as now; null for the real one
 */
public record ReportRequest(
    String id, Map<String, String> options, Access access, @Nullable OffsetDateTime asOf) {

  /** The options that need no declaration in a report's header. */
  public static final List<String> COMMON_OPTIONS =
      List.of("from", "to", "unit", "patient", "cohort", "sort", "levels", "suppress", "round");

  /** The options that open one figure into its records. */
  public static final List<String> OPENING = List.of("records", "row", "part");

  /** The options as the log keeps them. */
  public Map<String, String> criteria() {
    Map<String, String> all = new TreeMap<>(options);
    if (Protection.of(options, access) == Protection.EXACT) {
      all.put("tall", "nøyaktige");
    }
    if (asOf != null) {
      all.put("as-of", asOf.toString());
    }
    return all;
  }
}
