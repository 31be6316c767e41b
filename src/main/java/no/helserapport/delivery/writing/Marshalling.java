package no.helserapport.delivery.writing;

import com.ctc.wstx.api.WstxOutputProperties;
import com.ctc.wstx.stax.WstxOutputFactory;
import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBException;
import jakarta.xml.bind.Marshaller;
import java.io.FilterWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import javax.xml.transform.ErrorListener;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Templates;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.sax.SAXTransformerFactory;
import javax.xml.transform.sax.TransformerHandler;
import javax.xml.transform.stream.StreamResult;
import javax.xml.transform.stream.StreamSource;
import no.helserapport.support.Failure;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.XMLFilterImpl;

/**
 * Turns JAXB objects into XML in the message's namespace, through the site's stylesheet if there is
 * one. The classes have no namespace, since it follows the version.
 */
final class Marshalling {
  private final String namespace;
  private final @Nullable Path stylesheet;
  private final SAXTransformerFactory transformers =
      (SAXTransformerFactory) TransformerFactory.newDefaultInstance();
  private final @Nullable Templates templates;
  private final Map<Class<?>, Marshaller> marshallers = new HashMap<>();
  private @Nullable XMLStreamWriter stream;

  Marshalling(String namespace, @Nullable Path stylesheet) {
    this.namespace = namespace;
    this.stylesheet = stylesheet;
    Complaints complaints = new Complaints();
    try {
      transformers.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      transformers.setAttribute(XMLConstants.ACCESS_EXTERNAL_STYLESHEET, "file");
      transformers.setErrorListener(complaints);
      templates =
          stylesheet == null
              ? null
              : transformers.newTemplates(new StreamSource(stylesheet.toFile()));
    } catch (TransformerException e) {
      throw Failure.usage(
          stylesheet
              + " is not an XSLT 1.0 stylesheet: "
              + Objects.requireNonNullElse(complaints.first, e).getMessage());
    }
  }

  /** A whole document, without an XML declaration. */
  String text(Object element) throws JAXBException {
    StringWriter text = new StringWriter();
    Marshaller marshaller = marshaller(element);
    try {
      TransformerHandler handler =
          templates == null
              ? transformers.newTransformerHandler()
              : transformers.newTransformerHandler(templates);
      handler.getTransformer().setOutputProperty(OutputKeys.METHOD, "xml");
      handler.getTransformer().setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
      // xsl:message could print a patient's data.
      handler.getTransformer().setErrorListener(new Complaints());
      handler.setResult(new StreamResult(text));
      InNamespace filter = new InNamespace();
      filter.setContentHandler(handler);
      marshaller.setProperty(Marshaller.JAXB_FRAGMENT, false);
      marshaller.marshal(element, filter);
      return text.toString().strip();
    } catch (TransformerException | JAXBException | RuntimeException | StackOverflowError e) {
      throw stylesheet == null
          ? Failure.of(e)
          : Failure.usage(
              stylesheet + " failed on an element " + element.getClass().getSimpleName());
    }
  }

  /** Writes an element on a line of its own, inside one that has declared the namespace. */
  void write(Object element, Writer out) throws JAXBException, XMLStreamException, IOException {
    if (templates != null) {
      out.write(text(element));
    } else {
      if (stream == null) {
        stream = streamTo(out);
      }
      marshaller(element).marshal(element, stream);
      stream.flush();
    }
    out.write('\n');
  }

  private static XMLStreamWriter streamTo(Writer out) throws XMLStreamException {
    XMLOutputFactory factory = new WstxOutputFactory();
    factory.setProperty(WstxOutputProperties.P_OUTPUT_VALIDATE_STRUCTURE, false);
    return factory.createXMLStreamWriter(
        new FilterWriter(out) {
          @Override
          public void flush() {
            // Woodstox is flushed after each patient, but the file need not be.
          }
        });
  }

  private Marshaller marshaller(Object element) throws JAXBException {
    Marshaller marshaller = marshallers.get(element.getClass());
    if (marshaller == null) {
      marshaller = JAXBContext.newInstance(element.getClass()).createMarshaller();
      marshaller.setProperty(Marshaller.JAXB_FRAGMENT, true);
      marshallers.put(element.getClass(), marshaller);
    }
    return marshaller;
  }

  private final class InNamespace extends XMLFilterImpl {
    @Override
    public void startDocument() throws SAXException {
      super.startDocument();
      super.startPrefixMapping("", namespace);
    }

    @Override
    public void startPrefixMapping(String prefix, String uri) {}

    @Override
    public void endPrefixMapping(String prefix) {}

    @Override
    public void startElement(String uri, String name, String qualified, Attributes attributes)
        throws SAXException {
      super.startElement(namespace, name, name, attributes);
    }

    @Override
    public void endElement(String uri, String name, String qualified) throws SAXException {
      super.endElement(namespace, name, name);
    }
  }

  private static final class Complaints implements ErrorListener {
    private @Nullable TransformerException first;

    @Override
    public void warning(TransformerException warning) {}

    @Override
    public void error(TransformerException error) throws TransformerException {
      fatalError(error);
    }

    @Override
    public void fatalError(TransformerException error) throws TransformerException {
      first = Objects.requireNonNullElse(first, error);
      throw error;
    }
  }
}
