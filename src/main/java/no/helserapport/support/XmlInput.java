package no.helserapport.support;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.exc.WstxEOFException;
import com.ctc.wstx.exc.WstxLazyException;
import java.io.CharConversionException;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UnsupportedEncodingException;
import java.util.Objects;
import java.util.zip.ZipException;
import javax.xml.stream.Location;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLStreamReader2;

/** One XML document of any length, read in little memory. Its faults never quote its text. */
public final class XmlInput {
  /** The parser hands over text in pieces, but holds a whole tag in memory. */
  public static final int LONGEST_TAG = 2 << 20;

  /** What is done with a document, from its root element. */
  @FunctionalInterface
  public interface Reading<T> {
    T from(XmlInput input) throws XMLStreamException, IOException;
  }

  private final XMLStreamReader xml;
  private long readSinceEvent;

  private XmlInput(InputStream in) throws XMLStreamException {
    xml =
        SafeXml.reader(
            new FilterInputStream(in) {
              @Override
              public int read(byte[] bytes, int offset, int length) throws IOException {
                int read = super.read(bytes, offset, length);
                readSinceEvent += read;
                if (readSinceEvent > LONGEST_TAG) {
                  throw Failure.data(
                      "has a tag or comment past the limit of " + (LONGEST_TAG >> 20) + " MB");
                }
                return read;
              }
            });
    ((XMLStreamReader2) xml).setProperty(WstxInputProperties.P_MAX_CHARACTERS, Long.MAX_VALUE);
  }

  /** Reads the stream, and leaves it open. */
  public static <T> T read(InputStream in, Reading<T> reading) throws IOException {
    try {
      XmlInput input = new XmlInput(in);
      while (input.next() != XMLStreamConstants.START_ELEMENT) {
        if (input.xml.getEventType() == XMLStreamConstants.DTD) {
          throw Failure.data(
              "has a DOCTYPE, which no national message has and which is never loaded");
        }
      }
      return reading.from(input);
    } catch (XMLStreamException e) {
      throw malformed(e);
    } catch (WstxLazyException e) {
      throw malformed((XMLStreamException) Objects.requireNonNull(e.getCause()));
    }
  }

  /** For looking at the current event. Move on with {@link #next}. */
  public XMLStreamReader xml() {
    return xml;
  }

  public int next() throws XMLStreamException {
    readSinceEvent = 0;
    return xml.next();
  }

  /** Asking for the length reads one piece; unread text would be skipped as one long event. */
  public boolean hasText() {
    return (xml.isCharacters() || xml.getEventType() == XMLStreamConstants.CDATA)
        && xml.getTextLength() > 0;
  }

  /** Reads what follows the root element, which may be at fault too. */
  public void finish() throws XMLStreamException {
    while (xml.hasNext()) {
      next();
    }
  }

  /** The parser's own message may quote the patient's data, so only the place is passed on. */
  public static Failure malformed(XMLStreamException e) {
    if (e.getCause() instanceof CharConversionException) {
      return Failure.data(
          "not well-formed XML: the text is not in the encoding that the file declares");
    }
    if (e.getCause() instanceof UnsupportedEncodingException) {
      return Failure.data("not well-formed XML: it declares an unknown encoding");
    }
    if (e.getCause() instanceof ZipException || e.getCause() instanceof EOFException) {
      return Failure.data("the packed file is damaged or cut off");
    }
    Location at = e.getLocation();
    String place =
        at == null ? "" : " at line " + at.getLineNumber() + ", column " + at.getColumnNumber();
    String cause = e instanceof WstxEOFException ? ": the file ends too early" : "";
    // Woodstox has no type for a limit that is passed.
    return Failure.data(
        String.valueOf(e.getMessage()).contains(" limit (")
            ? "past the limits for an XML file's attributes or depth" + place
            : "not well-formed XML" + place + cause);
  }
}
