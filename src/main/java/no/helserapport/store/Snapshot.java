package no.helserapport.store;

import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import no.helserapport.extract.Extract;
import no.helserapport.site.Settings;
import no.helserapport.support.Failure;
import no.helserapport.support.Period;
import no.helserapport.support.Sql;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;

/** A repeatable-read transaction in which unqualified names are the views that one user may see. */
public final class Snapshot implements AutoCloseable {
  private static final Pattern SCAN =
      Pattern.compile(" on (store|" + DerivedTables.SCHEMA + ")\\.\"?(\\w+)");

  /** The user's units, parted into those that have always been theirs and the others. */
  private static final String UNIT_DAYS =
      """
      select set_config('helserapport.unit_days', dager::text, true),
        set_config('helserapport.moved_units', array(select jsonb_object_keys(dager))::text, true),
        set_config('helserapport.steady_units', array(
          select id from unnest(nullif(current_setting('helserapport.units'), '')::text[]) id
          where dager -> id is null)::text, true)
      from enhetsdager(%s::text[]) dager
      """;

  private final Transaction transaction;
  private final Access access;
  private final OffsetDateTime now;
  private final ReaderRoles roles;
  private final ViewSchema views;
  private final Map<String, Set<String>> tablesByQuery = new HashMap<>();

  Snapshot(Transaction transaction, Access access, OffsetDateTime now, ReaderRoles roles) {
    this.transaction = transaction;
    this.access = access;
    this.now = now;
    this.views = access.isFull() ? ViewSchema.FULL : ViewSchema.LIMITED;
    this.roles = roles;
    set("search_path", ViewSchema.FULL.schemaName());
    set("helserapport.now", now.toString());
    List<String> tops = access.units();
    setList("helserapport.units", tops == null ? null : unitsBeneath(tops));
    setList(
        "helserapport.patients", access.patients() == null ? null : currentIds(access.patients()));
    transaction.execute(UNIT_DAYS.formatted(tops == null ? "null" : Sql.array(tops)));
    set("helserapport.all_units", String.valueOf(tops == null));
    set("helserapport.all_patients", String.valueOf(access.patients() == null));
    set("helserapport.personal", String.valueOf(access.seesPatients()));
    set("helserapport.edited_out", String.valueOf(access.seesEditedOut()));
    showBlocked(access.seesBlocked());
    if (views == ViewSchema.LIMITED) {
      // A plan that this connection has kept has the access of an earlier user built in.
      transaction.execute("discard plans");
    }
    set("search_path", views.schemaName());
  }

  public Transaction transaction() {
    return transaction;
  }

  public JdbcClient jdbc() {
    return transaction.jdbc();
  }

  public Access access() {
    return access;
  }

  public OffsetDateTime now() {
    return now;
  }

  /** Blocked rows count in statistics for everyone, but are listed only for some. */
  public void showBlocked(boolean shown) {
    set("helserapport.blocked", String.valueOf(shown));
  }

  /** These units and all that have ever lain beneath them. */
  public List<String> unitsBeneath(List<String> tops) {
    return ids("select distinct enhet_id from enhet_tre_periode where over_id = any(%s)", tops);
  }

  /** Those that lay beneath them throughout a period; for one without an end, those that do now. */
  public List<String> unitsBeneath(List<String> tops, Period period) {
    String days =
        period.to().equals(Period.LATEST)
            ? "'infinity', 'infinity'"
            : "'%s', '%s'".formatted(period.from(), period.to());
    return ids(
        "select distinct enhet_id from enhet_tre_periode where over_id = any(%1$s)"
            + " and helt_innenfor((select enhetsdager(%1$s)), enhet_id, "
            + days
            + ")",
        tops);
  }

  /** The patients that these records count as, after {@code samme_som_id}. */
  public List<String> currentIds(List<String> patients) {
    return ids("select distinct pasient_id from alle_pasient where id = any(%s)", patients);
  }

  /** The extract tables that a query reads, with those that they lie beneath. */
  public Set<String> tablesReadBy(String query) {
    // A workbook's tables share queries.
    Set<String> tables = tablesByQuery.get(query);
    if (tables == null) {
      tables = Collections.unmodifiableSet(tablesInPlanOf(query));
      tablesByQuery.put(query, tables);
    }
    return tables;
  }

