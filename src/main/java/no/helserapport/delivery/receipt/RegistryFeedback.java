package no.helserapport.delivery.receipt;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import no.helserapport.support.SafeXml;

/**
 * Tells a file in which the registry reports schema errors (NPR_VAL) or content errors (NPR_ERR).
 * Their format is not known, so they are recognised by name or by envelope, and not read.
 */
final class RegistryFeedback {
  private static final Pattern TYPE = Pattern.compile("(?i)NPR[_-](VAL|ERR)(?![a-z])");

  private RegistryFeedback() {}

  static Optional<String> typeOf(Path file) throws IOException {
    Matcher named = TYPE.matcher(file.getFileName() + " " + typeInEnvelope(file));
    return named.find()
        ? Optional.of("NPR_" + named.group(1).toUpperCase(Locale.ROOT))
        : Optional.empty();
  }

  private static String typeInEnvelope(Path file) throws IOException {
    if (SafeXml.root(file).filter(root -> root.getLocalPart().equals("MsgHead")).isEmpty()) {
      return "";
    }
    try (InputStream in = Files.newInputStream(file)) {
      XMLStreamReader reader = SafeXml.reader(in);
      while (reader.hasNext()) {
        reader.next();
        if (reader.isStartElement() && reader.getLocalName().equals("Type")) {
          return String.valueOf(reader.getAttributeValue(null, "V"));
        }
      }
      return "";
    } catch (XMLStreamException leftToTheReaderOfMessages) {
      return "";
    }
  }
}
