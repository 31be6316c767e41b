package no.helserapport.support;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.stax.WstxInputFactory;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLInputFactory2;

/** Reads XML from outside within fixed limits, never loading a DTD or an external entity. */
public final class SafeXml {
  public static final long MAX_BYTES = 50L << 20;
  public static final int MAX_DEPTH = 100;

  private SafeXml() {}

  public static XMLStreamReader reader(InputStream in) throws XMLStreamException {
    XMLInputFactory factory = new WstxInputFactory();
    // Otherwise a fault in a text is met later, and thrown as an unchecked exception.
    factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(WstxInputProperties.P_MAX_ELEMENT_DEPTH, MAX_DEPTH);
    factory.setProperty(WstxInputProperties.P_MAX_CHARACTERS, MAX_BYTES);
    return factory.createXMLStreamReader(in);
  }

  /** The root element's name; empty when the file does not start as XML. */
  public static Optional<QName> root(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      // The parser has no limit on the length of a name.
      XMLStreamReader reader = reader(new ByteArrayInputStream(in.readNBytes(1 << 20)));
      while (reader.hasNext()) {
        if (reader.next() == XMLStreamConstants.START_ELEMENT) {
          return Optional.of(reader.getName());
        }
      }
      return Optional.empty();
    } catch (XMLStreamException notXml) {
      return Optional.empty();
    }
  }
}
