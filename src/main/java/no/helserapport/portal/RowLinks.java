package no.helserapport.portal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import no.helserapport.account.Right;
import no.helserapport.document.Row;
import no.helserapport.document.Section;
import org.jspecify.annotations.Nullable;

/** The buttons that open a row's decision (I6.84) or patient, where the visitor may see those. */
record RowLinks(boolean decision, @Nullable String patientReport) {
  static final String DECISION = "vedtaksdokument";
  static final String TIMELINE = "tidslinje";
  static final String CARD = "registerkort";

  /** A button posts {@code name=value}, which keeps the id out of the address. */
  record Button(String name, String value, String label) {}

  static RowLinks of(Visitor visitor, ReportAccess reports, String shown) {
    return new RowLinks(
        !shown.equals(DECISION) && reports.allows(visitor, DECISION, Right.VIEW),
        patientReport(visitor, reports).filter(report -> !report.equals(shown)).orElse(null));
  }

  static Optional<String> patientReport(Visitor visitor, ReportAccess reports) {
    return Stream.of(TIMELINE, CARD)
        .filter(report -> reports.allows(visitor, report, Right.VIEW))
        .findFirst();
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
      String label = patientReport.equals(TIMELINE) ? "Tidslinje" : "Registerkort";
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
