package no.helserapport.report.figures;

import java.math.BigDecimal;
import java.math.MathContext;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import no.helserapport.document.Column;
import no.helserapport.document.Hidden;
import no.helserapport.document.Section;
import no.helserapport.report.definition.GroupSpec;
import no.helserapport.report.definition.Measure;
import no.helserapport.report.records.Records;
import no.helserapport.report.records.SectionBuilder;
import no.helserapport.report.records.SqlCells;
import no.helserapport.support.Period;
import no.helserapport.support.Spelling;
import org.jspecify.annotations.Nullable;

/** A computed table of figures. Its cells can still be hidden before it becomes a section. */
public final class FigureTable {
  /**
   * One row: a key and a text for each group, and a value for each figure.
   *
   * @param path the keys that it is broken down by, as {@link FigureTableSql#path} gives them
   */
  public record Line(
      FigureTableSql.Level level,
      int depth,
      List<@Nullable Object> keys,
      List<@Nullable Object> texts,
      List<String> path,
      List<@Nullable Object> values) {

    /** What {@code --row} calls it; null for the total. */
    @Nullable String key() {
      return level.keys() == 0
          ? null
          : keys.subList(0, level.keys()).stream()
              .map(key -> Objects.toString(key, ""))
              .collect(Collectors.joining(","));
    }
  }

  private final Records records;
  private final List<GroupSpec> groups;
  private final List<FigureColumn> figures;
  private final FigureTableSql sql;
  private final List<Column.Type> keyTypes = new ArrayList<>();
  private final List<Line> lines;
  private final Map<List<String>, Integer> positions = new HashMap<>();
  private final Set<Integer> printed = new TreeSet<>();
  private final Headcounts headcounts;
  private final boolean mergesLabels;
  private final boolean forbidsRows;
  private boolean undelivered;

  /** Computes them from {@code source}; all that is read later is read from {@code home}. */
  FigureTable(Records source, Records home, int threshold) {
    this.records = home;
    RareLabels labels = new RareLabels(source, threshold);
    this.groups = labels.groups();
    this.mergesLabels = labels.merged();
    this.forbidsRows = labels.forbidsRows();
    this.figures = FigureColumn.allOf(source, labels);
    figures.forEach(figure -> figure.measure().parts().forEach(this::requireNumber));
    this.headcounts =
        records.selection().protection().hidesFigures() && records.countsPeople()
            ? Headcounts.toCount(figures)
            : Headcounts.NONE;
    this.sql = new FigureTableSql(records, groups, figures, headcounts);
    String query = new FigureTableSql(source, groups, figures, headcounts).query();
    Map<String, String> types =
        groups.isEmpty() ? Map.of() : SqlCells.describe(source.snapshot(), query);
    IntStream.range(0, groups.size()).forEach(i -> keyTypes.add(SqlCells.type(types.get("k" + i))));
    List<FigureTableSql.Level> levels = sql.levels();
    this.lines =
        EmptyMonths.filledIn(
            source.snapshot().rows(query, row -> read(row, levels)), records, figures);
    IntStream.range(0, lines.size()).forEach(i -> positions.put(lines.get(i).path(), i));
  }

  /** The position of the line with this path, or -1. */
  public int lineAt(List<String> path) {
    return positions.getOrDefault(path, -1);
  }

  /** Notes that the reader will see a figure, and so those that it is a share of. */
  public void print(int position) {
    if (printed.add(position)) {
      figures.get(position).measure().parts().forEach(part -> print(indexOf(part)));
    }
  }

  public FigureTable printAll() {
    IntStream.range(0, figures.size()).forEach(this::print);
    return this;
  }

  /** The positions of the figures that the reader will see. */
  public Set<Integer> printed() {
    return printed;
  }

  public Records records() {
    return records;
  }

  public List<GroupSpec> groups() {
    return groups;
  }

  public FigureTableSql sql() {
    return sql;
  }

  public List<FigureColumn> figures() {
    return figures;
  }

  /** The rows and subtotals in their order, then the total. */
  public List<Line> lines() {
    return lines;
  }

  public Line total() {
    return lines.get(lines.size() - 1);
  }

  /** Empties a figure in the lines for which its data was not delivered. */
  public void withhold(int position, Predicate<Line> lacking) {
    lines.stream().filter(lacking).forEach(line -> line.values().set(position, null));
  }

  public OptionalLong people(Line line, int position) {
    return headcounts.of(line, position);
  }

