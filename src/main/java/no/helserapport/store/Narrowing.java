package no.helserapport.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import no.helserapport.extract.Extract;
import no.helserapport.extract.ExtractTable;

/**
 * Rewrites a derived table's query to read only the rows of the touched patients. Each relation in
 * it is hidden by a common table expression, which finds its rows through the store's indexes.
 */
final class Narrowing {
  static final String PATIENTS = "(select pasient_id from " + Changes.TOUCHED + ")";

  /** Comments and strings come first, so that nothing inside them is taken for a name. */
  private static final Pattern NAME =
      Pattern.compile("--[^\\n]*|'[^']*'|(?<![\\w.])((?:store\\.|derived\\.)?[a-z_]\\w*)");

  private Narrowing() {}

  /** Every word that could name a relation; the caller knows which do. */
  static List<String> relationsIn(String query) {
    return NAME.matcher(query)
        .results()
        .map(name -> name.group(1))
        .filter(Objects::nonNull)
        .distinct()
        .toList();
  }

  /** The table that a stored table or one of its two views has the rows of. */
  static Optional<ExtractTable> extractTable(String relation) {
    return Extract.find(relation.replaceFirst("^(store\\.|alle_)", ""));
  }

  static String toTouchedPatients(String query) {
    List<String> hidden = new ArrayList<>();
    List<String> stand = new ArrayList<>();
    for (String relation : relationsIn(query)) {
      condition(relation)
          .ifPresent(
              condition -> {
                hidden.add(relation);
                stand.add(standIn(relation, condition));
              });
    }
    String renamed =
        NAME.matcher(query)
            .replaceAll(
                name ->
                    Matcher.quoteReplacement(
                        hidden.contains(name.group()) ? alias(name.group()) : name.group()));
    return "with %s select * from (%s\n) narrowed".formatted(String.join(", ", stand), renamed);
  }

  private static String standIn(String relation, String condition) {
    return "%s as not materialized (select * from %s where %s)"
        .formatted(alias(relation), relation, condition);
  }

  private static String alias(String relation) {
    return relation.replace('.', '_');
  }

  private static Optional<String> condition(String relation) {
    String derived = DerivedTables.SCHEMA + ".";
    if (relation.startsWith(derived)) {
      return DerivedTables.find(relation.substring(derived.length()))
          .map(DerivedTable::patientColumn)
          .map(column -> column + " in " + PATIENTS);
    }
    // A view's `pasient_id` follows merges, and so has no index.
    return extractTable(relation)
        .filter(table -> DerivedTables.isOfPatients(table.name()))
        .map(table -> relation.startsWith("store.") ? touched(table) : "id in " + ids(table));
  }

  private static String touched(ExtractTable table) {
    return table
        .parentTable()
        .map(above -> table.parentColumn() + " in " + ids(above))
        .orElse("id in " + PATIENTS);
  }

  /** Rows may name a patient who has not been delivered. */
  private static String ids(ExtractTable table) {
    return table.parent() == null
        ? PATIENTS
        : "(select id from store.%s where %s)".formatted(table.name(), touched(table));
  }
}
