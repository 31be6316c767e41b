package no.helserapport.intake;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import no.helserapport.support.Resources;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFSheet;

/** The template's sheet of code lists, which the cells of the other sheets choose from. */
final class TemplateCodeSheet {
  private final XSSFSheet sheet;
  private final CellStyle heading;
  private final Map<List<String>, String> ranges = new HashMap<>();

  TemplateCodeSheet(XSSFSheet sheet, CellStyle heading) {
    this.sheet = sheet;
    this.heading = heading;
  }

  /** Where these lists stand; empty when the program has none of them. */
  String rangeOf(List<String> lists) throws IOException {
    if (!ranges.containsKey(lists)) {
      List<String> entries = entries(lists);
      ranges.put(lists, entries.isEmpty() ? "" : addColumn(String.join(", ", lists), entries));
    }
    return Objects.requireNonNull(ranges.get(lists));
  }

  /** Gives the new column's range. */
  String addColumn(String name, List<String> entries) {
    int column = Math.max(0, row(0).getLastCellNum());
    row(0).createCell(column).setCellValue(name);
    row(0).getCell(column).setCellStyle(heading);
    sheet.setColumnWidth(column, 50 * 256);
    for (int i = 0; i < entries.size(); i++) {
      row(i + 1).createCell(column).setCellValue(entries.get(i));
    }
    return "%s!$%s$2:$%2$s$%d"
        .formatted(
            sheet.getSheetName(), CellReference.convertNumToColString(column), entries.size() + 1);
  }

  private Row row(int number) {
    Row row = sheet.getRow(number);
    return row == null ? sheet.createRow(number) : row;
  }

  private static List<String> entries(List<String> lists) throws IOException {
    List<String> entries = new ArrayList<>();
    for (String path : Resources.list("codes")) {
      if (lists.contains(Resources.stem(path))) {
        try (var rows =
            CsvReader.builder().fieldSeparator(';').ofNamedCsvRecord(Resources.text(path))) {
          rows.forEach(row -> entries.add(row.getField("kode") + " - " + row.getField("tekst")));
        }
      }
    }
    return entries;
  }
}
