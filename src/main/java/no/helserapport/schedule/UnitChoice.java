package no.helserapport.schedule;

import java.util.List;
import java.util.stream.Stream;
import no.helserapport.store.Snapshot;
import no.helserapport.support.Period;
import no.helserapport.support.Spelling;
import no.helserapport.support.Sql;
import no.helserapport.support.Yaml;

/**
 * The units that a step is done for, one at a time.
 *
 * @param ids those that the job file names
 * @param sectors without ids: the sectors whose units are found in the store when the step runs
 */
record UnitChoice(List<String> ids, List<String> sectors, Each each) {
  private static final List<String> SECTORS = List.of("PHV", "BUP", "TSB", "PLO");

  /** Which unit stands for a sector. */
  enum Each {
    /** The top of each tree that has the sector somewhere in it. */
    ORGANISATION,
    /** Each unit that has the sector, and has none with it above. */
    SECTOR,
    /** Those of {@link #SECTOR}, and each unit that a leader has now with the sector in it. */
    LEADER
  }

  static UnitChoice parse(Yaml yaml) {
    if (yaml.has("units") && (yaml.has("sectors") || yaml.has("each"))) {
      throw yaml.mistake("give either 'units' or 'sectors'");
    }
    for (Yaml sector : yaml.list("sectors")) {
      if (!SECTORS.contains(sector.text())) {
        throw sector.mistake(
            "'sectors' must be among "
                + String.join(", ", SECTORS)
                + Spelling.hint(sector.text(), SECTORS));
      }
    }
    return new UnitChoice(
        yaml.texts("units"), yaml.texts("sectors"), yaml.choice("each", Each.ORGANISATION));
  }

  /** For a step that cannot be done for everything at once. */
  UnitChoice required(Yaml yaml) {
    if (isEverything()) {
      throw yaml.mistake("'units' or 'sectors' is missing");
    }
    return this;
  }

  boolean isEverything() {
    return ids.isEmpty() && sectors.isEmpty();
  }

  /** The units as they stood in the period; for one without an end, as they stand now. */
  List<String> find(Snapshot snapshot, Period period) {
    if (!ids.isEmpty()) {
      return ids;
    }
    String days =
        period.to().equals(Period.LATEST)
            ? "e.til_dato = 'infinity'"
            : "e.fra_dato <= '%s' and least(e.til_dato, e.nedlagt_dato) >= '%s'"
                .formatted(period.to(), period.from());
    String query =
        each == Each.ORGANISATION
            ? "select distinct virksomhet_id from enhet_periode e where sektor = any(%s) and %s order by 1"
            : """
              select id from enhet_periode e
              where sektor = any(%1$s) and %2$s and not exists (
                select from enhet_tre_periode t join enhet_periode o on o.id = t.over_id
                where t.enhet_id = e.id and t.avstand > 0 and o.sektor = any(%1$s)
                  and e.til_dato between greatest(t.fra_dato, o.fra_dato) and least(t.til_dato, o.til_dato))
              group by id order by max(rekkefolge)
              """;
    List<String> found =
        snapshot.rows(query.formatted(Sql.array(sectors), days), row -> row.getString(1));
    return each == Each.LEADER
        ? Stream.concat(found.stream(), leaders(snapshot, days).stream()).distinct().toList()
        : found;
  }

  private List<String> leaders(Snapshot snapshot, String days) {
    String query =
        """
        select distinct g.enhet_id
        from ops.tildeling g
        join ops.bruker b using (brukernavn)
        join enhet_tre_periode t on t.over_id = g.enhet_id
        join enhet_periode e on e.id = t.enhet_id and e.til_dato between t.fra_dato and t.til_dato
        where g.rolle = 'leader' and not b.deaktivert and coalesce(g.til_dato >= current_date, true)
          and e.sektor = any(%s) and %s
        order by 1
        """;
    return snapshot.rows(query.formatted(Sql.array(sectors), days), row -> row.getString(1));
  }
}
