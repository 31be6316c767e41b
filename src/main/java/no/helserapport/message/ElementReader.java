package no.helserapport.message;

import com.ctc.wstx.exc.WstxLazyException;
import java.io.CharConversionException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.xml.stream.Location;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import no.helserapport.support.Failure;
import no.helserapport.support.SafeXml;

/** Reads a file into {@link Element}s. Attachments stream past, so their size costs no memory. */
final class ElementReader {
  static final int MOST_ELEMENTS = 200_000;

  /** The parser hands over text in pieces, but holds a whole tag in memory. */
  static final int LONGEST_TAG = 2 << 20;

  private final XMLStreamReader xml;
  private int elements;
  private long readSinceEvent;

  private ElementReader(InputStream file) throws XMLStreamException {
    this.xml =
        SafeXml.reader(
            new FilterInputStream(file) {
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
  }

  private int next() throws XMLStreamException {
    readSinceEvent = 0;
    return xml.next();
  }

  static Element read(Path file) throws IOException {
    if (Files.size(file) > SafeXml.MAX_BYTES) {
      throw Failure.data(
          "larger than the limit of " + (SafeXml.MAX_BYTES >> 20) + " MB for an XML file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return new ElementReader(in).document();
    } catch (XMLStreamException e) {
      throw malformed(e);
    } catch (WstxLazyException e) {
      throw malformed((XMLStreamException) Objects.requireNonNull(e.getCause()));
    }
  }

  /** The parser's own message may quote the patient's data, so only the place is passed on. */
  private static Failure malformed(XMLStreamException e) {
    if (e.getCause() instanceof CharConversionException) {
      return Failure.data(
          "not well-formed XML: the text is not in the encoding that the file declares");
    }
    Location at = e.getLocation();
    String place =
        at == null ? "" : " at line " + at.getLineNumber() + ", column " + at.getColumnNumber();
    String said = String.valueOf(e.getMessage());
    String cause =
        said.startsWith("Unexpected EOF") || said.startsWith("Unexpected end of input")
            ? ": the file ends too early"
            : "";
    return Failure.data(
        said.contains(" limit (")
            ? "past the limits for an XML file's attributes" + place
            : "not well-formed XML" + place + cause);
  }

  private Element document() throws XMLStreamException {
    while (next() != XMLStreamConstants.START_ELEMENT) {
      if (xml.getEventType() == XMLStreamConstants.DTD) {
        throw Failure.data(
            "has a DOCTYPE, which no national message has and which is never loaded");
      }
    }
    Element root = element(1);
    while (xml.hasNext()) {
      next();
    }
    return root;
  }

  private Element element(int depth) throws XMLStreamException {
    if (++elements > MOST_ELEMENTS) {
      throw Failure.data("has more than the limit of " + MOST_ELEMENTS + " elements");
    }
    if (depth >= SafeXml.MAX_DEPTH) {
      throw Failure.data("is nested to the limit of " + SafeXml.MAX_DEPTH + " levels");
    }
    String namespace = Objects.requireNonNullElse(xml.getNamespaceURI(), "");
    String name = xml.getLocalName();
    int line = xml.getLocation().getLineNumber();
    String code = attribute("V");
    String system = attribute("S");
    StringBuilder text = new StringBuilder();
    List<Element> children = new ArrayList<>();
    while (next() != XMLStreamConstants.END_ELEMENT) {
      if (xml.isStartElement()) {
        children.add(element(depth + 1));
      } else if (isText()
          && xml.getTextLength() > 0
          && children.isEmpty()
          && text.length() <= Element.LONGEST_VALUE) {
        // Asking for the length reads one piece; unread text would be skipped as one long event.
        text.append(text.isEmpty() ? xml.getText().stripLeading() : xml.getText());
      }
    }
    String value = code.isEmpty() ? shortened(text.toString()) : code;
    return new Element(
        namespace,
        name,
        line,
        value,
        system.substring(system.lastIndexOf('.') + 1),
        List.copyOf(children));
  }

  private boolean isText() {
    return xml.isCharacters() || xml.getEventType() == XMLStreamConstants.CDATA;
  }

  private String attribute(String name) {
    return shortened(Objects.requireNonNullElse(xml.getAttributeValue(null, name), ""));
  }

  /** Keeps enough of a value that is too long for it to be refused if it is ever used. */
  private static String shortened(String text) {
    String stripped = text.strip();
    return stripped.substring(0, Math.min(stripped.length(), Element.LONGEST_VALUE + 1));
  }
}
