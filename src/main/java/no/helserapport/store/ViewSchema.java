package no.helserapport.store;

import java.util.Locale;

/**
 * The same views exist twice: plain for full rights, so that plans stay simple, and filtered by the
 * snapshot's {@link Access}. Each has a database role that can read it and nothing else.
 */
enum ViewSchema {
  FULL,
  LIMITED;

  String schemaName() {
    return name().toLowerCase(Locale.ROOT) + "_access";
  }

  /** The functions by which {@code sql/functions/visibility.sql} asks what the user may see. */
  String accessFunctions() {
    return fixed("brukers_enheter()", "text[]", "null::text[]", list("units"))
        + fixed("brukers_faste_enheter()", "text[]", "null::text[]", list("steady_units"))
        + fixed("brukers_skiftende_enheter()", "text[]", "null::text[]", list("moved_units"))
        + fixed("brukers_dager()", "jsonb", "'{}'::jsonb", setting("unit_days") + "::jsonb")
        + fixed("brukers_pasienter()", "text[]", "null::text[]", list("patients"))
        + fixed("ser_alle_enheter()", "boolean", "true", flag("all_units"))
        + fixed("ser_alle_pasienter()", "boolean", "true", flag("all_patients"))
        + fixed("ser_alle()", "boolean", "true", "ser_alle_enheter() and ser_alle_pasienter()")
        + fixed("ser_personer()", "boolean", "true", flag("personal"))
        + fixed("ser_redigert_bort()", "boolean", "false", flag("edited_out"))
        + function("stable", "ser_sperret()", "boolean", "true", flag("blocked"))
        + function(
            "stable",
            "ser_enhet(id text)",
            "boolean",
            "true",
            "ser_alle_enheter() or id = any(brukers_enheter())");
  }

  /**
   * Fixed for a snapshot, and declared immutable so that the planner sees its value: it then drops
   * what does not apply, and estimates the rest. No plan may outlive the {@link Snapshot}.
   */
  private String fixed(String signature, String type, String full, String limited) {
    return function("immutable", signature, type, full, limited);
  }

  private String function(
      String volatility, String signature, String type, String full, String limited) {
    return "create function %s returns %s language sql %s parallel safe return %s;\n"
        .formatted(signature, type, volatility, this == FULL ? full : limited);
  }

  private static String list(String name) {
    return "nullif(" + setting(name) + ", '')::text[]";
  }

  private static String flag(String name) {
    return setting(name) + "::boolean";
  }

  private static String setting(String name) {
    return "current_setting('helserapport." + name + "')";
  }
}