  public void hideSmallLines(int threshold) {
    headcounts.hideSmallLines(this, threshold);
  }

  /** Whether some rows are summed into one for all rare labels. */
  public boolean mergesLabels() {
    return mergesLabels && !forbidsRows;
  }

  /** Notes that a lack of rows says nothing of what happened. */
  public void markUndelivered() {
    undelivered = true;
  }

  /** The days that a line is about: its month, or the whole period. */
  public Period periodOf(Line line) {
    for (int i = 0; i < line.level().keys(); i++) {
      if (groups.get(i).months() != null && line.keys().get(i) instanceof String text) {
        YearMonth month = YearMonth.parse(text);
        return new Period(month.atDay(1), month.atEndOfMonth());
      }
    }
    return records.selection().period();
  }

  /** Whether a figure is 0 or empty in every line. */
  public boolean isBlank(String key) {
    int position = indexOf(key);
    return lines.stream()
        .map(line -> value(line, position))
        .allMatch(
            value -> value == null || (value instanceof Number && decimal(value).signum() == 0));
  }

  private void requireNumber(String key) {
    Column.Type type = figures.get(indexOf(key)).column().type();
    if (!type.isNumeric() || figures.get(indexOf(key)).measure().kind() == Measure.Kind.SHARE) {
      throw records.definition().header().mistake("'" + key + "' cannot be a part of a share");
    }
  }

  public int indexOf(String key) {
    List<String> keys = figures.stream().map(figure -> figure.column().key()).toList();
    if (!keys.contains(key)) {
      throw records
          .definition()
          .header()
          .mistake("there is no figure '" + key + "'" + Spelling.hint(key, keys));
    }
    return keys.indexOf(key);
  }

  /**
   * A cell as it is shown. A share is worked out here, so it is hidden whenever a part of it is.
   */
  public @Nullable Object value(Line line, int position) {
    Measure measure = figures.get(position).measure();
    Object value = line.values().get(position);
    if (measure.kind() != Measure.Kind.SHARE || value == Hidden.CELL) {
      return value;
    }
    Object part = line.values().get(indexOf(measure.parts().get(0)));
    Object whole =
        measure.parts().size() == 2
            ? line.values().get(indexOf(measure.parts().get(1)))
            : sumAbove(line).values().get(indexOf(measure.parts().get(0)));
    if (part == Hidden.CELL || whole == Hidden.CELL) {
      return Hidden.CELL;
    }
    if (part == null || whole == null || decimal(whole).signum() == 0) {
      return null;
    }
    return decimal(part)
        .multiply(BigDecimal.valueOf(measure.isPercent() ? 100 : measure.per()))
        .divide(decimal(whole), MathContext.DECIMAL64);
  }

  /** The nearest sum row that a line is a part of; the topmost is its own. */
  private Line sumAbove(Line line) {
    for (int keys = line.path().size() - 1; keys >= 0; keys--) {
      int position = lineAt(line.path().subList(0, keys));
      if (position >= 0) {
        return lines.get(position);
      }
    }
    return line;
  }

  public static BigDecimal decimal(Object number) {
    return new BigDecimal(number.toString());
  }

  public Section section(boolean isPart) {
    Section section = new FigureSection(this, keyTypes).section(isPart, !forbidsRows);
    if (undelivered) {
      return SectionBuilder.undelivered(section);
    }
    return forbidsRows
        ? section.withEmptyText("Utvalget har for få personer til at fordelingen kan vises.")
        : section;
  }

  private Line read(ResultSet row, List<FigureTableSql.Level> levels) throws SQLException {
    List<@Nullable Object> keys = new ArrayList<>();
    List<@Nullable Object> texts = new ArrayList<>();
    List<@Nullable Object> values = new ArrayList<>();
    List<String> path = new ArrayList<>();
    FigureTableSql.Level level = levels.get(row.getInt(1));
    int position = 3;
    for (Column.Type type : keyTypes) {
      keys.add(SqlCells.read(row, position++, type));
      texts.add(row.getString(position++));
      path.add(row.getString(position++));
    }
    for (FigureColumn figure : figures) {
      values.add(SqlCells.read(row, position++, figure.column().type()));
    }
    List<String> ownPath = List.copyOf(path.subList(0, level.keys()));
    if (headcounts.areCounted()) {
      headcounts.add(ownPath, row.getArray(position));
    }
    return new Line(level, row.getInt(2), keys, texts, ownPath, values);
  }
}
