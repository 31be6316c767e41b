package no.helserapport.rules;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import no.helserapport.extract.Extract;
import no.helserapport.extract.ExtractTable;
import no.helserapport.site.Settings;
import no.helserapport.store.QueryText;
import no.helserapport.store.Snapshot;
import no.helserapport.support.Spelling;
import no.helserapport.support.Sql;

/** Runs one rule at a time on a connection of its own, which keeps the findings. */
final class RuleWorker implements AutoCloseable {
  private final Snapshot snapshot;
  private final Scope scope;
  private final KeptScopes scopes;
  private final Settings settings;
  private final Map<String, Boolean> answers = new HashMap<>();

  RuleWorker(Snapshot snapshot, Scope scope, Settings settings) {
    this.snapshot = snapshot;
    this.scope = scope;
    this.scopes = new KeptScopes(snapshot);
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
  boolean run(Rule rule, boolean findingsOnly) {
    Map<String, String> constants = QueryText.standard(scope.period(), snapshot.now());
    rule.thresholds()
        .forEach(
            (name, threshold) ->
                constants.put(
                    name,
                    QueryText.constant(
                        settings.decimal(threshold.setting(), threshold.fallback()).toPlainString(),
                        "numeric")));
    RuleSql sql = new RuleSql(rule, constants);
    refuseMisspeltTable(rule);
    if (!snapshot.guarded(rule.file(), settings, () -> mayHaveData(rule, sql))) {
      return false;
    }
    String examined = findingsOnly || rule.examines() != null ? null : sql.examined(scope, scopes);
    return snapshot.guarded(
        rule.file(),
        settings,
        () -> {
          int found = snapshot.jdbc().sql("insert into raa_funn " + sql.findings()).update();
          return examined == null
              || (found > 0 && scope.equals(Scope.EVERYTHING))
              || snapshot.anyRow(examined);
        });
  }

  /** Planning a rule can take longer than running it, so one on an empty table is spared both. */
  private boolean mayHaveData(Rule rule, RuleSql sql) {
    if (rule.examines() != null) {
      return hasRows(sql.examined(scope, scopes));
    }
    String view = Extract.find(rule.table()).isPresent() ? "alle_" + rule.table() : rule.table();
    return !isView(view) || hasRows("select from " + Sql.identifier(view));
  }

  /**
   * A table outside the extract may have any name, but its findings block no delivery. A name that
   * was meant for one of the extract's must not pass for that.
   */
  private void refuseMisspeltTable(Rule rule) {
    String table = rule.table();
    if (table.equals("any") || Extract.find(table).isPresent()) {
      return;
    }
    List<String> names = Extract.tables().stream().map(ExtractTable::name).toList();
    boolean placesItself = Pattern.compile("\\b(pasient|enhet)_id\\b").matcher(rule.query()).find();
    if (table.startsWith("alle_")
        || (!isView(table) && (!placesItself || Spelling.isNear(table, names)))) {
      rule.file().read().header().get("table").among("table", names);
    }
  }

  private boolean isView(String name) {
    return hasRows(
        "select where to_regclass(" + Sql.literal(Sql.identifier(name)) + ") is not null");
  }

  private boolean hasRows(String query) {
    return answers.computeIfAbsent(query, snapshot::anyRow);
  }

  @Override
  public void close() {
    snapshot.close();
  }
}
