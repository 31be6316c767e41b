package no.helserapport.crash;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * Stops a command in the middle of its n-th write to the database, so that a test can kill it at
 * the same point every time. A change to the schema is a write too. Sequences do the counting,
 * since they ignore transactions.
 */
final class Trap {
  private static final String INSTALL =
      """
      create schema trap;
      create sequence trap.writes;
      create sequence trap.target;
      create sequence trap.only_table minvalue 0;
      create sequence trap.released minvalue 0;
      create function trap.count(written oid) returns void language plpgsql as $$
      begin
        if (select last_value from trap.only_table) not in (0, written::bigint) then
          return;
        end if;
        if nextval('trap.writes') = (select last_value from trap.target) then
          perform setval('trap.released', 0);
          for i in 1..2400 loop
            perform pg_sleep(0.05);
            exit when (select last_value from trap.released) = 1;
          end loop;
        end if;
      end $$;
      create function trap.on_write() returns trigger language plpgsql as $$
      begin
        perform trap.count(tg_relid);
        return null;
      end $$;
      create function trap.watch(tables oid[]) returns void language plpgsql as $$
      declare t regclass;
      begin
        for t in select c.oid from pg_class c join pg_namespace n on n.oid = relnamespace
                 where c.oid = any(tables) and relkind = 'r' and nspname in ('store', 'ops', 'derived')
                   and relname !~ '^batch_.*(context|params)$'
        loop
          execute format('create trigger trap after insert or update or delete on %s execute function trap.on_write()', t);
        end loop;
      end $$;
      do $$ begin perform trap.watch(array(select oid from pg_class)); end $$;
      create function trap.on_change() returns event_trigger language plpgsql security definer as $$
      begin
        if tg_tag in ('CREATE TABLE', 'CREATE TABLE AS') then
          perform trap.watch(array(select objid from pg_event_trigger_ddl_commands()));
        end if;
        if tg_tag <> 'CREATE TRIGGER' then
          perform trap.count(0);
        end if;
      end $$;
      create event trigger trap on ddl_command_end execute function trap.on_change()
      """;

  private final Supplier<JdbcClient> database;

  /** Sets it in the database, unless it is there. */
  Trap(Supplier<JdbcClient> database) {
    this.database = database;
    install();
  }

  void install() {
    JdbcClient jdbc = database.get();
    if (jdbc.sql("select to_regnamespace('trap') is null").query(Boolean.class).single()) {
      jdbc.sql(INSTALL).update();
    }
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

  /** Lets the statement that was caught run on. */
  void release() {
    database.get().sql("select setval('trap.released', 1)").query().singleRow();
  }

  /** The writes since it was last armed or disarmed. */
  long writes() {
    return database.get().sql("select last_value from trap.writes").query(Long.class).single();
  }

  /** Waits until a command is caught, and fails if it ends first. */
  void awaitCatch(BooleanSupplier running) throws InterruptedException {
    awaitSession("wait_event = 'PgSleep'", running);
  }

  /** The same for a command that only reads, and is caught by a lock on a table. */
  void awaitBlocked(BooleanSupplier running) throws InterruptedException {
    awaitSession("wait_event = 'relation'", running);
  }

  private void awaitSession(String condition, BooleanSupplier running) throws InterruptedException {
    for (int i = 0; sessions(condition) == 0; i++) {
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
