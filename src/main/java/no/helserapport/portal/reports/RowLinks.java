package no.helserapport.portal.reports;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import no.helserapport.account.Right;
import no.helserapport.document.Row;
import no.helserapport.document.Section;
import no.helserapport.portal.web.MenuReports;
import no.helserapport.portal.web.Refusal;
import no.helserapport.portal.web.Visitor;
import org.jspecify.annotations.Nullable;

/** The buttons that open a row's decision (I6.84) or patient, where the visitor may see those. */
public record RowLinks(boolean decision, @Nullable String patientReport, boolean figures) {
  static final String DECISION = "vedtaksdokument";
  static final String CARD = "registerkort";

  /** A button posts {@code name=value}, which keeps the id out of the address. */
  record Button(String name, String value, String label) {}

  public static RowLinks of(Visitor visitor, ReportAccess reports, String shown) {
    return new RowLinks(
        !shown.equals(DECISION) && reports.allows(visitor, DECISION, Right.VIEW),
        patientReport(visitor, reports).filter(report -> !report.equals(shown)).orElse(null),
        visitor.role().seesPatients());
  }

  static Optional<String> patientReport(Visitor visitor, ReportAccess reports) {
    return Stream.of(MenuReports.TIMELINE, CARD)
        .filter(report -> reports.allows(visitor, report, Right.VIEW))
        .findFirst();
  }

  /** Figures that are protected cannot be opened. */
  RowLinks withoutFigures() {
    return new RowLinks(decision, patientReport, false);
  }

  /**
   * What to post to see the records behind a cell: part, column and row. Empty if there are none.
   */
  String figure(Section section, Row row, int position) {
    Row.Origin origin = row.origin();
    String column = section.columns().get(position).key();
    boolean opens =
        figures
            && origin != null
            && origin.columns().contains(column)
            && row.cells().get(position) instanceof Number number
            && number.doubleValue() != 0;
    return origin == null || !opens
        ? ""
        : URLEncoder.encode(section.id(), UTF_8)
            + " "
            + URLEncoder.encode(column, UTF_8)
            + (origin.row() == null ? "" : " =" + URLEncoder.encode(origin.row(), UTF_8));
  }

  /** The engine's options for what {@link #figure} gave. */
  static Map<String, String> opening(String posted) {
    List<String> names = List.of("part", "records", "row");
    String[] words = posted.split(" ", names.size());
    Map<String, String> options = new HashMap<>();
    try {
      for (int i = 0; i < words.length; i++) {
        options.put(names.get(i), URLDecoder.decode(words[i].replaceFirst("^=", ""), UTF_8));
      }
    } catch (IllegalArgumentException malformed) {
      throw Refusal.notFound();
    }
    return options;
  }

  List<Button> buttons(Section section, Row row) {
    List<Button> buttons = new ArrayList<>();
    if (row.kind() != Row.Kind.DATA) {
      return buttons;
    }
    boolean findingOnDecision = text(section, row, "tabell").filter("vedtak"::equals).isPresent();
    if (decision) {
      text(section, row, findingOnDecision ? "rad_id" : "vedtak_id")
          .ifPresent(id -> buttons.add(new Button("vedtak", id, "Vedtak")));
    }
    if (patientReport != null) {
      String label = patientReport.equals(MenuReports.TIMELINE) ? "Tidslinje" : "Registerkort";
      text(section, row, "pasient_id")
          .ifPresent(id -> buttons.add(new Button("pasient", id, label)));
    }
    return buttons;
  }

  private static Optional<String> text(Section section, Row row, String key) {
    int position = section.indexOf(key);
    return position >= 0 && row.cells().get(position) instanceof String text
        ? Optional.of(text)
        : Optional.empty();
  }
}
