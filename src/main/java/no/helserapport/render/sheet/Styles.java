package no.helserapport.render.sheet;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Set;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** A workbook's cell styles, each made once. The colours are those of the printed reports. */
final class Styles {

  /** What a cell is for. An empty fill is none. */
  enum Role {
    TITLE(15, true, "14375A", ""),
    FACTS(10, false, "4D5761", ""),
    EXEMPTION(10, true, "A31515", ""),
    WARNING(10, true, "6B3A00", "FFF2D1"),
    HEADER(11, true, "14375A", "D9E4EF"),
    DATA(11, false, "000000", ""),
    MARKED(11, false, "A31515", "FDECEA"),
    SUBTOTAL(11, true, "000000", "F1F1F1"),
    TOTAL(11, true, "000000", "F1F1F1");

    private final int size;
    private final boolean bold;
    private final String ink;
    private final String fill;

    Role(int size, boolean bold, String ink, String fill) {
      this.size = size;
      this.bold = bold;
      this.ink = ink;
      this.fill = fill;
    }
  }

  /** How a cell shows its value. */
  enum Content {
    TEXT("General", false),
    /** Text that a spreadsheet would take for a formula once the cell is edited. */
    QUOTED_TEXT("General", false),
    TEXT_AMONG_NUMBERS("General", true),
    // Years and serial numbers read badly with a space in them.
    SMALL_INTEGER("0", true),
    INTEGER("#,##0", true),
    DECIMAL("#,##0.00", true),
    HOURS("[h]:mm", true),
    PERCENT("0.0\\ \\%", true),
    DATE("dd\\.mm\\.yyyy", false),
    TIME("dd\\.mm\\.yyyy\\ hh:mm", false);

    private final String format;
    private final boolean right;

    Content(String format, boolean right) {
      this.format = format;
      this.right = right;
    }
  }

  private static final Set<Role> PROSE =
      EnumSet.of(Role.TITLE, Role.FACTS, Role.EXEMPTION, Role.WARNING);

  private record Key(Role role, Content content, int indent) {}

  private final XSSFWorkbook workbook;
  private final Map<Key, CellStyle> styles = new HashMap<>();
  private final Map<Role, XSSFFont> fonts = new EnumMap<>(Role.class);

  Styles(XSSFWorkbook workbook) {
    this.workbook = workbook;
  }

  CellStyle of(Role role, Content content, int indent) {
    return styles.computeIfAbsent(new Key(role, content, Math.min(indent, 8)), this::create);
  }

  private CellStyle create(Key key) {
    XSSFCellStyle style = workbook.createCellStyle();
    Role role = key.role();
    Content content = key.content();
    style.setFont(fonts.computeIfAbsent(role, this::font));
    style.setDataFormat(workbook.createDataFormat().getFormat(content.format));
    style.setAlignment(content.right ? HorizontalAlignment.RIGHT : HorizontalAlignment.LEFT);
    style.setVerticalAlignment(VerticalAlignment.TOP);
    style.setWrapText(content.format.equals("General"));
    style.setIndention((short) key.indent());
    style.setQuotePrefixed(content == Content.QUOTED_TEXT);
    if (!role.fill.isEmpty()) {
      style.setFillForegroundColor(colour(role.fill));
      style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
    }
    if (!PROSE.contains(role)) {
      style.setBorderBottom(BorderStyle.THIN);
      style.setBottomBorderColor(colour("C5CCD3"));
      style.setBorderRight(BorderStyle.THIN);
      style.setRightBorderColor(colour("C5CCD3"));
    }
    if (role == Role.TOTAL) {
      style.setBorderTop(BorderStyle.THIN);
    }
    return style;
  }

  private XSSFFont font(Role role) {
    XSSFFont font = workbook.createFont();
    font.setFontHeightInPoints((short) role.size);
    font.setBold(role.bold);
    font.setColor(colour(role.ink));
    return font;
  }

  private static XSSFColor colour(String hex) {
    return new XSSFColor(HexFormat.of().parseHex("FF" + hex));
  }
}
