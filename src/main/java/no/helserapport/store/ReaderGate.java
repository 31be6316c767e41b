package no.helserapport.store;

/**
 * Keeps snapshots apart from work that makes tables anew. A snapshot from before such work would
 * find the new tables empty.
 */
public final class ReaderGate {
  /** Unlike a query, this does not fix the transaction's snapshot while it waits. */
  static final String ENTER = "lock table ops.skjema in access share mode";

  /** Steps out of the queue now and then, for a reader that needs a second snapshot to finish. */
  private static final String SHUT =
      """
      do $$
      declare before text := current_setting('lock_timeout');
      begin
        set local lock_timeout = '2s';
        loop
          begin
            lock table ops.skjema;
            exit;
          exception when lock_not_available then null;
          end;
        end loop;
        perform set_config('lock_timeout', before, true);
      end $$
      """;

  private ReaderGate() {}

  /** Waits for the open snapshots, and holds new ones back until the transaction ends. */
  public static void shut(Transaction transaction) {
    transaction.execute(SHUT);
  }
}
