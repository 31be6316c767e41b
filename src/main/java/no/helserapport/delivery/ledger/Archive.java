package no.helserapport.delivery.ledger;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import no.helserapport.store.Transaction;
import no.helserapport.support.Failure;
import no.helserapport.support.Sha256;
import org.springframework.jdbc.core.simple.JdbcClient;

/** The delivered files, kept packed in the database so that a backup covers them. */
public final class Archive {
  private static final int PIECE = 1 << 20;

  /** Writes a file anew from what it was. */
  @FunctionalInterface
  public interface Rewrite {
    /** Returns false when nothing of it can be kept. */
    boolean apply(InputStream in, OutputStream out) throws IOException;
  }

  private Archive() {}

  public static void store(Transaction transaction, int delivery, PackedFile file)
      throws IOException {
    try (OutputStream out = new NewPieces(transaction.jdbc(), delivery, file.name(), 0)) {
      Files.copy(file.gzip(), out);
    }
  }

  static InputStream open(JdbcClient jdbc, int delivery, String name) throws IOException {
    Iterator<Integer> numbers = numbers(jdbc, delivery, name).iterator();
    return new GZIPInputStream(
        new ChunkStream(
            () ->
                numbers.hasNext() ? piece(jdbc, delivery, name, numbers.next()) : ChunkStream.END),
        1 << 16);
  }

  /** Writes the file, and fails if it is not what the ledger says that the archive has. */
  static void copy(Transaction transaction, int delivery, Delivery.File file, OutputStream out)
      throws IOException {
    Failure damaged =
        Failure.system(
            "The archive's copy of %s in delivery %d is damaged; restore a backup"
                .formatted(file.name(), delivery));
    try (InputStream in = open(transaction.jdbc(), delivery, file.name())) {
      if (!Sha256.copy(in, out)
          .equals(Objects.requireNonNullElse(file.redactedSha256(), file.sha256()))) {
        throw damaged;
      }
    } catch (ZipException | EOFException e) {
      throw damaged;
    }
  }

  /**
   * Replaces a file by what is left of it, in pieces numbered on from the old ones, and says so in
   * the ledger. One that is damaged cannot be searched, and is removed whole.
   *
   * @return whether anything is left
   */
  public static boolean redact(
      JdbcClient jdbc, int delivery, String name, String user, Rewrite rewrite) throws IOException {
    int first = numbers(jdbc, delivery, name).stream().reduce(-1, Math::max) + 1;
    MessageDigest digest = Sha256.start();
    boolean kept;
    try (InputStream in = open(jdbc, delivery, name);
        OutputStream out =
            new DigestOutputStream(
                PackedFile.packing(new NewPieces(jdbc, delivery, name, first)), digest)) {
      kept = rewrite.apply(in, out);
    } catch (ZipException | EOFException damaged) {
      kept = false;
    }
    jdbc.sql("delete from ops.leveranse_arkiv where leveranse_id = ? and navn = ? and nr < ?")
        .params(delivery, name, kept ? first : Integer.MAX_VALUE)
        .update();
    if (kept) {
      jdbc.sql(
              "insert into ops.leveranse_hendelse values (?, ?, 'redigert', default, ?, null, ?, ?)")
          .params(delivery, name, user, Sha256.finish(digest), first)
          .update();
    } else {
      record(jdbc, delivery, name, "slettet", user);
    }
    return kept;
  }

  /** Whether a file of the delivery has had this hash, as delivered or after a deletion. */
  static boolean hasHeld(JdbcClient jdbc, int delivery, String sha256) {
    return jdbc.sql(
            """
            select :sha256 in (select sha256 from ops.leveranse_fil where leveranse_id = :id union all
              select sha256 from ops.leveranse_hendelse where leveranse_id = :id and sha256 is not null)
            """)
        .param("id", delivery)
        .param("sha256", sha256)
        .query(Boolean.class)
        .single();
  }

  static void record(JdbcClient jdbc, int delivery, String name, String event, String user) {
    jdbc.sql("insert into ops.leveranse_hendelse values (?, ?, ?, default, ?)")
        .params(delivery, name, event, user)
        .update();
  }

  private static List<Integer> numbers(JdbcClient jdbc, int delivery, String name) {
    return jdbc.sql(
            "select nr from ops.leveranse_arkiv where leveranse_id = ? and navn = ? order by nr")
        .params(delivery, name)
        .query((row, index) -> row.getInt(1))
        .list();
  }

  private static byte[] piece(JdbcClient jdbc, int delivery, String name, int number) {
    return jdbc.sql(
            "select innhold from ops.leveranse_arkiv where leveranse_id = ? and navn = ? and nr = ?")
        .params(delivery, name, number)
        .query((row, index) -> row.getBytes(1))
        .optional()
        .orElse(ChunkStream.END);
  }

  private static final class NewPieces extends ByteArrayOutputStream {
    private final JdbcClient jdbc;
    private final int delivery;
    private final String name;
    private int number;

    NewPieces(JdbcClient jdbc, int delivery, String name, int first) {
      this.jdbc = jdbc;
      this.delivery = delivery;
      this.name = name;
      this.number = first;
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) {
      super.write(bytes, offset, length);
      if (size() >= PIECE) {
        insert();
      }
    }

    @Override
    public void close() {
      if (size() > 0) {
        insert();
      }
    }

    private void insert() {
      jdbc.sql("insert into ops.leveranse_arkiv values (?, ?, ?, ?)")
          .params(delivery, name, number++, toByteArray())
          .update();
      reset();
    }
  }
}
