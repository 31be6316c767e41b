package no.helserapport.portal.commission;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import no.helserapport.commission.Marks;
import no.helserapport.document.Row;
import no.helserapport.document.Section;
import no.helserapport.portal.web.Form;
import no.helserapport.portal.web.Refusal;
import org.jspecify.annotations.Nullable;

/** The two lists that the commission works through. The public methods are for the template. */
enum ControlList {
  PUNKTER("Kontrollpunkter", "kontrollpunkter", "behandlet", "brudd_fra:desc,vekt"),
  VEDTAK("Vedtak", "dokumentkontroll", "kontrollert", "vedtakstid:desc");

  /** One row, as the page shows it. */
  record Entry(
      Marks.Matter matter,
      String patient,
      String unit,
      String title,
      String text,
      String status,
      @Nullable String decision) {

    /** What its tick posts: nothing that names the record, and stale once the record changes. */
    public String token() {
      return matter.key() + matter.version();
    }
  }

  private final String label;
  private final String report;
  private final String done;
  private final String order;

  ControlList(String label, String report, String done, String order) {
    this.label = label;
    this.report = report;
    this.done = done;
    this.order = order;
  }

  static ControlList of(Form form) {
    return form.optional("liste") == null
        ? PUNKTER
        : Arrays.stream(values())
            .filter(list -> list.word().equals(form.text("liste")))
            .findFirst()
            .orElseThrow(Refusal::notFound);
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String label() {
    return label;
  }

  /** What a marked row is called; also the report's parameter for choosing those. */
  public String done() {
    return done;
  }

  String report() {
    return report;
  }

  Map<String, String> options(boolean marked) {
    return new HashMap<>(Map.of(done, marked ? "ja" : "nei", "sort", order));
  }

  Entry entry(Section section, Row row) {
    boolean decision = this == VEDTAK;
    String id = text(section, row, decision ? "vedtak_id" : "rad_id");
    Marks.Matter matter =
        new Marks.Matter(
            text(section, row, "sak"),
            text(section, row, "versjon"),
            decision ? "vedtak" : text(section, row, "tabell"),
            id,
            (String) section.cell(row, "pasient_id"),
            row.marks().contains("SPERRET"));
    return new Entry(
        matter,
        String.join(" ", text(section, row, "pasient"), String.join(" ", row.marks())).strip(),
        text(section, row, "enhet"),
        text(section, row, decision ? "vedtakstype_tekst" : "tittel"),
        decision
            ? "Vedtatt " + text(section, row, "vedtakstid")
            : "%s (%s)".formatted(text(section, row, "melding"), text(section, row, "kilde")),
        text(section, row, "oppfolging"),
        (String) section.cell(row, "vedtak_id"));
  }

  private static String text(Section section, Row row, String key) {
    return section.text(row, section.indexOf(key));
  }
}
