package no.helserapport.delivery;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import no.helserapport.testing.Outcome;
import no.helserapport.testing.TestSite;
import org.w3c.dom.NodeList;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Runs an export, and reads back its folder. */
public record Delivered(Outcome outcome, Path folder) {
  public static final String PERIOD = " --from 2026-01-01 --to 2026-11-30";

  /** Exports into a new folder; the words after {@code export} are split at spaces. */
  public static Delivered by(TestSite site, String words) {
    return into(site, site.path("out-" + UUID.randomUUID()), words);
  }

  public static Delivered into(TestSite site, Path folder, String words) {
    String period = words.contains("--from") ? "" : PERIOD;
    List<String> arguments =
        new ArrayList<>(
            List.of(("export " + words + period + " --as-of " + TestSite.AS_OF).split(" ")));
    arguments.addAll(List.of("--out", folder.toString()));
    return new Delivered(site.run(arguments.toArray(String[]::new)), folder);
  }

  public Delivered succeeds() {
    outcome.exits(0);
    return this;
  }

  /** Fails the test unless the export was refused for this cause and left no message behind. */
  public Delivered refuses(int status, String... cause) throws IOException {
    outcome.refuses(status, cause);
    assertThat(names()).isSubsetOf("funn.xlsx");
    return this;
  }

  /** Every file in the folder, hidden ones too. */
  public List<String> names() throws IOException {
    if (!Files.exists(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  public JsonNode manifest() {
    return JsonMapper.shared().readTree(folder.resolve("manifest.json"));
  }

  /** One property of each item in one of the manifest's lists. */
  public List<String> listed(String list, String... properties) {
    return manifest()
        .at("/" + list)
        .valueStream()
        .map(
            item ->
                Arrays.stream(properties)
                    .map(name -> item.required(name).asString())
                    .collect(Collectors.joining(" ")))
        .toList();
  }

  public JsonNode entry(String type) {
    return manifest()
        .get("files")
        .valueStream()
        .filter(file -> file.get("type").asString().equals(type))
        .findFirst()
        .orElseThrow();
  }

  public Path file(String type) {
    return folder.resolve(entry(type).get("name").asString());
  }

  public String text(String type) throws IOException {
    return Files.readString(file(type));
  }

  /** The text of each node that an XPath without namespaces selects. */
  public List<String> values(String type, String path) throws Exception {
    NodeList nodes =
        (NodeList)
            XPathFactory.newDefaultInstance()
                .newXPath()
                .evaluate(
                    path,
                    DocumentBuilderFactory.newDefaultInstance()
                        .newDocumentBuilder()
                        .parse(file(type).toFile()),
                    XPathConstants.NODESET);
    return IntStream.range(0, nodes.getLength())
        .mapToObj(index -> nodes.item(index).getTextContent())
        .toList();
  }

  /** Has xmllint check a message against schemas given as pairs of a namespace and a file. */
  public void isValid(String type, Map<String, Path> schemas) throws Exception {
    Path all = folder.resolveSibling(UUID.randomUUID() + ".xsd");
    Files.writeString(
        all,
        schemas.entrySet().stream()
            .map(
                schema ->
                    "<import namespace='%s' schemaLocation='%s'/>"
                        .formatted(schema.getKey(), schema.getValue().toUri()))
            .collect(
                Collectors.joining(
                    "", "<schema xmlns='http://www.w3.org/2001/XMLSchema'>", "</schema>")));
    ProcessBuilder command =
        new ProcessBuilder(
            TestSite.installed("xmllint").toString(),
            "--nonet",
            "--noout",
            "--schema",
            all.toString(),
            file(type).toString());
    command
        .environment()
        .put("XML_CATALOG_FILES", TestSite.official().resolve("catalog.xml").toString());
    Process xmllint = command.redirectErrorStream(true).start();
    String said = new String(xmllint.getInputStream().readAllBytes(), UTF_8);
    assertThat(xmllint.waitFor()).as(said).isZero();
  }

  /** The official schemas of the envelope, the identities and IPLOS. */
  public static Map<String, Path> officialSchemas() {
    Path schemas = TestSite.official().resolve("skjema");
    return Map.of(
        "http://www.kith.no/xmlstds/msghead/2006-05-24",
            schemas.resolve("felleskomponenter/MsgHead-v1_2.xsd"),
        "http://www.npr.no/xmlstds/53_1_2_ide", schemas.resolve("NPR-KPR/XPR(ide).xsd"),
        "http://www.npr.no/xmlstds/iplos/2019", schemas.resolve("IPLOS-3.7/iplos_2019.xsd"),
        "http://www.npr.no/xmlstds/iplos/2018",
            schemas.resolve("NPR-KPR/IPLOS(2018)rev2018_10_10.xsd"));
  }
}
