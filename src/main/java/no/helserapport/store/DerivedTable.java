package no.helserapport.store;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The kept result of queries over the store. {@code docs/architecture.md} says how one is declared.
 *
 * @param beneathViews whether the views of the extract's tables are built on it
 * @param patientColumn set when each row follows from one patient's rows alone
 * @param groupedFrom the derived table that this one sums up, each {@code gruppe} by itself
 * @param indexes the statements' ends, as in {@code unique index (id)}
 */
record DerivedTable(
    String name,
    boolean beneathViews,
    @Nullable String patientColumn,
    @Nullable String groupedFrom,
    List<String> indexes,
    List<Part> parts) {

  static final String GROUP = "gruppe";

  /** The first day on which a row would come out otherwise, though nothing was delivered. */
  static final String EXPIRY = "utloper";

  private static final Pattern EXPIRES = Pattern.compile("\\bas " + EXPIRY + "\\b");

  /**
   * One query, and the rows that come from it.
   *
   * @param table the extract table that it is about, when each has a query of its own
   * @param reads the extract's tables that its result depends on
   */
  record Part(@Nullable String table, String text, Set<String> reads) {
    String query(LocalDate today) {
      return QueryText.bind(text, Map.of("today", QueryText.constant(today.toString(), "date")));
    }

    String ownRows() {
      return table == null ? "true" : "tabell = '" + table + "'";
    }
  }

  String qualifiedName() {
    return DerivedTables.SCHEMA + "." + name;
  }

  boolean expires() {
    return EXPIRES.matcher(parts.get(0).text()).find();
  }
}
