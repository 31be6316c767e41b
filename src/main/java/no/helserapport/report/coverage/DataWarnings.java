package no.helserapport.report.coverage;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import no.helserapport.extract.Extract;
import no.helserapport.extract.ExtractTable;
import no.helserapport.report.records.Records;
import no.helserapport.report.records.Selection;
import no.helserapport.store.Snapshot;
import no.helserapport.support.Sql;

/** Says what the data behind a report lacks, so that no figure is wrong in silence. */
public final class DataWarnings {
  private record Gap(
      String table, long rejected, long unknownUnit, long unknownStatus, long unlikelyDate) {}

  private final Snapshot snapshot;
  private final Selection selection;
  private final List<Gap> gaps;
  private final Set<String> tables = new TreeSet<>();
  private final Set<String> listedTables = new TreeSet<>();

  /** Reads the program's own tables, so it is made before the snapshot is guarded. */
  public DataWarnings(Snapshot snapshot, Selection selection) {
    this.snapshot = snapshot;
    this.selection = selection;
    this.gaps =
        snapshot.rows(
            """
            select tabell, coalesce(antall, 0), coalesce(ukjent_enhet, 0), coalesce(ukjent_status, 0),
              coalesce(urimelige, 0)
            from (select tabell, count(*) as antall from ops.avvist_rad where frafalt is null group by tabell) avvist
            full join (select tabell, count(*) as urimelige from derived.urimelig_dato group by tabell) u using (tabell)
            full join (
              select tabell, sum(ukjent_enhet) as ukjent_enhet, sum(ukjent_status) as ukjent_status
              from derived.uplassert group by tabell) uplassert using (tabell)
            order by tabell
            """,
            row ->
                new Gap(
                    row.getString(1),
                    row.getLong(2),
                    row.getLong(3),
                    row.getLong(4),
                    row.getLong(5)));
  }

  /** Notes the tables that these queries read; planning is skipped when nothing could be amiss. */
  public void note(List<Records> queries) {
    for (Records records : queries) {
      boolean listed = !selection.takesBlocked(records.definition());
      if (listed || !gaps.isEmpty()) {
        Set<String> read =
            records.definition().header().has("rules")
                ? Extract.tables().stream().map(ExtractTable::name).collect(Collectors.toSet())
                : snapshot.tablesReadBy(records.sql());
        tables.addAll(read);
        listedTables.addAll(listed ? read : Set.of());
      }
    }
    // Every report names units and counts patients, whatever its query joins.
    tables.addAll(tables.isEmpty() ? List.of() : List.of("enhet", "pasient"));
  }

  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    boolean byUnit = selection.units() != null || snapshot.access().units() != null;
    for (Gap gap : gaps) {
      if (tables.contains(gap.table())) {
        add(
            warnings,
            gap.rejected(),
            "Rader mangler: %s i tabellen %s ble avvist ved innlesing og er ikke med.",
            gap);
        add(
            warnings,
            byUnit ? gap.unknownUnit() : 0,
            "Rader kan mangle: %s i tabellen %s har ukjent enhet og er ikke med.",
            gap);
        add(
            warnings,
            gap.unknownStatus(),
            "%s i tabellen %s har ukjent status, regnes som utkast og telles ikke.",
            gap);
        add(
            warnings,
            gap.unlikelyDate(),
            "%s i tabellen %s har en dato før fødselen eller urimelig langt fram, som ikke regnes med i noen varighet.",
            gap);
      }
    }
    if (!listedTables.isEmpty() && hasBlockedRows()) {
      warnings.add("Det finnes sperrede opplysninger som ikke vises her.");
    }
    return warnings;
  }

  private static void add(List<String> warnings, long rows, String text, Gap gap) {
    if (rows > 0) {
      warnings.add(text.formatted(rows == 1 ? "1 rad" : rows + " rader", gap.table()));
    }
  }

  private boolean hasBlockedRows() {
    List<String> blocked =
        snapshot.rows(
            "select distinct tabell from derived.unntak where sperret and tabell = any(%s)"
                .formatted(Sql.array(listedTables)),
            row -> row.getString(1));
    snapshot.showBlocked(true);
    boolean found = blocked.stream().map(this::blockedRows).anyMatch(snapshot::anyRow);
    snapshot.showBlocked(false);
    return found;
  }

  private String blockedRows(String table) {
    List<String> units = selection.units();
    String patient = selection.patient();
    return "select from alle_%s where sperret and %s and %s"
        .formatted(
            table,
            units == null || !Extract.table(table).hasUnit()
                ? "true"
                : "coalesce(enhet_id = any(" + Sql.array(units) + "), true)",
            patient == null ? "true" : "pasient_id = " + Sql.literal(patient));
  }
}
