package no.helserapport.reader;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import no.helserapport.support.Failure;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookTest {
  private static byte[] patients;

  /**
   * A patient as Excel keeps one that was typed in: numbers without their zeros, and a real date.
   */
  static synchronized byte[] patients() throws IOException {
    if (patients == null) {
      patients =
          workbook(
              false,
              List.of("Pasienter"),
              List.of(),
              List.of(
                  "Id", "Personnummer", "Fornavn", "Fødselsdato", "Kommunenummer", "Hemmelig navn"),
              List.of(17, 3838529160L, "Máŧŧe", LocalDate.of(1985, 3, 3), 301, true));
    }
    return patients.clone();
  }

  @Test
  void restoresWhatExcelMadeOfTheCells() throws IOException {
    assertThat(Reading.of("pasient", patients(), ".xlsx").rows)
        .containsExactly(
            Map.of(
                "id",
                "17",
                "personnummer",
                "03838529160",
                "fornavn",
                "Máŧŧe",
                "fodselsdato",
                LocalDate.of(1985, 3, 3),
                "kommunenummer",
                "0301",
                "hemmelig_navn",
                true));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void readsTimesInBothDateSystemsAndRefusesWhatIsLost(boolean from1904) throws IOException {
    byte[] bytes =
        workbook(
            from1904,
            List.of("id", "vedtak_id", "start_tid"),
            List.of("G1", "V1", LocalDateTime.of(2026, 12, 31, 23, 30)),
            List.of("G2", "V1", LocalDateTime.of(2026, 10, 25, 2, 30)),
            List.of("G3", 1234567890123456789L, LocalDateTime.of(2026, 1, 1, 0, 0)),
            List.of("G4", FormulaError.REF, LocalDateTime.of(2026, 1, 1, 0, 0)));

    Reading reading = Reading.of("gjennomforing", bytes, ".xlsx");

    assertThat(reading.rows)
        .singleElement()
        .extracting(row -> row.get("start_tid"))
        .isEqualTo(Instant.parse("2026-12-31T22:30:00Z"));
    assertThat(reading.rejections)
        .containsExactly(
            "3 G2 start_tid REPEATED_TIME",
            "4 G3 vedtak_id SCIENTIFIC",
            "5 G4 vedtak_id SPREADSHEET_ERROR");
    assertThat(reading.notices).isEmpty();
  }

  @Test
  void refusesAWorkbookThatUnpacksOutOfAllProportion() throws IOException {
    byte[] bytes =
        edited(
            "xl/worksheets/sheet1.xml",
            xml -> xml.replace("<sheetData>", "<sheetData>" + "<row/>".repeat(2_000_000)));

    assertThatThrownBy(() -> Reading.of("pasient", bytes, ".xlsx"))
        .isInstanceOf(Failure.class)
        .hasMessageContaining("too large unpacked");
  }

  @Test
  void loadsNoEntity(@TempDir Path folder) throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "contents of another file");
    String doctype = "<!DOCTYPE sst [<!ENTITY other SYSTEM '" + other.toUri() + "'>]><sst";
    byte[] bytes =
        edited(
            "xl/sharedStrings.xml",
            xml -> xml.replace("<sst", doctype).replace("Máŧŧe", "&other;"));

    assertThatThrownBy(() -> Reading.of("pasient", bytes, ".xlsx"))
        .isInstanceOf(Failure.class)
        .hasMessageContaining("cannot be read as an XLSX");
  }

  @Test
  void aMergedCellHoldsForEachOfItsRows() throws IOException {
    byte[] plain =
        workbook(
            false,
            List.of("id", "status", "sperret"),
            List.of("M1", 83, "nei"),
            List.of("M2", 51, "ja"),
            List.of("M3"),
            List.of("M4"));
    String ranges = "<mergeCells><mergeCell ref='C3:C4'/><mergeCell ref='B2:B3'/></mergeCells>";
    byte[] bytes =
        edited(plain, ".*sheet1.xml", xml -> xml.replace("</sheetData>", "</sheetData>" + ranges));

    assertThat(Reading.of("pasient", bytes, ".xlsx").rows)
        .containsExactly(
            Map.of("id", "M1", "status", "83"),
            Map.of("id", "M2", "status", "83", "sperret", true),
            Map.of("id", "M3", "sperret", true),
            Map.of("id", "M4"));
  }

  @Test
  void readsAStrictWorkbook() throws IOException {
    byte[] plain = workbook(false, List.of("id", "vedtak_id", "start_tid"), List.of("G1", "V1", 7));
    byte[] strict =
        edited(
            plain,
            ".*",
            xml ->
                xml.replaceAll(
                        "schemas.openxmlformats.org/(spreadsheetml|officeDocument)/2006/(main|relationships)",
                        "purl.oclc.org/ooxml/$1/$2")
                    .replaceAll(
                        "t=\"n\"([^>]*)><v>7.0",
                        "t=\"d\"$1><v>2026-07-01T10:29:59.99999999999680625"));

    assertThat(Reading.of("gjennomforing", strict, ".xlsx").rows)
        .containsExactly(
            Map.of(
                "id", "G1", "vedtak_id", "V1", "start_tid", Instant.parse("2026-07-01T08:30:00Z")));
  }

  @Test
  void aBareNumberIsADateInTheWorkbooksOwnSystem() throws IOException {
    Reading reading =
        Reading.of(
            "pasient", workbook(true, List.of("id", "dodsdato"), List.of("P1", 44_925)), ".xlsx");

    assertThat(reading.rows)
        .containsExactly(Map.of("id", "P1", "dodsdato", LocalDate.of(2026, 12, 31)));
    assertThat(reading.notices).singleElement().asString().contains("serial dates in 2026");
  }

  private static byte[] edited(String part, UnaryOperator<String> edit) throws IOException {
    return edited(patients(), part, edit);
  }

  private static byte[] edited(byte[] workbook, String parts, UnaryOperator<String> edit)
      throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(workbook));
        ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        String xml = new String(in.readAllBytes(), UTF_8);
        out.putNextEntry(new ZipEntry(entry.getName()));
        out.write((entry.getName().matches(parts) ? edit.apply(xml) : xml).getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  private static byte[] workbook(boolean from1904, List<?>... rows) throws IOException {
    try (XSSFWorkbook workbook = new XSSFWorkbook()) {
      workbook.getCTWorkbook().getWorkbookPr().setDate1904(from1904);
      var sheet = workbook.createSheet("Ark1");
      for (int line = 0; line < rows.length; line++) {
        Row row = sheet.createRow(line);
        for (int column = 0; column < rows[line].size(); column++) {
          fill(row.createCell(column), rows[line].get(column));
        }
      }
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      workbook.write(bytes);
      return bytes.toByteArray();
    }
  }

  private static void fill(Cell cell, Object value) {
    if (value instanceof Number number) {
      cell.setCellValue(number.doubleValue());
    } else if (value instanceof Boolean flag) {
      cell.setCellValue(flag);
    } else if (value instanceof FormulaError error) {
      cell.setCellErrorValue(error.getCode());
    } else if (value instanceof String text) {
      cell.setCellValue(text);
    } else {
      var workbook = cell.getSheet().getWorkbook();
      cell.setCellValue(
          value instanceof LocalDate date ? date.atStartOfDay() : (LocalDateTime) value);
      cell.setCellStyle(workbook.createCellStyle());
      cell.getCellStyle()
          .setDataFormat(
              workbook
                  .createDataFormat()
                  .getFormat(
                      value instanceof LocalDate ? "m/d/yy" : "dd\\.mm\\.yyyy \"kl.\" hh:mm"));
    }
  }
}
