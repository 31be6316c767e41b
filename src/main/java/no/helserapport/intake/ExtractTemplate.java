package no.helserapport.intake;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import no.helserapport.extract.Extract;
import no.helserapport.extract.ExtractTable;
import no.helserapport.extract.Field;
import no.helserapport.extract.ValueType;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.DataValidationConstraint;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/**
 * An empty extract workbook: a guide, a sheet for each table, and the code lists to choose from.
 */
public final class ExtractTemplate {
  private static final String GUIDE = "Veiledning";
  private static final String CODES = "Kodeverk";

  /** The sheets that are no tables, and that an import passes over. */
  static final Set<String> OWN_SHEETS = Set.of(GUIDE, CODES);

  private static final int LAST_ROW = (1 << 20) - 1;
  private static final int PROMPT_LENGTH = 255;
  private static final List<String> INTRODUCTION =
      List.of(
          "Hvert ark er én tabell. Skriv én rad for hver registrering, og la overskriftene stå. Mørke overskrifter er påkrevde kolonner.",
          "Klikk i en celle for å se hva kolonnen skal ha. Koder velges fra listen eller skrives inn; teksten etter koden leses ikke.",
          "Slett arkene du ikke bruker. Med --replace betyr et tomt ark at tabellen ikke har noen rader.",
          "Les inn arbeidsboken med: helserapport import FIL.xlsx");

  /** Excel takes no longer list within a validation; it must then stand in cells. */
  private static final int LONGEST_LIST = 250;

  private final XSSFWorkbook workbook;
  private final Map<String, CellStyle> formats = new HashMap<>();
  private final CellStyle required;
  private final CellStyle optional;
  private final TemplateCodeSheet codes;

  private ExtractTemplate(XSSFWorkbook workbook) {
    this.workbook = workbook;
    required = heading(IndexedColors.DARK_TEAL, IndexedColors.WHITE);
    optional = heading(IndexedColors.GREY_25_PERCENT, IndexedColors.BLACK);
    workbook.createSheet(GUIDE);
    tables().forEach(table -> workbook.createSheet(table.name()));
    codes = new TemplateCodeSheet(workbook.createSheet(CODES), optional);
  }

  public static void write(OutputStream out) throws IOException {
    try (XSSFWorkbook workbook = new XSSFWorkbook()) {
      ExtractTemplate template = new ExtractTemplate(workbook);
      template.guide();
      for (ExtractTable table : tables()) {
        template.table(table);
      }
      workbook.write(out);
    }
  }

  /** The two that every delivery builds on, then the rest by name. */
  private static List<ExtractTable> tables() {
    return Extract.tables().stream()
        .sorted(
            Comparator.comparing(
                    (ExtractTable table) -> !Set.of("enhet", "pasient").contains(table.name()))
                .thenComparing(ExtractTable::name))
        .toList();
  }

  private void guide() {
    XSSFSheet sheet = workbook.getSheet(GUIDE);
    CellStyle wrapped = workbook.createCellStyle();
    wrapped.setWrapText(true);
    wrapped.setVerticalAlignment(VerticalAlignment.TOP);
    append(sheet, required, "Uttrekk til Helserapport", "", "", "");
    INTRODUCTION.forEach(sentence -> append(sheet, workbook.getCellStyleAt(0), sentence));
    for (ExtractTable table : tables()) {
      append(sheet, wrapped);
      append(sheet, optional, table.name(), "Påkrevd", table.title(), table.source());
      for (Field field : table.allFields()) {
        append(
            sheet, wrapped, field.name(), field.required() ? "ja" : "", field.label(), form(field));
      }
    }
    int[] widths = {34, 10, 62, 58};
    for (int column = 0; column < widths.length; column++) {
      sheet.setColumnWidth(column, widths[column] * 256);
    }
    sheet.getPrintSetup().setLandscape(true);
    sheet.getPrintSetup().setFitHeight((short) 0);
    sheet.setFitToPage(true);
  }

