package no.helserapport.intake;

import static no.helserapport.intake.ImportSite.counts;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import no.helserapport.extract.Extract;
import no.helserapport.extract.ExtractTable;
import no.helserapport.testing.Outcome;
import no.helserapport.testing.TestSite;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;

class ExtractTemplateTest {
  @Test
  void theSampleTypedIntoTheTemplateIsTheSameAsFromCsv() throws IOException {
    try (TestSite site = TestSite.withSample()) {
      Path template = site.path("mal.xlsx");
      site.run("template", "--out", template.toString()).exits(0);
      site.run("template", "--out", template.toString()).refuses(2, "exists already");
      try (InputStream in = Files.newInputStream(template);
          XSSFWorkbook workbook = new XSSFWorkbook(in);
          OutputStream out = Files.newOutputStream(site.path("utfylt.xlsx"))) {
        for (ExtractTable table : Extract.tables()) {
          fill(workbook.getSheet(table.name()));
        }
        assertThat(dropDown(workbook.getSheet("vedtak"), "vedtakstype"))
            .anyMatch(entry -> entry.startsWith("T11 - "));
        workbook.write(out);
      }

      Outcome outcome = site.run("import", site.path("utfylt.xlsx").toString()).exits(0);

      assertThat(counts(outcome, "total")).isEqualTo("2843 unchanged");
      assertThat(outcome.err()).doesNotContain("Note:");
    }
  }

  /** Codes are picked from the drop-downs, and dates and local times typed as Excel takes them. */
  private static void fill(XSSFSheet sheet) throws IOException {
    Path file = TestSite.SAMPLE.resolve("extract/" + sheet.getSheetName() + ".csv");
    if (!Files.exists(file)) {
      return;
    }
    Map<String, List<String>> dropDowns = new HashMap<>();
    try (CsvReader<NamedCsvRecord> records =
        CsvReader.builder().fieldSeparator(';').ofNamedCsvRecord(file)) {
      for (NamedCsvRecord record : records) {
        Row row = sheet.createRow(sheet.getLastRowNum() + 1);
        for (Cell heading : sheet.getRow(0)) {
          String text = record.findField(heading.getStringCellValue()).orElse("");
          if (!text.isEmpty()) {
            type(
                row.createCell(heading.getColumnIndex()),
                text,
                dropDowns.computeIfAbsent(
                    heading.getStringCellValue(), name -> dropDown(sheet, name)));
          }
        }
      }
    }
  }

  private static void type(Cell cell, String text, List<String> dropDown) {
    cell.setCellStyle(cell.getSheet().getColumnStyle(cell.getColumnIndex()));
    if (text.matches("\\d{4}-\\d\\d-\\d\\d(T\\d\\d:\\d\\d)?")) {
      cell.setCellValue(LocalDateTime.parse(text.contains("T") ? text : text + "T00:00"));
    } else {
      cell.setCellValue(
          dropDown.stream()
              .filter(entry -> entry.startsWith(text + " - "))
              .findFirst()
              .orElse(text));
    }
  }

  private static List<String> dropDown(XSSFSheet sheet, String column) {
    for (var validation : sheet.getDataValidations()) {
      int index = validation.getRegions().getCellRangeAddress(0).getFirstColumn();
      String formula = validation.getValidationConstraint().getFormula1();
      if (sheet.getRow(0).getCell(index).getStringCellValue().equals(column)
          && formula.contains("!")) {
        return Arrays.stream(
                new AreaReference(formula, sheet.getWorkbook().getSpreadsheetVersion())
                    .getAllReferencedCells())
            .map(
                cell ->
                    sheet
                        .getWorkbook()
                        .getSheet(cell.getSheetName())
                        .getRow(cell.getRow())
                        .getCell(cell.getCol())
                        .getStringCellValue())
            .toList();
      }
    }
    return List.of();
  }
}
