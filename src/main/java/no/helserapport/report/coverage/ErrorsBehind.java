package no.helserapport.report.coverage;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import no.helserapport.extract.Extract;
import no.helserapport.extract.ExtractTable;
import no.helserapport.report.records.Records;
import no.helserapport.report.records.Selection;
import no.helserapport.rules.Scope;
import no.helserapport.store.Snapshot;
import no.helserapport.support.Sql;

/** Counts the records behind a document's figures that had a {@code feil} at the last check. */
public final class ErrorsBehind {
  /**
   * A row is behind a figure if a record is that row or lies above it. Where the records are of
   * another table, as stays are for a share with restraint, it is enough to be the patient's in the
   * period.
   */
  private static final String IN_TABLE =
      """
      select %2$s, t.id from alle_%1$s t
      where t.id in (select rad_id from siste_funn where tabell = %2$s) and t.pasient_id in (select pasient_id from r)
        and ((t.pasient_id, t.id) in (select * from r) or (t.pasient_id, t.%3$s) in (select * from r)
          or t.pasient_id not in (select r.pasient_id from r join alle_%4$s o using (pasient_id, id)) and %5$s)
      """;

  private final Snapshot snapshot;
  private final List<String> queries = new ArrayList<>();
  private final Optional<String> outdated;

  /** Plans the queries, so it is made before the snapshot is guarded. */
  public ErrorsBehind(List<Records> figures, Snapshot snapshot) {
    this.snapshot = snapshot;
    this.outdated = figures.isEmpty() ? Optional.empty() : outdated(snapshot);
    List<String> tablesWithErrors =
        figures.isEmpty()
            ? List.of()
            : snapshot.rows(
                "select distinct tabell from ops.kjent_feil where tabell <> 'pasient' order by 1",
                row -> row.getString(1));
    Set<String> seen = new HashSet<>();
    for (Records records : figures) {
      if (!tablesWithErrors.isEmpty()
          && records.types().containsKey("pasient_id")
          && !records.definition().header().has("rules")
          && seen.add(records.sql())) {
        List<ExtractTable> read =
            snapshot.tablesReadBy(records.sql()).stream()
                .filter(tablesWithErrors::contains)
                .map(Extract::table)
                .filter(ExtractTable::revisioned)
                .toList();
        if (!read.isEmpty()) {
          queries.add(query(records, read));
        }
      }
    }
  }

  /** Runs the reports' own SQL, so it is called while the snapshot is guarded. */
  public List<String> warnings(boolean exact) {
    long count =
        queries.isEmpty()
            ? 0
            : snapshot
                .rows(
                    "select count(*) from (select distinct * from ("
                        + String.join(" union all ", queries)
                        + ") f (tabell, id)) f",
                    row -> row.getLong(1))
                .get(0);
    List<String> warnings = new ArrayList<>();
    if (count > 0) {
      String many =
          exact
              ? String.valueOf(count)
              : count < 5 ? "Noen få" : "Om lag " + Math.round(count / 5.0) * 5;
      warnings.add(
          "%s av registreringene bak tallene har en feil, og tallene kan derfor være gale. Feilene står under Funn (helserapport check)."
              .formatted(many));
    }
    outdated.ifPresent(warnings::add);
    return warnings;
  }

  private static Optional<String> outdated(Snapshot snapshot) {
    List<String> stale =
        snapshot.rows(
            "select case when utdatert then vis(tid) else '' end from siste_kontroll",
            row -> row.getString(1));
    return stale.isEmpty()
        ? Optional.of(
            "Dataene er ikke kontrollert, så det er ukjent om registreringene bak tallene har feil.")
        : stale.stream()
            .filter(time -> !time.isEmpty())
            .findFirst()
            .map(
                time ->
                    "Det er lest inn data etter siste kontroll ("
                        + time
                        + "), så registreringene bak tallene kan ha feil som ikke er talt.");
  }

  private static String query(Records records, List<ExtractTable> read) {
    Selection selection = records.selection();
    Scope scope = new Scope(selection.period(), selection.tree().tops(), null);
    List<String> tables = new ArrayList<>();
    for (ExtractTable table : read) {
      Optional<ExtractTable> above =
          table.parentTable().filter(parent -> parent.hasUnit() && !table.has("enhet_id"));
      tables.add(
          IN_TABLE.formatted(
              table.name(),
              Sql.literal(table.name()) + "::text",
              above.isPresent() ? table.parentColumn() : "id",
              above.orElse(table).name(),
              scope.condition(table)));
    }
    // A piece of a row has the row's id, a space and more.
    String id = records.types().containsKey("id") ? "r.id::text" : "''";
    return """
        (with r as materialized (
          select distinct r.pasient_id::text collate "C" as pasient_id, egen collate "C" as id
          from (%s) r, unnest(array[%s, split_part(%2$s, ' ', 1), regexp_replace(%2$s, ' [^ ]*$', '')]) egen
          where r.pasient_id::text collate "C" in (select pasient_id from siste_funn))
        %s)
        """
        .formatted(records.sql(), id, String.join(" union all ", tables));
  }
}
