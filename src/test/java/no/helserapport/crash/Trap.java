package no.helserapport.crash;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * Stops a command in the middle of its n-th write to the database, so that a test can kill it at
 * the same point every time. Sequences do the counting, since they ignore transactions.
 */
final class Trap {
  private static final String INSTALL =
      """
      create schema trap;
      create sequence trap.writes;
      create sequence trap.target;
      create sequence trap.only_table minvalue 0;
      create function trap.count() returns trigger language plpgsql as $$
      begin
        if (select last_value from trap.only_table) not in (0, tg_relid::bigint) then
          return null;
        end if;
        if nextval('trap.writes') = (select last_value from trap.target) then
          perform pg_sleep(120);
        end if;
        return null;
      end $$;
      do $$
      declare t regclass;
      begin
        for t in select oid from pg_class
                 where relkind = 'r' and relnamespace in ('store'::regnamespace, 'ops'::regnamespace)
                   and relname not in ('unntak', 'uplassert') and relname !~ '^batch_.*(context|params)$'
        loop
          execute format('create trigger trap after insert or update or delete on %s execute function trap.count()', t);
        end loop;
      end $$
      """;

  private final Supplier<JdbcClient> database;

  Trap(Supplier<JdbcClient> database) {
    this.database = database;
    database.get().sql(INSTALL).update();
    disarm();
  }

  void disarm() {
    armAt(Integer.MAX_VALUE);
  }

  void armAt(long write) {
    armAt(write, null);
  }

  /** Without a table, writes to all are counted. */
  void armAt(long write, String table) {
    database
        .get()
        .sql(
            "select setval('trap.only_table', coalesce(to_regclass(?)::bigint, 0)) a, setval('trap.writes', 1, false) b, setval('trap.target', ?) c")
        .params(table, write)
        .query()
        .singleRow();
  }

  /** The writes since it was last armed or disarmed. */
  long writes() {
    return database.get().sql("select last_value from trap.writes").query(Long.class).single();
  }

  /** Waits until a command is caught, and fails if it ends first. */
  void awaitCatch(BooleanSupplier running) throws InterruptedException {
    for (int i = 0; caught() == 0; i++) {
      assertThat(i).as("waits for the write").isLessThan(2400);
      assertThat(running.getAsBoolean()).as("the command is still running").isTrue();
      Thread.sleep(50);
    }
  }

  /** Waits until the server has noticed that every client of a killed command is gone. */
  void awaitQuiet() throws InterruptedException {
    for (int i = 0; sessions("application_name = 'helserapport'") > 0; i++) {
      assertThat(i).as("waits for sessions to end").isLessThan(1200);
      Thread.sleep(50);
    }
  }

  private long caught() {
    return sessions("wait_event = 'PgSleep'");
  }

  long sessions(String condition) {
    return database
        .get()
        .sql(
            "select count(*) from pg_stat_activity where datname = current_database() and "
                + condition)
        .query(Long.class)
        .single();
  }
}
