package no.helserapport.report.keyfigures;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import no.helserapport.report.coverage.DeliveredDays;
import no.helserapport.report.definition.Indicator;
import no.helserapport.report.definition.Measure;
import no.helserapport.report.figures.FigureTable;
import no.helserapport.report.records.Selection;
import no.helserapport.report.records.UnitTree;
import no.helserapport.store.Snapshot;
import no.helserapport.support.Period;
import no.helserapport.support.Sql;
import org.jspecify.annotations.Nullable;

/** The site's targets, from the table {@code maltall}. */
final class Targets {
  private static final String NEAREST =
      """
      select m.verdi
      from maltall m
      join enhet_tre_periode t on t.over_id = m.enhet_id and %s between t.fra_dato and t.til_dato
      where t.enhet_id = %s and m.indikator = %s and m.aar = %d and (t.avstand = 0 or %b)
      order by t.avstand, m.id desc limit 1
      """;

  /** Without a chosen unit, a store with one organisation of this kind has that one's targets. */
  private static final String ONLY_TOP =
      """
      (select min(virksomhet_id) from enhet_periode
       where sektor is not null and (sektor = 'PLO') = exists (
         select from maltall m join enhet_periode e on e.id = m.enhet_id
         where m.indikator = %s and e.sektor = 'PLO')
       having count(distinct virksomhet_id) = 1)
      """;

  private Targets() {}

  /**
   * The target for the year in which a table's period ends. A share or a duration inherits the
   * nearest unit's above. A count does not, and one that grows through the year is scaled to the
   * period.
   */
  static @Nullable BigDecimal of(Indicator indicator, FigureTable table, Snapshot snapshot) {
    Selection selection = table.records().selection();
    List<String> tops = selection.tree().tops();
    if (tops != null && tops.size() != 1) {
      return null;
    }
    Measure measure = table.figures().get(table.indexOf(indicator.key())).measure();
    Period period = selection.period();
    String id = Sql.literal(indicator.id());
    String query =
        NEAREST.formatted(
            UnitTree.date(period.to()),
            tops == null ? ONLY_TOP.formatted(id) : Sql.literal(tops.get(0)),
            id,
            period.to().getYear(),
            !measure.addsUp());
    List<BigDecimal> found = snapshot.rows(query, row -> row.getBigDecimal(1));
    if (found.isEmpty()) {
      return null;
    }
    return measure.addsUp() && !indicator.countsOnOneDay()
        ? found
            .get(0)
            .multiply(BigDecimal.valueOf(DeliveredDays.days(period.from(), period.to()) + 1))
            .divide(BigDecimal.valueOf(period.to().lengthOfYear()), MathContext.DECIMAL64)
        : found.get(0);
  }
}
