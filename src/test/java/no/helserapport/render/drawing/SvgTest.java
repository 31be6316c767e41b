package no.helserapport.render.drawing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import javax.xml.parsers.DocumentBuilderFactory;
import no.helserapport.document.Chart;
import no.helserapport.document.Row;
import no.helserapport.document.Section;
import no.helserapport.render.Documents;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class SvgTest {
  private static final String FIRST_SERIES = "#1f5c99";
  private static final String SECOND_SERIES = "#e69f00";

  @Test
  void barsAreInProportionAndAHiddenCellHasNone() throws Exception {
    String svg = chart(Documents.charted(Chart.Kind.BAR));
    List<Integer> widths =
        elements(svg, "rect", FIRST_SERIES).stream()
            .skip(1)
            .map(bar -> number(bar, "width"))
            .toList();
    assertThat(widths).hasSize(3);
    assertThat(widths.get(1)).isCloseTo(widths.get(0) * 25 / 40, within(1));
    assertThat(widths.get(2)).isCloseTo(widths.get(0) * 10 / 40, within(1));
    assertThat(elements(svg, "rect", SECOND_SERIES)).as("the key and two bars").hasSize(3);
  }

  @ParameterizedTest
  @EnumSource(Chart.Kind.class)
  void everyChartIsEscapedUnstyledAndSaysWhatIsHidden(Chart.Kind kind) throws Exception {
    String svg = chart(Documents.charted(kind));
    assertThat(elements(svg, "text", null))
        .extracting(Element::getTextContent)
        .contains("Sør <b>&", "Skjulte tall (:) er ikke tegnet.")
        .doesNotContain("Sum fjord");
    assertThat(svg).doesNotContain("style", "<b>");
  }

  @Test
  void aLineIsBrokenAtAHiddenCell() {
    assertThat(chart(Documents.charted(Chart.Kind.LINE)))
        .contains("stroke=\"" + FIRST_SERIES)
        .doesNotContain("stroke=\"" + SECOND_SERIES);
  }

  @Test
  void ofManyBarsTheLargestAreDrawnAndTheReaderIsTold() {
    Section few = Documents.charted(Chart.Kind.BAR);
    List<Row> rows =
        LongStream.rangeClosed(1, 50).mapToObj(n -> Documents.row("Post " + n, n, 0L)).toList();
    assertThat(Svg.chart(few, rows).orElseThrow())
        .contains(">Post 50<", ">Post 35<", "de 16 største av 50")
        .doesNotContain(">Post 34<");
  }

  @Test
  void timelinesAreClippedToThePeriodAndKeepShortSpansVisible() throws Exception {
    Section section = Documents.timeline();
    List<Svg.Figure> figures =
        Svg.timelines(Documents.of(section).heading(), section, section.rows().stream().toList());
    assertThat(figures).extracting(Svg.Figure::title).containsExactly("Áile Čuđi", "Per Berg");

    String first = figures.get(0).markup();
    Element wholeYear = elements(first, "rect", FIRST_SERIES).get(0);
    Element twoHours = elements(first, "rect", SECOND_SERIES).get(0);
    assertThat(number(wholeYear, "x") + number(wholeYear, "width")).isLessThan(760);
    assertThat(number(twoHours, "width")).isEqualTo(3);
    assertThat(number(twoHours, "x") - number(wholeYear, "x"))
        .as("15 June is day 166")
        .isCloseTo(number(wholeYear, "width") * 166 / 365, within(2));
    assertThat(first)
        .contains("◀", "▶", "T11 ×2", "T31", "utenfor perioden: 1.")
        .doesNotContain("T21");

    assertThat(figures.get(1).markup())
        .as("from the day before it opened until the day after now")
        .contains("15.04.2026–16.06.2026");
    assertThat(number(elements(figures.get(1).markup(), "rect", "#00795a").get(1), "height"))
        .isOne();
  }

  private static String chart(Section section) {
    return Svg.chart(section, section.rows().stream().toList()).orElseThrow();
  }

  private static int number(Element element, String attribute) {
    return Integer.parseInt(element.getAttribute(attribute));
  }

  private static List<Element> elements(String svg, String name, String fill) throws Exception {
    NodeList nodes =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(svg.getBytes(UTF_8)))
            .getElementsByTagName(name);
    return IntStream.range(0, nodes.getLength())
        .mapToObj(i -> (Element) nodes.item(i))
        .filter(element -> fill == null || element.getAttribute("fill").equals(fill))
        .toList();
  }
}
