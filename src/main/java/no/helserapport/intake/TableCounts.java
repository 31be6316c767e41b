package no.helserapport.intake;

/** What an import did with one table's rows. */
public record TableCounts(
    String table,
    long added,
    long changed,
    long unchanged,
    long stale,
    long rejected,
    long deleted,
    long withdrawn) {

  boolean isEmpty() {
    return added + changed + unchanged + stale + rejected + deleted + withdrawn == 0;
  }

  TableCounts plus(TableCounts other) {
    return new TableCounts(
        table,
        added + other.added,
        changed + other.changed,
        unchanged + other.unchanged,
        stale + other.stale,
        rejected + other.rejected,
        deleted + other.deleted,
        withdrawn + other.withdrawn);
  }
}
