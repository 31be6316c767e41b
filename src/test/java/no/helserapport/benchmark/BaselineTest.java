package no.helserapport.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import no.helserapport.batch.Installation;
import no.helserapport.generate.Generator;
import no.helserapport.intake.ImportRequest;
import no.helserapport.npr.OfficialNpr;
import no.helserapport.product.Exports;
import no.helserapport.product.Imports;
import no.helserapport.testing.TestSite;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;

/** A baseline is worth something only while it does the same work as the product. */
class BaselineTest {
  @Test
  void theBaselinesCopyEveryRowAndWriteTheExportsXml() throws Exception {
    try (TestSite site = TestSite.empty();
        Installation installation = site.open()) {
      Extracts extract = new Extracts(site.path(""));
      long rows = extract.generatePatients(300, installation.scratch());
      site.run("import", extract.folder().toString()).exits(0);
      CopyBaseline.writeStoredRows(installation.store(), site.path("stored"));
      for (Path files : List.of(extract.folder(), site.path("stored"))) {
        try (CopyBaseline copy = new CopyBaseline(installation.store())) {
          assertThat(copy.copy(files)).isEqualTo(rows);
          assertThat(indexes(site, "baseline")).isNotEmpty().isEqualTo(indexes(site, "store"));
        }
      }

      for (XmlBaseline baseline : XmlBaseline.values()) {
        writesTheExportsXml(baseline, installation, site.path(baseline.name()));
      }
      OfficialNpr.accepts(
          OfficialNpr.export(site, "--unit " + Generator.TRUST), "NPR_ORD", "NPR_PAK", "NPR_IDE");

      for (int delivery = 0; delivery < 2; delivery++) {
        ImportRequest tenRows =
            new ImportRequest(List.of(extract.nextTenRows()), null, false, "test", line -> {});
        assertThat(new Imports(installation).run(tenRows).tables())
            .map(table -> table.table() + " " + table.added() + " " + table.changed())
            .containsExactlyInAnyOrder("episode 2 2", "tilstand 2 2", "vedtak 1 1");
      }

      extract.giveAllToOnePatient();
      assertThat(
              Stream.of("episode", "vedtak", "funksjon")
                  .flatMap(table -> patients(extract, table))
                  .distinct())
          .hasSize(1);
    }
  }

  private static Stream<String> patients(Extracts extract, String table) {
    return Assertions.linesOf(Extracts.file(extract.folder(), table)).stream()
        .skip(1)
        .map(line -> line.split(";")[1]);
  }

  private static void writesTheExportsXml(XmlBaseline baseline, Installation installation, Path out)
      throws Exception {
    Path exported =
        new Exports(installation)
            .export(baseline.request(out), line -> {}).files().stream()
                .filter(file -> file.toString().endsWith(".xml"))
                .findFirst()
                .orElseThrow();
    Path queried = out.resolve("baseline.xml");
    baseline.write(installation.store(), queried);
    List<String> expected = elements(exported);
    List<String> actual = elements(queried);
    assertThat(expected).hasSizeGreaterThan(3000);
    for (int i = 0; i < Math.min(expected.size(), actual.size()); i++) {
      assertThat(actual.get(i)).as("%s, element %d", baseline, i).isEqualTo(expected.get(i));
    }
    assertThat(actual.size()).isEqualTo(expected.size());

    TestSite.installed("xmllint");
    baseline.validate(queried, installation.scratch());
    Files.writeString(
        queried, Files.readString(queried).replaceFirst("<(Kontakt|PERSON) ", "<Ukjent "));
    assertThatThrownBy(() -> baseline.validate(queried, installation.scratch()))
        .hasMessageContaining("valid");
  }

  @Test
  void eachFigureIsJudgedByItsOwnTarget() {
    Measurements small =
        Measurements.parse(
            """
            rows\t1000000
            COPY\t4
            First import\t6
            The same delivery again\t6.1
            Import of ten rows, whole command\t2.8
            into 10,000 rows\t2
            Import of that NPR_ORD\t9
            xmllint on the message\t1
            COPY of the message's rows\t4
            Report a\t1.2
            Report b\tNaN
            Report a, as a leader\t0.7
            Report a, with exact figures\t0.5
            The leader's page, first after an import\t0.6
            Start-up of `report`\t1.5
            """);
    Measurements large =
        Measurements.parse("rows\t10000000\nCOPY\t40\nFirst import\t73\nReport a\t14");
    List<Measurements> onePatient =
        List.of(
            Measurements.parse("rows\t100\nFirst import\t1"),
            Measurements.parse("rows\t1000\nFirst import\t13"));
    assertThat(new Verdicts(List.of(small, large), onePatient, new Measurements()).markdown(true))
        .contains(
            "| 1,000,000 | First import | 6.00 s | COPY 4.00 s | 1.5 x | met (1.50 x) |",
            "| The same delivery again | 6.10 s | first import 6.00 s | 1.0 x | **missed** (1.02 x) |",
            "whole command | 2.80 s | into 10,000 rows 2.00 s | 1.3 x | **missed** (1.40 x) |",
            "| 9.00 s | xmllint 1.00 s + COPY 4.00 s = 5.00 s | 2.0 x | met (1.80 x) |",
            "| 1,000,000 | Report a | 1.20 s |  | 1.0 s | **missed** |",
            "| 1,000,000 | Report b | ? |  | 1.0 s | **not measured** |",
            "| Report a, as a leader | 0.70 s |  | 1.0 s | met |",
            "| Report a, as a leader | 0.70 s | exact figures 0.50 s | 1.3 x | **missed** (1.40 x) |",
            "first after an import | 0.60 s |  | 0.5 s | **missed** |",
            "| Start-up of `report` | 1.50 s |  | 1.5 s | met |",
            "| 10,000,000 | First import | 73.00 s | at 1,000,000 rows 6.00 s | 12.0 x | **missed** (12.17 x) |",
            "| 10,000,000 | Report a | 14.00 s | at 1,000,000 rows 1.20 s | 12.0 x | met (11.67 x) |",
            "has all the rows | 13.00 s | at 100 rows 1.00 s | 12.0 x | **missed** (13.00 x) |")
        .doesNotContain("KPR_IPL", "packet");
  }

  private static List<String> indexes(TestSite site, String schema) {
    return site.jdbc()
        .sql(
            "select regexp_replace(indexdef, 'INDEX .* ON \\w+\\.', '') from pg_indexes where schemaname = ? order by 1")
        .param(schema)
        .query(String.class)
        .list();
  }

  /**
   * Each element with its depth, namespace and attributes, and each text, in the order of the
   * document.
   */
  private static List<String> elements(Path file) throws IOException, XMLStreamException {
    List<String> elements = new ArrayList<>();
    try (InputStream in = Files.newInputStream(file)) {
      XMLInputFactory factory = XMLInputFactory.newFactory();
      factory.setProperty(XMLInputFactory.IS_COALESCING, true);
      XMLStreamReader xml = factory.createXMLStreamReader(in);
      int depth = 0;
      while (xml.hasNext()) {
        int event = xml.next();
        if (event == XMLStreamConstants.START_ELEMENT) {
          Map<String, String> attributes = new TreeMap<>();
          IntStream.range(0, xml.getAttributeCount())
              .forEach(i -> attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i)));
          elements.add(depth++ + " " + xml.getName() + attributes);
        } else if (event == XMLStreamConstants.END_ELEMENT) {
          depth--;
        } else if (xml.isCharacters() && !xml.isWhiteSpace()) {
          elements.add(xml.getText());
        }
      }
    }
    return elements;
  }
}
