package no.helserapport.report.records;

import java.util.List;
import no.helserapport.extract.Extract;
import no.helserapport.extract.ExtractTable;
import no.helserapport.extract.Field;
import no.helserapport.report.definition.Catalog;
import no.helserapport.report.definition.Definition;
import no.helserapport.site.Settings;
import no.helserapport.store.QueryText;
import no.helserapport.store.Snapshot;
import no.helserapport.support.Sql;
import no.helserapport.support.Yaml;

/**
 * The header's {@code tables}: lists that are selected once, into temporary tables that later ones
 * and the report's parts read. They also have {@code felt}, which describes the extract's columns.
 */
public record SharedTables(
    Catalog catalog, Definition report, Selection selection, Snapshot snapshot, Settings settings) {

  /** Runs after the rules, and before any part is read. */
  public void fill() {
    if (report.header().has("tables")) {
      describeFields();
      report.header().get("tables").entries().forEach(this::fill);
    }
  }

  private void fill(String name, Yaml entry) {
    entry.allowOnly("report", "with");
    Definition list = catalog.referredTo(entry.get("report"), report.file());
    String table = Sql.identifier(name);
    String query =
        snapshot.guarded(
            report.file(),
            settings,
            () -> new Records(list, selection.forPart(entry), snapshot).sql());
    snapshot.keep(table, query, report.file(), settings);
    // The engine adds this column to each query, also to one that reads the table.
    snapshot
        .transaction()
        .execute("alter table %s drop column if exists %s".formatted(table, UnitTree.DAY));
  }

  private void describeFields() {
    List<String> rows =
        Extract.tables().stream()
            .flatMap(table -> table.fields().stream().map(field -> row(table, field)))
            .toList();
    snapshot
        .transaction()
        .execute(
            "create temp table felt (tabell, kolonne, nr, etikett, type, kodeverk, viser_til) on commit drop as values "
                + String.join(", ", rows));
    snapshot.share("felt");
  }

  private static String row(ExtractTable table, Field field) {
    return "(%s, %s, %d, %s, %s, %s, %s)"
        .formatted(
            Sql.literal(table.name()),
            Sql.literal(field.name()),
            table.fields().indexOf(field),
            Sql.literal(field.label()),
            Sql.literal(field.type().name()),
            Sql.array(field.codeLists()),
            QueryText.constant(field.reference(), "text"));
  }
}
