package no.helserapport.render.sheet;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import no.helserapport.document.CellText;
import no.helserapport.document.Column;
import no.helserapport.render.sheet.Styles.Content;
import no.helserapport.render.sheet.Styles.Role;
import no.helserapport.support.Oslo;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Sheet;
import org.jspecify.annotations.Nullable;

/** Writes typed cells. Text stays text, and what a cell cannot hold goes on a sheet of its own. */
final class CellWriter {
  /** Leaves room for the pointer to the rest, within a cell's 32,767 characters. */
  private static final int PIECE = 32_600;

  private static final int LONGEST = 32_767;

  /** What XML cannot hold, and text that a reader would take for XLSX's escape of it. */
  private static final Pattern ESCAPED =
      Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF]|_(?=x\\p{XDigit}{4}_)");

  private final Styles styles;
  private final Supplier<Sheet> newOverflowSheet;
  private @Nullable Sheet overflow;
  private int longTexts;

  CellWriter(Styles styles, Supplier<Sheet> newOverflowSheet) {
    this.styles = styles;
    this.newOverflowSheet = newOverflowSheet;
  }

  Optional<Sheet> overflow() {
    return Optional.ofNullable(overflow);
  }

  void value(Cell cell, @Nullable Object value, Column column, Role role, int indent) {
    Content content;
    if (value instanceof Long count) {
      cell.setCellValue(count.doubleValue());
      content = Math.abs(count) < 10_000 ? Content.SMALL_INTEGER : Content.INTEGER;
    } else if (value instanceof BigDecimal hours && column.type() == Column.Type.HOURS) {
      // A spreadsheet keeps a duration in days.
      cell.setCellValue(hours.doubleValue() / 24);
      content = Content.HOURS;
    } else if (value instanceof BigDecimal number) {
      cell.setCellValue(number.doubleValue());
      content = column.type() == Column.Type.PERCENT ? Content.PERCENT : Content.DECIMAL;
    } else if (value instanceof LocalDate date && isInCalendar(date)) {
      cell.setCellValue(date);
      content = Content.DATE;
    } else if (value instanceof OffsetDateTime time && isInCalendar(time.toLocalDate())) {
      cell.setCellValue(time.atZoneSameInstant(Oslo.ZONE).toLocalDateTime());
      content = Content.TIME;
    } else {
      content = put(cell, CellText.of(value, column), column.type().isNumeric());
    }
    cell.setCellStyle(styles.of(role, content, indent));
  }

  void text(Cell cell, String text, Role role, boolean amongNumbers) {
    cell.setCellStyle(styles.of(role, put(cell, text, amongNumbers), 0));
  }

  private Content put(Cell cell, String text, boolean amongNumbers) {
    if (text.isEmpty()) {
      return Content.TEXT;
    }
    String safe = escaped(text);
    cell.setCellValue(safe.length() <= LONGEST ? safe : spill(safe));
    if ("=+-@".indexOf(text.charAt(0)) >= 0) {
      return Content.QUOTED_TEXT;
    }
    return amongNumbers ? Content.TEXT_AMONG_NUMBERS : Content.TEXT;
  }

  private static String escaped(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c == '_' || c >= '\uFFFE') {
        return ESCAPED
            .matcher(text)
            .replaceAll(match -> String.format("_x%04X_", (int) match.group().charAt(0)));
      }
    }
    return text;
  }

  /** Gives the first piece, with a pointer to the rest. */
  private String spill(String text) {
    if (overflow == null) {
      overflow = newOverflowSheet.get();
      overflow.setColumnWidth(1, 150 * 256);
      var header = overflow.createRow(0);
      text(header.createCell(0), "Nr.", Role.HEADER, false);
      text(
          header.createCell(1),
          "Fortsettelse av tekst som er for lang for én celle",
          Role.HEADER,
          false);
    }
    longTexts++;
    int first = pieceEnd(text, 0);
    for (int start = first; start < text.length(); start = pieceEnd(text, start)) {
      var row = overflow.createRow(overflow.getLastRowNum() + 1);
      text(row.createCell(0), String.valueOf(longTexts), Role.DATA, false);
      Cell piece = row.createCell(1);
      piece.setCellValue(text.substring(start, pieceEnd(text, start)));
      piece.setCellStyle(styles.of(Role.DATA, Content.QUOTED_TEXT, 0));
    }
    return text.substring(0, first)
        + " [fortsetter i arket «"
        + overflow.getSheetName()
        + "», nr. "
        + longTexts
        + "]";
  }

  private static int pieceEnd(String text, int start) {
    if (text.length() - start <= PIECE) {
      return text.length();
    }
    int space = text.lastIndexOf(' ', start + PIECE - 1);
    if (space > start + PIECE / 2) {
      return space + 1;
    }
    return start + PIECE - (Character.isLowSurrogate(text.charAt(start + PIECE)) ? 1 : 0);
  }

  private static boolean isInCalendar(LocalDate date) {
    return date.getYear() >= 1900 && date.getYear() <= 9999;
  }
}
