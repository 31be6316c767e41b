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

  /**
   * The functions by which views ask what the user may see. The two lists are parsed at each call,
   * so a condition on many rows reads them in a subquery.
   */
  String accessFunctions() {
    String listsUnit =
        "strpos(current_setting('helserapport.unit_lines'), chr(10) || to_json(id)::text || chr(10)) > 0";
    return function("brukers_enheter()", "text[]", "null::text[]", list("units"))
        + function(
            "brukers_dager()",
            "jsonb",
            "'{}'::jsonb",
            "current_setting('helserapport.unit_days')::jsonb")
        + function("brukers_pasienter()", "text[]", "null::text[]", list("patients"))
        + function("ser_alle_enheter()", "boolean", "true", flag("all_units"))
        + function("ser_alle_pasienter()", "boolean", "true", flag("all_patients"))
        + function("ser_alle()", "boolean", "true", "ser_alle_enheter() and ser_alle_pasienter()")
        + function("ser_enhet(id text)", "boolean", "true", "ser_alle_enheter() or " + listsUnit)
        + function("ser_personer()", "boolean", "true", flag("personal"))
        + function("ser_sperret()", "boolean", "true", flag("blocked"))
        + function("ser_redigert_bort()", "boolean", "false", flag("edited_out"));
  }

  private String function(String signature, String type, String full, String limited) {
    return "create function %s returns %s language sql stable parallel safe return %s;\n"
        .formatted(signature, type, this == FULL ? full : limited);
  }

  private static String list(String setting) {
    return "nullif(current_setting('helserapport." + setting + "'), '')::text[]";
  }

  private static String flag(String setting) {
    return "current_setting('helserapport." + setting + "')::boolean";
  }
}
