package no.helserapport.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import no.helserapport.document.Heading;
import no.helserapport.report.definition.Definition;
import no.helserapport.report.definition.Parameter;
import no.helserapport.report.definition.Protection;
import no.helserapport.report.definition.ReportRequest;
import no.helserapport.report.records.Selection;
import no.helserapport.report.records.UnitTree;
import no.helserapport.store.Access;
import no.helserapport.store.Snapshot;
import no.helserapport.support.Oslo;
import no.helserapport.support.Period;
import no.helserapport.support.Sql;
import org.jspecify.annotations.Nullable;

/** Writes the heading of PL8.33 and PL8.45. */
final class Headings {
  private Headings() {}

  static Heading of(
      Definition report,
      ReportRequest request,
      Selection selection,
      Snapshot snapshot,
      List<String> warnings,
      @Nullable Period data,
      Map<String, String> openedFigure) {
    List<String> tops = selection.tree().tops();
    Period period = report.usesPeriod() ? selection.period() : Period.ALWAYS;
    String where = tops == null ? "e.niva = 0" : "e.id = any(" + Sql.array(tops) + ")";
    String names =
        """
        select distinct %%s.navn collate norsk from enhet_periode e
        join enhet_periode v on v.id = e.virksomhet_id and least(%2$s, e.til_dato) between v.fra_dato and v.til_dato
        where e.fra_dato <= %2$s and e.til_dato >= %1$s and %%s order by 1
        """
            .formatted(UnitTree.date(period.from()), UnitTree.date(period.to()));
    String sectors = selection.options().get("sektor");
    // A report for one sector is not about an organisation that has none of it.
    String inSector =
        sectors == null
            ? "true"
            : "v.id in (select virksomhet_id from enhet_periode where sektor = any(%s))"
                .formatted(Sql.array(Parameter.codes(sectors)));
    List<String> organisations =
        snapshot.rows(
            names.formatted("v", where + " and " + (tops == null ? inSector : "true")),
            row -> row.getString(1));
    String unit =
        tops == null
            ? "Alle enheter"
            : String.join(
                    ", ",
                    snapshot.rows(
                        names.formatted(
                            "e", where + " and e.til_dato >= " + UnitTree.date(period.to())),
                        row -> row.getString(1)))
                + " med underenheter";
    Map<String, String> criteria = new LinkedHashMap<>(openedFigure);
    criteria.putAll(criteria(report, selection, request.access()));
    return new Heading(
        report.title(),
        report.source(),
        report.explanation(),
        report.usesPeriod() ? selection.period() : null,
        criteria,
        organisations.isEmpty()
            ? "Ingen enheter" + (sectors == null ? " er lest inn" : " i sektoren")
            : String.join(", ", organisations),
        unit,
        request.access().user(),
        Oslo.now(),
        request.asOf(),
        selection.protection() == Protection.EXACT
            || (report.listsPatients() || selection.patient() != null || !openedFigure.isEmpty()),
        warnings,
        data);
  }

  private static Map<String, String> criteria(
      Definition report, Selection selection, Access access) {
    Map<String, String> criteria = new LinkedHashMap<>();
    BiConsumer<String, @Nullable String> add =
        (label, value) -> {
          if (value != null) {
            criteria.put(label, value);
          }
        };
    add.accept("Pasient", selection.patient());
    add.accept(
        "Tilgang",
        access.patients() == null || access.patients().isEmpty()
            ? null
            : "Bare utvalgte pasienter");
    add.accept("Statistikkgruppe", selection.options().get("cohort"));
    report
        .parameters()
        .forEach(parameter -> add.accept(parameter.label(), selection.value(parameter)));
    add.accept("Nivåer", selection.allLevels() ? "Alle; hver enhet omfatter enhetene under" : null);
    add.accept("Sortering", selection.options().get("sort"));
    return criteria;
  }
}
