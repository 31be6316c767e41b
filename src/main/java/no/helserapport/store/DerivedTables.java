package no.helserapport.store;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import no.helserapport.extract.Extract;
import no.helserapport.extract.ExtractTable;
import no.helserapport.support.Oslo;
import no.helserapport.support.Resources;

/** Declares and creates the derived tables: notions that are slow to work out for each report. */
public final class DerivedTables {
  public static final String SCHEMA = "derived";
  static final String FOLDER = "sql/derived";

  /** The files that are numbered below this read the store itself, and not its views. */
  private static final int FIRST_ON_VIEWS = 10;

  private static final String PATIENT_UNITS = TableViews.patientUnits();
  private static final Map<String, DerivedTable> TABLES = declared();

  private DerivedTables() {}

  /** Each after those that it reads. */
  static List<DerivedTable> all() {
    return List.copyOf(TABLES.values());
  }

  static Optional<DerivedTable> find(String name) {
    return Optional.ofNullable(TABLES.get(name));
  }

  /** The query on the extract's views behind a table; those beneath the views have none. */
  public static Optional<String> queryOf(String name) {
    return find(name)
        .filter(table -> !table.beneathViews())
        .map(table -> table.parts().get(0).query(Oslo.today()));
  }

  /** The extract's tables whose values a derived table gives to reports. */
  static Set<String> tablesBehind(String name) {
    return behind(TABLES, name);
  }

  /** For those on the views, the unfiltered schema of views must be on the search path. */
  static void create(Transaction transaction, boolean beneathViews) {
    LocalDate today = Oslo.today();
    StringBuilder sql = new StringBuilder("create schema if not exists " + SCHEMA + ";\n");
    for (DerivedTable table : all()) {
      if (table.beneathViews() == beneathViews) {
        sql.append(
            "create table %s as %s\nwith no data;\n"
                .formatted(table.qualifiedName(), table.parts().get(0).query(today)));
        for (String index : indexes(table)) {
          sql.append(
              "create %s;\n"
                  .formatted(index.replaceFirst("index", "index on " + table.qualifiedName())));
        }
      }
    }
    transaction.execute(sql.toString());
  }

  private static List<String> indexes(DerivedTable table) {
    List<String> indexes = new ArrayList<>(table.indexes());
    String key = table.groupedFrom() == null ? table.patientColumn() : DerivedTable.GROUP;
    if (key != null && indexes.stream().noneMatch(index -> index.contains("(" + key))) {
      indexes.add("index (" + key + ")");
    }
    if (table.expires()) {
      indexes.add("index (%1$s) where %1$s is not null".formatted(DerivedTable.EXPIRY));
    }
    return indexes;
  }

  private static Map<String, DerivedTable> declared() {
    Map<String, DerivedTable> tables = new LinkedHashMap<>();
    List<String> files = Resources.list(FOLDER);
    files.stream().filter(DerivedTables::isBeneathViews).forEach(path -> addFile(tables, path));
    for (DerivedTable table :
        List.of(RowStates.exceptions(), RowStates.unplaced(), ImplausibleDates.table())) {
      tables.put(table.name(), table);
    }
    files.stream().filter(path -> !isBeneathViews(path)).forEach(path -> addFile(tables, path));
    return tables;
  }

  private static boolean isBeneathViews(String path) {
    return Integer.parseInt(Resources.stem(path).split("-")[0]) < FIRST_ON_VIEWS;
  }

  private static void addFile(Map<String, DerivedTable> tables, String path) {
    String name = Resources.stem(path).split("-")[1];
    String text = Resources.text(path).replace("{patient units}", PATIENT_UNITS);
    Set<String> reads = new TreeSet<>();
    for (String relation : Narrowing.relationsIn(text)) {
      if (relation.startsWith(SCHEMA + ".")) {
        reads.addAll(behind(tables, relation.substring(SCHEMA.length() + 1)));
      }
      Narrowing.extractTable(relation).ifPresent(table -> reads.addAll(lineage(table)));
    }
    tables.put(
        name,
        new DerivedTable(
            name,
            isBeneathViews(path),
            notes(text, "By patient").stream().findFirst().orElse(null),
            notes(text, "By group of").stream().findFirst().orElse(null),
            notes(text, "With"),
            List.of(new DerivedTable.Part(null, text, reads))));
  }

  /** A table beneath the views only tells of the rows that are read beside it. */
  private static Set<String> behind(Map<String, DerivedTable> tables, String name) {
    DerivedTable table = tables.get(name);
    return table == null || table.beneathViews() ? Set.of() : table.parts().get(0).reads();
  }

  static Set<String> lineage(ExtractTable table) {
    return new TreeSet<>(table.lineage().stream().map(ExtractTable::name).toList());
  }

  static boolean isOfPatients(String table) {
    return lineage(Extract.table(table)).contains("pasient");
  }

  private static List<String> notes(String text, String key) {
    return Pattern.compile("(?m)^-- " + key + ": (.*)$")
        .matcher(text)
        .results()
        .map(note -> note.group(1))
        .toList();
  }
}
