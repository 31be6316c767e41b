package no.helserapport.intake;

import java.util.List;
import java.util.Optional;
import no.helserapport.extract.Field;
import no.helserapport.store.Transaction;
import no.helserapport.support.Failure;

/** Writes one classified table to the store. Unchanged rows are not touched. */
final class TableMerge {
  private final StagedTable staged;
  private final Transaction transaction;

  TableMerge(StagedTable staged, Transaction transaction) {
    this.staged = staged;
    this.transaction = transaction;
  }

  /** Under a new prefix every row would be new, and be counted beside its old self. */
  void refuseChangedPrefix() {
    String query =
        "select prefiks from ops.kildeprefiks where kilde = {source} and tabell = {table} and prefiks <> {prefix}";
    Optional<String> earlier =
        transaction.jdbc().sql(staged.sql(query)).query(String.class).optional();
    if (earlier.isPresent()) {
      throw Failure.usage(
          "The source %s has rows in %s with the prefix '%s', and now has '%s'; set the prefix back, or deliver the whole table with --replace"
              .formatted(
                  staged.source.name(), staged.name(), earlier.get(), staged.source.prefix()));
    }
  }

  void upsert(Provenance provenance) {
    provenance.recordColumns(staged);
    if (staged.added > 0) {
      run(
          "insert into ops.kildeprefiks values ({source}, {table}, {prefix}) on conflict (kilde, tabell) do update set prefiks = excluded.prefiks");
      run(
          "insert into {stored} (kilde, forste_innlesing, siste_innlesing, %2$s) select {source}, %1$d, %1$d, %3$s from %4$s"
              .formatted(
                  provenance.id(),
                  StagedTable.columns("", staged.delivered),
                  StagedTable.values(staged.delivered),
                  neverStored()));
    }
    if (!staged.firstRows && staged.added + staged.changed > 0) {
      // A row is replaced whole: a column that the delivery lacks becomes empty.
      List<Field> own =
          staged.table.allFields().stream()
              .skip(1)
              .filter(field -> !field.name().equals("status"))
              .toList();
      provenance.update(
          staged,
          "(kilde, status, %s) = row({source}, s.status, %s)"
              .formatted(StagedTable.columns("", own), StagedTable.values(own)),
          "{differing} s",
          "s.id = t.id and s._lagret and s._utfall in ('ny', 'endret')");
    }
  }

  /** A rejected row is staged too, so its stored revision is not taken for absent. */
  void withdrawAbsent(Provenance provenance) {
    run(
        "update ops.kildeprefiks set prefiks = {prefix} where kilde = {source} and tabell = {table}");
    if (!staged.firstRows) {
      withdraw(provenance, "not exists (select from {staged} s where s.id = t.id)");
    }
  }

  /** Withdraws the rows that a query names, and forgets the rejected rows with their ids. */
  long withdrawListed(Provenance provenance, String ids) {
    transaction.execute("create temp table trekkes (id) as " + ids + "\n; analyze trekkes");
    long rows = withdraw(provenance, "t.id in (select id from trekkes)");
    run(
        "delete from ops.avvist_rad where tabell = {table} and kilde = {source} and rad_id in (select id from trekkes); drop table trekkes");
    return rows;
  }

  private long withdraw(Provenance provenance, String condition) {
    long rows =
        provenance.update(
            staged,
            "status = 'trukket'",
            "",
            "t.kilde = {source} and t.status is distinct from 'trukket' and " + condition);
    staged.withdrawn += rows;
    return rows;
  }

  /** The deletions that this table brings, as a query for {@link Tombstones}. */
  Optional<String> deletions() {
    String query =
        "select {table}, id, {source}, clock_timestamp() from {staged} where status = '84' and _feil is null";
    return staged.deletions == 0 ? Optional.empty() : Optional.of(staged.sql(query));
  }

  /** A row that first arrives beneath a deleted one was never new: it is stale. */
  void countPurged(long purged) {
    String query =
        "select count(*) from %s and s.id in (select id from slettet_na where tabell = {table})"
            .formatted(neverStored());
    long stillborn =
        staged.added == 0
            ? 0
            : transaction.jdbc().sql(staged.sql(query)).query(Long.class).single();
    staged.added -= stillborn;
    staged.stale += stillborn;
    staged.deleted = purged - stillborn;
  }

  /** A small change to a large table leaves its statistics good enough. */
  void analyze() {
    long written = staged.added + staged.changed + staged.deleted + staged.withdrawn;
    String estimate = "select reltuples::bigint from pg_class where oid = '{stored}'::regclass";
    if (written > 0
        && written * 50 > transaction.jdbc().sql(staged.sql(estimate)).query(Long.class).single()) {
      transaction.analyzeLightly(staged.sql("{stored}"));
    }
  }

  private String neverStored() {
    return staged.firstRows
        ? "{staged} s where s._feil is null and s.status is distinct from '84'"
        : "{differing} s where s._utfall = 'ny' and not s._lagret";
  }

  private long run(String sql) {
    return transaction.execute(staged.sql(sql));
  }
}
