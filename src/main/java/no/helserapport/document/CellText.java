package no.helserapport.document;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.Locale;
import no.helserapport.support.Oslo;
import org.jspecify.annotations.Nullable;

/** A cell as a Norwegian reader expects to see it. */
public final class CellText {
  public static final Locale BOKMAL = Locale.forLanguageTag("nb-NO");

  private CellText() {}

  public static String of(@Nullable Object cell, Column column) {
    if (cell instanceof BigDecimal hours && column.type() == Column.Type.HOURS) {
      long minutes = Math.round(hours.doubleValue() * 60);
      return String.format(
          Locale.ROOT,
          "%s%d:%02d",
          minutes < 0 ? "-" : "",
          Math.abs(minutes) / 60,
          Math.abs(minutes) % 60);
    }
    if (cell instanceof BigDecimal number) {
      return column.type() == Column.Type.PERCENT
          ? String.format(BOKMAL, "%,.1f\u00a0%%", number)
          : String.format(BOKMAL, "%,.2f", number);
    }
    if (cell instanceof Long count) {
      // Years and serial numbers read badly with a space in them.
      return Math.abs(count) < 10_000 ? count.toString() : String.format(BOKMAL, "%,d", count);
    }
    if (cell instanceof LocalDate date) {
      return Oslo.format(date);
    }
    if (cell instanceof OffsetDateTime time) {
      return Oslo.format(time);
    }
    if (cell instanceof Boolean yes) {
      return yes ? "ja" : "nei";
    }
    return cell == null ? "" : cell.toString();
  }
}
