package no.helserapport.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import no.helserapport.site.Site;
import no.helserapport.store.QueryText;
import no.helserapport.store.Snapshot;
import no.helserapport.store.SqlFile;
import no.helserapport.support.Failure;
import org.jspecify.annotations.Nullable;

/**
 * Runs rules, leaving two temporary tables in the snapshot: {@code funn} (regel, alvor, tabell,
 * rad_id, pasient_id, enhet_id, melding, tiltak, kilde, sperret) and {@code regelstatus}.
 *
 * <p>Rules read the whole store, since a decision can rest on a basis in another unit; the user's
 * access then selects among the findings.
 */
public final class RuleEngine {
  private final Site site;

  public RuleEngine(Site site) {
    this.site = site;
  }

  /** The built-in rules' files and the site's own. */
  public List<SqlFile> files() {
    return SqlFile.all(site, "rules");
  }

  public CheckResult run(Snapshot snapshot, RuleSelection selection, Scope scope) {
    return new Run(snapshot, scope).of(selection);
  }

  private final class Run {
    private final Snapshot snapshot;
    private final Scope scope;
    private final FindingTables tables;
    private final Map<String, Failure> failures = new TreeMap<>();
    private final List<String> withoutData = new ArrayList<>();

    Run(Snapshot snapshot, Scope scope) {
      this.snapshot = snapshot;
      this.scope = scope;
      this.tables = new FindingTables(snapshot);
    }

    CheckResult of(RuleSelection selection) {
      List<Rule> ran =
          snapshot.withFullAccess(() -> read(selection).stream().filter(this::find).toList());
      tables.place(scope);
      Set<String> withFindings = tables.rulesWithFindings();
      int concluded = snapshot.withFullAccess(() -> conclude(ran, withFindings));
      Map<Severity, Long> counts = new EnumMap<>(Severity.class);
      Arrays.stream(Severity.values())
          .forEach(severity -> counts.put(severity, tables.count(severity)));
      return new CheckResult(concluded + failures.size(), counts, failures, withoutData);
    }

    private List<Rule> read(RuleSelection selection) {
      Set<String> taken = new HashSet<>();
      List<Rule> rules = new ArrayList<>();
      for (SqlFile file : files()) {
        boolean first = taken.add(file.id());
        if (!selection.takes(file)) {
          continue;
        }
        try {
          if (!first) {
            throw Failure.usage(file.path() + ": another rule has this id; rename the file");
          }
          rules.add(Rule.read(file));
        } catch (Failure failure) {
          fail(file, null, failure);
        }
      }
      return rules.stream().filter(selection::takes).toList();
    }

    private boolean find(Rule rule) {
      return attempt(
              rule,
              sql ->
                  snapshot
                      .jdbc()
                      .sql("insert into " + FindingTables.UNPLACED + " " + sql.findings())
                      .update())
          .isPresent();
    }

    private int conclude(List<Rule> rules, Set<String> withFindings) {
      int concluded = 0;
      for (Rule rule : rules) {
        boolean found = withFindings.contains(rule.id());
        Optional<Boolean> hadData =
            found ? Optional.of(true) : attempt(rule, sql -> snapshot.anyRow(sql.examined(scope)));
        if (hadData.isEmpty()) {
          continue;
        }
        if (!hadData.get()) {
          withoutData.add(rule.id());
        }
        tables.record(
            rule.file(), rule, found ? "funn" : hadData.get() ? "ingen funn" : "ingen data", null);
        concluded++;
      }
      return concluded;
    }

    private <T> Optional<T> attempt(Rule rule, Function<RuleSql, T> work) {
      RuleSql sql = new RuleSql(rule, QueryText.standard(scope.period(), snapshot.now()));
      try {
        return Optional.of(
            snapshot.guarded(
                () -> {
                  snapshot.prepareFor(rule.file(), site.settings());
                  return work.apply(sql);
                }));
      } catch (RuntimeException e) {
        fail(rule.file(), rule, rule.file().blame(e));
        return Optional.empty();
      }
    }

    private void fail(SqlFile file, @Nullable Rule rule, Failure failure) {
      if (!failure.getMessage().contains(file.path())) {
        // Not the rule's doing: the database is gone, or its disk is full.
        throw failure;
      }
      failures.put(file.id(), failure);
      tables.record(file, rule, "kunne ikke kjøres", failure.getMessage());
    }
  }
}
