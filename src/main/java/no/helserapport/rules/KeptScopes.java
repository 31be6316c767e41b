package no.helserapport.rules;

import java.util.HashMap;
import java.util.Map;
import no.helserapport.extract.ExtractTable;
import no.helserapport.store.Snapshot;

/**
 * Writes a scope's conditions for one snapshot. Finding the patients in scope reads most of the
 * store and many rules need them, so they are kept in a temporary table. Not for guarded use.
 */
final class KeptScopes {
  private final Snapshot snapshot;
  private final Map<Scope, String> patients = new HashMap<>();

  KeptScopes(Snapshot snapshot) {
    this.snapshot = snapshot;
  }

  /** The same as {@link Scope#condition}. */
  String condition(Scope scope, ExtractTable table) {
    return scope.condition(table, () -> "table " + patients.computeIfAbsent(scope, this::keep));
  }

  private String keep(Scope scope) {
    String table = "pasient_i_omfang_" + patients.size();
    snapshot
        .transaction()
        .execute(
            "drop table if exists pg_temp.%1$s; create temp table %1$s on commit drop as %2$s; analyze %1$s"
                .formatted(table, scope.patients()));
    snapshot.share(table);
    return table;
  }
}
