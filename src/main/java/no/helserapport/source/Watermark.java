package no.helserapport.source;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import no.helserapport.store.Transaction;
import no.helserapport.support.Failure;
import no.helserapport.support.Oslo;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;

/** How far one table of a source has been read: the highest time or number seen in one column. */
final class Watermark {
  /** Starts the hexadecimal text of a binary number, such as SQL Server's {@code rowversion}. */
  static final String BYTES = "0x";

  private static final String SEEN = "ops.vannmerke_sett where kilde = :source and tabell = :table";

  private final OffsetDateTime started = OffsetDateTime.now(Oslo.ZONE);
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
      boolean placeholder = value instanceof Temporal && rank.signum() < 0;
      boolean future =
          value instanceof Temporal && rank.longValue() > Instant.now().getEpochSecond();
      if (!future && !placeholder && (highest == null || rank.compareTo(rank(highest)) > 0)) {
        highest = value;
      }
    }
  }

  /** Where an import after this one could start, if this one saw any value. */
  Optional<Object> nextStart() {
    return Optional.ofNullable(highest).map(this::behind);
  }

  /** With {@code quiet}, no transaction in the source can have held a lower value back. */
  void save(Transaction transaction, boolean quiet) {
    if (highest == null) {
      return;
    }
    String seen =
        highest instanceof byte[] bytes
            ? BYTES + HexFormat.of().formatHex(bytes)
            : highest.toString();
    Optional<String> mark =
        highest instanceof Temporal ? Optional.of(seen) : settled(transaction, seen, quiet);
    if (mark.isPresent()) {
      statement(
              transaction,
              """
              insert into ops.vannmerke (kilde, tabell, verdi, avtrykk) values (:source, :table, :value, md5(:query))
              on conflict (kilde, tabell) do update set verdi = excluded.verdi, avtrykk = excluded.avtrykk
              """)
          .param("value", mark.get())
          .update();
    }
  }

  /**
   * A number does not tell how far back a transaction still open may have drawn its own. But it is
   * above any that was seen before the transaction began, so the mark is an earlier import's.
   */
  private Optional<String> settled(Transaction transaction, String seen, boolean quiet) {
    OffsetDateTime limit = started.minusSeconds(quiet ? 0 : SourceFile.DEFAULT_OVERLAP_SECONDS);
    statement(transaction, "delete from " + SEEN + " and avtrykk <> md5(:query)").update();
    statement(
            transaction,
            "insert into ops.vannmerke_sett values (:source, :table, md5(:query), :started, :value)")
        .param("started", started)
        .param("value", seen)
        .update();
    return statement(
            transaction,
            "with eldre as (delete from %s and tid <= :limit returning *) select verdi from eldre order by tid desc limit 1"
                .formatted(SEEN))
        .param("limit", limit)
        .query(String.class)
        .optional();
  }

  private JdbcClient.StatementSpec statement(Transaction transaction, String sql) {
    return transaction
        .jdbc()
        .sql(sql)
        .params(
            Map.of(
                "source",
                file.source().name(),
                "table",
                query.table().name(),
                "query",
                identity()));
  }

  private String identity() {
    return String.join("\n", file.url(), file.source().prefix(), column, query.sql());
  }

  private Object parse(String text) {
    try {
      if (text.startsWith(BYTES)) {
        return HexFormat.of().parseHex(text, BYTES.length(), text.length());
      }
      if (!text.startsWith("-", 4) && !text.matches("[+-]\\d+-.*")) {
        return new BigDecimal(text);
      }
      if (!text.contains("T")) {
        return LocalDate.parse(text);
      }
      return DateTimeFormatter.ISO_DATE_TIME.parseBest(
          text, OffsetDateTime::from, LocalDateTime::from);
    } catch (IllegalArgumentException | DateTimeException e) {
      throw Failure.usage(
          "The watermark "
              + column
              + " of "
              + query.table().name()
              + " must be a number, a rowversion, a date or a timestamp");
    }
  }

  private Object behind(Object mark) {
    if (mark instanceof byte[] bytes) {
      BigInteger start =
          new BigInteger(1, bytes).subtract(BigInteger.valueOf(Math.max(0, query.overlap())));
      return HexFormat.of()
          .parseHex(("%0" + 2 * bytes.length + "x").formatted(start.max(BigInteger.ZERO)));
    }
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
    return ((Temporal) mark).minus(query.overlapSeconds(), ChronoUnit.SECONDS);
  }

  private BigDecimal rank(Object value) {
    if (value instanceof byte[] bytes) {
      return new BigDecimal(new BigInteger(1, bytes));
    }
    if (value instanceof BigDecimal number) {
      return number;
    }
    if (value instanceof OffsetDateTime time) {
      return BigDecimal.valueOf(time.toEpochSecond());
    }
    LocalDateTime local =
        value instanceof LocalDate date ? date.atStartOfDay() : (LocalDateTime) value;
    return BigDecimal.valueOf(local.atZone(query.zone()).toEpochSecond());
  }
}
