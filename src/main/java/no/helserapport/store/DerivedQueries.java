package no.helserapport.store;

import java.util.List;
import no.helserapport.support.Resources;

/**
 * Keeps the result of each query in {@code sql/derived} as a table, for notions that many reports
 * need and that are slow to work out. A query reads the unfiltered views of the extract's tables,
 * and the tables before its own.
 */
final class DerivedQueries {
  static final String FOLDER = "sql/derived";
  static final String SCHEMA = "derived";

  private DerivedQueries() {}

  static List<String> tables() {
    return Resources.list(FOLDER).stream().map(DerivedQueries::tableOf).toList();
  }

  /** The query behind the table of this name. */
  static String queryOf(String name) {
    return Resources.text(Resources.list(FOLDER).get(tables().indexOf(SCHEMA + "." + name)));
  }

  static void createTables(Transaction transaction) {
    transaction.execute("create schema " + SCHEMA);
    forEach(transaction, "create table %s as %s with no data");
  }

  /** Deletes, since {@code truncate} would empty the table for a report under way too. */
  static void refresh(Transaction transaction) {
    forEach(
        transaction,
        "delete from %1$s; insert into %1$s %2$s; set local default_statistics_target = 20; analyze %1$s; set local default_statistics_target to default");
  }

  private static void forEach(Transaction transaction, String statements) {
    String searchPath = transaction.jdbc().sql("show search_path").query(String.class).single();
    transaction.execute("set local search_path = " + ViewSchema.FULL.schemaName());
    for (String path : Resources.list(FOLDER)) {
      transaction.execute(statements.formatted(tableOf(path), Resources.text(path)));
    }
    transaction.execute("set local search_path = " + searchPath);
  }

  private static String tableOf(String path) {
    return SCHEMA + "." + Resources.stem(path).replaceFirst("^\\d+-", "");
  }
}
