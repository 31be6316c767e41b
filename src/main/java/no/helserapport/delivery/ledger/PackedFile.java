package no.helserapport.delivery.ledger;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import no.helserapport.support.PrivateFiles;
import no.helserapport.support.Sha256;
import org.jspecify.annotations.Nullable;

/**
 * A file as the archive keeps it.
 *
 * @param gzip the temporary file that holds it packed
 */
public record PackedFile(String name, String sha256, long bytes, long packedBytes, Path gzip) {
  private static final int BUFFER = 1 << 16;

  /**
   * Takes the file's hash and packs it, and writes it unpacked as well if there is a place for
   * that.
   */
  public static PackedFile of(String name, InputStream in, Path gzip, @Nullable Path plain)
      throws IOException {
    MessageDigest digest = Sha256.start();
    long[] bytes = new long[1];
    try (OutputStream packed =
        new DigestOutputStream(
            packing(Channels.newOutputStream(PrivateFiles.open(gzip))), digest)) {
      if (plain == null) {
        bytes[0] = copy(in, packed, OutputStream.nullOutputStream());
      } else {
        PrivateFiles.write(plain, out -> bytes[0] = copy(in, packed, out));
      }
    }
    return new PackedFile(name, Sha256.finish(digest), bytes[0], Files.size(gzip), gzip);
  }

  static OutputStream packing(OutputStream out) throws IOException {
    return new FastGzip(out);
  }

  private static long copy(InputStream in, OutputStream first, OutputStream second)
      throws IOException {
    byte[] buffer = new byte[BUFFER];
    long total = 0;
    for (int length = in.read(buffer); length >= 0; length = in.read(buffer)) {
      first.write(buffer, 0, length);
      second.write(buffer, 0, length);
      total += length;
    }
    return total;
  }

  private static final class FastGzip extends GZIPOutputStream {
    FastGzip(OutputStream out) throws IOException {
      super(out, BUFFER);
      def.setLevel(Deflater.BEST_SPEED);
    }
  }
}
