package no.helserapport.report;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import no.helserapport.document.Hidden;

/** How many people each line of a table rests on: for each figure, and for all of them together. */
final class Headcounts {
  static final Headcounts NONE = new Headcounts(Map.of());

  /** By a line's path; the last count is that of the whole line. */
  private final Map<List<String>, long[]> byLine;

  private Headcounts(Map<List<String>, long[]> byLine) {
    this.byLine = byLine;
  }

  static Headcounts of(Records records, List<GroupSpec> groups, List<Figure> figures) {
    List<String> conditions = new ArrayList<>();
    for (Figure figure : figures) {
      boolean counted = figure.spec().personal() && figure.measure().kind() != Measure.Kind.SHARE;
      conditions.add(counted ? figure.measure().adds() : "false");
    }
    conditions.add(String.join(" or ", conditions));
    List<Figure> counts = new ArrayList<>();
    for (int i = 0; i < conditions.size(); i++) {
      Figure model = figures.get(Math.min(i, figures.size() - 1));
      Measure people =
          new Measure(
              Measure.Kind.DISTINCT,
              Protection.person(records),
              conditions.get(i),
              List.of(),
              null,
              Measure.PERCENT);
      counts.add(new Figure(model.column(), people, model.spec(), null, true));
    }
    FiguresSql sql = new FiguresSql(records, groups, counts);
    Map<List<String>, long[]> byLine = new HashMap<>();
    records
        .snapshot()
        .rows(
            sql.query(),
            row -> read(row, sql.levels().get(row.getInt(1)), groups.size(), counts.size()))
        .forEach(line -> byLine.put(line.getKey(), line.getValue()));
    return new Headcounts(byLine);
  }

  private static Map.Entry<List<String>, long[]> read(
      ResultSet row, FiguresSql.Level level, int groups, int counts) throws SQLException {
    List<String> path = new ArrayList<>();
    for (int i = 0; i < level.keys(); i++) {
      path.add(row.getString(5 + 3 * i));
    }
    long[] people = new long[counts];
    for (int i = 0; i < counts; i++) {
      people[i] = row.getLong(3 + 3 * groups + i);
    }
    return Map.entry(path, people);
  }

  /** Empty for a line without records, and in a table that is not about people. */
  OptionalLong of(Figures.Line line, int position) {
    long[] people = byLine.get(line.path());
    return people == null ? OptionalLong.empty() : OptionalLong.of(people[position]);
  }

  /** In a line of few people, a 0 would tell what none of them has. */
  void hideSmallLines(Figures table, int threshold) {
    for (Figures.Line line : table.lines()) {
      long people = of(line, table.figures().size()).orElse(0);
      for (int position = 0;
          people > 0 && people < threshold && position < table.figures().size();
          position++) {
        if (table.figures().get(position).spec().personal()
            && line.values().get(position) != null) {
          line.values().set(position, Hidden.CELL);
        }
      }
    }
  }
}
