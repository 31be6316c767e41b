package no.helserapport.rules;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import no.helserapport.batch.Installation;
import no.helserapport.batch.JobRunner;
import no.helserapport.store.Access;
import no.helserapport.store.Snapshot;
import no.helserapport.store.SqlFile;
import no.helserapport.support.Failure;
import no.helserapport.support.Period;
import no.helserapport.support.Spelling;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.core.step.StepContribution;

/**
 * The job steps that run rules. They leave two temporary tables in the snapshot: {@code funn} and
 * {@code regelstatus}.
 *
 * <p>Rules read the whole store, since a decision can rest on a basis in another unit; the user's
 * access then selects among the findings.
 */
public final class Check implements AutoCloseable {
  /** What came of one rule's file; one that cannot be read has no rule. */
  private record Outcome(
      SqlFile file, @Nullable Rule rule, boolean hadData, @Nullable Failure failure) {}

  private final Installation installation;
  private final Snapshot snapshot;
  private final RuleSelection selection;
  private final Scope scope;
  private final Map<String, SqlFile> files = new LinkedHashMap<>();
  private final Queue<Outcome> outcomes = new ConcurrentLinkedQueue<>();
  private final Queue<RuleWorker> idle = new ConcurrentLinkedQueue<>();
  private Map<String, Adjustment> adjustments = Map.of();
  private boolean findingsOnly;
  private @Nullable CheckResult result;

  public Check(Installation installation, Snapshot snapshot, RuleSelection selection, Scope scope) {
    this.installation = installation;
    this.snapshot = snapshot;
    this.selection = selection;
    this.scope = scope;
  }

  /**
   * For a caller that reads only the findings. Telling "no findings" from "no data" takes a second
   * query for each rule.
   */
  public Check findingsOnly() {
    findingsOnly = true;
    return this;
  }

  public List<Step> steps() {
    JobRunner jobs = installation.jobs();
    return List.of(
        jobs.partitioned("rules", this::start, this::run), jobs.step("findings", this::conclude));
  }

  /** Known once the steps have run. */
  public CheckResult result() {
    return Objects.requireNonNull(result);
  }

  @Override
  public void close() {
    for (RuleWorker worker = idle.poll(); worker != null; worker = idle.poll()) {
      worker.close();
    }
  }

  private List<String> start() {
    for (SqlFile file : Rule.files(installation.site())) {
      if (files.putIfAbsent(file.id(), file) != null && selection.takes(file)) {
        outcomes.add(clash(file));
      }
    }
    for (String id : selection.ids()) {
      if (!files.containsKey(id)) {
        throw Failure.usage("Unknown rule '" + id + "'" + Spelling.hint(id, files.keySet()));
      }
    }
    adjustments = Adjustment.read(installation.site(), files);
    while (idle.size() < JobRunner.THREADS) {
      RuleWorker worker =
          new RuleWorker(
              installation.store().twinOf(snapshot, Access.full(snapshot.access().user())),
              scope,
              installation.settings());
      idle.add(worker);
      worker.prepare();
    }
    // The rules over every table take longest, so they start first.
    return files.values().stream()
        .filter(selection::takes)
        .sorted(Comparator.comparing(file -> !file.area().equals("general")))
        .map(SqlFile::id)
        .toList();
  }

  /** Its header is read all the same: whether an export must wait depends on the severity. */
  private static Outcome clash(SqlFile file) {
    Failure failure = Failure.usage("another rule has this id; rename the file").in(file.path());
    try {
      return new Outcome(file, Rule.read(file), false, failure);
    } catch (Failure unreadable) {
      return new Outcome(file, null, false, failure);
    }
  }

  private void run(String id, StepContribution counts) {
    SqlFile file = Objects.requireNonNull(files.get(id));
    RuleWorker worker = idle.remove();
    Rule rule = null;
    try {
      rule = Rule.read(file);
      if (adjustments.containsKey(id) && !isOff(id)) {
        rule = rule.raised();
      }
      if (selection.takes(rule)) {
        outcomes.add(new Outcome(file, rule, !isOff(id) && worker.run(rule, findingsOnly), null));
        counts.incrementReadCount();
      }
    } catch (RuntimeException e) {
      Failure failure = file.blame(e);
      if (!failure.isFaultOf(file.path())) {
        // Not the rule's doing: the database is gone, or its disk is full.
        throw failure;
      }
      outcomes.add(new Outcome(file, rule, false, failure));
    } finally {
      idle.add(worker);
    }
  }

  private void conclude(StepContribution counts) throws SQLException {
    FindingTables tables = new FindingTables(snapshot);
    for (RuleWorker worker : idle) {
      tables.collect(worker.snapshot());
    }
    close();
    Map<String, String> astray = tables.dropAstray();
    tables.place(scope, selection.anyTime());
    Set<String> withFindings = tables.rulesWithFindings();
    Map<String, Failure> failures = new TreeMap<>();
    List<String> withoutData = new ArrayList<>();
    for (Outcome outcome : outcomes) {
      String id = outcome.file().id();
      Failure failure = outcome.failure();
      if (failure == null && astray.containsKey(id)) {
        failure = astray(outcome.file(), astray.get(id));
      }
      Adjustment adjustment = adjustments.get(id);
      String note = adjustment == null ? null : adjustment.norwegian();
      String status = withFindings.contains(id) ? "funn" : "ingen funn";
      if (failure != null) {
        failures.put(id, failure);
        status = "kunne ikke kjøres";
        note = failure.getMessage();
      } else if (isOff(id)) {
        status = "slått av";
      } else if (!outcome.hadData() && !withFindings.contains(id)) {
        withoutData.add(id);
        status = "ingen data";
      }
      tables.record(outcome.file(), outcome.rule(), status, note);
    }
    long mended = selection.remembered() ? remember(failures.keySet()) : 0;
    tables.dropUnplaced();
    if (selection.takesEveryError()
        && scope.equals(Scope.EVERYTHING)
        && snapshot.access().isFull()) {
      KnownErrors.replace(installation.store(), snapshot);
    }
    Map<Severity, Long> found = new EnumMap<>(Severity.class);
    Arrays.stream(Severity.values())
        .forEach(severity -> found.put(severity, severity.findingsIn(snapshot)));
    found.values().forEach(counts::incrementWriteCount);
    result =
        new CheckResult(
            outcomes.size(),
            found,
            failures,
            withoutData,
            List.copyOf(adjustments.values()),
            new CheckResult.Progress(count("ny"), mended, count("godtatt")));
  }

  private static Failure astray(SqlFile file, String table) {
    return file.fault("the query gives a rad_id that is no id in the table " + table);
  }

  private long remember(Set<String> failed) throws SQLException {
    List<String> complete = new ArrayList<>();
    for (Outcome outcome : outcomes) {
      Rule rule = outcome.rule();
      if (rule != null
          && !failed.contains(rule.id())
          && !isOff(rule.id())
          && (scope.period().equals(Period.ALWAYS) || !rule.usesPeriod())) {
        complete.add(rule.id());
      }
    }
    List<String> inUse = files.keySet().stream().filter(id -> !isOff(id)).toList();
    return FindingHistory.remember(installation.store(), snapshot, scope, complete, inUse);
  }

  private boolean isOff(String id) {
    Adjustment adjustment = adjustments.get(id);
    return adjustment != null && adjustment.turnedOff();
  }

  private long count(String status) {
    return snapshot
        .rows(
            "select count(*) from funn where funnstatus = '" + status + "'", row -> row.getLong(1))
        .get(0);
  }
}
