package no.helserapport.intake;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import no.helserapport.extract.Extract;
import no.helserapport.extract.ExtractTable;
import no.helserapport.reader.TableReader;
import no.helserapport.store.BulkLoad;
import no.helserapport.store.Store;
import no.helserapport.store.Transaction;
import no.helserapport.support.Sql;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.core.step.StepContribution;

/** The work of one import, a method for each step of the job. */
final class ImportRun {
  private final Store store;
  private final Source source;
  private final boolean replace;
  private final Journal journal;
  private final Map<String, StagedTable> tables = new LinkedHashMap<>();
  private final Map<String, Boolean> decimalIds = new ConcurrentHashMap<>();
  private Map<String, List<String>> codes = Map.of();
  private List<WithdrawalLimit.Excess> excess = List.of();
  private @Nullable Provenance provenance;

  ImportRun(Store store, Source source, boolean replace, Journal journal) {
    this.store = store;
    this.source = source;
    this.replace = replace;
    this.journal = journal;
  }

  Source source() {
    return source;
  }

  void take(List<Feed.Part> parts, Transaction transaction) {
    parts.forEach(part -> staged(part.table()).parts.add(part));
    codes = knownCodes();
    inOrder().stream()
        .filter(staged -> !replaces(staged))
        .forEach(staged -> new TableMerge(staged, transaction).refuseChangedPrefix());
  }

  private boolean replaces(StagedTable staged) {
    return replace && staged.isWhole();
  }

  private Map<String, List<String>> knownCodes() {
    Map<String, List<String>> known = new HashMap<>();
    List<String> lists =
        tables.values().stream()
            .flatMap(staged -> staged.table.allFields().stream())
            .flatMap(field -> field.codeLists().stream())
            .toList();
    String query =
        "select * from (select kodeverk, lokal_kode from ops.kodekart union all select kodeverk, kode from ops.kode) k where kodeverk = any(%s)";
    store
        .jdbc()
        .sql(query.formatted(Sql.array(lists)))
        .query(
            row -> {
              known
                  .computeIfAbsent(row.getString(1), list -> new ArrayList<>())
                  .add(row.getString(2));
            });
    return known;
  }

  List<String> largestFirst() {
    return tables.values().stream()
        .sorted(Comparator.comparingLong(StagedTable::size).reversed())
        .map(StagedTable::name)
        .toList();
  }

  void stage(String table, StepContribution counts) throws IOException {
    StagedTable staged = Objects.requireNonNull(tables.get(table));
    try (Transaction transaction = store.begin()) {
      new Stager(staged, transaction, journal)
          .stage(new TableReader.Vocabulary(codes, source.prefix(), this::hasDecimalIds));
      transaction.commit();
    }
    counts.incrementWriteCount(staged.read);
  }

  /**
   * Read without their decimals, such rows would be new, and be counted beside their old selves.
   */
  private boolean hasDecimalIds(String table) {
    String query = "select exists (select from store.%s where id ~ '[0-9][.,]00?$')";
    return decimalIds.computeIfAbsent(
        table, name -> store.jdbc().sql(query.formatted(name)).query(Boolean.class).single());
  }

  void classify(String table, StepContribution counts) {
    StagedTable staged = Objects.requireNonNull(tables.get(table));
    StagedTable patients = tables.get("pasient");
    try (Transaction transaction = store.begin()) {
      Classifier classifier = new Classifier(staged, transaction, journal);
      if (patients != null && patients.refusedIds > 0) {
        classifier.refuseReferencesToRefusedIds();
      }
      classifier.classify();
      transaction.commit();
    }
    counts.incrementWriteCount(staged.added + staged.changed);
    counts.incrementFilterCount(staged.unchanged + staged.stale + staged.rejected);
  }

  /**
   * Writes new and changed rows. Deletions come after, so a row moved from a deleted patient lives.
   */
  void upsert(Transaction transaction, boolean bulk) {
    Provenance numbered = new Provenance(transaction, source);
    provenance = numbered;
    for (StagedTable staged : inOrder()) {
      if (staged.added + staged.changed > 100_000) {
        journal.progress(
            "Storing " + staged.name() + ": " + (staged.added + staged.changed) + " rows");
      }
      TableMerge merge = new TableMerge(staged, transaction);
      if (bulk && staged.added >= BulkLoad.WORTHWHILE_ROWS) {
        BulkLoad.around(staged.sql("{stored}"), transaction, () -> merge.upsert(numbered));
      } else {
        merge.upsert(numbered);
      }
      if (replaces(staged)) {
        merge.withdrawAbsent(numbered);
      }
      new RejectionMerge(staged, transaction, journal).merge(replaces(staged));
    }
  }

  Optional<String> changes(String table) {
    return Optional.ofNullable(tables.get(table))
        .filter(staged -> !staged.firstRows && staged.added + staged.changed > 0)
        .map(
            staged ->
                staged.sql(
                    "(select * from {differing} where _lagret and _utfall in ('ny', 'endret'))"));
  }

  long withdraw(Transaction transaction, ExtractTable table, String ids) {
    boolean delivered = tables.containsKey(table.name());
    long rows =
        new TableMerge(staged(table), transaction)
            .withdrawListed(Objects.requireNonNull(provenance), ids);
    if (!delivered && rows == 0) {
      tables.remove(table.name());
    }
    return rows;
  }

  /** Whether any table has lost more than the limit allows. */
  boolean exceeds(WithdrawalLimit limit, Transaction transaction) {
    excess =
        inOrder().stream()
            .flatMap(staged -> limit.exceededBy(staged, transaction).stream())
            .toList();
    return !excess.isEmpty();
  }

  List<WithdrawalLimit.Excess> excess() {
    return excess;
  }

  List<String> replacedTables() {
    return inOrder().stream().filter(this::replaces).map(StagedTable::name).toList();
  }

  /** Carries out the deletions, and tells whether any row was purged. */
  boolean purge(Transaction transaction) {
    List<String> deletions =
        inOrder().stream()
            .flatMap(staged -> new TableMerge(staged, transaction).deletions().stream())
            .toList();
    Set<String> written =
        inOrder().stream()
            .filter(staged -> staged.added + staged.changed + staged.rejected > 0)
            .map(StagedTable::name)
            .collect(Collectors.toSet());
    Map<String, Long> purged = new Tombstones(transaction).purge(deletions, written);
    purged.forEach(
        (table, rows) ->
            new TableMerge(staged(Extract.table(table)), transaction).countPurged(rows));
    return !purged.isEmpty();
  }

  void analyze(Transaction transaction) {
    inOrder().forEach(staged -> new TableMerge(staged, transaction).analyze());
  }

  List<TableCounts> counts() {
    return inOrder().stream().map(StagedTable::counts).toList();
  }

  private StagedTable staged(ExtractTable table) {
    return tables.computeIfAbsent(table.name(), name -> new StagedTable(table, source));
  }

  private List<StagedTable> inOrder() {
    return Extract.tables().stream()
        .map(ExtractTable::name)
        .filter(tables::containsKey)
        .map(tables::get)
        .toList();
  }
}
