package no.helserapport.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import no.helserapport.batch.Installation;
import no.helserapport.delivery.ExportRequest;
import no.helserapport.generate.Generator;
import no.helserapport.npr.OfficialNpr;
import no.helserapport.product.Exports;
import no.helserapport.support.Period;
import no.helserapport.testing.TestSite;
import org.junit.jupiter.api.Test;

/** A baseline is worth something only while it does the same work as the product. */
class BaselineTest {
  @Test
  void theBaselinesCopyEveryRowAndWriteTheExportsXml() throws Exception {
    try (TestSite site = TestSite.empty();
        Installation installation = site.open()) {
      Generator generator = new Generator(300, 1, Generator.DEFAULT_UNTIL);
      long rows =
          generator.writeTo(site.path("extract"), installation.scratch()).values().stream()
              .mapToLong(Long::longValue)
              .sum();
      try (CopyBaseline copy = new CopyBaseline(installation.store())) {
        assertThat(copy.copy(site.path("extract"))).isEqualTo(rows);
        assertThat(indexes(site, "baseline")).isNotEmpty().isEqualTo(indexes(site, "store"));
      }
      site.run("import", site.path("extract").toString()).exits(0);

      Period year = new Period(LocalDate.of(2026, 1, 1), generator.until());
      ExportRequest request =
          ExportRequest.of("npr", Generator.TRUST, year, year.end(), "test", site.path("out"))
              .withMessages(List.of("ord"))
              .with(ExportRequest.Choice.BARE);
      Path exported =
          new Exports(installation)
              .export(request, line -> {}).files().stream()
                  .filter(file -> file.toString().endsWith(".xml"))
                  .findFirst()
                  .orElseThrow();
      XmlBaseline baseline = new XmlBaseline(installation);
      Path queried = site.path("baseline.xml");
      baseline.write(Generator.TRUST, year, queried);
      List<String> expected = elements(exported);
      List<String> actual = elements(queried);
      assertThat(expected).hasSizeGreaterThan(3000);
      for (int i = 0; i < Math.min(expected.size(), actual.size()); i++) {
        assertThat(actual.get(i)).as("element %d", i).isEqualTo(expected.get(i));
      }
      assertThat(actual.size()).isEqualTo(expected.size());

      OfficialNpr.accepts(
          OfficialNpr.export(site, "--unit " + Generator.TRUST), "NPR_ORD", "NPR_PAK", "NPR_IDE");

      baseline.validate(queried);
      Files.writeString(queried, Files.readString(queried).replaceFirst("<Kontakt ", "<Ukjent "));
      assertThatThrownBy(() -> baseline.validate(queried)).hasMessageContaining("valid");
    }
  }

  @Test
  void eachFigureIsJudgedByItsOwnTarget() {
    Figures small =
        Figures.parse(
            "rows\t1000000\nCOPY\t4\nFirst import\t8\nThe same delivery again\t8.1\nReport a\t1.2\nReport b\tNaN");
    Figures large = Figures.parse("rows\t10000000\nCOPY\t40\nFirst import\t97\nReport a\t14");
    assertThat(new Verdicts(List.of(small, large), new Figures()).markdown())
        .contains(
            "| 1,000,000 | First import | 8.00 s | COPY 4.00 s | 2.0 x | met (2.00 x) |",
            "| The same delivery again | 8.10 s | first import 8.00 s | 1.0 x | **missed** (1.01 x) |",
            "| 1,000,000 | Report a | 1.20 s |  | 1.0 s | **missed** |",
            "| 1,000,000 | Report b | ? |  | 1.0 s | **not measured** |",
            "| 10,000,000 | First import | 97.00 s | at 1,000,000 rows 8.00 s | 12.0 x | **missed** (12.13 x) |",
            "| 10,000,000 | Report a | 14.00 s | at 1,000,000 rows 1.20 s | 12.0 x | met (11.67 x) |");
  }

  private static List<String> indexes(TestSite site, String schema) {
    return site.jdbc()
        .sql(
            "select regexp_replace(indexdef, 'INDEX .* ON \\w+\\.', '') from pg_indexes where schemaname = ? order by 1")
        .param(schema)
        .query(String.class)
        .list();
  }

  /** Each element with its depth, namespace and attributes, in the order of the document. */
  private static List<String> elements(Path file) throws IOException, XMLStreamException {
    List<String> elements = new ArrayList<>();
    try (InputStream in = Files.newInputStream(file)) {
      XMLStreamReader xml = XMLInputFactory.newFactory().createXMLStreamReader(in);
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
        }
      }
    }
    return elements;
  }
}
