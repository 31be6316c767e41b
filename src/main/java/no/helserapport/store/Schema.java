package no.helserapport.store;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import no.helserapport.support.Failure;
import no.helserapport.support.Oslo;
import no.helserapport.support.Resources;
import no.helserapport.support.Sql;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.jspecify.annotations.Nullable;

/**
 * Migrates the tables and rebuilds the views whenever the program that opens a store has changed.
 */
public final class Schema {
  private static final String LOCK = "helserapport schema";

  /** The last three hold the code that writes SQL, and all that it calls. */
  private static final List<String> SOURCES =
      List.of(
          "sql/migrations",
          "sql/functions",
          DerivedTables.FOLDER,
          "sql/views",
          "tables",
          "codes",
          "no/helserapport/store",
          "no/helserapport/extract",
          "no/helserapport/support");

  private static @Nullable String fingerprint;

  private ReaderRoles roles = new ReaderRoles("", "");

  Schema() {}

  /** The highest migration that this program has. */
  public static int version() {
    return Resources.list("sql/migrations").stream()
        .mapToInt(path -> Integer.parseInt(path.replaceFirst(".*/V(\\d+)__.*", "$1")))
        .max()
        .orElseThrow();
  }

  /** A digest of everything that the schema is built from. */
  public static synchronized String fingerprint() {
    if (fingerprint == null) {
      fingerprint = Resources.digest(SOURCES);
    }
    return fingerprint;
  }

  ReaderRoles roles() {
    return roles;
  }

  void bringUpToDate(Store store) {
    try (Transaction transaction = store.begin()) {
      roles = ReaderRoles.find(transaction);
      if (isCurrent(transaction)) {
        return;
      }
    }
    try (Transaction turn = store.begin()) {
      turn.lock(LOCK);
      try (Transaction transaction = store.begin()) {
        ReaderRoles.create(transaction);
        roles = ReaderRoles.find(transaction);
        if (isCurrent(transaction)) {
          transaction.commit();
          return;
        }
        if (exists(transaction, "ops.flyway_schema_history")) {
          refuseNewer(transaction);
        } else {
          refuseOccupied(transaction);
        }
        // Views would stand in the way of a migration that alters a table.
        dropViews(transaction);
        transaction.commit();
      }
      migrate(store);
      try (Transaction transaction = store.begin()) {
        BuiltInCodes.load(transaction);
        rederive(transaction);
        transaction.commit();
      }
    }
  }

  void rederive(Transaction transaction) {
    boolean anew = !isCurrent(transaction);
    if (anew) {
      buildViews(transaction);
    }
    Refresh.run(transaction, Oslo.today(), anew);
  }

  private boolean isCurrent(Transaction transaction) {
    return exists(transaction, "ops.skjema")
        && exists(transaction, ViewSchema.FULL.schemaName() + ".enhet")
        && transaction.texts("select avtrykk from ops.skjema").equals(List.of(stamp(transaction)));
  }

  private String stamp(Transaction transaction) {
    return fingerprint() + " " + roles.prefix() + " " + mappedLists(transaction);
  }

  private static List<String> mappedLists(Transaction transaction) {
    return transaction.texts("select distinct kodeverk from ops.kodekart order by 1");
  }

  private static void refuseNewer(Transaction transaction) {
    String query = "select coalesce(max(version::integer), 0) from ops.flyway_schema_history";
    int stored = Integer.parseInt(transaction.texts(query).get(0));
    if (stored > version()) {
      throw Failure.system(
          "The store is newer than this program (schema %d against %d); use the newer Helserapport"
              .formatted(stored, version()));
    }
  }

  /** The program drops these schemas as its own, and a data warehouse may well have one of them. */
  private static void refuseOccupied(Transaction transaction) {
    List<String> ours = new ArrayList<>(List.of("store", "staging", DerivedTables.SCHEMA));
    Arrays.stream(ViewSchema.values()).forEach(views -> ours.add(views.schemaName()));
    List<String> taken =
        transaction.texts(
            "select nspname from pg_namespace where nspname = any(%s) order by 1"
                .formatted(Sql.array(ours)));
    if (!taken.isEmpty()) {
      throw Failure.system(
          "The database already has the schema %s, which is not ours; give Helserapport a database of its own"
              .formatted(String.join(", ", taken)));
    }
  }

  private static void migrate(Store store) {
    try {
      Flyway.configure()
          .dataSource(store.dataSource())
          .schemas("ops")
          .locations("classpath:sql/migrations")
          .placeholderReplacement(false)
          .load()
          .migrate();
    } catch (FlywayException e) {
      throw e.getCause() == null
          ? Failure.system("The store cannot be migrated: " + e.getMessage())
          : Failure.of(e);
    }
  }

  private void buildViews(Transaction transaction) {
    dropViews(transaction);
    transaction.execute(ChangeLog.sql());
    DerivedTables.create(transaction, true);
    String searchPath = transaction.texts("show search_path").get(0);
    for (ViewSchema views : ViewSchema.values()) {
      String name = views.schemaName();
      transaction.execute("create schema " + name + "; set local search_path = " + name);
      transaction.execute(views.accessFunctions());
      runFolder(transaction, "sql/functions");
      transaction.execute(new TableViews(views, mappedLists(transaction)).sql());
      if (views == ViewSchema.FULL) {
        DerivedTables.create(transaction, false);
      }
      runFolder(transaction, "sql/views");
      transaction.execute(new CheckViews(views).sql());
      if (roles.exist()) {
        transaction.execute(
            "grant usage on schema %1$s to %2$s; grant select on all tables in schema %1$s to %2$s"
                .formatted(name, roles.of(views)));
      }
    }
    transaction.execute("set local search_path = " + searchPath + "; delete from ops.skjema");
    transaction.jdbc().sql("insert into ops.skjema values (?)").param(stamp(transaction)).update();
  }

  private static void runFolder(Transaction transaction, String folder) {
    for (String path : Resources.list(folder)) {
      try {
        transaction.execute(Resources.text(path));
      } catch (Failure failure) {
        throw Failure.system(path + ": " + failure.getMessage());
      }
    }
  }

  private static void dropViews(Transaction transaction) {
    if (exists(transaction, "ops.skjema")) {
      ReaderGate.shut(transaction);
    }
    transaction.execute("drop schema if exists " + DerivedTables.SCHEMA + " cascade");
    for (ViewSchema views : ViewSchema.values()) {
      transaction.execute("drop schema if exists " + views.schemaName() + " cascade");
    }
  }

  private static boolean exists(Transaction transaction, String relation) {
    return transaction.anyRow("select where to_regclass('" + relation + "') is not null");
  }
}
