package no.helserapport.backup;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import no.helserapport.store.Transaction;

/** What PostgreSQL says that the store consists of, so that no new table is ever left out. */
final class Catalogue {
  /** These two describe the program that opened the store, not its contents. */
  private static final String TABLES =
      """
      select n.nspname, c.relname, array(
        select attname::text from pg_attribute
        where attrelid = c.oid and attnum > 0 and not attisdropped and attgenerated = '' order by attnum)
      from pg_class c join pg_namespace n on n.oid = c.relnamespace
      where n.nspname in ('store', 'ops') and c.relkind = 'r' and c.relname not in ('flyway_schema_history', 'skjema')
      order by 1, 2
      """;

  private Catalogue() {}

  /** Without their rows and checksums. */
  static List<Manifest.Table> tables(Transaction transaction) {
    return transaction
        .jdbc()
        .sql(TABLES)
        .query(
            (row, number) ->
                new Manifest.Table(
                    row.getString(1),
                    row.getString(2),
                    List.of((String[]) row.getArray(3).getArray()),
                    0,
                    ""))
        .list();
  }

  static Map<String, Long> sequences(Transaction transaction) {
    Map<String, Long> sequences = new TreeMap<>();
    transaction
        .jdbc()
        .sql(
            "select format('%I.%I', schemaname, sequencename), last_value from pg_sequences where schemaname in ('store', 'ops') and last_value is not null")
        .query(
            row -> {
              sequences.put(row.getString(1), row.getLong(2));
            });
    return sequences;
  }

  /** Drops the foreign keys, and gives the statements that put them back and check them. */
  static List<String> dropForeignKeys(Transaction transaction) {
    String keys =
        " from pg_constraint where contype = 'f' and connamespace in ('store'::regnamespace, 'ops'::regnamespace)";
    List<String> add =
        transaction.texts(
            "select format('alter table %s add constraint %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid))"
                + keys);
    transaction
        .texts(
            "select format('alter table %s drop constraint %I', conrelid::regclass, conname)"
                + keys)
        .forEach(transaction::execute);
    return add;
  }
}
