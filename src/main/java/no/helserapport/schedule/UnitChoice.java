package no.helserapport.schedule;

import java.util.List;
import no.helserapport.store.Snapshot;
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
    SECTOR
  }

  static UnitChoice parse(Yaml yaml) {
    if (yaml.has("units") && (yaml.has("sectors") || yaml.has("each"))) {
      throw yaml.mistake("give either 'units' or 'sectors'");
    }
    if (!SECTORS.containsAll(yaml.texts("sectors"))) {
      throw yaml.get("sectors").mistake("'sectors' must be among " + String.join(", ", SECTORS));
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

  List<String> find(Snapshot snapshot) {
    if (!ids.isEmpty()) {
      return ids;
    }
    String query =
        each == Each.ORGANISATION
            ? "select distinct virksomhet_id from enhet where sektor = any(%s) order by 1"
            : """
              select id from enhet e
              where sektor = any(%1$s) and not exists (
                select from enhet_tre t join enhet o on o.id = t.over_id
                where t.enhet_id = e.id and t.avstand > 0 and o.sektor = any(%1$s))
              order by rekkefolge
              """;
    return snapshot
        .jdbc()
        .sql(query.formatted(Sql.array(sectors)))
        .query((row, number) -> row.getString(1))
        .list();
  }
}
