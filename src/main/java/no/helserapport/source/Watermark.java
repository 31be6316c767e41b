package no.helserapport.source;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import no.helserapport.store.Transaction;
import no.helserapport.support.Failure;
import no.helserapport.support.Oslo;
import org.jspecify.annotations.Nullable;

/** How far one table of a source has been read: the highest time or number seen in one column. */
final class Watermark {
  private final SourceFile file;
  private final SourceFile.Query query;
  private final String column;
  private @Nullable Object highest;

  Watermark(SourceFile file, SourceFile.Query query, String column) {
    this.file = file;
    this.query = query;
    this.column = column;
  }

  String column() {
    return column;
  }

  /** The value to read from. A mark left by another query or database says nothing of this one. */
  Optional<Object> start(Transaction transaction) {
    return transaction
        .jdbc()
        .sql("select verdi from ops.vannmerke where kilde = ? and tabell = ? and avtrykk = md5(?)")
        .params(file.source().name(), query.table().name(), identity())
        .query(String.class)
        .optional()
        .map(stored -> behind(parse(stored)));
  }

  /** A time in the future is passed over: one mistyped year would otherwise stop all later rows. */
  void see(String cell) {
    if (!cell.isEmpty()) {
      Object value = parse(cell);
      BigDecimal rank = rank(value);
      boolean future =
          !(value instanceof BigDecimal) && rank.longValue() > Instant.now().getEpochSecond();
      if (!future && (highest == null || rank.compareTo(rank(highest)) > 0)) {
        highest = value;
      }
    }
  }

  void save(Transaction transaction) {
    if (highest != null) {
      transaction
          .jdbc()
          .sql(
              """
              insert into ops.vannmerke (kilde, tabell, verdi, avtrykk) values (?, ?, ?, md5(?))
              on conflict (kilde, tabell) do update set verdi = excluded.verdi, avtrykk = excluded.avtrykk
              """)
          .params(file.source().name(), query.table().name(), highest.toString(), identity())
          .update();
    }
  }

  private String identity() {
    return String.join("\n", file.url(), file.source().prefix(), column, query.sql());
  }

  private Object parse(String text) {
    try {
      if (!text.startsWith("-", 4)) {
        return new BigDecimal(text);
      }
      if (!text.contains("T")) {
        return LocalDate.parse(text);
      }
      return DateTimeFormatter.ISO_DATE_TIME.parseBest(
          text, OffsetDateTime::from, LocalDateTime::from);
    } catch (NumberFormatException | DateTimeException e) {
      throw Failure.usage(
          "The watermark "
              + column
              + " of "
              + query.table().name()
              + " must be a number, a date or a timestamp");
    }
  }

  private Object behind(Object mark) {
    if (mark instanceof BigDecimal number) {
      BigDecimal start = number.subtract(BigDecimal.valueOf(Math.max(0, query.overlap())));
      // Compared with a decimal, an integer column could not use its index.
      return start.scale() <= 0 && start.toBigInteger().bitLength() < Long.SIZE
          ? (Object) start.longValue()
          : start;
    }
    if (mark instanceof LocalDate date) {
      return date.atStartOfDay().minusSeconds(query.overlapSeconds()).toLocalDate();
    }
    return ((java.time.temporal.Temporal) mark).minus(query.overlapSeconds(), ChronoUnit.SECONDS);
  }

  private static BigDecimal rank(Object value) {
    if (value instanceof BigDecimal number) {
      return number;
    }
    if (value instanceof OffsetDateTime time) {
      return BigDecimal.valueOf(time.toEpochSecond());
    }
    LocalDateTime local =
        value instanceof LocalDate date ? date.atStartOfDay() : (LocalDateTime) value;
    return BigDecimal.valueOf(local.atZone(Oslo.ZONE).toEpochSecond());
  }
}
