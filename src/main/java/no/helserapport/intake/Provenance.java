package no.helserapport.intake;

import no.helserapport.extract.ExtractTable;
import no.helserapport.extract.Field;
import no.helserapport.store.EarlierValues;
import no.helserapport.store.Transaction;
import no.helserapport.support.Sql;

/** Records which import did what: the columns that it had, and the rows that it changed. */
final class Provenance {
  private static final String KEEP_EARLIER =
      """
      with endret as (%s and forrige.id = t.id returning t.id, %s as tidligere, %s as ny)
      insert into ops.tidligere_verdi select {table}, id, %d, tidligere, ny from endret
      """;

  /** An earlier version may have lain beneath the deleted row, though the row itself has moved. */
  private static final String FORGET =
      """
      delete from ops.tidligere_verdi h
      where h.tabell = '%1$s' and (
        h.rad_id in (select id from slettet_na where tabell = '%1$s')
        or (h.tidligere ->> '%3$s') collate "C" in (select id from slettet_na where tabell = '%2$s')
        or (h.ny ->> '%3$s') collate "C" in (select id from slettet_na where tabell = '%2$s'))
      """;

  private final Transaction transaction;
  private final long id;

  /** Numbers an import. Its transaction must hold the import lock. */
  Provenance(Transaction transaction, Source source) {
    this.transaction = transaction;
    id =
        transaction
            .jdbc()
            .sql("insert into ops.innlesing (kilde) values (?) returning id")
            .param(source.name())
            .query(Long.class)
            .single();
  }

  long id() {
    return id;
  }

  void recordColumns(StagedTable staged) {
    transaction.execute(
        staged.sql(
            "insert into ops.levert_kolonne select {source}, {table}, unnest(%s) on conflict do nothing"
                .formatted(Sql.array(staged.delivered.stream().map(Field::name).toList()))));
  }

  /**
   * Changes stored rows {@code t} as this import's doing.
   *
   * @param others the tables to join, or nothing
   * @return how many rows it changed
   */
  long update(StagedTable staged, String assignments, String others, String condition) {
    boolean kept = EarlierValues.keptFor(staged.table);
    String from = kept ? (others.isEmpty() ? "" : others + ", ") + "{stored} forrige" : others;
    String update =
        "update {stored} t set siste_innlesing = %d, %s %s where %s"
            .formatted(id, assignments, from.isEmpty() ? "" : "from " + from, condition);
    return transaction.execute(
        staged.sql(
            kept ? KEEP_EARLIER.formatted(update, values("forrige"), values("t"), id) : update));
  }

  private static String values(String row) {
    return "jsonb_strip_nulls(to_jsonb(%s)) - '{id,kilde,forste_innlesing,siste_innlesing}'::text[]"
        .formatted(row);
  }

  /** Purges a table's earlier values for the rows in {@code slettet_na}. */
  static void forget(ExtractTable table, Transaction transaction) {
    if (EarlierValues.keptFor(table)) {
      transaction.execute(
          FORGET.formatted(
              table.name(), table.parentTable().orElseThrow().name(), table.parentColumn()));
    }
  }
}
