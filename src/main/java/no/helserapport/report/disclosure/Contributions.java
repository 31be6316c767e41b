package no.helserapport.report.disclosure;

import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import no.helserapport.report.definition.GroupSpec;
import no.helserapport.report.figures.FigureTableSql;
import no.helserapport.support.Sql;
import no.helserapport.suppress.Suppression;
import org.springframework.jdbc.core.RowCallbackHandler;

/**
 * Finds from the records themselves what each record and each person adds to a document's cells.
 * The same {@code pasient_id} and {@code id} is the same record in every table. The database merges
 * those that are in the same cells, so only the different patterns reach Java.
 */
final class Contributions {
  /**
   * A record's place in a table is the table's number, its stretch, its keys and a digit for each
   * quantity.
   */
  private static final String FIELD = "\u001f";

  private static final String PLACE = "\u001e";

  /**
   * Records in the same cells differ in their amounts, so a few stand for the rest. Leaving a
   * record out can only make more cells look dependent, and so be hidden.
   */
  private static final String PATTERNS =
      """
      with m (person, id, place, amounts) as (%s)
      select 'record', places, count(*), min(amounts), max(amounts)
      from (
        select string_agg(place, chr(30) order by place, amounts) as places,
          string_agg(amounts, chr(30) order by place, amounts) as amounts, hashtext(id) & 1 as half
        from m group by person, id) r
      group by places, half
      union all
      select 'person', places, count(*), null, null
      from (
        select string_agg(place, chr(30) order by place) as places
        from (select distinct person, place from m) d group by person) p
      group by places
      """;

  private static final String VALUE_PATTERNS =
      """
      select distinct string_agg(distinct place, chr(30) order by place)
      from (%s) m (person, value, place, amounts) where value is not null group by value
      """;

  /** The cells of one quantity that a record is in; {@code amount} is its place among the sums. */
  private record Entry(Quantity quantity, List<Integer> cells, int amount) {}

  private final List<NumberedCells> sheets;
  private final Suppression suppression;
  private final int[] people;
  private final long[] crowds;
  private final Random marks = new Random(1);
  private final Map<String, List<Entry>> entries = new HashMap<>();

  Contributions(List<NumberedCells> sheets, Suppression suppression) {
    this.sheets = sheets;
    this.suppression = suppression;
    this.people = new int[sheets.stream().mapToInt(NumberedCells::size).sum()];
    this.crowds = new long[people.length];
  }

  /** Tells the suppression all contributions, and gives the number of people behind each cell. */
  int[] gather() {
    // Tables made from the same records share one reading of them.
    Map<String, List<Integer>> byRecords = new LinkedHashMap<>();
    Map<String, List<String>> byValue = new TreeMap<>();
    for (int number = 0; number < sheets.size(); number++) {
      byRecords
          .computeIfAbsent(sheets.get(number).table().records().sql(), unused -> new ArrayList<>())
          .add(number);
      for (Quantity quantity : sheets.get(number).quantities()) {
        String counted = quantity.distinct();
        if (counted != null && !counted.equals("id") && !counted.equals("pasient_id")) {
          byValue
              .computeIfAbsent(counted, unused -> new ArrayList<>())
              .add(places(List.of(number), counted));
        }
      }
    }
    String records =
        byRecords.values().stream()
            .map(numbers -> places(numbers, idOf(sheets.get(numbers.get(0)))))
            .collect(Collectors.joining(" union all "));
    read(PATTERNS.formatted(records), this::addPattern);
    byValue.forEach(
        (counted, queries) ->
            read(
                VALUE_PATTERNS.formatted(String.join(" union all ", new LinkedHashSet<>(queries))),
                row -> addDistinct(row.getString(1), counted)));
    return people;
  }

  /** A fingerprint of the people behind a cell, once they are gathered. */
  long crowd(int cell) {
    return crowds[cell];
  }

  private void read(String query, RowCallbackHandler reader) {
    sheets.get(0).table().records().snapshot().transaction().cursor().sql(query).query(reader);
  }

  private void addPattern(ResultSet row) throws SQLException {
    String places = row.getString(2);
    if (row.getString(1).equals("person")) {
      int alike = row.getInt(3);
      long mark = marks.nextLong();
      for (int cell : cells(places, quantity -> true)) {
        people[cell] += alike;
        crowds[cell] ^= mark;
      }
      addDistinct(places, "pasient_id");
    } else {
      addRecord(places, row.getString(4));
      addRecord(places, row.getString(5));
    }
  }

  private void addDistinct(String places, String counted) {
    suppression.add(ones(cells(places, quantity -> counted.equals(quantity.distinct()))));
  }

