package no.helserapport.render.sheet;

import java.util.DoubleSummaryStatistics;
import java.util.HexFormat;
import java.util.List;
import javax.xml.namespace.QName;
import no.helserapport.document.Chart;
import no.helserapport.document.Column;
import no.helserapport.render.drawing.ChartData;
import no.helserapport.render.drawing.ChartData.Point;
import org.apache.poi.xddf.usermodel.XDDFColor;
import org.apache.poi.xddf.usermodel.XDDFLineProperties;
import org.apache.poi.xddf.usermodel.XDDFSolidFillProperties;
import org.apache.poi.xddf.usermodel.chart.AxisCrossBetween;
import org.apache.poi.xddf.usermodel.chart.AxisCrosses;
import org.apache.poi.xddf.usermodel.chart.AxisOrientation;
import org.apache.poi.xddf.usermodel.chart.AxisPosition;
import org.apache.poi.xddf.usermodel.chart.AxisTickLabelPosition;
import org.apache.poi.xddf.usermodel.chart.BarDirection;
import org.apache.poi.xddf.usermodel.chart.BarGrouping;
import org.apache.poi.xddf.usermodel.chart.ChartTypes;
import org.apache.poi.xddf.usermodel.chart.DisplayBlanks;
import org.apache.poi.xddf.usermodel.chart.Grouping;
import org.apache.poi.xddf.usermodel.chart.LegendPosition;
import org.apache.poi.xddf.usermodel.chart.MarkerStyle;
import org.apache.poi.xddf.usermodel.chart.XDDFBarChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFCategoryAxis;
import org.apache.poi.xddf.usermodel.chart.XDDFChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFDataSourcesFactory;
import org.apache.poi.xddf.usermodel.chart.XDDFLineChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFValueAxis;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.xmlbeans.XmlCursor;

/** Fills in a native chart, in the colours of the printed ones. */
final class ExcelChart {
  private static final List<String> COLOURS =
      List.of("1F5C99", "E69F00", "00795A", "D590B7", "A8420A", "74C0EC", "4D4D4D", "B5BD4C");

  private ExcelChart() {}

  static void plot(XSSFChart chart, ChartData data, SheetCharts.Ranges ranges) {
    chart.setTitleText(data.title());
    chart.setTitleOverlay(false);
    chart.getFormattedTitle().getParagraph(0).getTextRuns().forEach(run -> run.setFontSize(12.0));
    chart.displayBlanksAs(DisplayBlanks.GAP);
    chart.getCTChartSpace().addNewRoundedCorners().setVal(false);
    chart.getOrAddLegend().setPosition(LegendPosition.BOTTOM);
    XDDFChartData plot = plotArea(chart, data);
    String[] labels = data.points().stream().map(Point::label).toArray(String[]::new);
    for (int i = 0; i < data.series().size(); i++) {
      int index = i;
      Double[] values =
          data.points().stream().map(point -> point.value(index)).toArray(Double[]::new);
      XDDFChartData.Series series =
          plot.addSeries(
              XDDFDataSourcesFactory.fromArray(labels, ranges.categories()),
              XDDFDataSourcesFactory.fromArray(values, ranges.series().get(i)));
      series.setTitle(data.series().get(i).fullLabel());
      paint(series, fill(COLOURS.get(i % COLOURS.size())));
      series.plot();
    }
  }

  private static XDDFChartData plotArea(XSSFChart chart, ChartData data) {
    boolean lying = data.isHorizontal();
    XDDFCategoryAxis categories =
        chart.createCategoryAxis(lying ? AxisPosition.LEFT : AxisPosition.BOTTOM);
    categories.setTickLabelPosition(AxisTickLabelPosition.LOW);
    XDDFValueAxis values = chart.createValueAxis(lying ? AxisPosition.BOTTOM : AxisPosition.LEFT);
    values.setCrossBetween(AxisCrossBetween.BETWEEN);
    values.getOrAddMajorGridProperties().setLineProperties(line(fill("D5DADF"), 0.5));
    boolean shares =
        data.series().stream().allMatch(column -> column.type() == Column.Type.PERCENT);
    values.setNumberFormat(shares ? "0\\ \\%" : "General");
    DoubleSummaryStatistics drawn =
        data.points().stream()
            .flatMap(point -> point.cells().stream())
            .mapToDouble(cell -> cell instanceof Number number ? number.doubleValue() : 0)
            .summaryStatistics();
    if (drawn.getMin() >= 0) {
      values.setMinimum(0);
    }
    if (shares
        && data.kind() != Chart.Kind.STACKED_BAR
        && drawn.getMax() > 80
        && drawn.getMax() <= 100) {
      // The automatic scale would go on to 120 %.
      values.setMaximum(100);
    }
    if (lying) {
      // The first row at the top, with the scale still at the bottom.
      categories.setOrientation(AxisOrientation.MAX_MIN);
      values.setCrosses(AxisCrosses.MAX);
    }
    XDDFChartData plot =
        chart.createData(
            data.kind() == Chart.Kind.LINE ? ChartTypes.LINE : ChartTypes.BAR, categories, values);
    plot.setVaryColors(false);
    if (plot instanceof XDDFBarChartData bars) {
      boolean stacked = data.kind() == Chart.Kind.STACKED_BAR;
      bars.setBarDirection(lying ? BarDirection.BAR : BarDirection.COL);
      bars.setBarGrouping(stacked ? BarGrouping.STACKED : BarGrouping.CLUSTERED);
      bars.setGapWidth(60);
      if (stacked) {
        // POI's small schema jar lacks the type that setOverlap needs.
        try (XmlCursor overlap =
            chart.getCTChart().getPlotArea().getBarChartArray(0).addNewOverlap().newCursor()) {
          overlap.setAttributeText(new QName("val"), "100");
        }
      }
    } else {
      ((XDDFLineChartData) plot).setGrouping(Grouping.STANDARD);
    }
    return plot;
  }

  private static void paint(XDDFChartData.Series series, XDDFSolidFillProperties colour) {
    if (series instanceof XDDFLineChartData.Series line) {
      line.setSmooth(false);
      line.setMarkerStyle(MarkerStyle.SQUARE);
      line.setLineProperties(line(colour, 2));
    } else {
      ((XDDFBarChartData.Series) series).setInvertIfNegative(false);
      series.setFillProperties(colour);
    }
  }

  private static XDDFLineProperties line(XDDFSolidFillProperties colour, double width) {
    XDDFLineProperties line = new XDDFLineProperties(colour);
    line.setWidth(width);
    return line;
  }

  private static XDDFSolidFillProperties fill(String hex) {
    return new XDDFSolidFillProperties(XDDFColor.from(HexFormat.of().parseHex(hex)));
  }
}
