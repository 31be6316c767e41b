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

  String role() {
    return "helserapport_" + schemaName();
  }

  /** The functions by which hand-written views over {@code ops} ask what the user may see. */
  String accessFunctions() {
    String template =
        """
        create function brukers_enheter() returns text[] language sql stable parallel safe
        return %s;
        create function brukers_pasienter() returns text[] language sql stable parallel safe
        return %s;
        create function ser_personer() returns boolean language sql stable parallel safe
        return %s;
        create function ser_sperret() returns boolean language sql stable parallel safe
        return %s;
        create function ser_redigert_bort() returns boolean language sql stable parallel safe
        return %s;
        create function ser_alle() returns boolean language sql stable parallel safe
        return brukers_enheter() is null and brukers_pasienter() is null;
        create function ser_enhet(id text) returns boolean language sql stable parallel safe
        return brukers_enheter() is null or id = any(brukers_enheter());
        """;
    return this == FULL
        ? template.formatted("null::text[]", "null::text[]", true, true, false)
        : template.formatted(
            list("units"), list("patients"), flag("personal"), flag("blocked"), flag("edited_out"));
  }

  private static String list(String setting) {
    return "nullif(current_setting('helserapport." + setting + "'), '')::text[]";
  }

  private static String flag(String setting) {
    return "current_setting('helserapport." + setting + "')::boolean";
  }
}
