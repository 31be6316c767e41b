package no.helserapport.delivery.selection;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import no.helserapport.batch.Installation;
import no.helserapport.delivery.selection.ExportSelection.Slot;
import no.helserapport.extract.Extract;
import no.helserapport.extract.ExtractTable;
import no.helserapport.rules.Adjustment;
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
public final class ExportFindings {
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

  /** What the records rest on: the units above theirs in the period, contacts, and history. */
  private static final String ORGANISATION =
      """
      with over as (
        select over_id from enhet_tre_periode
        where enhet_id in (select id from valgt_enhet) and til_dato >= %2$s and fra_dato <= %3$s)
      select 'enhet' as tabell, over_id as id from over
      union all
      select 'enhetshistorikk', id from enhetshistorikk where til_dato >= %2$s and enhet_id in (select * from over)
      union all
      select 'bostedshistorikk', id from bostedshistorikk where til_dato >= %2$s and pasient_id in (%4$s)
      union all
      select 'kontaktperson', k.id from kontaktperson k
      join enhet_tre_periode t on (t.enhet_id, t.over_id) in ((%1$s, k.enhet_id), (k.enhet_id, %1$s))
        and %3$s between t.fra_dato and t.til_dato
      """;

  private static final Pattern BELOW_ERROR =
      Pattern.compile("(?m)^severity:\\s*[\"']?(advarsel|lovkontroll)\\b");

  private final Snapshot snapshot;
  private final ExportSelection selection;
  private List<SqlFile> files = List.of();
  private List<Adjustment> adjustments = List.of();

  ExportFindings(Snapshot snapshot, ExportSelection selection) {
    this.snapshot = snapshot;
    this.selection = selection;
  }

  /** The rules on the delivery's tables, which are to have run before {@link #settle}. */
  public Check rules(Installation installation) {
    Set<String> tables = tables();
    files = Rule.files(installation.site());
    List<String> ids =
        files.stream().filter(file -> concerns(file, tables)).map(SqlFile::id).toList();
    // The delivery also holds rows from outside its period and units, such as an episode's
    // referral.
    return new Check(
            installation, snapshot, new RuleSelection(List.of(), List.of(), ids), Scope.EVERYTHING)
        .findingsOnly();
  }

  /**
   * Returns a note on each rule that could not run, unless it is one that could stop the delivery.
   *
   * @param raised the warnings that are errors in this delivery
   */
  public List<String> settle(CheckResult result, ExportRequest request, Set<String> raised) {
    List<String> notes = new ArrayList<>();
    adjustments = result.adjustments();
    result.failures().forEach((rule, failure) -> notes.add(unlessVital(rule, failure)));
    adjustments.forEach(adjustment -> notes.add(adjustment.english()));
    keepRelevant(request);
    snapshot
        .transaction()
        .execute(
            "update funn set alvor = 'feil', funnstatus = 'apen' where alvor = 'advarsel' and regel = any(%s)"
                .formatted(Sql.array(raised)));
    return notes;
  }

  /** The rules that the site has turned off or raised. */
  public List<Adjustment> adjustments() {
    return adjustments;
  }

  /** The errors that an officer has accepted, which hold their records back and block nothing. */
  public long acceptedErrors() {
    return snapshot
        .rows(
            "select count(*) from funn where alvor = 'feil' and funnstatus = 'godtatt'",
            row -> row.getLong(1))
        .get(0);
  }

  public long count(Severity severity) {
    return severity.findingsIn(snapshot);
  }

  /** The number of findings of each rule, the gravest first. */
  public Map<String, Long> byRule() {
    Map<String, Long> counts = new LinkedHashMap<>();
    snapshot
        .rows(
            "select regel, count(*) from funn group by alvor, regel order by alvor <> 'feil', 2 desc, 1",
            row -> Map.entry(row.getString(1), row.getLong(2)))
        .forEach(rule -> counts.merge(rule.getKey(), rule.getValue(), Long::sum));
    return counts;
  }

  /** The open or the accepted errors, by rule, for a message. */
  String describeErrors(boolean accepted) {
    long errors = accepted ? acceptedErrors() : count(Severity.FEIL);
    List<String> rules =
        snapshot.rows(
            "select regel || ' ' || count(*) from funn where alvor = 'feil' and (funnstatus = 'godtatt') = %s group by regel order by count(*) desc, regel"
                .formatted(accepted),
            row -> row.getString(1));
    return "%d %serror%s (%s)"
        .formatted(
            errors, accepted ? "accepted " : "", errors == 1 ? "" : "s", String.join(", ", rules));
  }

  private Set<String> tables() {
    Set<String> tables = new TreeSet<>(selection.tables());
    tables.addAll(List.of("bostedshistorikk", "enhetshistorikk"));
    return tables;
  }

  private void keepRelevant(ExportRequest request) {
    StringBuilder rows =
        new StringBuilder(
            ORGANISATION.formatted(
                Sql.literal(request.unit()),
                Sql.literal(request.period().from().toString()),
                Sql.literal(request.period().to().toString()),
                selection.patients()));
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
                rows, Sql.array(tables()), selection.patients(), Sql.array(placedFromAbove)));
  }

  /** Two files can have one id, and it is the one that failed whose severity counts. */
  private String unlessVital(String rule, Failure failure) {
    List<String> severities =
        snapshot.rows(
            "select coalesce(alvor, '') from regelstatus where status = 'kunne ikke kjøres' and regel = "
                + Sql.literal(rule),
            row -> row.getString(1));
    boolean harmless =
        files.stream()
            .filter(file -> file.id().equals(rule) && failure.isFaultOf(file.path()))
            .anyMatch(ExportFindings::isBelowError);
    boolean raised =
        adjustments.stream().anyMatch(each -> each.rule().equals(rule) && !each.turnedOff());
    if (severities.contains("feil") || (severities.contains("") && (raised || !harmless))) {
      throw failure;
    }
    return "A rule could not run: " + failure.getMessage();
  }

  /** A header with a mistake in it may still say plainly that the rule could stop nothing. */
  private static boolean isBelowError(SqlFile rule) {
    try {
      return rule.siteOwn()
          && BELOW_ERROR.matcher(Files.readString(Path.of(rule.path()), ISO_8859_1)).find();
    } catch (IOException e) {
      throw Failure.of(e);
    }
  }

  private boolean concerns(SqlFile rule, Set<String> tables) {
    try {
      String table = rule.read().header().text("table");
      if (table.equals("any") || tables.contains(table)) {
        return true;
      }
      // An unknown table may be a misspelling of one of ours; the engine says what is wrong.
      return rule.siteOwn()
          && Extract.find(table).isEmpty()
          && (table.startsWith("alle_")
              || snapshot.anyRow(
                  "select where to_regclass(%s) is null"
                      .formatted(Sql.literal(Sql.identifier(table)))));
    } catch (Failure unreadable) {
      return true;
    }
  }
}
