package no.helserapport.report.figures;

import java.sql.Array;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import no.helserapport.document.Hidden;
import no.helserapport.report.definition.Measure;

/** How many people each line of a table rests on: for each figure, and for all of them together. */
final class Headcounts {
  static final Headcounts NONE = new Headcounts(List.of());
  static final String PERSON = "person";

  /** For each figure, whether a record adds to it. */
  private final List<String> conditions;

  /** Many figures rest on the same records, which are then counted once. */
  private final List<String> distinct;

  /** By a line's path: a count for each distinct condition, and last that of the whole line. */
  private final Map<List<String>, Long[]> byLine = new HashMap<>();

  private Headcounts(List<String> conditions) {
    this.conditions = conditions;
    this.distinct = conditions.stream().distinct().toList();
  }

  /** They are counted in the figures' own query, which hands each line to {@link #add}. */
  static Headcounts toCount(List<FigureColumn> figures) {
    return new Headcounts(
        figures.stream()
            .map(
                figure ->
                    figure.spec().personal() && figure.measure().kind() != Measure.Kind.SHARE
                        ? figure.measure().adds()
                        : "false")
            .toList());
  }

  boolean areCounted() {
    return !conditions.isEmpty();
  }

  /** What is needed of each record. */
  List<Measure.Term> terms() {
    List<Measure.Term> terms = new ArrayList<>();
    for (int i = 0; i < distinct.size(); i++) {
      terms.add(new Measure.Term("p" + i, distinct.get(i), "bool_or"));
    }
    return terms;
  }

  /** SQL for the counts, which is quicker where each person has one row. */
  String counts(boolean rowForEachPerson) {
    String count = rowForEachPerson ? "count(*)" : "count(distinct " + PERSON + ")";
    return "array[%s, %s filter (where %s)]"
        .formatted(each(count + " filter (where p%d)", ", "), count, each("p%d", " or "));
  }

  void add(List<String> path, Array counts) throws SQLException {
    byLine.put(path, (Long[]) counts.getArray());
  }

  /** Empty for a line without records, and in a table that is not about people. */
  OptionalLong of(FigureTable.Line line, int position) {
    Long[] people = byLine.get(line.path());
    if (people == null) {
      return OptionalLong.empty();
    }
    boolean wholeLine = position == conditions.size();
    return OptionalLong.of(
        people[wholeLine ? distinct.size() : distinct.indexOf(conditions.get(position))]);
  }

  private String each(String pattern, String between) {
    return IntStream.range(0, distinct.size())
        .mapToObj(pattern::formatted)
        .collect(Collectors.joining(between));
  }

  /** In a line of few people, a 0 would tell what none of them has. */
  void hideSmallLines(FigureTable table, int threshold) {
    for (FigureTable.Line line : table.lines()) {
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
