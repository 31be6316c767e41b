package no.helserapport.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import no.helserapport.support.Sql;

/**
 * Keeps a row's label from telling of a few people, as a diagnosis does even when its count is
 * hidden. For a user who may see patients, it guards only those who have blocked their record.
 */
final class RareLabels {
  static final String OTHERS = "Andre";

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
        : Protection.countsPeople(records);
  }

  /** Whether any label has been summed into {@link #OTHERS}. */
  boolean merged() {
    return merged;
  }

  /** Whether the selection is so small that no row of attributes may be shown. */
  boolean forbidsRows() {
    return readsRecordsAgain(records)
        && records
            .snapshot()
            .anyRow(
                "select from (%s) r having count(*) > 0 and %s".formatted(records.sql(), isRare()));
  }

  /** The groups, with each rare label taken as {@link #OTHERS}. */
  List<GroupSpec> groups() {
    List<GroupSpec> groups = new ArrayList<>();
    List<String> path = new ArrayList<>();
    for (GroupSpec declared : records.groups()) {
      GroupSpec group = guards && declared.describesPatients() ? merge(declared, path) : declared;
      groups.add(group);
      // A label that is merged in one ward only would be short of that ward in the sums above.
      if (!group.isUnit() || !records.selection().allLevels()) {
        path.add(FiguresSql.path(group.value()));
      }
    }
    return groups;
  }

  /** Those of an expression's codes that are too rare for a column of their own. */
  Set<String> rareCodes(String codes) {
    if (!guards) {
      return Set.of();
    }
    return Set.copyOf(
        records
            .snapshot()
            .rows(
                "select _kode from (select %s::text as _kode, * from (%s) r) r where _kode is not null group by 1 having %s"
                    .formatted(codes, records.sql(), isRare()),
                row -> row.getString(1)));
  }

  private GroupSpec merge(GroupSpec group, List<String> above) {
    String label =
        Stream.concat(above.stream(), Stream.of(FiguresSql.path(group.value())))
            .map(key -> "(" + key + ") collate \"C\"")
            .collect(Collectors.joining(" || ' ' || "));
    List<String> rare =
        records
            .snapshot()
            .rows(
                "select %s from (%s) r group by 1 having %s"
                    .formatted(records.bind(label), records.sql(), isRare()),
                row -> row.getString(1));
    if (rare.isEmpty()) {
      return group;
    }
    merged = true;
    return group.withOthers("%s = any(%s)".formatted(label, Sql.array(rare)));
  }

  private String isRare() {
    // Beds and inhabitants come as rows without a patient, in a table whose columns say so.
    boolean mixed = records.columns().stream().anyMatch(column -> !column.personal());
    String few =
        "count(distinct %s) between 1 and %d"
            .formatted(mixed ? "r.pasient_id" : Protection.person(records), threshold - 1);
    if (records.selection().protection() != Protection.NONE) {
      return few;
    }
    return few
        + " and bool_or("
        + ("boolean".equals(records.types().get("sperret"))
            ? "r.sperret"
            : "r.pasient_id::text collate \"C\" in (select pasient_id from alle_rader where sperret)")
        + ")";
  }
}
