package no.helserapport.reader;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.function.Consumer;
import no.helserapport.support.Failure;
import no.helserapport.support.Remark;
import org.jspecify.annotations.Nullable;

/** Tells a text file's encoding from its bytes, and refuses a file where that would be a guess. */
final class Encodings {
  private long line = 1;
  private long firstInvalidLine;
  private boolean plainlyUtf8;
  private int lead;
  private int awaited;

  private Encodings() {}

  static Charset of(Path file, String label, Consumer<Remark> doubts) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] buffer = new byte[1 << 16];
      int length = in.readNBytes(buffer, 0, buffer.length);
      Charset wide = wide(buffer, length, label);
      if (wide != null) {
        return wide;
      }
      Encodings scan = new Encodings();
      for (; length > 0; length = in.read(buffer)) {
        scan.take(buffer, length);
      }
      return scan.isUtf8(label) ? UTF_8 : Windows1252.confirm(file, label, doubts);
    }
  }

  private static @Nullable Charset wide(byte[] start, int length, String label) {
    String mark = HexFormat.of().formatHex(start, 0, Math.min(length, 4));
    if (mark.equals("504b0304") || mark.equals("d0cf11e0") || mark.startsWith("1f8b")) {
      throw Failure.usage(
          new Remark(
              label + " is a workbook or an archive, not text; save it as CSV or name it .xlsx",
              label
                  + " er en arbeidsbok eller et arkiv; lagre den som CSV, eller la navnet slutte på .xlsx"));
    }
    if (mark.equals("fffe0000") || mark.equals("0000feff")) {
      return Charset.forName("UTF-32");
    }
    int[] zeros = new int[2];
    for (int i = 0; i < length; i++) {
      zeros[i % 2] += start[i] == 0 ? 1 : 0;
    }
    if (mark.startsWith("fffe") || zeros[1] > length / 4) {
      return UTF_16LE;
    }
    return mark.startsWith("feff") || zeros[0] > length / 4 ? UTF_16BE : null;
  }

  private void take(byte[] bytes, int length) {
    for (int i = 0; i < length; i++) {
      if (bytes[i] < 0 || awaited > 0) {
        follow(bytes[i] & 0xFF);
      }
      if (bytes[i] == '\n') {
        line++;
      }
    }
  }

  private void follow(int value) {

    if (awaited > 0 && (value & 0xC0) == 0x80) {
      awaited--;
      // Norwegian letters, typographic signs and the byte-order mark start with these.
      plainlyUtf8 |= awaited == 0 && (lead == 0xC3 || lead == 0xE2 || lead == 0xEF);
      return;
    }
    boolean starts = value >= 0xC2 && value <= 0xF4;
    if (firstInvalidLine == 0 && (awaited > 0 || !starts)) {
      firstInvalidLine = line;
    }
    lead = value;
    awaited = !starts ? 0 : value < 0xE0 ? 1 : value < 0xF0 ? 2 : 3;
  }

  private boolean isUtf8(String label) {
    boolean valid = firstInvalidLine == 0 && awaited == 0;
    if (!valid && plainlyUtf8) {
      throw Failure.usage(
          new Remark(
                  "the file mixes UTF-8 with another encoding; save all of it as UTF-8",
                  "filen blander UTF-8 med et annet tegnsett; lagre hele filen som UTF-8")
              .about(label, firstInvalidLine == 0 ? line : firstInvalidLine));
    }
    return valid;
  }
}
