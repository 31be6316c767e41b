package no.helserapport.report.keyfigures;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import no.helserapport.report.coverage.DataGaps;
import no.helserapport.report.definition.Catalog;
import no.helserapport.report.definition.Definition;
import no.helserapport.report.figures.FigureTable;
import no.helserapport.report.figures.FigureTables;
import no.helserapport.report.figures.OpenedFigure;
import no.helserapport.report.records.Selection;
import no.helserapport.support.Failure;
import no.helserapport.support.Remark;
import no.helserapport.support.Yaml;
import org.jspecify.annotations.Nullable;

/** Finds the one table that {@code --records}, {@code --row} and {@code --part} point to. */
public record FigureFinder(
    Definition report, Selection selection, Catalog catalog, FigureTables tables, DataGaps gaps) {

  /** Orders the table; the figure can be had once it is computed. */
  public Supplier<OpenedFigure> order(String column) {
    String row = selection.options().get("row");
    List<String> known = new ArrayList<>();
    for (Definition part : parts()) {
      Selection own =
          selection.unsorted().forPart(part.header()).shifted(part.header(), tables.today());
      if (part.hasFigures() && part.hasColumn(column)) {
        Supplier<FigureTable> table = tables.order(part, own);
        return () -> new OpenedFigure(table.get(), column, row);
      }
      List<Yaml> entries = KeyFigures.entries(part, report, selection, catalog);
      Optional<Yaml> entry = entry(entries, column, row);
      if (entry.isPresent()) {
        KeyFigures one = new KeyFigures(part, List.of(entry.get()), own, catalog, tables, gaps);
        return () -> one.collect().figures().get(0).open(column);
      }
      entries.forEach(each -> known.add(each.text("column")));
      known.addAll(part.hasFigures() ? part.columnLabels().keySet() : Set.of());
    }
    if (KeyFigure.CELLS.contains(column) && report.comparesPeriods()) {
      throw Failure.usage(
          new Remark(
              "--row must be a key figure's label, its column or its number",
              "Tabellen har ikke denne raden."));
    }
    throw known.isEmpty()
        ? Failure.usage(
            "'"
                + report.id()
                + "' has no figures to open; a list has its records already, and a summary's open from their own reports")
        : OpenedFigure.noSuchColumn(column, known);
  }

  private List<Definition> parts() {
    String wanted = selection.options().get("part");
    return report.sections().stream()
        .filter(part -> selection.meets(part.header().optional("when"), report))
        .filter(part -> wanted == null || part.id().equals(wanted))
        .toList();
  }

  private static Optional<Yaml> entry(List<Yaml> entries, String column, @Nullable String row) {
    if (row == null) {
      return entries.stream().filter(entry -> entry.text("column").equals(column)).findFirst();
    }
    String label = row.replaceFirst(" \\(%\\)$", "");
    return IntStream.range(0, KeyFigure.CELLS.contains(column) ? entries.size() : 0)
        .filter(
            i ->
                row.equals(String.valueOf(i + 1))
                    || row.equals(entries.get(i).text("column"))
                    || label.equals(
                        entries.get(i).text("label", "") + entries.get(i).text("suffix", "")))
        .mapToObj(entries::get)
        .findFirst();
  }
}
