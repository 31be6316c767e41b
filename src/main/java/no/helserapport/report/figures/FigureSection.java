package no.helserapport.report.figures;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import no.helserapport.document.Column;
import no.helserapport.document.Row;
import no.helserapport.document.Section;
import no.helserapport.report.definition.GroupSpec;
import no.helserapport.report.definition.Protection;
import no.helserapport.report.records.Legend;
import no.helserapport.report.records.Records;
import no.helserapport.report.records.SectionBuilder;
import no.helserapport.report.records.Selection;
import no.helserapport.support.Yaml;
import org.jspecify.annotations.Nullable;

/** Lays a table of figures out as a section: its columns, and its lines as rows. */
final class FigureSection {
  private final FigureTable table;
  private final Records records;
  private final List<GroupSpec> groups;
  private final List<FigureColumn> figures;
  private final List<Column.Type> keyTypes;

  FigureSection(FigureTable table, List<Column.Type> keyTypes) {
    this.table = table;
    this.records = table.records();
    this.groups = table.groups();
    this.figures = table.figures();
    this.keyTypes = keyTypes;
  }

  Section section(boolean isPart, boolean withRows) {
    // In the user's own order, a subtotal has no rows to stand under.
    boolean sorted = records.selection().options().containsKey("sort");
    List<FigureTable.Line> body =
        table.lines().stream()
            .filter(line -> withRows)
            .filter(
                line -> line.path().size() == groups.size() || (!line.path().isEmpty() && !sorted))
            .toList();
    body = byShownFigures(table, body);
    int top = body.stream().mapToInt(FigureTable.Line::depth).min().orElse(0);
    List<Column> columns = columns();
    List<Row> rows = body.stream().map(line -> row(line, line.depth() - top, columns)).toList();
    Legend legend = new Legend(records.snapshot());
    for (FigureColumn figure : figures) {
      if (figure.code() != null && !figure.spec().codeLists().isEmpty()) {
        legend.note(figure.spec().band(), figure.spec().codeLists(), figure.code());
      }
    }
    Section section =
        SectionBuilder.of(
            records.definition(),
            isPart,
            columns,
            rows::stream,
            groups.isEmpty() || table.lineAt(List.of()) < 0 ? null : row(table.total(), 0, columns),
            legend::entries);
    Yaml header = records.definition().header();
    return header.has("months") || header.has("lag_days")
        ? section.withDefinition(
            ("Gjelder " + records.selection().period().describe() + ". " + section.definition())
                .strip())
        : section;
  }

  private List<Column> columns() {
    List<Column> columns = new ArrayList<>();
    for (int i = 0; i < groups.size(); i++) {
      GroupSpec group = groups.get(i);
      boolean named = group.names() != null;
      String label = named ? group.label() + " (id)" : group.hasText() ? "Kode" : group.label();
      boolean printed = !named || group.key().equals("pasient_id");
      columns.add(
          new Column(
              group.key(),
              label,
              "",
              keyTypes.get(i),
              printed ? Column.Display.NORMAL : Column.Display.DATA));
      if (group.hasText()) {
        columns.add(
            new Column(
                group.textKey(), group.label(), "", Column.Type.TEXT, Column.Display.NORMAL));
      }
    }
    figures.forEach(figure -> columns.add(figure.column()));
    return columns;
  }

  private Row row(FigureTable.Line line, int depth, List<Column> columns) {
    List<@Nullable Object> cells = new ArrayList<>();
    for (int i = 0; i < groups.size(); i++) {
      boolean summed = i >= line.level().keys();
      cells.add(summed ? null : line.keys().get(i));
      if (groups.get(i).hasText()) {
        cells.add(summed ? null : line.texts().get(i));
      }
      if (i == line.level().keys() && columns.get(cells.size() - 1).type() == Column.Type.TEXT) {
        cells.set(cells.size() - 1, "Sum");
      }
    }
    Row.Kind kind = groups.isEmpty() ? Row.Kind.DATA : line.level().kind();
    for (int i = 0; i < figures.size(); i++) {
      // Text, such as a patient's number, describes one row and has no sum.
      boolean blank = kind != Row.Kind.DATA && figures.get(i).column().type() == Column.Type.TEXT;
      cells.add(blank ? null : table.value(line, i));
    }
    Set<String> keys =
        figures.stream().map(figure -> figure.column().key()).collect(Collectors.toSet());
    return new Row(kind, depth, List.of(), cells, new Row.Origin(line.key(), keys));
  }

  /** Rounded figures are sorted as they are shown, since their true order would tell more. */
  private static List<FigureTable.Line> byShownFigures(
      FigureTable table, List<FigureTable.Line> lines) {
    Selection selection = table.records().selection();
    String[] key = selection.options().getOrDefault("sort", "").split("[:,]", -1);
    int position =
        table.figures().stream().map(figure -> figure.column().key()).toList().indexOf(key[0]);
    if (selection.protection() != Protection.ROUNDED || position < 0) {
      return lines;
    }
    Comparator<BigDecimal> order =
        key.length > 1 && key[1].equals("desc")
            ? Comparator.reverseOrder()
            : Comparator.naturalOrder();
    return lines.stream()
        .sorted(
            Comparator.comparing(
                line ->
                    table.value(line, position) instanceof Number number
                        ? FigureTable.decimal(number)
                        : null,
                Comparator.nullsLast(order)))
        .toList();
  }
}