  private Set<String> tablesInPlanOf(String query) {
    // The limited views read every table to find a user's patients.
    set("search_path", ViewSchema.FULL.schemaName());
    String plan =
        String.join("\n", rows("explain (verbose, costs off) " + query, row -> row.getString(1)));
    set("search_path", views.schemaName());
    Set<String> tables = new TreeSet<>();
    for (MatchResult scan : SCAN.matcher(plan).results().toList()) {
      if (scan.group(1).equals("store")) {
        Extract.table(scan.group(2)).lineage().forEach(table -> tables.add(table.name()));
      } else {
        tables.addAll(DerivedTables.tablesBehind(scan.group(2)));
      }
    }
    return tables;
  }

  /** Reads a whole result of SQL that is already bound, as by {@link QueryText}. */
  public <T> List<T> rows(String query, RowReader<T> reader) {
    try (PreparedStatement statement = transaction.connection().prepareStatement(query);
        ResultSet result = statement.executeQuery()) {
      List<T> rows = new ArrayList<>();
      while (result.next()) {
        rows.add(reader.read(result));
      }
      return rows;
    } catch (SQLException e) {
      throw Failure.of(e);
    }
  }

  public boolean anyRow(String query) {
    return rows("select exists (" + query + "\n)", row -> row.getBoolean(1)).get(0);
  }

  /** Makes a value of the current row. */
  @FunctionalInterface
  public interface RowReader<T> {
    T read(ResultSet row) throws SQLException;
  }

  /** Lets guarded SQL use a temporary table. */
  public void share(String temporaryTable) {
    if (roles.exist()) {
      transaction.execute("grant select, insert on " + temporaryTable + " to " + roles.of(views));
    }
  }

  /** Selects a file's query into a temporary table, which guarded SQL can then read. */
  public void keep(String table, String query, SqlFile file, Settings settings) {
    // A guarded transaction can fill a temporary table, but not create one.
    jdbc()
        .sql("create temp table %s on commit drop as %s with no data".formatted(table, query))
        .update();
    share(table);
    guarded(file, settings, () -> jdbc().sql("insert into " + table + " " + query).update());
    transaction.analyzeLightly(table);
  }

  /** A site's own SQL runs only behind the roles, and for a limited time. */
  private void prepareFor(SqlFile file, Settings settings) {
    if (!file.siteOwn()) {
      return;
    }
    if (!roles.exist()) {
      throw Failure.system(
              file.path()
                  + " cannot run, since the database user has no reader roles of its own (helserapport_full_access and helserapport_limited_access do only while no other login has them); "
                  + roles.advice())
          .naming(file.path());
    }
    set("statement_timeout", settings.integer("reports.time-limit-seconds") + "s");
  }

  /**
   * Runs a file's SQL so that it can read the views and no more. If it fails, the snapshot is as
   * before and can go on.
   */
  public <T> T guarded(SqlFile file, Settings settings, Supplier<T> work) {
    transaction.execute(
        "savepoint guarded; set local transaction_read_only = on"
            + (roles.exist() ? "; set local role " + roles.of(views) : ""));
    T result;
    try {
      prepareFor(file, settings);
      result = work.get();
    } catch (RuntimeException e) {
      try {
        transaction.execute("rollback to savepoint guarded; release savepoint guarded");
      } catch (Failure connectionLost) {
        e.addSuppressed(connectionLost);
      }
      throw e;
    }
    transaction.execute(
        "release savepoint guarded; set local role none; set local statement_timeout to default");
    return result;
  }

  @Override
  public void close() {
    transaction.close();
  }

  private List<String> ids(String query, List<String> given) {
    return rows(query.formatted(Sql.array(given)), row -> row.getString(1));
  }

  private void setList(String name, @Nullable List<String> values) {
    String array = values == null ? "''" : Sql.array(values) + "::text";
    transaction.execute("select set_config('" + name + "', " + array + ", true)");
  }

  private void set(String name, String value) {
    transaction.execute("set local " + name + " = " + Sql.literal(value));
  }
}
