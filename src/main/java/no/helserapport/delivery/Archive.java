package no.helserapport.delivery;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import no.helserapport.store.Transaction;
import no.helserapport.support.Failure;
import no.helserapport.support.Sha256;
import org.springframework.jdbc.core.simple.JdbcClient;

/** The delivered files, kept packed in the database so that a backup covers them. */
final class Archive {
  private static final int PIECE = 1 << 20;

  private Archive() {}

  static void store(Transaction transaction, int delivery, PackedFile file) throws IOException {
    try (InputStream in = Files.newInputStream(file.gzip())) {
      int number = 0;
      for (byte[] piece = in.readNBytes(PIECE); piece.length > 0; piece = in.readNBytes(PIECE)) {
        transaction
            .jdbc()
            .sql("insert into ops.leveranse_arkiv values (?, ?, ?, ?)")
            .params(delivery, file.name(), number++, piece)
            .update();
      }
    }
  }

  /** Writes the file as it was delivered, and fails if that is not what the archive gives. */
  static void copy(Transaction transaction, int delivery, Delivery.File file, OutputStream out)
      throws IOException {
    Failure damaged =
        Failure.system(
            "The archive's copy of %s in delivery %d is damaged; restore a backup"
                .formatted(file.name(), delivery));
    AtomicInteger next = new AtomicInteger();
    Pieces pieces =
        new Pieces(() -> piece(transaction.jdbc(), delivery, file.name(), next.getAndIncrement()));
    try (InputStream in = new GZIPInputStream(pieces, 1 << 16)) {
      if (!Sha256.copy(in, out).equals(file.sha256())) {
        throw damaged;
      }
    } catch (ZipException | EOFException e) {
      throw damaged;
    }
  }

  static void record(JdbcClient jdbc, int delivery, String name, String event, String user) {
    jdbc.sql("insert into ops.leveranse_hendelse values (?, ?, ?, default, ?)")
        .params(delivery, name, event, user)
        .update();
  }

  private static byte[] piece(JdbcClient jdbc, int delivery, String name, int number) {
    return jdbc.sql(
            "select innhold from ops.leveranse_arkiv where leveranse_id = ? and navn = ? and nr = ?")
        .params(delivery, name, number)
        .query((row, index) -> row.getBytes(1))
        .optional()
        .orElse(Pieces.END);
  }
}
