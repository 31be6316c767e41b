package no.helserapport.intake;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import no.helserapport.store.Transaction;

/**
 * How much an import that nobody watches may withdraw.
 *
 * @param percent of a source's rows in a table; 100 allows anything
 * @param approved the held import whose counts an officer has accepted; 0 for none
 */
public record WithdrawalLimit(int percent, long approved) {
  public static final int DEFAULT_PERCENT = 20;
  public static final WithdrawalLimit NONE = new WithdrawalLimit(100, 0);

  /** A smaller table is held only when it would lose every row. */
  private static final int LARGE_TABLE = 100;

  /** A table that would lose too many of the rows that it had. */
  public record Excess(String table, long withdrawn, long of) {
    public static String english(List<Excess> tables) {
      return list(tables, "%d of %d rows in %s");
    }

    public static String bokmal(List<Excess> tables) {
      return list(tables, "%d av %d rader i %s");
    }

    private static String list(List<Excess> tables, String form) {
      return tables.stream()
          .map(table -> form.formatted(table.withdrawn, table.of, table.table))
          .collect(Collectors.joining(", "));
    }
  }

  /** Judges a table once its rows are merged. */
  Optional<Excess> exceededBy(StagedTable staged, Transaction transaction) {
    String accepted =
        "select coalesce(max(trukket), 0) from ops.holdt_tabell where tabell = {table} and holdt_id = ";
    if (percent == 100 || staged.withdrawn <= count(staged, transaction, accepted + approved)) {
      return Optional.empty();
    }
    String standing =
        "select count(*) from {stored} where kilde = {source} and status is distinct from 'trukket'";
    long before = count(staged, transaction, standing) + staged.withdrawn - staged.added;
    boolean tooMany =
        staged.withdrawn >= before
            || (before >= LARGE_TABLE && staged.withdrawn * 100 > before * percent);
    return Optional.of(new Excess(staged.name(), staged.withdrawn, before)).filter(all -> tooMany);
  }

  private static long count(StagedTable staged, Transaction transaction, String query) {
    return transaction.jdbc().sql(staged.sql(query)).query(Long.class).single();
  }
}
