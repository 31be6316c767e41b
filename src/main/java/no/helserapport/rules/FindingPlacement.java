package no.helserapport.rules;

import java.util.List;
import no.helserapport.extract.Extract;
import no.helserapport.extract.ExtractTable;
import no.helserapport.store.Snapshot;
import no.helserapport.store.Transaction;
import no.helserapport.support.Sql;

/** Takes the rules' findings from {@code raa_funn} into {@code funn}, each with its place. */
final class FindingPlacement {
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

  FindingPlacement(Snapshot snapshot) {
    this.snapshot = snapshot;
    this.transaction = snapshot.transaction();
    this.scopes = new KeptScopes(snapshot);
  }

  /**
   * Keeps the findings that are in scope and on rows the user may see, with patient and unit.
   *
   * @param anyTime whether to keep those outside the period too
   */
  void place(List<String> tables, Scope scope, boolean anyTime) {
    for (String name : tables) {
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

  private void insert(String placed) {
    transaction.execute(INSERT.formatted(FindingTables.KEY, placed));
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
}
