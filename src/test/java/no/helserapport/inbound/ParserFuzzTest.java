package no.helserapport.inbound;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import no.helserapport.support.Failure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ParserFuzzTest {
  private static final Pattern VALUE = Pattern.compile("(?<==\")[^\"]*|(?<=>)[^<\\s]+");
  private static final List<String> ODD_VALUES =
      List.of("", "-", "0", "x", "99991231", "2026-02-30", "0000-00-00T00:00", "9".repeat(30));

  @Test
  void everyDamagedMessageIsReadOrRefusedWithCause(@TempDir Path folder) throws IOException {
    String ide = Vendor.ide(Vendor.HOSPITAL, "2026-01-01 2026-02-28", 1, "77");
    List<String> messages = List.of(Vendor.ORD, Vendor.PAK, Vendor.IPLOS, ide);
    Random random = new Random(13);
    Path file = folder.resolve("message");
    int refused = 0;
    for (int i = 0; i < 1500; i++) {
      String message =
          VALUE
              .matcher(messages.get(random.nextInt(messages.size())))
              .replaceAll(
                  value ->
                      random.nextInt(40) == 0
                          ? ODD_VALUES.get(random.nextInt(ODD_VALUES.size()))
                          : "$0");
      Files.write(file, damaged(packed(message.getBytes(UTF_8), random), random));
      try {
        MessageFile.isOne(file);
        MessageFile.read(file, new Outline(new Reading()));
      } catch (Failure failure) {
        assertThat(failure.exitStatus()).as("case %d", i).isEqualTo(Failure.DATA_ERRORS);
        assertThat(failure.getMessage()).doesNotContain(Vendor.PERSON_NUMBER, "Ørn");
        refused++;
      }
    }
    assertThat(refused).isBetween(300, 1200);
  }

  private static byte[] packed(byte[] message, Random random) throws IOException {
    return switch (random.nextInt(4)) {
      case 0 -> Vendor.zipped(message);
      case 1 ->
          Vendor.enveloped(
                  "NPR_ORD",
                  "<Base64Container>"
                      + Base64.getMimeEncoder().encodeToString(Vendor.zipped(message))
                      + "</Base64Container>")
              .getBytes(UTF_8);
      default -> message;
    };
  }

  private static byte[] damaged(byte[] bytes, Random random) {
    int at = random.nextInt(bytes.length);
    int damage = random.nextInt(4);
    if (damage == 0) {
      bytes[at] = (byte) random.nextInt(256);
    }
    return damage == 1 ? Arrays.copyOf(bytes, at) : bytes;
  }

  /** Runs the readers, and keeps nothing. */
  private static final class Reading implements Outline.Handler {
    private final Map<Head, RecordReader> readers = new HashMap<>();

    @Override
    public void record(Head head, String patient, MessageElement record) {
      RecordReader reader = readers.computeIfAbsent(head, RecordReader::of);
      reader.records(record, new MessageRow(reader.layout(), "pasient", patient, record));
    }

    @Override
    public void patient(Head head, String patient, MessageElement element) {
      RecordReader reader = readers.computeIfAbsent(head, RecordReader::of);
      reader.patient(element, new MessageRow(reader.layout(), "pasient", patient, element));
    }

    @Override
    public void end(Head head) {}

    @Override
    public void rest(MessageElement node) {
      new Unread().rest(node);
    }
  }
}
