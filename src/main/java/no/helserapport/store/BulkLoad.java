package no.helserapport.store;

/**
 * Fills a large table of a store that is still empty, building its indexes afterwards, which takes
 * half the time. It shuts readers out until the import commits, so a store in use never gets it.
 */
public final class BulkLoad {
  public static final long WORTHWHILE_ROWS = 10_000;

  /** If anyone is reading the table, or a view needs its key, the rows go in the ordinary way. */
  private static final String SET_ASIDE =
      """
      create temp table indekser (definisjon text) on commit drop;
      do $$
      declare i record;
      begin
        lock table {stored} nowait;
        for i in
          select x.indexrelid::regclass as navn, pg_get_indexdef(x.indexrelid) as indeks, c.conname,
            pg_get_constraintdef(c.oid) as nokkel
          from pg_index x left join pg_constraint c on c.conindid = x.indexrelid
          where x.indrelid = '{stored}'::regclass
        loop
          if i.conname is null then
            insert into indekser values (i.indeks);
            execute format('drop index %s', i.navn);
          else
            insert into indekser values (format('alter table {stored} add constraint %I %s', i.conname, i.nokkel));
            execute format('alter table {stored} drop constraint %I', i.conname);
          end if;
        end loop;
        -- A table that is new in this transaction need not go through the write-ahead log.
        truncate {stored};
      exception when lock_not_available or dependent_objects_still_exist then null;
      end $$
      """;

  private static final String REBUILD =
      """
      set local maintenance_work_mem = '256MB';
      do $$
      declare d text;
      begin
        for d in select definisjon from indekser loop execute d; end loop;
      end $$;
      drop table indekser
      """;

  private BulkLoad() {}

  public static boolean storeIsEmpty(Transaction transaction) {
    return !transaction.anyRow("select from full_access.noe_lagret");
  }

  /** Runs the insertion into a table of an empty store. */
  public static void around(String table, Transaction transaction, Runnable insertion) {
    transaction.execute(SET_ASIDE.replace("{stored}", table));
    insertion.run();
    transaction.execute(REBUILD);
  }
}