  /** A duration can change while every count stays, so amounts are a contribution of their own. */
  private void addRecord(String places, String amounts) {
    Map<Integer, BigDecimal> whole =
        ones(cells(places, quantity -> "id".equals(quantity.distinct())));
    Map<Integer, BigDecimal> fractional = new HashMap<>();
    String[] eachPlace = places.split(PLACE, -1);
    String[] eachAmounts = amounts.split(PLACE, -1);
    for (int i = 0; i < eachPlace.length; i++) {
      String[] sums = eachAmounts[i].split(" ", -1);
      for (Entry entry : entriesOf(eachPlace[i])) {
        Quantity.Role role = entry.quantity().role();
        if (role != Quantity.Role.DISTINCT) {
          BigDecimal amount = role.isSum() ? new BigDecimal(sums[entry.amount()]) : BigDecimal.ONE;
          entry
              .cells()
              .forEach(
                  cell ->
                      (role == Quantity.Role.SUM ? fractional : whole)
                          .merge(cell, amount, BigDecimal::add));
        }
      }
    }
    suppression.add(whole);
    suppression.add(fractional);
  }

  private Set<Integer> cells(String places, Predicate<Quantity> wanted) {
    Set<Integer> cells = new HashSet<>();
    for (String place : places.split(PLACE, -1)) {
      entriesOf(place).stream()
          .filter(entry -> wanted.test(entry.quantity()))
          .forEach(entry -> cells.addAll(entry.cells()));
    }
    return cells;
  }

  private static Map<Integer, BigDecimal> ones(Set<Integer> cells) {
    Map<Integer, BigDecimal> ones = new HashMap<>();
    cells.forEach(cell -> ones.put(cell, BigDecimal.ONE));
    return ones;
  }

  private List<Entry> entriesOf(String place) {
    return entries.computeIfAbsent(place, this::parse);
  }

  private List<Entry> parse(String place) {
    List<String> fields = List.of(place.split(FIELD, -1));
    NumberedCells sheet = sheets.get(Integer.parseInt(fields.get(0)));
    String digits = fields.get(fields.size() - 1);
    List<Entry> found = new ArrayList<>();
    int sums = 0;
    for (int i = 0; i < sheet.quantities().size(); i++) {
      Quantity quantity = sheet.quantities().get(i);
      if (digits.charAt(i) == '1') {
        found.add(
            new Entry(
                quantity,
                sheet.cells(fields.get(1), fields.subList(2, fields.size() - 1), i),
                sums));
      }
      sums += quantity.role().isSum() ? 1 : 0;
    }
    return found;
  }

  /**
   * SQL for each record's person, the given identity, and its places and amounts in these tables.
   */
  private String places(List<Integer> numbers, String identity) {
    NumberedCells first = sheets.get(numbers.get(0));
    return """
        select coalesce(pasient_id::text, 'ukjent ' || %s) collate "C", (%s)::text collate "C", %s collate "C", %s collate "C"
        from (%s) r
        """
        .formatted(
            idOf(first),
            identity,
            join(numbers.stream().map(this::place), PLACE),
            join(numbers.stream().map(this::amounts), PLACE),
            first.table().records().sql());
  }

  private String place(int number) {
    NumberedCells sheet = sheets.get(number);
    List<String> fields = new ArrayList<>(List.of("'" + number + "'"));
    fields.add(
        sheet.table().sql().unitGroup() < 0 ? "''" : sheet.table().records().stretch() + "::text");
    for (GroupSpec group : sheet.table().groups()) {
      fields.add(FigureTableSql.path(sheet.table().records().bind(group.value())));
    }
    fields.add(
        join(
            sheet.quantities().stream()
                .map(quantity -> "case when " + quantity.adds() + " then '1' else '0' end"),
            ""));
    return join(fields.stream(), FIELD);
  }

  private String amounts(int number) {
    return join(
        sheets.get(number).quantities().stream()
            .filter(quantity -> quantity.role().isSum())
            .map(quantity -> "coalesce((" + quantity.measure().value() + ")::numeric, 0)::text"),
        " ");
  }

  private static String join(Stream<String> texts, String separator) {
    String joined =
        texts
            .map(text -> "(" + text + ") collate \"C\"")
            .collect(
                Collectors.joining(
                    separator.isEmpty() ? " || " : " || " + Sql.literal(separator) + " || "));
    return joined.isEmpty() ? "''" : "(" + joined + ")";
  }

  /** Without an id, all of a patient's records are taken as one. */
  private static String idOf(NumberedCells sheet) {
    return sheet.table().records().types().containsKey("id") ? "id::text" : "''";
  }
}
