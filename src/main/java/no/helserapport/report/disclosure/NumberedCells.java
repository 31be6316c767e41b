package no.helserapport.report.disclosure;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import no.helserapport.document.Hidden;
import no.helserapport.report.figures.FigureTable;
import no.helserapport.report.figures.FigureTableSql;
import no.helserapport.support.Failure;
import no.helserapport.suppress.Cell;
import org.jspecify.annotations.Nullable;

/** A table of figures as numbered cells: one for each of its quantities in each of its lines. */
final class NumberedCells {
  private final FigureTable table;
  private final List<Quantity> quantities;
  private final int first;
  private final int unitGroup;
  private final Map<String, List<String>> unitsAbove = new HashMap<>();

  /** Its cells are numbered from {@code first}. */
  NumberedCells(FigureTable table, int first, boolean complements) {
    this.table = table;
    this.quantities = Quantity.allOf(table, complements);
    this.first = first;
    this.unitGroup = table.sql().unitGroup();
    if (unitGroup >= 0) {
      String tree =
          "select dag || %s, %s from (%s) t"
              .formatted(
                  FigureTableSql.path("enhet_id"),
                  FigureTableSql.path("over_id"),
                  table.records().selection().tree().paths());
      for (var pair :
          table
              .records()
              .snapshot()
              .rows(tree, row -> Map.entry(row.getString(1), row.getString(2)))) {
        unitsAbove.computeIfAbsent(pair.getKey(), unit -> new ArrayList<>()).add(pair.getValue());
      }
    }
  }

  FigureTable table() {
    return table;
  }

  List<Quantity> quantities() {
    return quantities;
  }

  int size() {
    return table.lines().size() * quantities.size();
  }

  /** The cells that a record with these keys can add to, for one quantity. */
  List<Integer> cells(String stretch, List<String> keys, int quantity) {
    List<List<String>> paths = new ArrayList<>();
    for (FigureTableSql.Level level : table.sql().levels()) {
      List<String> own = keys.subList(0, level.keys());
      if (level.upTheTree() && unitGroup >= 0 && unitGroup < level.keys()) {
        for (String unit :
            unitsAbove.getOrDefault(stretch + own.get(unitGroup), List.of(own.get(unitGroup)))) {
          List<String> above = new ArrayList<>(own);
          above.set(unitGroup, unit);
          paths.add(above);
        }
      } else {
        paths.add(own);
      }
    }
    return paths.stream().map(path -> cell(line(path), quantity)).toList();
  }

  /** Describes its cells in order, given how many people each of all the cells rests on. */
  List<Cell> describe(int[] people) {
    List<Cell> cells = new ArrayList<>();
    for (int line = 0; line < table.lines().size(); line++) {
      for (int quantity = 0; quantity < quantities.size(); quantity++) {
        cells.add(describe(line, quantity, people[cell(line, quantity)]));
      }
    }
    return cells;
  }

  /** The cells that count each of their people once, given how many each of all the cells has. */
  IntStream headcounts(int[] people) {
    return IntStream.range(0, size())
        .filter(i -> !quantities.get(i % quantities.size()).role().isSum())
        .filter(
            i ->
                table
                    .figures()
                    .get(quantities.get(i % quantities.size()).figure())
                    .measure()
                    .addsUp())
        .filter(
            i ->
                Long.valueOf(people[first + i])
                    .equals(value(i / quantities.size(), i % quantities.size())))
        .map(i -> first + i);
  }

  /** Puts {@link Hidden#CELL} in each figure that has a hidden quantity. */
  void hide(BitSet hidden) {
    for (int line = 0; line < table.lines().size(); line++) {
      for (int quantity = 0; quantity < quantities.size(); quantity++) {
        if (hidden.get(cell(line, quantity))
            && quantities.get(quantity).role() != Quantity.Role.COMPLEMENT) {
          table.lines().get(line).values().set(quantities.get(quantity).figure(), Hidden.CELL);
        }
      }
    }
  }

  private Cell describe(int line, int position, int people) {
    Quantity quantity = quantities.get(position);
    Cell.Kind kind = quantity.role().kind;
    int restsOn = quantity.restsOn() == Cell.NONE ? Cell.NONE : cell(line, quantity.restsOn());
    if (!table.figures().get(quantity.figure()).measure().addsUp()) {
      Cell.Standing standing =
          quantity.role() == Quantity.Role.COMPLEMENT
              ? Cell.Standing.UNPRINTED
              : Cell.Standing.IMPLIED;
      return new Cell(kind, standing, BigDecimal.valueOf(people), people, restsOn);
    }
    Object value = value(line, position);
    if (value == null) {
      return new Cell(kind, Cell.Standing.UNPRINTED, BigDecimal.ZERO, people, Cell.NONE);
    }
    Cell.Standing standing =
        table.lines().get(line).path().isEmpty() ? Cell.Standing.TOTAL : Cell.Standing.ORDINARY;
    return new Cell(kind, standing, FigureTable.decimal(value), people, restsOn);
  }

  private @Nullable Object value(int line, int quantity) {
    return table.lines().get(line).values().get(quantities.get(quantity).figure());
  }

  private int line(List<String> path) {
    int line = table.lineAt(path);
    if (line < 0) {
      throw Failure.usage(
          table.records().definition().file().path()
              + ": small numbers cannot be protected, since a record fits no row");
    }
    return line;
  }

  private int cell(int line, int quantity) {
    return first + line * quantities.size() + quantity;
  }
}
