package no.helserapport.reader;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import no.helserapport.support.Failure;
import no.helserapport.support.PrivateFiles;
import no.helserapport.support.Scratch;
import org.jspecify.annotations.Nullable;

/**
 * A workbook's table of texts. Every id is in it, so it can outgrow the heap, and is kept in two
 * private temporary files: the texts, and where each ends.
 */
final class SharedTexts implements AutoCloseable {
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
  private static final int CACHED = 1 << 14;

  private record Cached(int index, String text) {}

  private final Path textFile;
  private final Path endFile;
  private final @Nullable Cached[] cache = new Cached[CACHED];
  private @Nullable FileChannel texts;
  private @Nullable FileChannel ends;
  private int count;

  SharedTexts(Scratch scratch) {
    textFile = scratch.newPath(".texts");
    endFile = scratch.newPath(".ends");
  }

  void load(XMLStreamReader xml) throws XMLStreamException {
    try {
      close();
      texts = PrivateFiles.open(textFile);
      ends = PrivateFiles.open(endFile);
      // Not closed here, as that would close the channels.
      OutputStream textOut = new BufferedOutputStream(Channels.newOutputStream(texts));
      DataOutputStream endOut =
          new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(ends)));
      long end = 0;
      endOut.writeLong(end);
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamConstants.START_ELEMENT && xml.getLocalName().equals("si")) {
          byte[] bytes = richText(xml).getBytes(UTF_8);
          textOut.write(bytes);
          end += bytes.length;
          endOut.writeLong(end);
          count++;
        }
      }
      textOut.flush();
      endOut.flush();
    } catch (IOException e) {
      throw Failure.of(e);
    }
  }

  String get(int index) throws IOException {
    if (index < 0 || index >= count) {
      throw new IOException("no such text");
    }
    Cached cached = cache[index % CACHED];
    if (cached != null && cached.index() == index) {
      return cached.text();
    }
    ByteBuffer bounds = read(ends, (long) index * Long.BYTES, 2 * Long.BYTES);
    long start = bounds.getLong(0);
    String text =
        new String(read(texts, start, (int) (bounds.getLong(Long.BYTES) - start)).array(), UTF_8);
    if (text.length() < 100) {
      cache[index % CACHED] = new Cached(index, text);
    }
    return text;
  }

  /**
   * The text of the element that the reader is at, cut just past the limit so that it is refused.
   */
  static String richText(XMLStreamReader xml) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    boolean inText = !xml.getLocalName().equals("si") && !xml.getLocalName().equals("is");
    boolean phonetic = false;
    for (int depth = 1; depth > 0; ) {
      xml.next();
      if (xml.isStartElement()) {
        depth++;
        phonetic |= xml.getLocalName().equals("rPh");
        inText = !phonetic && xml.getLocalName().equals("t");
      } else if (xml.isEndElement()) {
        depth--;
        inText = false;
      } else if (inText && xml.hasText() && xml.getEventType() != XMLStreamConstants.COMMENT) {
        int room = Limits.CELL_CHARACTERS + 1 - text.length();
        text.append(
            xml.getTextCharacters(), xml.getTextStart(), Math.min(room, xml.getTextLength()));
      }
    }
    if (text.length() > Limits.CELL_CHARACTERS || text.indexOf("_x") < 0) {
      return text.toString();
    }
    return ESCAPE
        .matcher(text)
        .replaceAll(
            escape ->
                Matcher.quoteReplacement(
                    Character.toString(Integer.parseInt(escape.group(1), 16))));
  }

  private static ByteBuffer read(@Nullable FileChannel file, long position, int length)
      throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(length);
    while (buffer.hasRemaining()) {
      if (Objects.requireNonNull(file).read(buffer, position + buffer.position()) < 0) {
        throw new EOFException();
      }
    }
    return buffer;
  }

  @Override
  public void close() throws IOException {
    if (texts != null) {
      texts.close();
    }
    if (ends != null) {
      ends.close();
    }
    Files.deleteIfExists(textFile);
    Files.deleteIfExists(endFile);
    count = 0;
  }
}
