package no.helserapport.render.sheet;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import no.helserapport.document.Document;
import no.helserapport.document.Heading;
import no.helserapport.document.Section;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.PageMargin;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.WorkbookUtil;
import org.apache.poi.xssf.streaming.SXSSFSheet;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;

/** A workbook: a sheet for each section, then one with the heading, definitions and legend. */
public final class Book {
  private static final int LONGEST_NAME = 31;

  /** Below this a sheet cannot reach 4 GB, and a plain zip opens in more programs. */
  private static final long ZIP64_CHARACTERS = 500_000_000;

  private final SXSSFWorkbook workbook;
  private final Heading heading;
  private final CellWriter cells;
  private final Set<String> names =
      new HashSet<>(Set.of("history", AboutSheet.NAME.toLowerCase(Locale.ROOT)));

  private Book(SXSSFWorkbook workbook, Heading heading) {
    this.workbook = workbook;
    this.heading = heading;
    this.cells =
        new CellWriter(new Styles(workbook.getXSSFWorkbook()), () -> newSheet("Lange tekster"));
  }

  public static void write(Document document, OutputStream out) throws IOException {
    write(document, out, SpreadsheetVersion.EXCEL2007.getMaxRows());
  }

  static void write(Document document, OutputStream out, int rowsPerSheet) throws IOException {
    try (SXSSFWorkbook workbook = new SXSSFWorkbook()) {
      Book book = new Book(workbook, document.heading());
      SheetCharts charts = new SheetCharts(book);
      long characters = 0;
      for (Section section :
          document.sections().stream()
              .sorted(Comparator.comparing(each -> each.layout() != Section.Layout.SUMMARY))
              .toList()) {
        characters += new SectionSheets(book, document, section, charts, rowsPerSheet).write();
      }
      AboutSheet.write(book.setUp(workbook.createSheet(AboutSheet.NAME)), book.cells, document);
      Stream.concat(book.cells.overflow().stream(), charts.source().stream())
          .forEach(
              sheet ->
                  workbook.setSheetOrder(sheet.getSheetName(), workbook.getNumberOfSheets() - 1));
      workbook.setActiveSheet(0);
      var properties = workbook.getXSSFWorkbook().getProperties().getCoreProperties();
      properties.setTitle(document.heading().title());
      properties.setCreator(document.heading().author());
      workbook.setZip64Mode(characters < ZIP64_CHARACTERS ? Zip64Mode.AsNeeded : Zip64Mode.Always);
      workbook.write(out);
    }
  }

  CellWriter cells() {
    return cells;
  }

  /** A sheet with a valid name, as near the title as can be, that no other sheet has. */
  SXSSFSheet newSheet(String title) {
    String plain = title.replaceAll("[\\p{Cntrl}\\\\/?*\\[\\]:'\\s]+", " ").strip();
    String name = shortened(plain.isEmpty() ? "Ark" : plain, "");
    for (int n = 2; !names.add(name.toLowerCase(Locale.ROOT)); n++) {
      name = shortened(plain.isEmpty() ? "Ark" : plain, " (" + n + ")");
    }
    return setUp(workbook.createSheet(WorkbookUtil.createSafeSheetName(name)));
  }

  private static String shortened(String name, String suffix) {
    int room = LONGEST_NAME - suffix.length();
    if (name.length() <= room) {
      return name + suffix;
    }
    int end = Character.isLowSurrogate(name.charAt(room - 1)) ? room - 2 : room - 1;
    return name.substring(0, end).strip() + "…" + suffix;
  }

  private <S extends Sheet> S setUp(S sheet) {
    sheet.setDisplayGridlines(false);
    sheet.setFitToPage(true);
    PrintSetup print = sheet.getPrintSetup();
    print.setLandscape(true);
    print.setPaperSize(PrintSetup.A4_PAPERSIZE);
    print.setFitWidth((short) 1);
    print.setFitHeight((short) 0);
    sheet.setMargin(PageMargin.LEFT, 0.45);
    sheet.setMargin(PageMargin.RIGHT, 0.45);
    sheet.getFooter().setLeft("&A");
    sheet.getFooter().setRight("Side &P av &N");
    if (heading.confidential()) {
      sheet.getHeader().setRight(Heading.EXEMPTION);
    }
    return sheet;
  }
}
