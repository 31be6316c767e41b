package no.helserapport.rules;

import no.helserapport.site.Settings;
import no.helserapport.store.QueryText;
import no.helserapport.store.Snapshot;

/** Runs one rule at a time on a connection of its own, which keeps the findings. */
final class RuleWorker implements AutoCloseable {
  private final Snapshot snapshot;
  private final Scope scope;
  private final Settings settings;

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
        () -> {
          snapshot.prepareFor(rule.file(), settings);
          int found = snapshot.jdbc().sql("insert into raa_funn " + sql.findings()).update();
          return (found > 0 && scope.equals(Scope.EVERYTHING))
              || snapshot.anyRow(sql.examined(scope));
        });
  }

  @Override
  public void close() {
    snapshot.close();
  }
}
