package no.helserapport.delivery;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import no.helserapport.batch.Installation;
import no.helserapport.delivery.Selection.Slot;
import no.helserapport.extract.ExtractTable;
import no.helserapport.rules.Check;
import no.helserapport.rules.CheckResult;
import no.helserapport.rules.Rule;
import no.helserapport.rules.RuleSelection;
import no.helserapport.rules.Scope;
import no.helserapport.rules.Severity;
import no.helserapport.store.Snapshot;
import no.helserapport.store.SqlFile;
import no.helserapport.support.Failure;
import no.helserapport.support.Sql;

/**
 * Runs the rules on the tables of a delivery, and leaves in {@code funn} what concerns its rows.
 */
final class Findings {
  /**
   * A row that could not be read, or whose row above is unknown, might belong to any delivery that
   * uses its table. A finding on any of a person's identities concerns the person.
   */
  private static final String KEEP =
      """
      create temp table berort on commit drop as
      %1$s
      union all
      select tabell, rad_id from funn where tabell = 'pasient' and pasient_id in (%3$s)
      union all
      select tabell, rad_id from funn f
      where alvor = 'feil' and tabell = any(%4$s)
        and not exists (select from store.pasient p where p.id = f.pasient_id);
      analyze berort;
      delete from funn f
      where not exists (select from berort b where b.tabell = f.tabell and b.id = f.rad_id)
        and not (f.regel = 'avvist-rad' and f.tabell = any(%2$s))
      """;

  private static final String ORGANISATION =
      """
      select 'enhet' as tabell, over_id as id from enhet_tre where enhet_id in (select id from valgt_enhet)
      union all
      select 'kontaktperson', k.id from kontaktperson k
      join enhet_tre t on (t.enhet_id, t.over_id) in ((%1$s, k.enhet_id), (k.enhet_id, %1$s))
      """;

  private final Snapshot snapshot;
  private final Selection selection;

  Findings(Snapshot snapshot, Selection selection) {
    this.snapshot = snapshot;
    this.selection = selection;
  }

  /** The rules on the delivery's tables, which are to have run before {@link #settle}. */
  Check rules(Installation installation) {
    Set<String> tables = selection.tables();
    List<String> ids =
        Rule.files(installation.site()).stream()
            .filter(file -> concerns(file, tables))
            .map(SqlFile::id)
            .toList();
    // The delivery also holds rows from outside its period and units, such as an episode's
    // referral.
    return new Check(
        installation, snapshot, new RuleSelection(List.of(), List.of(), ids), Scope.EVERYTHING);
  }

  /**
   * Returns a note on each rule that could not run, unless it is one that could stop the delivery.
   */
  List<String> settle(CheckResult result, String unit) {
    List<String> notes = new ArrayList<>();
    result.failures().forEach((rule, failure) -> notes.add(unlessVital(rule, failure)));
    keepRelevant(unit, selection.tables());
    return notes;
  }

  long count(Severity severity) {
    return severity.findingsIn(snapshot);
  }

  /** The number of findings of each rule, the gravest first. */
  Map<String, Long> byRule() {
    Map<String, Long> counts = new LinkedHashMap<>();
    snapshot
        .rows(
            "select regel, count(*) from funn group by alvor, regel order by alvor <> 'feil', 2 desc, 1",
            row -> Map.entry(row.getString(1), row.getLong(2)))
        .forEach(rule -> counts.merge(rule.getKey(), rule.getValue(), Long::sum));
    return counts;
  }

  /** The rules that found errors, with their numbers, for a message. */
  String describeErrors() {
    return String.join(
        ", ",
        snapshot.rows(
            "select regel || ' ' || count(*) from funn where alvor = 'feil' group by regel order by count(*) desc, regel",
            row -> row.getString(1)));
  }

  private void keepRelevant(String unit, Set<String> tables) {
    StringBuilder rows = new StringBuilder(ORGANISATION.formatted(Sql.literal(unit)));
    Set<String> placedFromAbove = new TreeSet<>();
    for (Slot slot : selection.slots()) {
      ExtractTable table = slot.part().table();
      rows.append(
          " union all select '%1$s', id from %2$s where id in (select rad_id from funn where tabell = '%1$s')"
              .formatted(table.name(), slot));
      if (table.parent() != null && !table.has("enhet_id")) {
        placedFromAbove.add(table.name());
      }
    }
    snapshot
        .transaction()
        .execute(
            KEEP.formatted(
                rows, Sql.array(tables), selection.patients(), Sql.array(placedFromAbove)));
  }

  private String unlessVital(String rule, Failure failure) {
    String vital = "select from regelstatus where coalesce(alvor, 'feil') = 'feil' and regel = ";
    if (snapshot.anyRow(vital + Sql.literal(rule))) {
      throw failure;
    }
    return "A rule could not run: " + failure.getMessage();
  }

  private static boolean concerns(SqlFile rule, Set<String> tables) {
    try {
      String table = rule.read().header().text("table");
      return table.equals("any") || tables.contains(table);
    } catch (Failure unreadable) {
      // The engine says what is wrong with it.
      return true;
    }
  }
}
