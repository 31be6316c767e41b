package no.helserapport.inbound;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.sql.SQLException;
import java.util.Map;
import java.util.Objects;
import no.helserapport.store.Transaction;
import no.helserapport.support.Failure;
import org.jspecify.annotations.Nullable;
import org.postgresql.copy.CopyIn;
import org.postgresql.copy.PGCopyOutputStream;
import tools.jackson.databind.json.JsonMapper;

/** Streams lines of text into a work table. Closing it before {@link #finish} keeps none. */
final class WorkRows implements AutoCloseable {
  private final CopyIn copy;
  private final CsvWriter csv;

  WorkRows(Transaction transaction, String table) {
    try {
      copy = transaction.copy().copyIn("copy " + table + " from stdin (format csv)");
    } catch (SQLException e) {
      throw Failure.of(e);
    }
    csv = CsvWriter.builder().build(new OutputStreamWriter(new PGCopyOutputStream(copy), UTF_8));
  }

  /** A map is written as JSON, and an empty text as null. */
  void add(@Nullable Object... cells) {
    String[] texts = new String[cells.length];
    for (int i = 0; i < cells.length; i++) {
      texts[i] =
          cells[i] instanceof Map<?, ?> map
              ? JsonMapper.shared().writeValueAsString(map)
              : Objects.toString(cells[i], "");
    }
    csv.writeRecord(texts);
  }

  void finish() throws IOException {
    csv.close();
  }

  @Override
  public void close() {
    try {
      if (copy.isActive()) {
        copy.cancelCopy();
      }
    } catch (SQLException e) {
      throw Failure.of(e);
    }
  }
}
