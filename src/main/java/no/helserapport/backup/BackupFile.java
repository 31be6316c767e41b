package no.helserapport.backup;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import no.helserapport.support.Failure;
import no.helserapport.support.Sha256;

/** A backup opened for reading, with every checksum verified. */
public final class BackupFile implements AutoCloseable {
  private final Path file;
  private final ZipFile zip;
  private final Manifest manifest;

  private BackupFile(Path file, ZipFile zip) throws IOException {
    this.file = file;
    this.zip = zip;
    if (zip.getEntry(Manifest.ENTRY) == null) {
      throw Manifest.notABackup(file);
    }
    try (InputStream in = read(Manifest.ENTRY)) {
      byte[] json = in.readAllBytes();
      CRC32 crc = new CRC32();
      crc.update(json);
      if (crc.getValue() != zip.getEntry(Manifest.ENTRY).getCrc()) {
        throw damaged(Manifest.ENTRY);
      }
      manifest = Manifest.read(json, file);
    }
    for (Manifest.Table table : manifest.tables()) {
      verify(table.entry(), table.sha256());
    }
    for (Map.Entry<String, String> own : manifest.files().entrySet()) {
      verify("files/" + own.getKey(), own.getValue());
    }
  }

  public static BackupFile open(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw Failure.usage("No such file: " + file);
    }
    try {
      ZipFile zip = new ZipFile(file.toFile());
      try {
        return new BackupFile(file, zip);
      } catch (IOException | RuntimeException e) {
        zip.close();
        throw e;
      }
    } catch (ZipException | EOFException e) {
      throw Manifest.notABackup(file);
    }
  }

  public Backup.Contents contents() {
    return Backup.Contents.of(manifest);
  }

  Manifest manifest() {
    return manifest;
  }

  InputStream read(String name) throws IOException {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      throw damaged(name);
    }
    return zip.getInputStream(entry);
  }

  Failure damaged(String entry) {
    return Failure.usage(file + " is damaged: " + entry + " is not as it was written");
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  private void verify(String name, String sha256) throws IOException {
    try (InputStream in = read(name)) {
      if (!Sha256.copy(in, OutputStream.nullOutputStream()).equals(sha256)) {
        throw damaged(name);
      }
    } catch (ZipException | EOFException e) {
      throw damaged(name);
    }
  }
}
