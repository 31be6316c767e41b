package no.helserapport.delivery.purge;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import no.helserapport.support.Failure;
import no.helserapport.support.Resources;
import no.helserapport.support.Yaml;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.w3c.dom.Attr;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/**
 * Finds deleted records in one patient's element, by {@code registries/archive.yaml}. Where it
 * cannot tell two records apart it removes both, and where it cannot find one, all of the
 * patient's.
 */
final class RecordPlaces {
  /** One of the patient's records that the message still holds. */
  record Held(String table, String id, boolean deleted) {}

  private static final String FILE = "registries/archive.yaml";
  private static final String GONE = "slettet";
  private static final Set<String> NUMBERS = Set.of("pasientNr", "pePeID", "pid");

  private final JdbcClient jdbc;
  private final Yaml places;
  private final XPath xpath = XPathFactory.newDefaultInstance().newXPath();

  RecordPlaces(JdbcClient jdbc, String type) {
    this.jdbc = jdbc;
    this.places = of(type);
  }

  /** A message's places, by table. */
  static Yaml of(String type) {
    return Yaml.parse(FILE, Resources.text(FILE)).section(type);
  }

  /** The element's text without the deleted among its records, which are in the message's order. */
  String without(String element, List<Held> records) throws IOException {
    if (records.stream().anyMatch(held -> held.deleted() && held.table().equals("pasient"))) {
      return "<!--" + GONE + "-->";
    }
    try {
      Element patient =
          DocumentBuilderFactory.newDefaultInstance()
              .newDocumentBuilder()
              .parse(new InputSource(new StringReader(element)))
              .getDocumentElement();
      for (Node node : deleted(patient, records)) {
        remove(node);
      }
      Transformer writer = TransformerFactory.newDefaultInstance().newTransformer();
      writer.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
      StringWriter text = new StringWriter();
      writer.transform(new DOMSource(patient), new StreamResult(text));
      return text.toString();
    } catch (ParserConfigurationException
        | SAXException
        | TransformerException
        | XPathExpressionException e) {
      throw Failure.of(e);
    }
  }

  private Set<Node> deleted(Element patient, List<Held> records) throws XPathExpressionException {
    Map<String, List<Held>> byTable =
        records.stream()
            .collect(Collectors.groupingBy(Held::table, LinkedHashMap::new, Collectors.toList()));
    Map<String, Object> variables = new HashMap<>();
    byTable.forEach((table, held) -> variables.put(table, (double) held.size()));
    xpath.setXPathVariableResolver(name -> variables.getOrDefault(name.getLocalPart(), 0.0));
    Set<Node> gone = new HashSet<>();
    for (Map.Entry<String, List<Held>> table : byTable.entrySet()) {
      long deleted = table.getValue().stream().filter(Held::deleted).count();
      if (deleted == 0) {
        continue;
      }
      Yaml place = places.section(table.getKey());
      List<Node> all = place.has("path") ? nodes(place.text("path"), patient) : List.of();
      List<Node> found = find(all, place, table.getValue());
      if (place.has("stored")) {
        // Those that went with the row above need no search among rows that may have changed since.
        List<Node> beneath = found.stream().filter(node -> isWithin(node, gone)).toList();
        found = beneath.size() >= deleted ? beneath : found;
      }
      if (found.size() < deleted) {
        return everything(patient);
      }
      for (Node node : found) {
        variables.put("id", key(node, place));
        gone.addAll(place.has("remove") ? nodes(place.text("remove"), node) : List.of(node));
      }
    }
    return gone;
  }

  private List<Node> find(List<Node> all, Yaml place, List<Held> records) {
    if (!place.has("key")) {
      return all.size() != records.size()
          ? List.of()
          : IntStream.range(0, all.size())
              .filter(i -> records.get(i).deleted())
              .mapToObj(all::get)
              .toList();
    }
    Map<String, List<Node>> byKey = new HashMap<>();
    for (Node node : all) {
      byKey.computeIfAbsent(key(node, place), key -> new ArrayList<>()).add(node);
    }
    if (place.has("stored")) {
      remaining(place, records)
          .forEach(
              (key, rows) ->
                  byKey.computeIfPresent(key, (same, nodes) -> nodes.size() > rows ? nodes : null));
    } else {
      byKey
          .keySet()
          .retainAll(
              records.stream().filter(Held::deleted).map(Held::id).collect(Collectors.toSet()));
    }
    return byKey.values().stream().flatMap(List::stream).toList();
  }

  /** The nearest value of each attribute, from the element upwards; "." is the element's text. */
  private static String key(Node node, Yaml place) {
    List<String> key = new ArrayList<>();
    for (String name : place.texts("key")) {
      Node at = node;
      while (at instanceof Element element && !element.hasAttribute(name)) {
        at = at.getParentNode();
      }
      if (name.equals(".")) {
        key.add(node.getTextContent());
      } else if (at instanceof Element element) {
        key.add(element.getAttribute(name));
      }
    }
    return place.has("stored") || key.isEmpty() ? String.join(" ", key) : key.get(0);
  }

  /** How many of the records that were not deleted have each key. */
  private Map<String, Long> remaining(Yaml place, List<Held> records) {
    return jdbc
        .sql(
            "select concat_ws(' ', %s) from store.%s where id = any(?)"
                .formatted(place.text("stored"), records.get(0).table()))
        .param(records.stream().map(Held::id).toArray(String[]::new))
        .query((row, number) -> row.getString(1))
        .list()
        .stream()
        .collect(Collectors.groupingBy(key -> key, Collectors.counting()));
  }

  /** The number stays, so that a later deletion finds the patient. */
  private Set<Node> everything(Element patient) throws XPathExpressionException {
    return nodes("* | @*", patient).stream()
        .filter(node -> !NUMBERS.contains(node.getNodeName()))
        .collect(Collectors.toSet());
  }

  private static boolean isWithin(Node node, Set<Node> others) {
    Node above = node.getParentNode();
    return above != null && (others.contains(above) || isWithin(above, others));
  }

  private static void remove(Node node) {
    if (node instanceof Attr attribute) {
      attribute.getOwnerElement().removeAttributeNode(attribute);
    } else {
      Objects.requireNonNull(node.getParentNode())
          .replaceChild(node.getOwnerDocument().createComment(GONE), node);
    }
  }

  private List<Node> nodes(String path, Node from) throws XPathExpressionException {
    NodeList nodes = (NodeList) xpath.evaluate(path, from, XPathConstants.NODESET);
    return IntStream.range(0, nodes.getLength()).mapToObj(nodes::item).toList();
  }
}
