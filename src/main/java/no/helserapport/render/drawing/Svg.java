package no.helserapport.render.drawing;

import java.awt.Color;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import no.helserapport.document.Heading;
import no.helserapport.document.Row;
import no.helserapport.document.Section;
import no.helserapport.render.drawing.Shape.Box;
import no.helserapport.render.drawing.Shape.Line;
import no.helserapport.render.drawing.Shape.Text;
import org.apache.commons.text.StringEscapeUtils;

/** Charts and timelines as SVG to put inside a page: escaped, and with no style or script. */
public final class Svg {
  private static final int WIDTH = 760;

  /** One patient's timeline. */
  public record Figure(String title, String markup) {}

  private Svg() {}

  /** Empty when the section has no chart, or nothing to draw or say. */
  public static Optional<String> chart(Section section, Iterable<Row> rows) {
    return ChartData.of(section)
        .flatMap(
            data -> {
              rows.forEach(data::add);
              Drawing drawing = ChartDrawing.of(data, WIDTH);
              return drawing.height() == 0
                  ? Optional.empty()
                  : Optional.of(markup("Diagram: " + data.title(), drawing));
            });
  }

  public static List<Figure> timelines(Heading heading, Section section, Iterable<Row> rows) {
    List<Figure> figures = new ArrayList<>();
    Timelines.draw(
        heading,
        section,
        rows.iterator(),
        WIDTH,
        (title, drawing) -> figures.add(new Figure(title, markup("Tidslinje: " + title, drawing))));
    return figures;
  }

  private static String markup(String label, Drawing drawing) {
    StringBuilder svg = new StringBuilder();
    svg.append(
        String.format(
            Locale.ROOT,
            "<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"drawing\" role=\"img\" aria-label=\"%s\" viewBox=\"0 0 %d %d\" font-family=\"DejaVu Sans Condensed, Arial, sans-serif\">",
            StringEscapeUtils.escapeXml10(label),
            WIDTH,
            drawing.height() + 1));
    for (Shape shape : drawing.shapes()) {
      if (shape instanceof Box box) {
        svg.append(
            String.format(
                Locale.ROOT,
                "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" fill=\"%s\"/>",
                box.x(),
                box.y(),
                box.width(),
                box.height(),
                hex(box.look().fill())));
      } else if (shape instanceof Line line) {
        svg.append(
            String.format(
                Locale.ROOT,
                "<line x1=\"%d\" y1=\"%d\" x2=\"%d\" y2=\"%d\" stroke=\"%s\" stroke-width=\"%s\"/>",
                line.x1(),
                line.y1(),
                line.x2(),
                line.y2(),
                hex(line.look().ink()),
                line.look().style().getLinePen().getLineWidth()));
      } else {
        text((Text) shape, svg);
      }
    }
    return svg.append("</svg>").toString();
  }

  private static void text(Text text, StringBuilder svg) {
    Font font = text.font();
    String anchor =
        switch (text.align()) {
          case LEFT -> "start";
          case CENTRE -> "middle";
          case RIGHT -> "end";
        };
    int x = text.x() + text.align().shift(text.width());
    float y = text.y() + font.ascent();
    for (String line : text.lines()) {
      svg.append(
          String.format(
              Locale.ROOT,
              "<text x=\"%d\" y=\"%.1f\" font-size=\"%s\" font-weight=\"%s\" text-anchor=\"%s\" fill=\"%s\">%s</text>",
              x,
              y,
              font.size(),
              font.look().isBold() ? "bold" : "normal",
              anchor,
              hex(font.look().ink()),
              StringEscapeUtils.escapeXml10(line)));
      y += font.leading();
    }
  }

  private static String hex(Color colour) {
    return "#" + HexFormat.of().toHexDigits(colour.getRGB(), 6);
  }
}
