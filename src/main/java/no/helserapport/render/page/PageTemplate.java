package no.helserapport.render.page;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.sf.jasperreports.engine.DefaultJasperReportsContext;
import net.sf.jasperreports.engine.JRException;
import net.sf.jasperreports.engine.JRParameter;
import net.sf.jasperreports.engine.JasperCompileManager;
import net.sf.jasperreports.engine.JasperFillManager;
import net.sf.jasperreports.engine.JasperPrint;
import net.sf.jasperreports.engine.JasperReport;
import net.sf.jasperreports.engine.JasperReportsContext;
import net.sf.jasperreports.engine.SimpleJasperReportsContext;
import net.sf.jasperreports.engine.data.JRMapCollectionDataSource;
import net.sf.jasperreports.engine.fonts.FontFamily;
import net.sf.jasperreports.engine.fonts.FontSet;
import net.sf.jasperreports.engine.fonts.SimpleFontFace;
import net.sf.jasperreports.engine.fonts.SimpleFontFamily;
import no.helserapport.document.CellText;
import no.helserapport.document.Heading;
import no.helserapport.render.drawing.Font;
import no.helserapport.render.drawing.Look;
import no.helserapport.support.Oslo;
import no.helserapport.support.Period;
import no.helserapport.support.Resources;
import org.jspecify.annotations.Nullable;

/** {@code report-templates/page.jrxml}: the paper, and what every page has around its content. */
record PageTemplate(JasperReportsContext context, JasperReport report) {
  private static final String FILE = "report-templates/page.jrxml";
  private static @Nullable PageTemplate compiled;

  static synchronized PageTemplate get() throws IOException, JRException {
    if (compiled == null) {
      JasperReportsContext context = new OwnFonts();
      try (InputStream in = Resources.open(FILE)) {
        compiled = new PageTemplate(context, JasperCompileManager.getInstance(context).compile(in));
      }
    }
    return compiled;
  }

  int left() {
    return report.getLeftMargin();
  }

  int top() {
    return report.getTopMargin() + report.getPageHeader().getHeight();
  }

  int width() {
    return report.getColumnWidth();
  }

  int height() {
    return report.getDetailSection().getBands()[0].getHeight();
  }

  /** One page, still without content, for each running title. */
  JasperPrint fill(Heading heading, List<String> runningTitles) throws JRException {
    Period period = heading.period();
    String origin =
        Stream.of(
                heading.organisation(),
                heading.unit(),
                period == null ? "" : period.describe(),
                "Laget " + Oslo.format(heading.madeAt()))
            .filter(part -> !part.isEmpty())
            .distinct()
            .collect(Collectors.joining("  ·  "));
    Map<String, Object> parameters = new HashMap<>();
    parameters.put(JRParameter.REPORT_LOCALE, CellText.BOKMAL);
    parameters.put("exemption", heading.confidential() ? Heading.EXEMPTION : "");
    parameters.put("origin", oneLine(origin));
    parameters.put("pages", runningTitles.size());
    List<Map<String, ?>> records =
        runningTitles.stream()
            .<Map<String, ?>>map(title -> Map.of("runningTitle", oneLine(title)))
            .toList();
    return JasperFillManager.getInstance(context)
        .fill(report, parameters, new JRMapCollectionDataSource(records));
  }

  private static String oneLine(String text) {
    return Look.NOTE.font().printable(text).replace('\n', ' ');
  }

  /** Knows only the fonts that the style uses; the default loads twenty at every start. */
  private static final class OwnFonts extends SimpleJasperReportsContext {
    private final List<FontFamily> families =
        List.of(family("DejaVu Sans"), family("DejaVu Sans Condensed"));

    OwnFonts() {
      setProperty("net.sf.jasperreports.default.font.name", "DejaVu Sans Condensed");
    }

    @Override
    public <T> List<T> getExtensions(Class<T> type) {
      if (type == FontFamily.class) {
        return families.stream().map(type::cast).toList();
      }
      return type == FontSet.class ? List.of() : super.getExtensions(type);
    }

    private static FontFamily family(String name) {
      SimpleFontFamily family = new SimpleFontFamily();
      family.setName(name);
      family.setNormalFace(face(Font.file(name, false)));
      family.setBoldFace(face(Font.file(name, true)));
      family.setPdfEncoding("Identity-H");
      family.setPdfEmbedded(true);
      return family;
    }

    private static SimpleFontFace face(String file) {
      SimpleFontFace face = new SimpleFontFace(DefaultJasperReportsContext.getInstance());
      face.setTtf(file);
      return face;
    }
  }
}
