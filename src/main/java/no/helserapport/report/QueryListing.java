package no.helserapport.report;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import no.helserapport.report.definition.Catalog;
import no.helserapport.report.definition.ColumnSpec;
import no.helserapport.report.definition.Definition;
import no.helserapport.report.keyfigures.KeyFigures;
import no.helserapport.report.records.Records;
import no.helserapport.report.records.Selection;
import no.helserapport.store.Snapshot;
import no.helserapport.support.Yaml;

/**
 * The text of {@code report --sql}: each part's query as it would run, with its figures above it.
 */
record QueryListing(Definition report, Selection selection, Snapshot snapshot, Catalog catalog) {

  String text() {
    Set<String> queries = new LinkedHashSet<>();
    for (Definition part : report.sections()) {
      if (selection.meets(part.header().optional("when"), report)) {
        LocalDate today = snapshot.now().toLocalDate();
        Selection own = selection.forPart(part.header()).shifted(part.header(), today);
        List<Yaml> entries = new ArrayList<>(catalog.entries(part.header(), "summary"));
        entries.addAll(KeyFigures.entries(part, report, selection, catalog));
        for (Yaml entry : entries) {
          Definition source = catalog.referredTo(entry.get("report"), part.file());
          queries.add(
              query(
                  part.title() + ": " + source.id(),
                  source,
                  own.forPart(entry).shifted(entry, today)));
        }
        if (!part.query().isEmpty()) {
          queries.add(query(part.title(), part, own));
        }
      }
    }
    return "set search_path = full_access;\nset timezone = 'Europe/Oslo';\nset helserapport.now = '%s';\n\n%s"
        .formatted(snapshot.now(), String.join("\n", queries));
  }

  private String query(String title, Definition part, Selection own) {
    List<String> notes = new ArrayList<>(List.of(title));
    part.groups().forEach(group -> notes.add("  " + group.key() + " = group by " + group.value()));
    for (ColumnSpec column : part.columns()) {
      if (column.measure() != null) {
        notes.add("  " + column.key() + " = " + column.measure().describe());
      }
    }
    boolean readsOwnTables = report.rules().isPresent() || report.header().has("tables");
    if (readsOwnTables) {
      notes.add("  As written: the findings and shared tables exist only while the report runs.");
    }
    return notes.stream()
            .map(note -> "-- " + note.replaceAll("\\R", " ") + "\n")
            .collect(Collectors.joining())
        + (readsOwnTables
            ? part.query() + "\n"
            : new Records(part, own, snapshot).sql().replace("??", "?"))
        + ";\n";
  }
}
