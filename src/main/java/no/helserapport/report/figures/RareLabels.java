package no.helserapport.report.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import no.helserapport.report.definition.GroupSpec;
import no.helserapport.report.definition.Protection;
import no.helserapport.report.records.Records;
import no.helserapport.report.records.Selection;
import no.helserapport.support.Sql;

/**
 * Keeps a row's label from telling of a few people, as a diagnosis does even when its count is
 * hidden. For a user who may see patients, it guards only those who have blocked their record.
 */
final class RareLabels {

  private final Records records;
  private final int threshold;
  private final boolean guards;
  private boolean merged;

  RareLabels(Records records, int threshold) {
    this.records = records;
    this.threshold = threshold;
    this.guards = guards(records);
  }

  /** Whether the labels must be examined before the figures can be computed. */
  static boolean readsRecordsAgain(Records records) {
    return guards(records) && records.groups().stream().anyMatch(GroupSpec::describesPatients);
  }

  private static boolean guards(Records records) {
    Selection selection = records.selection();
    boolean hidesBlocked =
        !selection.listsBlocked() && !selection.isAboutPatients(records.definition());
    return selection.protection() == Protection.NONE
        ? hidesBlocked && records.types().containsKey("pasient_id")
        : records.countsPeople();
  }

  /** Whether any label has been summed into {@link GroupSpec#OTHERS}. */
  boolean merged() {
    return merged;
  }

  /** Whether the selection is so small that no row of attributes may be shown. */
  boolean forbidsRows() {
    if (!readsRecordsAgain(records)) {
      return false;
    }
    String firstHoldMany =
        "select from (select * from (%s) r limit 1000) r having count(distinct %s) >= %d";
    return !records.snapshot().anyRow(firstHoldMany.formatted(records.sql(), person(), threshold))
        && !rare(List.of(), "''", records.sql()).isEmpty();
  }

  /** The groups, with each rare label taken as {@link GroupSpec#OTHERS}. */
  List<GroupSpec> groups() {
    List<GroupSpec> groups = new ArrayList<>();
    List<String> path = new ArrayList<>();
    for (GroupSpec declared : records.groups()) {
      GroupSpec group = guards && declared.describesPatients() ? merge(declared, path) : declared;
      groups.add(group);
      // A label that is merged in one ward only would be short of that ward in the sums above.
      if (!group.isUnit() || !records.selection().allLevels()) {
        path.add(group.value());
      }
    }
    return groups;
  }

  /** Those of an expression's codes that are too rare for a column of their own. */
  Set<String> rareCodes(String codes) {
    if (!guards) {
      return Set.of();
    }
    String coded =
        "select * from (select %s::text as _kode, * from (%s) r) r where _kode is not null";
    return Set.copyOf(rare(List.of("_kode"), "k0", coded.formatted(codes, records.sql())));
  }

  private GroupSpec merge(GroupSpec group, List<String> above) {
    List<String> keys = Stream.concat(above.stream(), Stream.of(group.value())).toList();
    List<String> rare =
        rare(
            keys.stream().map(records::bind).toList(),
            label(IntStream.range(0, keys.size()).mapToObj(i -> "k" + i)),
            records.sql());
    if (rare.isEmpty()) {
      return group;
    }
    merged = true;
    return group.withOthers("%s = any(%s)".formatted(label(keys.stream()), Sql.array(rare)));
  }

  private static String label(Stream<String> keys) {
    return keys.map(key -> "(" + FigureTableSql.path(key) + ") collate \"C\"")
        .collect(Collectors.joining(" || ' ' || "));
  }

  /**
   * The values of some keys that few people have.
   *
   * @param label the SQL for what to give of each, with the keys as {@code k0}, {@code k1} and so
   *     on
   */
  private List<String> rare(List<String> keys, String label, String rows) {
    StringBuilder columns = new StringBuilder();
    StringJoiner names = new StringJoiner(", ").setEmptyValue("()");
    for (int i = 0; i < keys.size(); i++) {
      columns.append("(%s)::text collate \"C\" as k%d, ".formatted(keys.get(i), i));
      names.add("k" + i);
    }
    String query =
        """
        select %1$s from (
          select %3$s person, bool_or(vernet) as vernet
          from (select %2$s %4$s as person, %5$s as vernet from (%6$s) r) r group by %3$s person) r
        group by %7$s having count(person) between 1 and %8$d and bool_or(vernet)
        """
            .formatted(
                label,
                columns,
                keys.isEmpty() ? "" : names + ",",
                person(),
                isGuarded(),
                rows,
                names,
                threshold - 1);
    return records.snapshot().rows(query, row -> row.getString(1));
  }

  /** Beds and inhabitants come as rows without a patient, in a table whose columns say so. */
  private String person() {
    boolean mixed = records.columns().stream().anyMatch(column -> !column.personal());
    return mixed ? "r.pasient_id" : records.person();
  }

  private String isGuarded() {
    if (records.selection().protection() != Protection.NONE) {
      return "true";
    }
    return "boolean".equals(records.types().get("sperret"))
        ? "r.sperret"
        : "r.pasient_id::text collate \"C\" in (select pasient_id from alle_rader where sperret)";
  }
}
