package no.helserapport.reader;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.usermodel.DateUtil;
import org.jspecify.annotations.Nullable;

/** Writes a workbook's numbers as text. Only a cell's format tells whether its number is a date. */
final class NumberFormats {
  /** A spreadsheet keeps this many digits; the rest of a longer number is lost. */
  private static final MathContext PRECISION = new MathContext(15);

  private static final int MAX_STYLES = 70_000;
  private static final double LAST_DAY = 2_958_466;
  private static final Style GENERAL = new Style(false, false, 0);

  private record Style(boolean date, boolean clock, int zeroPadded) {}

  private final List<Style> styles = new ArrayList<>();
  private boolean from1904;

  NumberFormats(XMLStreamReader workbook, @Nullable XMLStreamReader stylesheet)
      throws XMLStreamException {
    while (workbook.hasNext()) {
      if (workbook.next() == XMLStreamConstants.START_ELEMENT
          && workbook.getLocalName().equals("workbookPr")) {
        String flag = workbook.getAttributeValue(null, "date1904");
        from1904 |= "1".equals(flag) || "true".equals(flag);
      }
    }
    if (stylesheet != null) {
      readStyles(stylesheet);
    }
  }

  private void readStyles(XMLStreamReader xml) throws XMLStreamException {
    Map<Integer, Style> custom = new HashMap<>();
    boolean ofCells = false;
    while (xml.hasNext() && styles.size() + custom.size() < MAX_STYLES) {
      xml.next();
      String name = xml.hasName() ? xml.getLocalName() : "";
      if (name.equals("cellXfs")) {
        ofCells = xml.isStartElement();
      } else if (xml.isStartElement()
          && (name.equals("numFmt") || (ofCells && name.equals("xf")))) {
        int id =
            Integer.parseInt(
                Objects.requireNonNullElse(xml.getAttributeValue(null, "numFmtId"), "0"));
        if (ofCells) {
          styles.add(custom.getOrDefault(id, style(id, BuiltinFormats.getBuiltinFormat(id))));
        } else {
          custom.put(id, style(id, xml.getAttributeValue(null, "formatCode")));
        }
      }
    }
  }

  private static Style style(int id, @Nullable String format) {
    if (format == null) {
      return GENERAL;
    }
    // Quoted and escaped text, such as "kl.", is no part of the pattern.
    String pattern = format.replaceAll("\"[^\"]*\"|\\\\.", "");
    boolean date = DateUtil.isADateFormat(id, pattern);
    return new Style(
        date,
        pattern.contains(":") || pattern.matches("(?i).*h.*"),
        format.matches("0{2,20}") ? format.length() : 0);
  }

  boolean from1904() {
    return from1904;
  }

  /** A date as Strict XLSX has it, with the digits that a day's inexact fraction leaves. */
  static String isoDate(String text) {
    if (!text.matches("\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\d\\.\\d+")) {
      return text;
    }
    return rounded(LocalDateTime.parse(text.substring(0, Math.min(text.length(), 29)))).toString();
  }

  /** A day's fraction is not exact, so a whole second can come out a millisecond off. */
  private static LocalDateTime rounded(LocalDateTime time) {
    LocalDateTime whole = time.plusNanos(2_000_000).truncatedTo(ChronoUnit.SECONDS);
    return Duration.between(whole, time).abs().toMillis() <= 2 ? whole : time;
  }

  String text(String number, int styleIndex) {
    Style style = styleIndex >= 0 && styleIndex < styles.size() ? styles.get(styleIndex) : GENERAL;
    if (!style.date() && number.length() <= PRECISION.getPrecision() && Numbers.isDigits(number)) {
      return Numbers.padded(number, style.zeroPadded());
    }
    double value = Double.parseDouble(number);
    if (style.date()) {
      return moment(value, style.clock());
    }
    if (!(Math.abs(value) < 1e15)) {
      return String.format(Locale.ROOT, "%.5E", Math.abs(value));
    }
    return Numbers.padded(
        BigDecimal.valueOf(value).round(PRECISION).stripTrailingZeros().toPlainString(),
        style.zeroPadded());
  }

  /** A time of day alone has no date to give. */
  private String moment(double serial, boolean clock) {
    if (serial == 0) {
      return "0";
    }
    if (!(serial >= 1 && serial < LAST_DAY)) {
      return BigDecimal.valueOf(serial).toPlainString() + " (no date)";
    }
    LocalDateTime meant = rounded(DateUtil.getLocalDateTime(serial, from1904));
    return clock || !meant.toLocalTime().equals(LocalTime.MIDNIGHT)
        ? meant.toString()
        : meant.toLocalDate().toString();
  }
}