  private void table(ExtractTable table) throws IOException {
    XSSFSheet sheet = workbook.getSheet(table.name());
    Row header = sheet.createRow(0);
    sheet.createFreezePane(1, 1);
    DataValidationHelper helper = sheet.getDataValidationHelper();
    List<Field> fields = table.allFields();
    for (int column = 0; column < fields.size(); column++) {
      Field field = fields.get(column);
      header.createCell(column).setCellValue(field.name());
      header.getCell(column).setCellStyle(field.required() ? required : optional);
      sheet.setDefaultColumnStyle(column, format(field));
      sheet.setColumnWidth(
          column, Math.max(field.codeLists().isEmpty() ? 17 : 28, field.name().length() + 3) * 256);
      DataValidation validation =
          helper.createValidation(
              choices(field, helper), new CellRangeAddressList(1, LAST_ROW, column, column));
      String prompt = field.label() + "\n" + form(field);
      validation.createPromptBox("", prompt.substring(0, Math.min(PROMPT_LENGTH, prompt.length())));
      validation.setShowPromptBox(true);
      // A site's local codes, and several codes in one cell, are in no list.
      validation.setShowErrorBox(
          field.type() == ValueType.CHOICE || field.type() == ValueType.FLAG);
      sheet.addValidationData(validation);
    }
  }

  private DataValidationConstraint choices(Field field, DataValidationHelper helper)
      throws IOException {
    List<String> words = field.type() == ValueType.FLAG ? List.of("ja", "nei") : field.choices();
    if (!words.isEmpty() && String.join(",", words).length() < LONGEST_LIST) {
      return helper.createExplicitListConstraint(words.toArray(String[]::new));
    }
    String range =
        words.isEmpty() ? codes.rangeOf(field.codeLists()) : codes.addColumn(field.name(), words);
    return range.isEmpty()
        ? helper.createCustomConstraint("TRUE")
        : helper.createFormulaListConstraint(range);
  }

  /** Text, unless it is a date or a quantity, so that a leading zero stays. */
  private CellStyle format(Field field) {
    String pattern =
        switch (field.type()) {
          case DATE -> "dd\\.mm\\.yyyy";
          case TIME -> "dd\\.mm\\.yyyy hh:mm";
          case INTEGER, DECIMAL -> "General";
          default -> "@";
        };
    return formats.computeIfAbsent(
        pattern,
        unused -> {
          CellStyle style = workbook.createCellStyle();
          style.setDataFormat(workbook.createDataFormat().getFormat(pattern));
          return style;
        });
  }

  private static String form(Field field) {
    String lists = String.join(" eller ", field.codeLists());
    return switch (field.type()) {
      case ID ->
          field.reference() == null
              ? "Tekst, entydig i tabellen"
              : "En id fra tabellen " + field.reference();
      case TEXT -> "Tekst";
      case CODE -> lists.isEmpty() ? "Én kode" : "Én kode fra kodeverk " + lists;
      case CODES -> "Koder fra kodeverk " + lists + ", skilt med |";
      case CHOICE -> String.join(" eller ", field.choices());
      case DIGITS -> "Sifre";
      case PERSON_NUMBER -> "Elleve sifre";
      case INTEGER -> "Heltall";
      case DECIMAL -> "Tall, som 7,5";
      case DATE -> "Dato, som 31.12.2026";
      case TIME -> "Norsk tid, som 31.12.2026 23:30";
      case FLAG -> "ja eller nei; tom er nei";
    };
  }

  private CellStyle heading(IndexedColors fill, IndexedColors text) {
    Font font = workbook.createFont();
    font.setBold(true);
    font.setColor(text.getIndex());
    CellStyle style = workbook.createCellStyle();
    style.setFont(font);
    style.setFillForegroundColor(fill.getIndex());
    style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
    return style;
  }

  private static void append(XSSFSheet sheet, CellStyle style, String... texts) {
    Row row = sheet.createRow(sheet.getPhysicalNumberOfRows());
    for (int column = 0; column < texts.length; column++) {
      row.createCell(column).setCellValue(texts[column]);
      row.getCell(column).setCellStyle(style);
    }
  }
}
