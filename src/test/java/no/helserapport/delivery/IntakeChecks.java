package no.helserapport.delivery;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import no.helserapport.testing.TestSite;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** The checks in one of the registry's annotation files, and what they say of a message. */
public final class IntakeChecks {
  /** What is checked, with the names that the file marks it and its consequence by. */
  public enum Kind {
    OBLIGATORY("merketForObligat", "handlingObligatID"),
    PATTERN("merketForTypesjekk", "handlingTypeID"),
    CODE("merketForKodeverk", "handlingKodeverkID"),
    RANGE("merketForRangeCheck", "handlingRangeCheckID");

    private final String mark;
    private final String consequence;

    Kind(String mark, String consequence) {
      this.mark = mark;
      this.consequence = consequence;
    }
  }

  /** One check of one value; {@code info} is all that the file says of that value. */
  public record Check(String element, String name, Kind kind, Map<String, String> info) {
    /** Such as {@code Episode.debitor CODE}. */
    public String key() {
      return element + "." + name + " " + kind;
    }

    /** Whether a breach makes the intake refuse the message (1) or delete the row (2). */
    public boolean deletes() {
      return Set.of("1", "2").contains(info.getOrDefault(kind.consequence, ""));
    }
  }

  /** A value that fails a check; empty when it is missing. */
  public record Breach(Check check, String value) {
    @Override
    public String toString() {
      return (check.key() + " " + value).strip();
    }
  }

  private static final String XPATH = "xpath:";
  private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");
  private static final Pattern MONTH = Pattern.compile("\\d{6}");

  private final List<Check> checks = new ArrayList<>();
  private final Map<String, Set<String>> codeLists = new HashMap<>();
  private final XPath xpath = XPathFactory.newDefaultInstance().newXPath();

  private IntakeChecks(String annotations) throws Exception {
    for (Element block : elements(parse(official("skjema/" + annotations)), "appinfo")) {
      Map<String, String> info = new HashMap<>();
      for (Element item : elements(block.getElementsByTagName("npr:xprAppInfo"))) {
        info.put(
            item.getAttribute("name"),
            (item.getAttribute("value") + item.getTextContent()).strip());
      }
      for (Kind kind : Kind.values()) {
        if (!Set.of("", "0").contains(info.getOrDefault(kind.mark, ""))) {
          checks.add(
              new Check(info.get("classShortName"), info.get("attributeShortName"), kind, info));
        }
      }
    }
  }

  /** NPR_ORD's checks, with the code lists that came with them. */
  public static IntakeChecks ofNpr() throws Exception {
    IntakeChecks npr = new IntakeChecks("NPR-53.1.3/XPR(ord)_Annotations.xsd");
    Document lists = parse(official("skjema/NPR-53.1.3/XPR(ord)_CodingSchemes.xsd"));
    for (Element block : elements(lists, "appinfo")) {
      String list = npr.xpath.evaluate("codingScheme/@OID", block);
      for (Element code : elements(block.getElementsByTagName("code"))) {
        npr.addCode(list, code.getAttribute("value"));
      }
    }
    return npr;
  }

  /** IPLOS's checks, which came without code lists and so use the national ones. */
  public static IntakeChecks ofIplos() throws Exception {
    return new IntakeChecks("IPLOS-3.7/iplos_2019_Annotations.xsd").withNationalLists();
  }

  public List<Check> checks() {
    return checks;
  }

  /** The codes that a check accepts; empty when its list is not at hand. */
  public Set<String> codes(Check check) {
    return codeLists.getOrDefault(check.info().get("codeOID"), Set.of());
  }

  /** Every breach in a message, bare or in its envelope. */
  public List<Breach> applyTo(Path message) throws Exception {
    Document document = parse(message);
    String root = checks.get(0).element();
    Element content = elements(document, root).get(0);
    document.replaceChild(content.cloneNode(true), document.getDocumentElement());
    // The checks take every value as an attribute, also those that IPLOS writes as elements.
    for (Element element : elements(document, "*")) {
      if (element.getParentNode() instanceof Element parent
          && element.getElementsByTagName("*").getLength() == 0
          && !element.getTextContent().isEmpty()) {
        parent.setAttribute(element.getTagName(), element.getTextContent());
      }
    }
    Map<String, List<Element>> byName = new HashMap<>();
    List<Breach> breaches = new ArrayList<>();
    for (Check check : checks) {
      for (Element element :
          byName.computeIfAbsent(check.element(), name -> elements(document, name))) {
        String value = element.getAttribute(check.name());
        if (!passes(check, element, value)) {
          breaches.add(new Breach(check, value));
        }
      }
    }
    return breaches;
  }

  private boolean passes(Check check, Element element, String value)
      throws XPathExpressionException {
    Map<String, String> info = check.info();
    return switch (check.kind()) {
      case OBLIGATORY -> !value.isEmpty() || !applies(info.get(check.kind().mark), element);
      case PATTERN -> value.isEmpty() || value.matches(pattern(info));
      case CODE -> value.isEmpty() || codes(check).isEmpty() || codes(check).contains(value);
      case RANGE ->
          inOrder(bound(info.get("valueRangeFrom"), element), value)
              && inOrder(value, bound(info.get("valueRangeTo"), element));
    };
  }

  /** The check of a date and time is given only as SQL, and this is its plain form. */
  private static String pattern(Map<String, String> info) {
    return info.get("datatypeID").equals("606")
        ? "[12]\\d{3}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\d"
        : info.get("regex");
  }

  private boolean applies(String condition, Element element) throws XPathExpressionException {
    return !condition.startsWith(XPATH)
        || (Boolean)
            xpath.evaluate(condition.substring(XPATH.length()), element, XPathConstants.BOOLEAN);
  }

  private String bound(String bound, Element element) throws XPathExpressionException {
    return bound.startsWith(XPATH)
        ? xpath.evaluate(bound.substring(XPATH.length()), element)
        : bound;
  }

  private static boolean inOrder(String first, String second) {
    return first.isEmpty() || second.isEmpty() || number(first).compareTo(number(second)) <= 0;
  }

  private static BigDecimal number(String value) {
    if (MONTH.matcher(value).matches()) {
      return new BigDecimal(value + "01");
    }
    return new BigDecimal(DATE.matcher(value).matches() ? value.replace("-", "") : value);
  }

  private IntakeChecks withNationalLists() throws IOException {
    for (String line : Files.readAllLines(official("kodeverk/volven-all.csv"))) {
      String[] cells = line.split(",", 3);
      if (cells.length == 3) {
        addCode(cells[0], cells[1]);
      }
    }
    return this;
  }

  private void addCode(String list, String code) {
    codeLists.computeIfAbsent(list, key -> new HashSet<>()).add(code);
  }

  private static Path official(String file) {
    return TestSite.official().resolve(file);
  }

  private static Document parse(Path file) throws Exception {
    return DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(file.toFile());
  }

  private static List<Element> elements(Document document, String name) {
    return elements(document.getElementsByTagName(name));
  }

  private static List<Element> elements(NodeList nodes) {
    return IntStream.range(0, nodes.getLength())
        .mapToObj(index -> (Element) nodes.item(index))
        .toList();
  }
}
