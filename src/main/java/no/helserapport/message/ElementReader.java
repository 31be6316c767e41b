package no.helserapport.message;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import no.helserapport.support.Failure;
import no.helserapport.support.SafeXml;
import no.helserapport.support.XmlInput;

/** Reads a file into {@link Element}s. Attachments stream past, so their size costs no memory. */
final class ElementReader {
  static final int MOST_ELEMENTS = 200_000;

  private final XmlInput input;
  private final XMLStreamReader xml;
  private int elements;

  private ElementReader(XmlInput input) {
    this.input = input;
    this.xml = input.xml();
  }

  static Element read(Path file) throws IOException {
    if (Files.size(file) > SafeXml.MAX_BYTES) {
      throw Failure.data(
          "larger than the limit of " + (SafeXml.MAX_BYTES >> 20) + " MB for an XML file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return XmlInput.read(
          in,
          input -> {
            Element root = new ElementReader(input).element(1);
            input.finish();
            return root;
          });
    }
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
    while (input.next() != XMLStreamConstants.END_ELEMENT) {
      if (xml.isStartElement()) {
        children.add(element(depth + 1));
      } else if (input.hasText() && children.isEmpty() && text.length() <= Element.LONGEST_VALUE) {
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

  private String attribute(String name) {
    return shortened(Objects.requireNonNullElse(xml.getAttributeValue(null, name), ""));
  }

  /** Keeps enough of a value that is too long for it to be refused if it is ever used. */
  private static String shortened(String text) {
    String stripped = text.strip();
    return stripped.substring(0, Math.min(stripped.length(), Element.LONGEST_VALUE + 1));
  }
}
