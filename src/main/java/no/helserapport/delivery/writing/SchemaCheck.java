package no.helserapport.delivery.writing;

import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import javax.xml.validation.Schema;
import org.xml.sax.SAXException;

/** One message's check against its schema, in one pass over the bytes that are written. */
public record SchemaCheck(String type, Schema schema, String against, boolean sitesOwn) {
  private static final String FEATURES = "http://apache.org/xml/features/";

  SchemaErrors run(InputStream in) throws IOException, ParserConfigurationException {
    SchemaErrors errors = new SchemaErrors(type.endsWith("_IDE"));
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
      parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
      parser.parse(in, errors);
    } catch (SAXException notWellFormed) {
      errors.add(notWellFormed);
    }
    return errors;
  }
}
