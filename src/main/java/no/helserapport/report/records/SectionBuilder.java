package no.helserapport.report.records;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import no.helserapport.document.Chart;
import no.helserapport.document.Column;
import no.helserapport.document.Row;
import no.helserapport.document.Rows;
import no.helserapport.document.Section;
import no.helserapport.report.definition.Definition;
import no.helserapport.support.Spelling;
import no.helserapport.support.Yaml;
import org.jspecify.annotations.Nullable;

/** Puts a section together from its rows and what its header says of their look. */
public final class SectionBuilder {
  private SectionBuilder() {}

  public static Section of(
      Definition definition,
      boolean isPart,
      List<Column> columns,
      Rows rows,
      @Nullable Row totals,
      Supplier<List<Section.LegendEntry>> legend) {
    Yaml header = definition.header();
    return new Section(
        definition.id(),
        definition.title(),
        isPart ? definition.explanation() : "",
        header.text("empty", "Ingen registreringer passer til utvalget."),
        header.choice("layout", Section.Layout.TABLE),
        header.flag("appendix"),
        columns,
        rows,
        totals,
        chart(definition, columns),
        legend);
  }

  /**
   * A report's own words for having no rows would claim that nothing happened, unless they allow
   * for this.
   */
  public static Section undelivered(Section section) {
    return section.emptyText().contains("levert")
        ? section
        : section.withEmptyText("Ingen registreringer er levert for dette.");
  }

  private static @Nullable Chart chart(Definition definition, List<Column> columns) {
    Yaml chart = definition.header().section("chart");
    if (!definition.header().has("chart") || (chart.isText() && chart.text().equals("none"))) {
      return null;
    }
    chart.allowOnly("kind", "title", "category", "series");
    List<String> keys = columns.stream().map(Column::key).toList();
    for (Yaml key :
        Stream.concat(Stream.of(chart.get("category")), chart.list("series").stream()).toList()) {
      if (!keys.contains(key.text())) {
        throw key.mistake(
            "the chart has no column '" + key.text() + "'" + Spelling.hint(key.text(), keys));
      }
    }
    return new Chart(
        chart.choice("kind", Chart.Kind.BAR),
        chart.text("title", definition.title()),
        chart.text("category"),
        chart.texts("series"));
  }
}
