package no.helserapport.rules;

import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import no.helserapport.extract.Extract;
import no.helserapport.store.Snapshot;
import no.helserapport.store.SqlFile;
import no.helserapport.store.Transaction;
import no.helserapport.support.Sql;
import org.jspecify.annotations.Nullable;

/** The temporary tables {@code funn} and {@code regelstatus} of one snapshot. */
final class FindingTables {
  /** Findings as rules give them, before they have a patient and a unit. */
  static final String CREATE_UNPLACED =
      """
      create temp table raa_funn (
        regel text collate "C", alvor text collate "C", tabell text collate "C",
        rad_id text collate "C", pasient_id text collate "C", enhet_id text collate "C", dato date,
        melding text, tiltak text, kilde text, avgrenset boolean,
        brudd_fra date, brudd_til date, vekt integer, godtatt text
      ) on commit drop
      """;

  /**
   * What tells a finding {@code r} from others of its rule and table, from one check to the next.
   * One decision can be breached several times, so a checkpoint's first day follows the row's id.
   */
  static final String KEY =
      "concat_ws(chr(31), coalesce(r.rad_id, md5(r.melding)), case when r.alvor = 'lovkontroll' then r.brudd_fra end)";

  private static final String CREATE =
      """
      create temp table funn (
        regel text collate "C", alvor text collate "C", tabell text collate "C",
        rad_id text collate "C", pasient_id text collate "C", enhet_id text collate "C",
        melding text, tiltak text, kilde text, sperret boolean,
        brudd_fra date, brudd_til date, vekt integer, i_perioden boolean, enhet_dato date,
        avtrykk text, funn_id text collate "C", forst_sett timestamptz, funnstatus text,
        godtatt_fordi text, godtatt_til date, funnansvarlig text, funnkommentar text, nokkel text
      ) on commit drop;
      create temp table regelstatus (
        regel text collate "C", omrade text, tittel text, alvor text, tabell text, kilde text,
        status text, merknad text
      ) on commit drop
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
    worker.transaction().copyTo(transaction, "raa_funn", "raa_funn");
  }

  /**
   * Drops the findings of each rule that names a row which its table does not have.
   *
   * @return that table, by the rule's id
   */
  Map<String, String> dropAstray() {
    transaction.execute("analyze raa_funn");
    Map<String, String> astray = new TreeMap<>();
    for (String name : tables()) {
      if (Extract.find(name).isPresent()) {
        String query =
            """
            select distinct regel from raa_funn r where avgrenset and tabell = '%s'
              and not exists (select from store.%1$s t where t.id = r.rad_id)
            """;
        snapshot
            .rows(query.formatted(name), row -> row.getString(1))
            .forEach(rule -> astray.put(rule, name));
      }
    }
    if (!astray.isEmpty()) {
      transaction.execute(
          "delete from raa_funn where regel = any(" + Sql.array(astray.keySet()) + ")");
    }
    return astray;
  }

  /** See {@link FindingPlacement}. */
  void place(Scope scope, boolean anyTime) {
    new FindingPlacement(snapshot).place(tables(), scope, anyTime);
  }

  /** Reports must not see what lies outside their scope. */
  void dropUnplaced() {
    transaction.execute("drop table raa_funn");
  }

  private List<String> tables() {
    return snapshot.rows(
        "select distinct tabell from raa_funn where avgrenset", row -> row.getString(1));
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
