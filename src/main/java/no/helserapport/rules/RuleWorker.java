package no.helserapport.rules;

import java.util.HashMap;
import java.util.Map;
import no.helserapport.extract.Extract;
import no.helserapport.site.Settings;
import no.helserapport.store.QueryText;
import no.helserapport.store.Snapshot;
import no.helserapport.support.Sql;

/** Runs one rule at a time on a connection of its own, which keeps the findings. */
final class RuleWorker implements AutoCloseable {
  private final Snapshot snapshot;
  private final Scope scope;
  private final Settings settings;
  private final Map<String, Boolean> answers = new HashMap<>();

  RuleWorker(Snapshot snapshot, Scope scope, Settings settings) {
    this.snapshot = snapshot;
    this.scope = scope;
    this.settings = settings;
  }

  void prepare() {
    // Both cores are busy already.
    snapshot
        .transaction()
        .execute("set local max_parallel_workers_per_gather = 0; " + FindingTables.CREATE_UNPLACED);
    snapshot.share("raa_funn");
  }

  Snapshot snapshot() {
    return snapshot;
  }

  /** Tells whether the rule had anything in scope to examine. A failure leaves no findings. */
  boolean run(Rule rule) {
    RuleSql sql = new RuleSql(rule, QueryText.standard(scope.period(), snapshot.now()));
    return snapshot.guarded(
        rule.file(),
        settings,
        () -> {
          if (!mayHaveData(rule, sql)) {
            return false;
          }
          int found = snapshot.jdbc().sql("insert into raa_funn " + sql.findings()).update();
          return rule.examines() != null
              || (found > 0 && scope.equals(Scope.EVERYTHING))
              || snapshot.anyRow(sql.examined(scope));
        });
  }

  /** Planning a rule can take longer than running it, so one on an empty table is spared both. */
  private boolean mayHaveData(Rule rule, RuleSql sql) {
    if (rule.examines() != null) {
      return hasRows(sql.examined(scope));
    }
    String view = Extract.find(rule.table()).isPresent() ? "alle_" + rule.table() : rule.table();
    return !hasRows(
            "select where to_regclass(" + Sql.literal(Sql.identifier(view)) + ") is not null")
        || hasRows("select from " + Sql.identifier(view));
  }

  private boolean hasRows(String query) {
    return answers.computeIfAbsent(query, snapshot::anyRow);
  }

  @Override
  public void close() {
    snapshot.close();
  }
}
