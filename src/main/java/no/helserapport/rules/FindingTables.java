package no.helserapport.rules;

import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import no.helserapport.extract.Extract;
import no.helserapport.extract.ExtractTable;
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

  private static final String INSERT =
      """
      insert into funn
      select r.regel, r.alvor, r.tabell, r.rad_id, r.pasient, r.enhet, r.melding, r.tiltak, r.kilde,
        r.sperret, r.brudd_fra, r.brudd_til, r.vekt, r.i_perioden, coalesce(r.dag, 'infinity'),
        r.avtrykk, %1$s, coalesce(sett.forst_sett, naa()),
        case when g.fordi is not null then 'godtatt' when sett.regel is null then 'ny' else 'apen' end,
        case when ser_personer() then g.fordi end,
        case when g.fordi is not null then b.godtatt_til end,
        b.ansvarlig, case when ser_personer() then b.kommentar end,
        r.regel || ':' || md5(concat_ws(chr(31), r.tabell, %1$s, r.avtrykk))
      from (%2$s) r
      left join ops.funn sett
        on (sett.regel, sett.tabell, sett.rad_id) = (r.regel, r.tabell, %1$s) and sett.rettet_tid is null
      left join ops.funnbehandling b on (b.regel, b.tabell, b.rad_id) = (r.regel, r.tabell, %1$s)
      cross join lateral (
        select coalesce(r.godtatt, case when (b.avtrykk, b.alvor) = (r.avtrykk, r.alvor)
          and coalesce(b.godtatt_til >= naa()::date, true) then b.begrunnelse end) as fordi) g
      """;

  /** A finding on the patient goes on the work list of one of the patient's units. */
  private static final String GIVE_UNITS =
      """
      update funn set enhet_id = valgt.enhet_id, enhet_dato = valgt.dag
      from (select distinct on (pasient_id) pasient_id, enhet_id, %s as dag from pasient_enhet p
            where %s and pasient_id in (select pasient_id from funn where enhet_id is null)
            order by pasient_id, enhet_id, enhet_dato desc) valgt
      where funn.enhet_id is null and funn.pasient_id = valgt.pasient_id
      """;

  private final Snapshot snapshot;
  private final Transaction transaction;
  private final KeptScopes scopes;

  FindingTables(Snapshot snapshot) {
    this.snapshot = snapshot;
    this.transaction = snapshot.transaction();
    this.scopes = new KeptScopes(snapshot);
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

  /**
   * Keeps the findings that are in scope and on rows the user may see, with patient and unit.
   *
   * @param anyTime whether to keep those outside the period too
   */
  void place(Scope scope, boolean anyTime) {
    for (String name : tables()) {
      String selected = "r.avgrenset and r.tabell = " + Sql.literal(name);
      insert(
          Extract.find(name)
              .map(table -> onRows(table, selected, scope, anyTime))
              .orElseGet(() -> onOtherThings(selected, scope, anyTime)));
    }
    insert(onOtherThings("not r.avgrenset and r.brudd_fra is null", Scope.EVERYTHING, true));
    insert(
        onOtherThings(
            "not r.avgrenset and r.brudd_fra is not null",
            new Scope(scope.period(), null, null),
            anyTime));
    transaction.execute("analyze funn");
    if (snapshot.anyRow("select from funn where enhet_id is null and pasient_id is not null")) {
      String day = scope.day("p");
      transaction.execute(GIVE_UNITS.formatted(day, scope.inUnits("p.enhet_id", day, day)));
    }
  }

  /** Reports must not see what lies outside their scope. */
  void dropUnplaced() {
    transaction.execute("drop table raa_funn");
  }

  private List<String> tables() {
    return snapshot.rows(
        "select distinct tabell from raa_funn where avgrenset", row -> row.getString(1));
  }

  private void insert(String placed) {
    transaction.execute(INSERT.formatted(KEY, placed));
  }

  /** A finding is in a period when its row is, and also when the breach that it tells of is. */
  private String onRows(ExtractTable table, String selected, Scope scope, boolean anyTime) {
    boolean dated = table.revisioned() && table.hasUnit();
    String unit =
        table.has("enhet_id") || dated
            ? "t.enhet_id"
            : table.name().equals("enhet") ? "t.id" : "null";
    String row = scopes.condition(scope, table);
    String breach = scope.meets("r.brudd_fra", "r.brudd_til");
    String kept = row;
    String inPeriod = "true";
    if (anyTime
        || snapshot.anyRow("select from raa_funn r where brudd_fra is not null and " + selected)) {
      String elsewhen =
          dated
              ? scope.ofPatient("t")
                  + " and "
                  + scope.inUnits(
                      unit,
                      "coalesce(r.brudd_fra, t.enhet_dato)",
                      "coalesce(r.brudd_til, t.enhet_til_dato)")
              : scopes.condition(scope.atAnyTime(), table);
      kept = "((%s) or (%s and %s))".formatted(row, anyTime ? "true" : breach, elsewhen);
      inPeriod = "coalesce(%s, %s, false)".formatted(breach, row);
    }
    String day =
        dated
            ? "case when %s then %s else coalesce(%s, t.enhet_dato) end"
                .formatted(row, scope.day("t"), scope.lastWithin("r.brudd_til"))
            : "null::date";
    return """
        select r.*, %s::text as pasient, %s::text as enhet, %s as sperret, %s as i_perioden, %s as dag,
          %s as avtrykk
        from raa_funn r
        join alle_%s t on t.id = r.rad_id
        join store.%7$s lagret on lagret.id = r.rad_id
        where %s and %s
        """
        .formatted(
            table.revisioned() ? "t.pasient_id" : "null",
            unit,
            table.revisioned() ? "t.sperret" : "false",
            inPeriod,
            dated && kept.equals(row) ? scope.day("t") : day,
            RecordDigest.of(table, "lagret"),
            table.name(),
            selected,
            kept);
  }

  private static String onOtherThings(String selected, Scope scope, boolean anyTime) {
    String first = "coalesce(r.brudd_fra, r.dato, '-infinity')";
    String last = "coalesce(r.brudd_til, r.dato, 'infinity')";
    return """
        select r.*, r.pasient_id as pasient, r.enhet_id as enhet, coalesce(t.sperret, false) as sperret,
          %1$s as i_perioden, coalesce(r.brudd_fra, r.dato) as dag, md5(r.melding) as avtrykk
        from raa_funn r
        left join alle_pasient t on t.id = r.pasient_id
        where %2$s and %3$s and %4$s and %5$s
          and (r.enhet_id is null or ser_sted(r.enhet_id, %6$s, %7$s))
          and (r.pasient_id is null or t.id is not null
               or (ser_sperret() and ser_alle()))
        """
        .formatted(
            scope.meets(first, last),
            selected,
            anyTime ? "true" : scope.meets(first, last),
            scope.inUnits("r.enhet_id", first, last),
            scope.ofPatient("r"),
            first,
            last);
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
