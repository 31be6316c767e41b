package no.helserapport.render;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import no.helserapport.document.CellText;
import no.helserapport.document.Column;
import no.helserapport.document.Document;
import no.helserapport.document.Heading;
import no.helserapport.document.Row;
import no.helserapport.document.Section;
import org.apache.commons.text.WordUtils;

/**
 * Aligned plain text. Widths come from the first rows, so that a long list streams; nothing is cut.
 */
final class TerminalRenderer {
  private static final int MEASURED_ROWS = 2000;
  private static final int WIDEST_COLUMN = 40;
  private static final int PROSE_WIDTH = 100;

  private final Writer out;
  private final Section section;
  private final List<Integer> shown;
  private final int[] widths;
  private String lastHeading = "";

  private TerminalRenderer(Writer out, Section section) {
    this.out = out;
    this.section = section;
    this.shown = section.positions(Column.Display.NORMAL);
    this.widths = new int[section.columns().size()];
  }

  static void write(Document document, OutputStream stream) throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
    Heading heading = document.heading();
    out.write(plain(heading.title()) + "\n");
    if (heading.confidential()) {
      out.write(Heading.EXEMPTION + "\n");
    }
    for (Map.Entry<String, String> fact : heading.facts().entrySet()) {
      out.write(plain(fact.getKey() + ": " + fact.getValue()) + "\n");
    }
    for (String warning : heading.warnings()) {
      out.write(prose("MERK: " + warning));
    }
    for (Section section : document.sections()) {
      out.write(document.sections().size() > 1 ? "\n== " + plain(section.title()) + " ==\n" : "\n");
      new TerminalRenderer(out, section).section();
    }
    out.write("\n" + prose(heading.definition()));
    out.flush();
  }

  private void section() throws IOException {
    try (Stream<Row> stream = section.rows().stream()) {
      Iterator<Row> rows = stream.iterator();
      List<Row> first = new ArrayList<>();
      while (first.size() < MEASURED_ROWS && rows.hasNext()) {
        first.add(rows.next());
      }
      if (first.isEmpty()) {
        out.write(prose(section.emptyText()));
      } else {
        header(first);
      }
      for (Row row : first) {
        row(row);
      }
      while (rows.hasNext()) {
        row(rows.next());
      }
      Row totals = section.totals();
      if (totals != null && !first.isEmpty()) {
        rule();
        row(totals);
      }
    }
    String lead = "\n";
    for (Section.LegendEntry entry : section.legend().get()) {
      out.write(lead + plain(entry.column() + " " + entry.code() + ": " + entry.text()) + "\n");
      lead = "";
    }
    if (!section.definition().isEmpty()) {
      out.write("\n" + prose(section.definition()));
    }
  }

  private void header(List<Row> first) throws IOException {
    if (section.layout() == Section.Layout.CARDS) {
      return;
    }
    List<Row> measured =
        Stream.concat(first.stream(), Stream.ofNullable(section.totals())).toList();
    for (int i : shown) {
      Stream<String> words = Arrays.stream(section.columns().get(i).fullLabel().split(" "));
      int longest =
          Stream.concat(words, measured.stream().map(row -> text(row, i)))
              .mapToInt(String::length)
              .max()
              .orElse(1);
      widths[i] = Math.max(1, Math.min(WIDEST_COLUMN, longest));
    }
    lines(i -> plain(section.columns().get(i).fullLabel()), "");
    rule();
  }

  private void rule() throws IOException {
    lines(i -> "-".repeat(widths[i]), "");
  }

  private void row(Row row) throws IOException {
    String heading =
        section.positions(Column.Display.HEADING).stream()
            .map(i -> text(row, i))
            .collect(Collectors.joining("  "))
            .strip();
    if (!heading.isEmpty() && !heading.equals(lastHeading)) {
      out.write("\n" + heading + "\n");
    }
    lastHeading = heading;
    String marks =
        row.marks().stream().map(mark -> "  [" + mark + "]").collect(Collectors.joining());
    if (section.layout() == Section.Layout.CARDS) {
      out.write("-" + marks + "\n");
      labelled(row, shown);
    } else {
      lines(i -> text(row, i), marks);
    }
    labelled(row, section.positions(Column.Display.BELOW));
  }

  private void labelled(Row row, List<Integer> positions) throws IOException {
    for (int i : positions) {
      if (row.cells().get(i) != null) {
        out.write(prose(section.columns().get(i).fullLabel() + ": " + text(row, i)).indent(4));
      }
    }
  }

  /** Writes one row, over as many lines as its longest cell needs. */
  private void lines(IntFunction<String> text, String suffix) throws IOException {
    Map<Integer, List<String>> wrapped = new HashMap<>();
    shown.forEach(i -> wrapped.put(i, wrap(text.apply(i), i)));
    int height = wrapped.values().stream().mapToInt(List::size).max().orElse(1);
    for (int line = 0; line < height; line++) {
      StringBuilder built = new StringBuilder();
      for (int i : shown) {
        List<String> parts = wrapped.getOrDefault(i, List.of());
        String part = line < parts.size() ? parts.get(line) : "";
        String padding = " ".repeat(Math.max(0, widths[i] - part.length()));
        built
            .append(section.columns().get(i).type().isNumeric() ? padding + part : part + padding)
            .append("  ");
      }
      out.write(built.toString().stripTrailing() + (line == 0 ? suffix : "") + "\n");
    }
  }

  private List<String> wrap(String text, int position) {
    return text.length() <= widths[position]
        ? List.of(text)
        : WordUtils.wrap(text, widths[position], "\n", false).lines().toList();
  }

  private String text(Row row, int position) {
    String indent = !shown.isEmpty() && shown.get(0) == position ? "  ".repeat(row.depth()) : "";
    return indent + plain(CellText.of(row.cells().get(position), section.columns().get(position)));
  }

  private static String prose(String text) {
    return WordUtils.wrap(plain(text), PROSE_WIDTH, "\n", false) + "\n";
  }

  /** Control characters in the data must not reach the terminal as commands. */
  private static String plain(String text) {
    return text.replaceAll("\\p{Cc}+", " ");
  }
}
