package no.helserapport.inbound;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.Objects;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import no.helserapport.support.XmlInput;

/** Steps through a document by local names, and holds one record of it at a time. */
final class Cursor {
  static final int LONGEST_VALUE = 2000;

  /** Counted in elements and attributes. A long stay has a few thousand. */
  static final int LARGEST_RECORD = 100_000;

  private static final int RECORD_CHARACTERS = 5_000_000;

  private final XmlInput input;
  private final XMLStreamReader xml;
  private int parts;
  private int characters;

  Cursor(XmlInput input) {
    this.input = input;
    this.xml = input.xml();
  }

  String name() {
    return xml.getLocalName();
  }

  String namespace() {
    return Objects.requireNonNullElse(xml.getNamespaceURI(), "");
  }

  /** Moves to the next child, or to the element's end. The child before must have been read. */
  boolean nextChild() throws XMLStreamException {
    while (input.next() != XMLStreamConstants.END_ELEMENT) {
      if (xml.isStartElement()) {
        return true;
      }
      input.hasText();
    }
    return false;
  }

  void skip() throws XMLStreamException {
    while (nextChild()) {
      skip();
    }
  }

  /** The current element with its attributes alone; the cursor stays. */
  MessageElement head() {
    parts = 0;
    characters = 0;
    return start();
  }

  /** The whole of the current element. */
  MessageElement tree() throws XMLStreamException {
    return withContent(head());
  }

  /** The current element's text, of any length, as bytes. */
  InputStream text() {
    return new InputStream() {
      private ByteArrayInputStream piece = new ByteArrayInputStream(new byte[0]);

      @Override
      public int read() {
        return filled().read();
      }

      @Override
      public int read(byte[] bytes, int offset, int length) {
        return filled().read(bytes, offset, length);
      }

      private ByteArrayInputStream filled() {
        try {
          while (piece.available() == 0 && !xml.isEndElement()) {
            input.next();
            if (xml.isStartElement()) {
              throw head().wrong("stands inside an attachment");
            }
            if (input.hasText()) {
              piece = new ByteArrayInputStream(xml.getText().getBytes(ISO_8859_1));
            }
          }
          return piece;
        } catch (XMLStreamException e) {
          throw XmlInput.malformed(e);
        }
      }
    };
  }

  private MessageElement start() {
    MessageElement node = new MessageElement(name(), xml.getLocation().getLineNumber());
    count(node, node.name);
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      String value = xml.getAttributeValue(i).strip();
      if (!value.isEmpty()
          && !XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI.equals(xml.getAttributeNamespace(i))) {
        // A vendor's own attribute must not pass for the registry's of the same name.
        String prefix = Objects.requireNonNullElse(xml.getAttributePrefix(i), "");
        boolean foreign = !prefix.isEmpty() && !namespace().equals(xml.getAttributeNamespace(i));
        String name = (foreign ? prefix + ":" : "") + xml.getAttributeLocalName(i);
        count(node, name + value);
        node.values.put(name, value);
      }
    }
    return node;
  }

  private MessageElement withContent(MessageElement node) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    while (input.next() != XMLStreamConstants.END_ELEMENT) {
      if (xml.isStartElement()) {
        node.add(withContent(start()));
      } else if (input.hasText()
          && text.length() <= LONGEST_VALUE
          && !(text.isEmpty() && xml.isWhiteSpace())) {
        text.append(xml.getText());
      }
    }
    node.text = text.toString().strip();
    characters += node.text.length();
    return node;
  }

  private void count(MessageElement node, String text) {
    characters += text.length();
    if (++parts > LARGEST_RECORD || characters > RECORD_CHARACTERS) {
      throw node.wrong("lies in a record that is past the limit on size");
    }
  }
}
