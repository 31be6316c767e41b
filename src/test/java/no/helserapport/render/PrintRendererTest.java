package no.helserapport.render;

import static no.helserapport.render.Documents.column;
import static no.helserapport.render.Documents.row;
import static no.helserapport.render.Documents.table;
import static no.helserapport.render.Documents.text;
import static org.assertj.core.api.Assertions.assertThat;

import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.SimpleBookmark;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import no.helserapport.document.CellText;
import no.helserapport.document.Chart;
import no.helserapport.document.Column;
import no.helserapport.document.Column.Display;
import no.helserapport.document.Column.Type;
import no.helserapport.document.Heading;
import no.helserapport.document.Row;
import no.helserapport.document.Section;
import no.helserapport.render.drawing.Font;
import no.helserapport.render.drawing.Look;
import no.helserapport.render.drawing.Svg;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrintRendererTest {
  private static final List<Column> PROTOCOL =
      List.of(
          text("Pasient", Display.HEADING),
          text("Radnummer", Display.DATA),
          column("Type", Type.TEXT),
          new Column("timer", "Timer", "Varighet", Type.DECIMAL, Display.NORMAL),
          text("Begrunnelse", Display.BELOW));

  @TempDir Path folder;

  @Test
  void everyPageHasItsNumberTheExemptionAndTheHeader() throws Exception {
    List<Row> rows =
        IntStream.range(0, 90)
            .mapToObj(
                i ->
                    row(
                        Row.Kind.DATA,
                        i == 50 ? List.of("UTKAST") : List.of(),
                        "Čuđi Ŋŧ",
                        "skjult-id",
                        "T11",
                        new BigDecimal("7.5"),
                        i == 0 ? "Truet med vold" : null))
            .toList();
    Row sum = row(Row.Kind.TOTAL, List.of(), "Sum", null, null, new BigDecimal(675), null);
    Path pdf = pdf(Documents.section("Protokoll", Section.Layout.TABLE, PROTOCOL, rows, sum, null));

    List<String> pages = Poppler.pages(pdf);
    assertThat(pages).hasSizeGreaterThan(2);
    for (int i = 0; i < pages.size(); i++) {
      assertThat(pages.get(i))
          .contains(
              "Side " + (i + 1) + " av " + pages.size(),
              Heading.EXEMPTION,
              "Varighet",
              "Timer",
              "Čuđi Ŋŧ");
    }
    assertThat(pages.get(0))
        .contains(
            "Prøverapport",
            "Nordvik helseforetak",
            "Akuttpost Sør",
            "01.01.2026–31.12.2026",
            "T11, T21",
            "15.06.2026 12:00 av kari",
            "Merk: 2 rader mangler",
            "Slik er tallene talt.",
            "Begrunnelse: Truet med vold");
    assertThat(Poppler.text(pdf))
        .containsOnlyOnce("UTKAST")
        .contains("Sum", "675,00", "T11 = Belteseng")
        .doesNotContain("skjult-id");
    assertThat(Poppler.run("pdfinfo", pdf.toString())).containsPattern("\\(A4\\)\\s+Page rot: +90");
    assertThat(Poppler.run("pdffonts", pdf.toString()).lines().skip(2))
        .isNotEmpty()
        .allMatch(font -> font.matches(".*DejaVuSans.* yes yes yes .*"));
  }

  @Test
  void aLegendIsNotDividedBetweenPages() throws Exception {
    List<Section.LegendEntry> legend =
        IntStream.range(0, 20)
            .mapToObj(i -> new Section.LegendEntry("Kolonne" + i, "K", "Tekst"))
            .toList();
    List<Row> rows = Collections.nCopies(20, row("T11"));
    List<Column> columns = List.of(column("Type", Type.TEXT));

    Path pdf =
        pdf(
            new Section(
                "t",
                "T",
                "",
                "",
                Section.Layout.TABLE,
                false,
                columns,
                rows::stream,
                null,
                null,
                () -> legend));

    assertThat(Poppler.pages(pdf).get(1)).contains("Tegnforklaring", "Kolonne0", "Kolonne19");
  }

  @Test
  void aSectionSignStaysWithItsNumber() {
    Font font = Look.CELL.font();

    assertThat(font.wrap("forskriften §§ 27 og 28", font.width("forskriften §§ 2")))
        .containsExactly("forskriften", "§§ 27 og 28");
  }

  @Test
  void aNegativeDurationHasOneSign() {
    assertThat(
            Stream.of("-0.5", "-1.5")
                .map(hours -> CellText.of(new BigDecimal(hours), column("Endring", Type.HOURS))))
        .containsExactly("-0:30", "-1:30");
  }

  @Test
  void aCharacterThatTheFontLacksIsSpelledOut() throws Exception {
    Path pdf =
        pdf(
            table(
                "Navn",
                List.of(column("Navn", Type.TEXT)),
                List.of(row("Li 中 a\u030a <b>x</b> $P{pages}\u202e"))));
    assertThat(Poppler.text(pdf)).contains("Li [U+4E2D] å <b>x</b> $P{pages}[U+202E]");
  }

  @Test
  void anUnbrokenWordLongerThanAPageIsAllThere() throws Exception {
    Path pdf =
        pdf(
            table(
                "Ord",
                List.of(column("Tekst", Type.TEXT), column("Nummer", Type.TEXT)),
                List.of(row("Q".repeat(9000), "01817012345"))));
    String text = Poppler.text(pdf);
    assertThat(text.chars().filter(c -> c == 'Q')).hasSize(9000);
    assertThat(text).contains("01817012345");
  }

  @ParameterizedTest
  @CsvSource({
    "1,TABLE,3,TEXT",
    "2,TABLE,12,TEXT",
    "3,TABLE,30,TEXT",
    "4,TABLE,60,INTEGER",
    "5,CARDS,25,TEXT"
  })
  void noWordIsLostOverlapsOrLeavesThePage(long seed, Section.Layout layout, int width, Type type)
      throws Exception {
    Random random = new Random(seed);
    List<Column> columns =
        IntStream.range(0, width)
            .mapToObj(
                c ->
                    new Column(
                        "k" + c,
                        "Lang overskrift " + c,
                        c % 7 < 3 ? "" : "Bånd " + c / 7,
                        c == 0 ? Type.TEXT : type,
                        c == 2 && type == Type.TEXT ? Display.BELOW : Display.NORMAL))
            .toList();
    List<String> written = new ArrayList<>();
    List<Row> rows = new ArrayList<>();
    for (int r = 0; r < 12; r++) {
      List<Object> cells = new ArrayList<>();
      for (Column column : columns) {
        int words =
            column.type() != Type.TEXT
                ? 1
                : r == 5 && cells.size() == 1 ? 2500 : random.nextInt(1 + cells.size() % 5 * 4);
        int start = written.size();
        IntStream.range(0, words)
            .forEach(
                n ->
                    written.add(
                        (column.type() == Type.TEXT ? "ord" : "") + (3000 + written.size())));
        String cell = String.join(" ", written.subList(start, written.size()));
        cells.add(column.type() == Type.TEXT ? cell : (Object) Long.valueOf(cell));
      }
      rows.add(Row.of(cells));
    }

    List<List<Poppler.Word>> pages =
        Poppler.words(pdf(Documents.section("Tabell", layout, columns, rows, null, null)));

    Set<String> lost = new HashSet<>(written);
    pages.forEach(page -> page.forEach(word -> lost.remove(word.text())));
    assertThat(lost).isEmpty();
    pages.forEach(PrintRendererTest::assertTidy);
  }

  @Test
  void contentsAndBookmarksPointAtEachChapter() throws Exception {
    List<Row> rows =
        IntStream.range(0, 70)
            .mapToObj(i -> row("Per Berg", "", "T11", BigDecimal.ONE, null))
            .toList();
    Path pdf =
        pdf(
            table("Protokoll", PROTOCOL, rows),
            table("Klagesaker", PROTOCOL, List.of()),
            Documents.charted(Chart.Kind.BAR),
            Documents.timeline());

    List<String> pages = Poppler.pages(pdf);
    Map<String, String> bookmarks = new LinkedHashMap<>();
    try (PdfReader reader = new PdfReader(Files.readAllBytes(pdf))) {
      SimpleBookmark.getBookmarkList(reader)
          .forEach(entry -> bookmarks.put((String) entry.get("Title"), (String) entry.get("Page")));
    }
    assertThat(bookmarks.keySet())
        .containsExactly("1. Protokoll", "2. Klagesaker", "3. Per enhet", "4. Tidslinjer");
    bookmarks.forEach(
        (title, target) -> {
          int page = Integer.parseInt(target.split(" ")[0]);
          assertThat(pages.get(0)).containsPattern(Pattern.quote(title) + " +" + page + "\n");
          assertThat(pages.get(page - 1)).containsPattern("(?m)^ *" + Pattern.quote(title) + "$");
        });
    assertThat(Poppler.text(pdf))
        .contains("Ingen rader i perioden.", "Skjulte tall (:) er ikke tegnet.", "S01 UTKAST");
    Poppler.words(pdf).forEach(PrintRendererTest::assertTidy);
  }

  @Test
  void aLaneWithAColourOfItsOwnKeepsItWhenTheOtherLanesAreAbsent() {
    List<Column> columns =
        Stream.of("spor", "merke", "fra_tid", "til_tid", "farge")
            .map(key -> new Column(key, key, "", Type.TEXT, Display.NORMAL))
            .toList();
    LocalDate day = LocalDate.of(2026, 3, 1);
    List<Row> rows = List.of(row("Tvangsmidler", "T21", day, day, 3L));
    Section section = Documents.section("T", Section.Layout.TIMELINE, columns, rows, null, null);

    assertThat(Svg.timelines(Documents.of(section).heading(), section, rows).get(0).markup())
        .containsIgnoringCase("#00795A")
        .doesNotContainIgnoringCase("#1F5C99");
  }

  @Test
  void aListTooLargeToKeepIsReadAgainAndPrintedWhole() throws Exception {
    String unprinted = "x".repeat(100_000);
    List<Row> rows = IntStream.range(0, 50).mapToObj(i -> row(unprinted, "rad" + i)).toList();
    String text =
        Poppler.text(
            pdf(
                table(
                    "Lang", List.of(text("Data", Display.DATA), column("Navn", Type.TEXT)), rows)));
    assertThat(Pattern.compile("rad\\d+").matcher(text).results()).hasSize(50);
  }

  @Test
  void rtfHasTheSameTextWithNothingTakenForMarkup() throws Exception {
    Section section =
        table(
            "Protokoll",
            PROTOCOL,
            List.of(
                row("Čuđi", "", "{\\b T11}", BigDecimal.TEN, "ord ".repeat(3000) + "SISTEORD")));
    String rtf =
        Files.readString(
            Documents.write(Documents.of(section), Format.RTF, folder), StandardCharsets.US_ASCII);
    assertThat(rtf)
        .startsWith("{\\rtf1")
        .contains("\\u268?u\\u273?i", "\\{\\\\b T11\\}", "10,00", "SISTEORD", "Side 2 av ");
  }

  private static void assertTidy(List<Poppler.Word> page) {
    assertThat(page)
        .allMatch(
            word ->
                word.left() >= 30
                    && word.right() <= 812
                    && word.top() >= 20
                    && word.bottom() <= 578);
    assertThat(page)
        .noneMatch(word -> page.stream().anyMatch(other -> other != word && word.overlaps(other)));
  }

  private Path pdf(Section... sections) throws IOException {
    return Documents.write(Documents.of(sections), Format.PDF, folder);
  }
}
