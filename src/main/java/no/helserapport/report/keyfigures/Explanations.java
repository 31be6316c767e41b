package no.helserapport.report.keyfigures;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import no.helserapport.document.Column;
import no.helserapport.document.Row;
import no.helserapport.document.Section;
import no.helserapport.report.definition.Definition;
import no.helserapport.report.records.SectionBuilder;
import org.jspecify.annotations.Nullable;

/** A part that says how each key figure is counted, and how complete the data behind it is. */
public final class Explanations {
  private static final String BAND = "Datakvalitet";
  private static final List<Column> COLUMNS =
      List.of(
          column("nokkeltall", "Nøkkeltall", "", Column.Type.TEXT),
          column("definisjon", "Definisjon", "", Column.Type.TEXT),
          column("dekning", "Mål", BAND, Column.Type.TEXT),
          column("andel", "Andel", BAND, Column.Type.PERCENT),
          column("teller", "Teller", BAND, Column.Type.INTEGER),
          column("nevner", "Nevner", BAND, Column.Type.INTEGER));

  private final Definition part;
  private final List<KeyFigures> parts;

  public Explanations(Definition part, List<KeyFigures> earlierParts) {
    this.part = part;
    this.parts = earlierParts.stream().filter(earlier -> !earlier.isLeftOut()).toList();
    if (earlierParts.isEmpty()) {
      throw part.header()
          .get("explains")
          .mistake("'explains: figures' must follow a part with 'figures'");
    }
    parts.stream()
        .flatMap(earlier -> earlier.figures().stream())
        .filter(figure -> figure.entry().has("completeness"))
        .forEach(
            figure -> figure.current().print(figure.current().indexOf(figure.completenessKey())));
  }

  public Section section() {
    List<Row> rows =
        parts.stream()
            .flatMap(
                earlier -> earlier.figures().stream().map(figure -> row(figure, earlier.suffix())))
            .toList();
    return SectionBuilder.of(part, true, COLUMNS, rows::stream, null, List::of);
  }

  private static Row row(KeyFigure figure, String suffix) {
    List<@Nullable Object> cells =
        new ArrayList<>(List.of(figure.label() + suffix, figure.definition()));
    // Nothing can be said of the data behind a figure that has none.
    if (figure.entry().has("completeness") && !figure.isWithheld()) {
      cells.add(figure.entry().get("completeness").text("label"));
      cells.addAll(KeyFigure.values(figure.current(), figure.completenessKey()));
    } else {
      cells.addAll(Collections.nCopies(4, null));
    }
    return Row.of(cells);
  }

  private static Column column(String key, String label, String band, Column.Type type) {
    return new Column(key, label, band, type, Column.Display.NORMAL);
  }
}
