package no.helserapport.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import no.helserapport.document.Chart;
import no.helserapport.document.Column;
import no.helserapport.document.Column.Display;
import no.helserapport.document.Column.Type;
import no.helserapport.document.Document;
import no.helserapport.document.Heading;
import no.helserapport.document.Hidden;
import no.helserapport.document.Row;
import no.helserapport.document.Section;
import no.helserapport.support.Period;

/** Small documents for the renderers' tests. */
public final class Documents {
  public static final OffsetDateTime NOON = OffsetDateTime.parse("2026-06-15T12:00+02:00");

  private Documents() {}

  public static Document of(Section... sections) {
    Heading heading =
        new Heading(
            "Prøverapport",
            "HIS 80702 I6.96",
            "Slik er tallene talt.",
            new Period(LocalDate.of(2026, 1, 1), LocalDate.of(2026, 12, 31)),
            Map.of("Type", "T11, T21"),
            "Nordvik helseforetak",
            "Akuttpost Sør",
            "kari",
            NOON,
            null,
            true,
            List.of("2 rader mangler i vedtak."));
    return new Document("prove", heading, List.of(sections));
  }

  public static Column column(String label, Type type) {
    return new Column(label, label, "", type, Display.NORMAL);
  }

  public static Column text(String label, Display display) {
    return new Column(label, label, "", Type.TEXT, display);
  }

  public static Row row(Object... cells) {
    return Row.of(Arrays.asList(cells));
  }

  public static Row row(Row.Kind kind, List<String> marks, Object... cells) {
    return new Row(kind, 0, marks, Arrays.asList(cells));
  }

  public static Section table(String title, List<Column> columns, List<Row> rows) {
    return section(title, Section.Layout.TABLE, columns, rows, null, null);
  }

  public static Section section(
      String title,
      Section.Layout layout,
      List<Column> columns,
      List<Row> rows,
      Row totals,
      Chart chart) {
    return new Section(
        title,
        title,
        "",
        "Ingen rader i perioden.",
        layout,
        false,
        columns,
        rows::stream,
        totals,
        chart,
        () -> List.of(new Section.LegendEntry("Type", "T11", "Belteseng")));
  }

  /** Three units and two series; Midt's second figure is hidden. */
  public static Section charted(Chart.Kind kind) {
    return section(
        "Per enhet",
        Section.Layout.TABLE,
        List.of(
            column("Enhet", Type.TEXT),
            column("Vedtak", Type.INTEGER),
            column("Klager", Type.INTEGER)),
        List.of(
            row("Nord", 40L, 12L),
            row("Midt", 25L, Hidden.CELL),
            row(Row.Kind.SUBTOTAL, List.of(), "Sum fjord", 65L, Hidden.CELL),
            row("Sør <b>&", 10L, 7L)),
        row(Row.Kind.TOTAL, List.of(), "Sum", 75L, Hidden.CELL),
        new Chart(kind, "Vedtak og klager", "Enhet", List.of("Vedtak", "Klager")));
  }

  public static Section timeline() {
    return section(
        "Tidslinjer",
        Section.Layout.TIMELINE,
        List.of(
            text("Pasient", Display.HEADING),
            column("spor", Type.TEXT),
            column("merke", Type.TEXT),
            column("fra_tid", Type.TIME),
            column("til_tid", Type.TIME),
            column("apen", Type.BOOLEAN)),
        List.of(
            row("Áile Čuđi", "Grunnlag", "LP3.3", NOON.minusYears(1), NOON.plusYears(1), false),
            row("Áile Čuđi", "Tvangsmidler", "T11", NOON, NOON.plusHours(2), false),
            row(
                "Áile Čuđi",
                "Tvangsmidler",
                "T11",
                NOON.plusDays(2),
                NOON.plusDays(2).plusHours(1),
                false),
            row("Áile Čuđi", "Tvangsmidler", "T31", NOON.plusDays(1), null, false),
            row("Áile Čuđi", "Tvangsmidler", "T21", NOON.plusYears(2), null, false),
            row(
                Row.Kind.DATA,
                List.of("UTKAST"),
                "Per Berg",
                "Skjerming",
                "S01",
                NOON.minusDays(60),
                null,
                true)),
        null,
        null);
  }

  public static Path write(Document document, Format format, Path folder) throws IOException {
    Path file = Files.createTempFile(folder, "report", "." + format.extension());
    Path scratch = Files.createTempDirectory(folder, "scratch");
    try (OutputStream out = Files.newOutputStream(file)) {
      format.write(document, out, scratch);
    }
    assertThat(scratch).isEmptyDirectory();
    return file;
  }
}
