package no.helserapport.delivery.writing;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import no.helserapport.delivery.content.MessageKind;
import no.helserapport.support.Failure;
import no.helserapport.support.Resources;
import no.helserapport.support.SafeXml;
import no.helserapport.support.Sha256;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.DOMImplementation;
import org.w3c.dom.ls.DOMImplementationLS;
import org.w3c.dom.ls.LSInput;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/** Finds a message's schema: the site's that declares its root element, else the program's own. */
public final class Schemas {
  private final @Nullable Path folder;
  private final Map<QName, Path> byRoot = new HashMap<>();

  public Schemas(@Nullable Path folder) throws IOException {
    this.folder = folder;
    if (folder == null) {
      return;
    }
    if (!Files.isDirectory(folder)) {
      throw Failure.usage("The schema folder " + folder + " does not exist");
    }
    try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      for (Path file :
          files
              .filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".xsd"))
              .sorted()
              .toList()) {
        index(file);
      }
    }
  }

  /**
   * Notes the messages that the site has no schema for; if that is all of them, something is wrong.
   */
  public List<String> gaps(List<SchemaCheck> validations) {
    List<String> own =
        validations.stream().filter(each -> !each.sitesOwn()).map(each -> each.type()).toList();
    if (own.isEmpty()) {
      return List.of();
    }
    if (folder != null && own.size() == validations.size()) {
      throw Failure.data(
          "%s has no schema for %s in this version, so nothing was delivered; see --message-version. It declares %s"
              .formatted(folder, String.join(", ", own), namespaces()));
    }
    return List.of(
        "%s: checked only against Helserapport's own schemas, not the registry's%s"
            .formatted(
                String.join(", ", own),
                folder == null ? "" : "; " + folder + " has none for this version"));
  }

  private String namespaces() {
    String declared =
        byRoot.keySet().stream()
            .map(QName::getNamespaceURI)
            .distinct()
            .sorted()
            .limit(5)
            .collect(Collectors.joining(", "));
    return declared.isEmpty() ? "nothing" : declared;
  }

  SchemaCheck of(MessageKind message, QName root) throws IOException {
    return compile(message.mapping().type(), byRoot.get(root), message.ownSchema());
  }

  /** The official schema imports others from the web, so a site's copy may be of no use. */
  SchemaCheck ofEnvelope(Consumer<String> notes) throws IOException {
    String own = Resources.text("registries/hodemelding.xsd");
    try {
      return compile("The envelope", byRoot.get(Envelope.ROOT), own);
    } catch (Failure unusable) {
      notes.accept(unusable.getMessage() + " The envelope was checked against Helserapport's own");
      return compile("The envelope", null, own);
    }
  }

  private static SchemaCheck compile(String type, @Nullable Path file, String own)
      throws IOException {
    SchemaFactory factory = SchemaFactory.newDefaultInstance();
    try {
      factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
      factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "file");
      if (file == null) {
        factory.setResourceResolver((kind, namespace, publicId, name, base) -> included(name));
      }
      return file == null
          ? new SchemaCheck(
              type,
              factory.newSchema(new StreamSource(new StringReader(own))),
              "Helserapport's own schema, not the registry's",
              false)
          : new SchemaCheck(
              type,
              factory.newSchema(file.toFile()),
              "the site's schema %s (SHA-256 %s)".formatted(file.getFileName(), Sha256.of(file)),
              true);
    } catch (SAXException e) {
      String line = e instanceof SAXParseException at ? ", line " + at.getLineNumber() : "";
      throw file == null
          ? Failure.of(e)
          : Failure.usage("The schema " + file + " cannot be used" + line + ": " + e.getMessage());
    }
  }

  private static LSInput included(String name) {
    try {
      DOMImplementation dom =
          DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().getDOMImplementation();
      LSInput input = ((DOMImplementationLS) dom).createLSInput();
      input.setStringData(Resources.text("registries/" + name));
      return input;
    } catch (ParserConfigurationException e) {
      throw Failure.of(e);
    }
  }

  private void index(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      XMLStreamReader reader = SafeXml.reader(in);
      String namespace = "";
      int depth = 0;
      while (reader.hasNext()) {
        int event = reader.next();
        if (event == XMLStreamConstants.END_ELEMENT) {
          depth--;
        } else if (event == XMLStreamConstants.START_ELEMENT && ++depth == 1) {
          namespace =
              Objects.requireNonNullElse(reader.getAttributeValue(null, "targetNamespace"), "");
        } else if (reader.isStartElement()
            && depth == 2
            && reader.getLocalName().equals("element")) {
          byRoot.putIfAbsent(
              new QName(namespace, String.valueOf(reader.getAttributeValue(null, "name"))), file);
        }
      }
    } catch (XMLStreamException e) {
      throw Failure.usage("The schema " + file + " is not well-formed XML");
    }
  }
}
