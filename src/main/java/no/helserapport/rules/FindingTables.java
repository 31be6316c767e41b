package no.helserapport.rules;

import java.sql.SQLException;
import java.util.List;
import java.util.Set;
import no.helserapport.extract.Extract;
import no.helserapport.extract.ExtractTable;
import no.helserapport.store.Snapshot;
import no.helserapport.store.SqlFile;
import no.helserapport.store.Transaction;
import no.helserapport.support.Sql;
import org.jspecify.annotations.Nullable;
import org.postgresql.copy.CopyIn;
import org.postgresql.copy.CopyOut;

/** The temporary tables {@code funn} and {@code regelstatus} of one snapshot. */
final class FindingTables {
  /** Findings as rules give them, before they have a patient and a unit. */
  static final String CREATE_UNPLACED =
      """
      create temp table raa_funn (
        regel text collate "C", alvor text collate "C", tabell text collate "C",
        rad_id text collate "C", pasient_id text collate "C", enhet_id text collate "C", dato date,
        melding text, tiltak text, kilde text, avgrenset boolean
      ) on commit drop
      """;

  private static final String CREATE =
      """
      create temp table funn (
        regel text collate "C", alvor text collate "C", tabell text collate "C",
        rad_id text collate "C", pasient_id text collate "C", enhet_id text collate "C",
        melding text, tiltak text, kilde text, sperret boolean
      ) on commit drop;
      create temp table regelstatus (
        regel text collate "C", omrade text, tittel text, alvor text, tabell text, kilde text,
        status text, merknad text
      ) on commit drop
      """;

  private static final String INSERT =
      """
      insert into funn
      select r.regel, r.alvor, r.tabell, r.rad_id, %s, r.melding, r.tiltak, r.kilde, %s
      from raa_funn r %s
      """;

  /** A finding on the patient goes on the work list of one of the patient's units. */
  private static final String GIVE_UNITS =
      """
      update funn set enhet_id = valgt.enhet_id
      from (select pasient_id, min(enhet_id) as enhet_id from pasient_enhet
            where %s and pasient_id in (select pasient_id from funn where enhet_id is null)
            group by pasient_id) valgt
      where funn.enhet_id is null and funn.pasient_id = valgt.pasient_id
      """;

  private final Snapshot snapshot;
  private final Transaction transaction;

  FindingTables(Snapshot snapshot) {
    this.snapshot = snapshot;
    this.transaction = snapshot.transaction();
    transaction.execute(CREATE + ";" + CREATE_UNPLACED);
    snapshot.share("funn, regelstatus");
  }

  /** Moves a worker's findings here from its own connection. */
  void collect(Snapshot worker) throws SQLException {
    CopyOut out = worker.transaction().copy().copyOut("copy raa_funn to stdout (format binary)");
    CopyIn in = transaction.copy().copyIn("copy raa_funn from stdin (format binary)");
    for (byte[] row = out.readFromCopy(); row != null; row = out.readFromCopy()) {
      in.writeToCopy(row, 0, row.length);
    }
    in.endCopy();
  }

  /** Keeps the findings that are in scope and on rows the user may see, with patient and unit. */
  void place(Scope scope) {
    transaction.execute("analyze raa_funn");
    for (String name :
        snapshot.rows(
            "select distinct tabell from raa_funn where avgrenset", row -> row.getString(1))) {
      String selected = "r.avgrenset and r.tabell = " + Sql.literal(name);
      transaction.execute(
          Extract.find(name)
              .map(table -> onRows(table, selected, scope))
              .orElseGet(() -> onOtherThings(selected + " and " + scope.outsideCondition())));
    }
    transaction.execute(onOtherThings("not r.avgrenset"));
    transaction.execute("drop table raa_funn; analyze funn");
    if (snapshot.anyRow("select from funn where enhet_id is null and pasient_id is not null")) {
      List<String> units = scope.units();
      transaction.execute(
          GIVE_UNITS.formatted(
              units == null ? "true" : "enhet_id = any(" + Sql.array(units) + ")"));
    }
  }

  private static String onRows(ExtractTable table, String selected, Scope scope) {
    String patient = table.revisioned() ? "t.pasient_id" : "null";
    String unit = table.hasUnit() ? "t.enhet_id" : table.name().equals("enhet") ? "t.id" : "null";
    return INSERT.formatted(
        patient + ", " + unit,
        table.revisioned() ? "t.sperret" : "false",
        "join alle_%s t on t.id = r.rad_id where %s and %s"
            .formatted(table.name(), selected, scope.condition(table)));
  }

  private static String onOtherThings(String selected) {
    return INSERT.formatted(
        "r.pasient_id, r.enhet_id",
        "coalesce(t.sperret, false)",
        """
        left join alle_pasient t on t.id = r.pasient_id
        where %s and (r.enhet_id is null or ser_enhet(r.enhet_id))
          and (r.pasient_id is null or t.id is not null
               or (ser_sperret() and ser_alle()))
        """
            .formatted(selected));
  }

  Set<String> rulesWithFindings() {
    return Set.copyOf(snapshot.rows("select distinct regel from funn", row -> row.getString(1)));
  }

  void record(SqlFile file, @Nullable Rule rule, String status, @Nullable String note) {
    transaction
        .jdbc()
        .sql(
            "insert into regelstatus values (?, ?, ?::text, ?::text, ?::text, ?::text, ?, ?::text)")
        .param(file.id())
        .param(file.area())
        .param(rule == null ? null : rule.title())
        .param(rule == null ? null : rule.severity().word())
        .param(rule == null ? null : rule.table())
        .param(rule == null ? null : rule.describeSources())
        .param(status)
        .param(note)
        .update();
  }
}
