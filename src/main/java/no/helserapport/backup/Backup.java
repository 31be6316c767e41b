package no.helserapport.backup;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import no.helserapport.audit.AuditLog;
import no.helserapport.batch.Installation;
import no.helserapport.site.Site;
import no.helserapport.store.Schema;
import no.helserapport.store.Transaction;
import no.helserapport.support.Failure;
import no.helserapport.support.Oslo;
import no.helserapport.support.PrivateFiles;
import no.helserapport.support.Resources;
import no.helserapport.support.Sha256;

/** Writes every table as of one moment, while imports and reports go on. */
public final class Backup {
  private static final String LAST_TAKEN = "last-backup";

  /** The built-in code lists come with the program. */
  private static final String OWN_CODES = "(select * from ops.kode where not innebygd)";

  private final Installation installation;

  /** What a backup holds. */
  public record Contents(String made, int tables, long rows, int files) {
    static Contents of(Manifest manifest) {
      return new Contents(
          manifest.made(), manifest.tables().size(), manifest.rows(), manifest.files().size());
    }
  }

  public Backup(Installation installation) {
    this.installation = installation;
  }

  /** The file is private, and appears whole or not at all. */
  public Contents write(Path file, String user) throws IOException {
    // First, so that the backup's own log tells that it was taken.
    new AuditLog(installation.store()).record(user, "sikkerhetskopi", "lager", "", Map.of());
    List<Manifest> written = new ArrayList<>();
    installation.scratch().publish(file, out -> written.add(write(out)));
    installation.scratch().publish(installation.site().directory().resolve(LAST_TAKEN), out -> {});
    return Contents.of(written.get(0));
  }

  /** When a backup was last completed from this data directory. */
  public static Optional<Instant> lastTaken(Site site) throws IOException {
    Path mark = site.directory().resolve(LAST_TAKEN);
    return Files.exists(mark)
        ? Optional.of(Files.getLastModifiedTime(mark).toInstant())
        : Optional.empty();
  }

  /**
   * Writes only the ids of what has been deleted, for use with an older backup; gives their number.
   */
  public long writeTombstones(Path file) throws IOException {
    AtomicLong rows = new AtomicLong();
    try (Transaction transaction = installation.store().begin()) {
      String copy =
          "copy (select tabell, id, kilde, tid from ops.slettet order by 1, 2) to stdout (format csv, delimiter ';', header)";
      installation.scratch().publish(file, out -> rows.set(copyOut(transaction, copy, out)));
    }
    return rows.get();
  }

  private Manifest write(OutputStream out) throws IOException {
    try (Transaction transaction = installation.store().begin();
        ZipOutputStream zip = new ZipOutputStream(out)) {
      zip.setLevel(Deflater.BEST_SPEED);
      transaction.execute("set transaction isolation level repeatable read, read only");
      String made = Oslo.now().toString();
      List<Manifest.Table> tables = new ArrayList<>();
      for (Manifest.Table table : Catalogue.tables(transaction)) {
        String source = table.entry().equals("tables/ops.kode.tsv") ? OWN_CODES : table.target();
        AtomicLong rows = new AtomicLong();
        String sha256 =
            add(
                zip,
                table.entry(),
                entry -> rows.set(copyOut(transaction, "copy " + source + " to stdout", entry)));
        tables.add(
            new Manifest.Table(table.schema(), table.name(), table.columns(), rows.get(), sha256));
      }
      Map<String, String> files = new TreeMap<>();
      for (String name : SiteFiles.list(installation.site())) {
        files.put(
            name,
            add(zip, "files/" + name, entry -> SiteFiles.copy(installation.site(), name, entry)));
      }
      Manifest manifest =
          new Manifest(
              Manifest.FORMAT,
              Resources.version(),
              Schema.version(),
              made,
              tables,
              Catalogue.sequences(transaction),
              files);
      add(zip, Manifest.ENTRY, entry -> entry.write(manifest.json()));
      return manifest;
    }
  }

  /** Gives the entry's checksum. */
  private static String add(ZipOutputStream zip, String name, PrivateFiles.Content content)
      throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    MessageDigest digest = Sha256.start();
    // COPY writes a row at a time, which is slow to compress.
    OutputStream entry = new BufferedOutputStream(new DigestOutputStream(zip, digest), 1 << 16);
    content.writeTo(entry);
    entry.flush();
    zip.closeEntry();
    return Sha256.finish(digest);
  }

  private static long copyOut(Transaction transaction, String copy, OutputStream out)
      throws IOException {
    try {
      return transaction.copy().copyOut(copy, out);
    } catch (SQLException e) {
      throw Failure.of(e);
    }
  }
}
