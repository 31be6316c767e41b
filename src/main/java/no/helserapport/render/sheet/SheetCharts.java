package no.helserapport.render.sheet;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import no.helserapport.document.Chart;
import no.helserapport.document.Column;
import no.helserapport.render.drawing.ChartData;
import no.helserapport.render.drawing.ChartData.Point;
import no.helserapport.render.sheet.Styles.Role;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.streaming.SXSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFDrawing;
import org.jspecify.annotations.Nullable;

/**
 * Puts a chart beside or under its table. It reads the table itself where it can. Excel would draw
 * a hidden cell's colon as zero and a subtotal as a bar, so then it reads a copy without them.
 */
final class SheetCharts {
  private static final int WIDTH_IN_CHARACTERS = 90;
  private static final int NARROW_TABLE = 80;
  private static final int MOST_ROWS_ON_ONE_PAGE = 55;

  private final Book book;
  private @Nullable Sheet source;

  /** Where a chart's categories and each of its series are. */
  record Ranges(String categories, List<String> series) {}

  SheetCharts(Book book) {
    this.book = book;
  }

  Optional<Sheet> source() {
    return Optional.ofNullable(source);
  }

  void draw(ChartData data, SXSSFSheet sheet, SheetColumns columns, int firstRow, int below) {
    List<Point> points = data.points();
    long first = points.get(0).position();
    boolean unbroken = first == 0 && points.get(points.size() - 1).position() == points.size() - 1;
    Ranges ranges =
        unbroken && !data.anyHidden() && data.rows() < below - firstRow
            ? ranges(data, sheet, firstRow, columns.all()::indexOf)
            : copy(data);
    int bars = points.size() * (data.kind() == Chart.Kind.BAR ? data.series().size() + 1 : 2);
    int height = data.isHorizontal() ? Math.min(60, 8 + bars * 3 / 4) : 20;
    boolean beside = columns.totalWidth() <= NARROW_TABLE;
    int left = beside ? columns.all().size() + 1 : 0;
    int top = beside ? firstRow : below;
    int right = left;
    for (int width = 0; width < WIDTH_IN_CHARACTERS; right++) {
      width += sheet.getColumnWidth(right) / 256;
    }
    sheet.createDrawingPatriarch();
    XSSFDrawing drawing = sheet.getDrawingPatriarch();
    ExcelChart.plot(
        drawing.createChart(drawing.createAnchor(0, 0, 0, 0, left, top, right, top + height)),
        data,
        ranges);
    // Otherwise the chart could be printed across a page break.
    if (Math.max(below, top + height) <= MOST_ROWS_ON_ONE_PAGE) {
      sheet.getPrintSetup().setFitHeight((short) 1);
    } else if (!beside) {
      sheet.setRowBreak(top - 2);
    }
  }

  private Ranges copy(ChartData data) {
    if (source == null) {
      source = book.newSheet("Diagramdata");
      source.getWorkbook().setSheetHidden(source.getWorkbook().getSheetIndex(source), true);
    }
    int firstRow = source.getPhysicalNumberOfRows();
    for (Point point : data.points()) {
      var row = source.createRow(source.getPhysicalNumberOfRows());
      book.cells().text(row.createCell(0), point.label(), Role.DATA, false);
      for (int i = 0; i < data.series().size(); i++) {
        if (point.value(i) != null) {
          book.cells()
              .value(
                  row.createCell(i + 1), point.cells().get(i), data.series().get(i), Role.DATA, 0);
        }
      }
    }
    return ranges(data, source, firstRow, column -> data.series().indexOf(column) + 1);
  }

  private static Ranges ranges(
      ChartData data, Sheet sheet, int firstRow, ToIntFunction<Column> position) {
    Function<Column, String> range =
        column -> {
          int c = position.applyAsInt(column);
          return new CellRangeAddress(firstRow, firstRow + data.points().size() - 1, c, c)
              .formatAsString(sheet.getSheetName(), true);
        };
    return new Ranges(range.apply(data.category()), data.series().stream().map(range).toList());
  }
}
