package no.helserapport.delivery;

import java.io.IOException;
import java.io.InputStream;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import javax.xml.validation.Schema;
import no.helserapport.support.Failure;
import no.helserapport.support.Masking;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** One message's check against its schema, in one pass over the bytes that are written. */
record Validation(Mapping mapping, Schema schema, String against, boolean sitesOwn) {
  private static final String FEATURES = "http://apache.org/xml/features/";

  void run(InputStream in) throws IOException, ParserConfigurationException {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setNamespaceAware(true);
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature(FEATURES + "disallow-doctype-decl", true);
      factory.setFeature(FEATURES + "validation/schema/augment-psvi", false);
      factory.setSchema(schema);
      SAXParser parser = factory.newSAXParser();
      // Every &amp; counts towards this limit, which a large file can reach.
      parser.setProperty("jdk.xml.totalEntitySizeLimit", "0");
      parser.parse(in, new Strict());
    } catch (SAXException e) {
      throw Failure.data(
          "%s is not valid against %s, so nothing was delivered: %s"
              .formatted(mapping.type(), against, masked(e)));
    }
  }

  /** The validator quotes the offending value, which may be a person number. */
  private String masked(SAXException e) {
    String message = String.valueOf(e.getMessage()).replaceFirst("^cvc-[\\w.-]+: ", "");
    return mapping.holdsIdentities()
        ? message.replaceAll("(?<=')[^' ]*\\d{4}[^' ]*(?=')|(?<=\\[)[^]]*(?=])", "…")
        : Masking.personNumbers(message, "…");
  }

  private static final class Strict extends DefaultHandler {
    @Override
    public void error(SAXParseException error) throws SAXException {
      throw error;
    }
  }
}
