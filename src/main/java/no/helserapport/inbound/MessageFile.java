package no.helserapport.inbound;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import javax.xml.stream.XMLStreamException;
import no.helserapport.support.Failure;
import no.helserapport.support.XmlInput;
import org.jspecify.annotations.Nullable;

/** Finds the registry messages in a file: bare or in a Hodemelding, plain or packed. */
final class MessageFile {
  private static final int MOST_LAYERS = 4;

  /** Reads a message, from its root element to its end. */
  @FunctionalInterface
  interface Visitor {
    void message(Cursor cursor, ReceivedEnvelope envelope) throws XMLStreamException;
  }

  private final Visitor visitor;
  private boolean toRegistry;
  private int messages;
  private int otherEntries;

  private MessageFile(Visitor visitor) {
    this.visitor = visitor;
  }

  /** Whether it holds a registry message, or is a packed file too damaged to tell. */
  static boolean isOne(Path file) throws IOException {
    MessageFile reading =
        new MessageFile(
            (cursor, envelope) -> {
              throw new CancellationException();
            });
    try {
      reading.open(file);
      return reading.toRegistry;
    } catch (CancellationException found) {
      return true;
    } catch (Failure unreadable) {
      return reading.toRegistry
          || file.toString().toLowerCase(Locale.ROOT).matches(".*\\.(zip|gz)");
    }
  }

  /** Reads every message, and tells how many other files were packed with them. */
  static int read(Path file, Visitor visitor) throws IOException {
    MessageFile reading = new MessageFile(visitor);
    reading.open(file);
    if (reading.messages == 0) {
      throw Failure.data("holds no NPR or IPLOS message that can be read");
    }
    return reading.otherEntries;
  }

  private void open(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      unpack(in, ReceivedEnvelope.NONE, 0);
    } catch (ZipException | EOFException e) {
      throw Failure.data("the packed file is damaged, cut off or protected by a password");
    }
  }

  private void unpack(InputStream packed, ReceivedEnvelope envelope, int layers)
      throws IOException {
    if (layers > MOST_LAYERS) {
      throw Failure.data("is packed in more than " + MOST_LAYERS + " layers");
    }
    InputStream in = new BufferedInputStream(packed, 1 << 16);
    in.mark(64);
    String start = new String(in.readNBytes(64), ISO_8859_1);
    in.reset();
    if (start.startsWith("PK")) {
      ZipInputStream zip = new ZipInputStream(in, ISO_8859_1);
      for (ZipEntry entry = nextEntry(zip); entry != null; entry = nextEntry(zip)) {
        int before = messages;
        unpack(zip, envelope, layers + 1);
        otherEntries += messages == before && !entry.isDirectory() ? 1 : 0;
      }
    } else if (start.startsWith("\u001f\u008b")) {
      unpack(new GZIPInputStream(in, 1 << 16), envelope, layers + 1);
    } else if (start.matches("(?s)[\\x80-\\xff\\x00\\s]*<.*")) {
      XmlInput.read(in, input -> document(input, envelope, layers));
    }
  }

  private static @Nullable ZipEntry nextEntry(ZipInputStream zip) throws IOException {
    try {
      return zip.getNextEntry();
    } catch (IllegalArgumentException badName) {
      throw new ZipException();
    }
  }

  private boolean document(XmlInput input, ReceivedEnvelope outer, int layers)
      throws XMLStreamException, IOException {
    Cursor cursor = new Cursor(input);
    if (cursor.name().equals("MsgHead")) {
      ReceivedEnvelope envelope =
          cursor.nextChild() && cursor.name().equals("MsgInfo")
              ? ReceivedEnvelope.of(cursor.tree())
              : null;
      if (envelope == null || !envelope.isToRegistry()) {
        return false;
      }
      toRegistry = true;
      search(cursor, envelope, layers);
    } else if (!visit(cursor, outer)) {
      return false;
    }
    input.finish();
    return true;
  }

  private void search(Cursor cursor, ReceivedEnvelope envelope, int layers)
      throws XMLStreamException, IOException {
    while (cursor.nextChild()) {
      if (cursor.name().equals("Base64Container")) {
        attachment(cursor.text(), envelope, layers);
      } else if (!visit(cursor, envelope)) {
        search(cursor, envelope, layers);
      }
    }
  }

  private void attachment(InputStream text, ReceivedEnvelope envelope, int layers) {
    try {
      unpack(Base64.getMimeDecoder().wrap(text), envelope, layers + 1);
      text.skip(Long.MAX_VALUE);
    } catch (IOException e) {
      throw Failure.data("its attachment is damaged or cut off");
    }
  }

  private boolean visit(Cursor cursor, ReceivedEnvelope envelope) throws XMLStreamException {
    boolean isMessage =
        cursor.name().equals("IPLOS")
            || (cursor.name().equals("Melding")
                && (cursor.namespace().contains("npr.no")
                    || cursor.head().take("fraDatoPeriode") != null));
    if (isMessage) {
      messages++;
      visitor.message(cursor, envelope);
    }
    return isMessage;
  }
}
