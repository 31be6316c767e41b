package no.helserapport.report;

/**
 * A wish for one report.
 *
 * @param options by their names on the command line, without dashes: {@code from}, {@code to}
 *     (ISO dates), {@code unit}, {@code patient}, {@code cohort}, {@code sort}, {@code levels},
 *     {@code suppress} and the report's own parameters
 * @param asOf the moment taken as now; null for the real one
 */
public record ReportRequest(String id, Map<String, String> options, Access access, @Nullable OffsetDateTime asOf) {

  /** The options that need no declaration in a report's header. */
  public static final List<String> COMMON_OPTIONS = List.of("from", "to", "unit", "patient", "cohort", "sort", "levels", "suppress");

  /** The options as the log keeps them. */
  public String criteria() {
    Map<String, String> all = new TreeMap<>(options);
    if (asOf != null) {
      all.put("as-of", asOf.toString());
    }
    // A user may type a person number where it does not belong.
    return all.entrySet().stream()
        .map(option -> option.getKey() + "=" + option.getValue().replaceAll("\\d{6} ?\\d{5}", "***"))
        .collect(Collectors.joining(" "));
  }
}
