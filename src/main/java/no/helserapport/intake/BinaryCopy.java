package no.helserapport.intake;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import no.helserapport.store.Transaction;
import no.helserapport.support.Failure;
import org.jspecify.annotations.Nullable;
import org.postgresql.copy.CopyIn;

/** Sends rows in COPY's binary format, which spares the server from parsing every time again. */
final class BinaryCopy implements AutoCloseable {
  private static final byte[] SIGNATURE = {'P', 'G', 'C', 'O', 'P', 'Y', '\n', -1, '\r', '\n', 0};
  private static final LocalDate EPOCH = LocalDate.of(2000, 1, 1);
  private static final long EPOCH_DAY = EPOCH.toEpochDay();
  private static final int TEXT_TYPE = 25;
  private static final int BATCH_BYTES = 1 << 16;

  private final CopyIn copy;
  private ByteBuffer buffer = ByteBuffer.allocate(2 * BATCH_BYTES);

  BinaryCopy(Transaction transaction, String table, List<String> columns) {
    try {
      copy =
          transaction
              .copy()
              .copyIn(
                  "copy %s (%s) from stdin (format binary)"
                      .formatted(table, String.join(", ", columns)));
    } catch (SQLException e) {
      throw Failure.of(e);
    }
    buffer.put(SIGNATURE).putInt(0).putInt(0);
  }

  void startRow(int columns) {
    if (buffer.position() >= BATCH_BYTES) {
      flush();
    }
    room(Short.BYTES).putShort((short) columns);
  }

  /** A decimal number is sent as text. */
  void add(@Nullable Object value) {
    ByteBuffer out = room(Integer.BYTES + Long.BYTES);
    if (value == null) {
      out.putInt(-1);
    } else if (value instanceof String text) {
      byte[] bytes = text.getBytes(UTF_8);
      room(Integer.BYTES + bytes.length).putInt(bytes.length).put(bytes);
    } else if (value instanceof Instant time) {
      out.putInt(Long.BYTES)
          .putLong(
              (time.getEpochSecond() - EPOCH_DAY * 86_400) * 1_000_000 + time.getNano() / 1000);
    } else if (value instanceof LocalDate date) {
      out.putInt(Integer.BYTES).putInt((int) (date.toEpochDay() - EPOCH_DAY));
    } else if (value instanceof Long number) {
      out.putInt(Long.BYTES).putLong(number);
    } else if (value instanceof Integer number) {
      out.putInt(Integer.BYTES).putInt(number);
    } else if (value instanceof Boolean flag) {
      out.putInt(1).put((byte) (flag ? 1 : 0));
    } else if (value instanceof BigDecimal number) {
      add(number.toPlainString());
    } else {
      addArray((List<?>) value);
    }
  }

  private void addArray(List<?> texts) {
    int start = room(6 * Integer.BYTES).position();
    // Its length, one dimension, no nulls, the type, the number of elements and the first index.
    buffer.putInt(0).putInt(1).putInt(0).putInt(TEXT_TYPE).putInt(texts.size()).putInt(1);
    texts.forEach(this::add);
    buffer.putInt(start, buffer.position() - start - Integer.BYTES);
  }

  void finish() {
    room(Short.BYTES).putShort((short) -1);
    flush();
    try {
      copy.endCopy();
    } catch (SQLException e) {
      throw Failure.of(e);
    }
  }

  private ByteBuffer room(int bytes) {
    if (buffer.remaining() < bytes) {
      buffer = ByteBuffer.allocate(2 * buffer.capacity() + bytes).put(buffer.flip());
    }
    return buffer;
  }

  private void flush() {
    try {
      copy.writeToCopy(buffer.array(), 0, buffer.position());
      buffer.clear();
    } catch (SQLException e) {
      throw Failure.of(e);
    }
  }

  /** A connection that is left in the middle of a copy cannot be rolled back. */
  @Override
  public void close() {
    try {
      if (copy.isActive()) {
        copy.cancelCopy();
      }
    } catch (SQLException lost) {
      // The failure that cut the copy short is the one to report.
    }
  }
}
