package no.helserapport.render.drawing;

import java.awt.Color;
import java.io.IOException;
import java.io.InputStream;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import net.sf.jasperreports.engine.JRStyle;
import net.sf.jasperreports.engine.xml.JRXmlTemplateLoader;
import no.helserapport.support.Failure;
import no.helserapport.support.Resources;

/** The styles of {@code report-templates/style.jrtx}. */
public enum Look {
  TITLE,
  CHAPTER,
  SUBHEADING,
  BODY,
  NOTE,
  WARNING,
  HEADER,
  CELL,
  SUM,
  MARK,
  RULE,
  GRID,
  SERIES_1,
  SERIES_2,
  SERIES_3,
  SERIES_4,
  SERIES_5,
  SERIES_6,
  SERIES_7,
  SERIES_8;

  private static final String FILE = "report-templates/style.jrtx";
  private static final Map<Look, JRStyle> STYLES = load();
  private static final Map<Look, Font> FONTS = new ConcurrentHashMap<>();

  /** The look of a chart's series or a timeline's lane, counted from 0. */
  static Look series(int index) {
    return valueOf("SERIES_" + (index % 8 + 1));
  }

  public JRStyle style() {
    return Objects.requireNonNull(STYLES.get(this));
  }

  public Font font() {
    return FONTS.computeIfAbsent(this, Font::of);
  }

  boolean isBold() {
    return Boolean.TRUE.equals(style().isBold());
  }

  Color ink() {
    return style().getForecolor();
  }

  Color fill() {
    return style().getBackcolor();
  }

  private static Map<Look, JRStyle> load() {
    Map<Look, JRStyle> styles = new EnumMap<>(Look.class);
    try (InputStream in = Resources.open(FILE)) {
      for (JRStyle style : JRXmlTemplateLoader.load(in).getStyles()) {
        styles.put(valueOf(style.getName().toUpperCase(Locale.ROOT)), style);
      }
    } catch (IOException e) {
      throw Failure.of(e);
    }
    return styles;
  }
}
