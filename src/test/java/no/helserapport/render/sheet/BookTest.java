package no.helserapport.render.sheet;

import static no.helserapport.render.Documents.column;
import static no.helserapport.render.Documents.row;
import static no.helserapport.render.Documents.table;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import no.helserapport.document.Chart;
import no.helserapport.document.Column;
import no.helserapport.document.Column.Type;
import no.helserapport.document.Heading;
import no.helserapport.document.Hidden;
import no.helserapport.document.Row;
import no.helserapport.document.Section;
import no.helserapport.render.Documents;
import no.helserapport.render.Format;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xddf.usermodel.chart.XDDFChartData;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class BookTest {
  private static final List<Column> ONE_TEXT = List.of(column("Tekst", Type.TEXT));

  @TempDir Path folder;

  @Test
  void cellsAreTypedAndTheSheetIsReadyToUseAndPrint() throws Exception {
    List<Column> columns =
        List.of(
            column("Fødselsnummer", Type.TEXT),
            column("Antall", Type.INTEGER),
            column("Andel", Type.PERCENT),
            column("Dato", Type.DATE),
            column("Tid", Type.TIME));
    Row draft =
        row(
            Row.Kind.DATA,
            List.of("UTKAST"),
            "01817012345",
            3L,
            new BigDecimal("12.5"),
            LocalDate.of(2026, 3, 29),
            OffsetDateTime.parse("2025-12-31T23:30Z"));
    Row sum = row(Row.Kind.TOTAL, List.of(), "Sum", 3L, Hidden.CELL, null, null);
    XSSFWorkbook book =
        book(Documents.section("Vedtak", Section.Layout.TABLE, columns, List.of(draft), sum, null));

    XSSFSheet sheet = book.getSheetAt(0);
    int header = find(sheet, "Fødselsnummer").getRowIndex();
    XSSFRow data = sheet.getRow(header + 1);
    assertThat(data.getCell(0).getStringCellValue()).isEqualTo("UTKAST");
    assertThat(data.getCell(1).getStringCellValue()).isEqualTo("01817012345");
    assertThat(data.getCell(2).getNumericCellValue()).isEqualTo(3);
    assertThat(data.getCell(3).getNumericCellValue()).isEqualTo(12.5);
    assertThat(data.getCell(4).getLocalDateTimeCellValue()).isEqualTo("2026-03-29T00:00");
    assertThat(data.getCell(5).getLocalDateTimeCellValue()).isEqualTo("2026-01-01T00:30");
    assertThat(sheet.getColumnWidth(5) / 256).isBetween(17, 24);
    assertThat(find(sheet, "Sum").getCellStyle().getFont().getBold()).isTrue();
    assertThat(sheet.getRow(header + 2).getCell(3).getStringCellValue()).isEqualTo(":");
    assertThat(sheet.getPaneInformation().getHorizontalSplitPosition())
        .isEqualTo((short) (header + 1));
    assertThat(sheet.getCTWorksheet().getAutoFilter().getRef())
        .as("leaves the total out")
        .isEqualTo("A" + (header + 1) + ":F" + (header + 2));
    assertThat(sheet.getRepeatingRows().getFirstRow()).isEqualTo(header);
    assertThat(sheet.getPrintSetup().getLandscape()).isTrue();
    assertThat(String.join("\n", texts(sheet)))
        .contains(
            "Prøverapport",
            "Periode: 01.01.2026–31.12.2026",
            Heading.EXEMPTION,
            "Merk: 2 rader mangler");
    assertThat(texts(book.getSheet("Om rapporten")))
        .contains("Slik er tallene talt.", "T11 = Belteseng");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"=1+1", "+47 900", "@SUM(A1)", "a\u0001b", "_x0041_", "<b>&amp;", "😀 ŋ\nlinje"})
  void textComesBackAsTheSameText(String text) throws Exception {
    XSSFCell cell = find(book(table("Tekst", ONE_TEXT, List.of(row(text)))).getSheetAt(0), text);
    assertThat(cell.getCellType()).isEqualTo(CellType.STRING);
  }

  @Test
  void aRowIsHighEnoughForItsWrappedText() throws Exception {
    String text = "noen ord ".repeat(50) + "\nslutt";
    XSSFSheet sheet = book(table("Tekst", ONE_TEXT, List.of(row(text), row("kort")))).getSheetAt(0);
    assertThat(find(sheet, text).getRow().getHeightInPoints()).isGreaterThanOrEqualTo(6 * 15);
    assertThat(find(sheet, "kort").getRow().getHeightInPoints()).isEqualTo(15);
  }

  @Test
  void textTooLongForACellContinuesOnAnotherSheet() throws Exception {
    String text = "noen ord ".repeat(9000) + "SISTEORD";
    XSSFWorkbook book = book(table("Vedtak", ONE_TEXT, List.of(row(text))));
    String pointer = " [fortsetter i arket «Lange tekster», nr. 1]";
    String first =
        texts(book.getSheetAt(0)).stream()
            .filter(cell -> cell.endsWith(pointer))
            .findFirst()
            .orElseThrow();
    String rest =
        texts(book.getSheet("Lange tekster")).stream()
            .filter(cell -> cell.contains("ord "))
            .collect(Collectors.joining());
    assertThat(first.replace(pointer, "") + rest).isEqualTo(text);
  }

  @Test
  void aListLongerThanASheetContinuesOnTheNextWithItsLateMarks() throws Exception {
    List<Row> rows =
        IntStream.range(0, 1500)
            .mapToObj(
                i -> row(Row.Kind.DATA, i == 1400 ? List.of("UTKAST") : List.of(), "rad " + i))
            .toList();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Book.write(Documents.of(table("Liste", ONE_TEXT, rows)), out, 600);

    XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(out.toByteArray()));
    assertThat(book)
        .extracting(Sheet::getSheetName)
        .containsExactly("Liste", "Liste (2)", "Liste (3)", "Om rapporten");
    assertThat(book).allMatch(sheet -> sheet.getLastRowNum() < 600);
    assertThat(
            IntStream.range(0, 3)
                .boxed()
                .flatMap(i -> texts(book.getSheetAt(i)).stream())
                .filter(text -> text.startsWith("rad ")))
        .containsExactlyElementsOf(rows.stream().map(row -> (String) row.cells().get(0)).toList());
    assertThat(texts(book.getSheetAt(0))).contains("Listen fortsetter på neste ark.");
    assertThat(find(book.getSheetAt(2), "rad 1400").getRow().getCell(1).getStringCellValue())
        .isEqualTo("UTKAST");
  }

  @Test
  void sheetNamesAreValidAndUniqueAndAnEmptySheetSaysSo() throws Exception {
    String title = "Vedtak [4/4A]: etter kapittel fire i loven";
    XSSFWorkbook book =
        book(
            table(title, ONE_TEXT, List.of()),
            table(title, ONE_TEXT, List.of()),
            table("om rapporten", ONE_TEXT, List.of()));
    assertThat(book)
        .extracting(Sheet::getSheetName)
        .containsExactly(
            "Vedtak 4 4A etter kapittel fir…",
            "Vedtak 4 4A etter kapittel… (2)",
            "om rapporten (2)",
            "Om rapporten");
    assertThat(texts(book.getSheetAt(0))).contains("Ingen rader i perioden.");
  }

  @ParameterizedTest
  @EnumSource(Chart.Kind.class)
  void aChartHasNoPointForAHiddenCellOrASubtotal(Chart.Kind kind) throws Exception {
    XSSFWorkbook book = book(Documents.charted(kind));
    XDDFChartData.Series complaints = chart(book).getChartSeries().get(0).getSeries(1);
    assertThat(chart(book).getCTChart().xmlText())
        .doesNotContain("Sum fjord")
        .doesNotContain(">:<");
    assertThat(complaints.getValuesData().getDataRangeReference())
        .isEqualTo("Diagramdata!$C$1:$C$3");
    assertThat(book.getSheet("Diagramdata").getRow(1).getCell(2)).isNull();
    assertThat(book.getSheet("Diagramdata").getRow(2).getCell(2).getNumericCellValue())
        .isEqualTo(7);
    assertThat(texts(book.getSheetAt(0))).contains("Skjulte tall (:) er ikke tegnet.");
  }

  @Test
  void aChartOfAPlainTableReadsTheTable() throws Exception {
    Section like = Documents.charted(Chart.Kind.COLUMN);
    XSSFWorkbook book =
        book(
            Documents.section(
                "Per enhet",
                Section.Layout.TABLE,
                like.columns(),
                List.of(row("Nord", 4L, 1L), row("Sør", 6L, 2L)),
                null,
                like.chart()));
    int first = find(book.getSheetAt(0), "Nord").getRowIndex() + 1;
    assertThat(
            chart(book)
                .getChartSeries()
                .get(0)
                .getSeries(0)
                .getValuesData()
                .getDataRangeReference())
        .isEqualTo("'Per enhet'!$B$" + first + ":$B$" + (first + 1));
  }

  private static XSSFChart chart(XSSFWorkbook book) {
    return book.getSheetAt(0).getDrawingPatriarch().getCharts().get(0);
  }

  private XSSFWorkbook book(Section... sections) throws IOException {
    return new XSSFWorkbook(
        new ByteArrayInputStream(
            Files.readAllBytes(Documents.write(Documents.of(sections), Format.XLSX, folder))));
  }

  private static Stream<Cell> textCells(Sheet sheet) {
    return StreamSupport.stream(sheet.spliterator(), false)
        .flatMap(row -> StreamSupport.stream(row.spliterator(), false))
        .filter(cell -> cell.getCellType() == CellType.STRING);
  }

  private static List<String> texts(Sheet sheet) {
    return textCells(sheet).map(Cell::getStringCellValue).toList();
  }

  private static XSSFCell find(Sheet sheet, String text) {
    return (XSSFCell)
        textCells(sheet)
            .filter(cell -> cell.getStringCellValue().equals(text))
            .findFirst()
            .orElseThrow();
  }
}
