package no.helserapport.render.drawing;

import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import no.helserapport.document.Heading;
import no.helserapport.document.Row;
import no.helserapport.document.Section;
import no.helserapport.support.Failure;
import no.helserapport.support.Oslo;
import no.helserapport.support.Period;
import org.jspecify.annotations.Nullable;

/** Reads the rows of a timeline section, and draws one timeline for each value of its heading. */
public final class Timelines {
  /** Explains the signs to the reader. */
  public static final String KEY =
      "Hver tegning har sin egen tidsakse, innenfor perioden. "
          + "En stolpe er et tidsrom; de korteste er tegnet bredere enn de varte. ◆ er et tidspunkt. "
          + "◀ og ▶ betyr at tidsrommet går ut over perioden. En tynn strek har ingen kjent slutt. "
          + "×3 betyr tre like, tett etter hverandre.";

  /** One row. Without an end it is a moment, unless it is open. */
  record Span(String lane, Look look, String label, Instant start, Instant end, boolean open) {}

  private final Heading heading;
  private final Period period;
  private final Section section;
  private final int width;

  /** Without {@code farge}, the lanes take their colours in the order that they turn up. */
  private final List<String> lanes = new ArrayList<>();

  private Timelines(Heading heading, Section section, int width) {
    this.heading = heading;
    this.period = Objects.requireNonNullElse(heading.period(), Period.ALWAYS);
    this.section = section;
    this.width = width;
  }

  /** Hands over each drawing with its title. */
  public static void draw(
      Heading heading,
      Section section,
      Iterator<Row> rows,
      int width,
      BiConsumer<String, Drawing> out) {
    for (String key : List.of("spor", "merke", "fra_tid", "til_tid")) {
      if (section.indexOf(key) < 0) {
        throw Failure.usage("The timeline of " + section.id() + " needs the column " + key);
      }
    }
    Timelines timelines = new Timelines(heading, section, width);
    List<Row> group = new ArrayList<>();
    String title = "";
    while (rows.hasNext()) {
      Row row = rows.next();
      String next = section.headingOf(row);
      if (!group.isEmpty() && !(next.equals(title) && timelines.samePatient(row, group.get(0)))) {
        out.accept(title, timelines.one(group));
        group.clear();
      }
      title = next;
      group.add(row);
    }
    if (!group.isEmpty()) {
      out.accept(title, timelines.one(group));
    }
  }

  /** Two patients can share a title, as those with secret names do. */
  private boolean samePatient(Row one, Row other) {
    return Objects.equals(section.cell(one, "pasient_id"), section.cell(other, "pasient_id"));
  }

  private Drawing one(List<Row> rows) {
    List<Span> inside =
        rows.stream()
            .flatMap(row -> span(row).stream())
            .filter(
                span ->
                    span.start().isBefore(period.end().toInstant())
                        && !span.end().isBefore(period.start().toInstant()))
            .toList();
    Drawing drawing =
        inside.isEmpty() ? Drawing.NOTHING : TimelineDrawing.of(axis(inside), inside, width);
    int omitted = rows.size() - inside.size();
    return omitted == 0
        ? drawing
        : drawing.then(
            Drawing.paragraph(
                Look.NOTE,
                width,
                "Ikke tegnet, fordi starten mangler eller tiden er utenfor perioden: "
                    + omitted
                    + "."));
  }

  private Optional<Span> span(Row row) {
    Instant start = instant(section.cell(row, "fra_tid"), 0);
    if (start == null) {
      return Optional.empty();
    }
    String lane = text(row, "spor");
    Look look = look(row, lane);
    Instant end = instant(section.cell(row, "til_tid"), 1);
    boolean open = Boolean.TRUE.equals(section.cell(row, "apen"));
    if (end == null) {
      end = open ? Objects.requireNonNullElse(heading.asOf(), heading.madeAt()).toInstant() : start;
    }
    String name = text(row, section.indexOf("tekst") < 0 ? "merke" : "tekst");
    String label = (name + " " + String.join(" ", row.marks())).strip();
    if (end.isBefore(start)) {
      return Optional.of(
          new Span(lane, look, open ? label : label + " (slutt før start)", start, start, open));
    }
    return Optional.of(new Span(lane, look, label, start, end, open));
  }

  private Look look(Row row, String lane) {
    if (section.cell(row, "farge") instanceof Long number) {
      return Look.series(Math.floorMod(number - 1, Integer.MAX_VALUE));
    }
    if (!lanes.contains(lane)) {
      lanes.add(lane);
    }
    return Look.series(lanes.indexOf(lane));
  }

  /**
   * The days of the heading's period that the spans cover, so that short ones can be told apart.
   */
  private TimeAxis axis(List<Span> spans) {
    LocalDate earliest = day(Collections.min(spans.stream().map(Span::start).toList()));
    LocalDate latest = day(Collections.max(spans.stream().map(Span::end).toList()));
    LocalDate first = Collections.max(List.of(period.from(), earliest.minusDays(1)));
    LocalDate last = Collections.min(List.of(period.to(), latest.plusDays(1)));
    return new TimeAxis(
        first, last.plusDays(1), TimelineDrawing.GUTTER, width - TimelineDrawing.EDGE);
  }

  private static LocalDate day(Instant moment) {
    return Oslo.at(moment).toLocalDate();
  }

  private static @Nullable Instant instant(@Nullable Object cell, int daysLater) {
    if (cell instanceof LocalDate date) {
      return Oslo.startOf(date.plusDays(daysLater)).toInstant();
    }
    return cell instanceof OffsetDateTime time ? time.toInstant() : null;
  }

  private String text(Row row, String key) {
    return section.text(row, section.indexOf(key));
  }
}
