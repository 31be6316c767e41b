package no.helserapport.delivery;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import no.helserapport.delivery.selection.MessageMapping;
import no.helserapport.npr.OfficialNpr;
import no.helserapport.support.Resources;
import no.helserapport.testing.TestSite;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * One patient with a value in every column that a registry gets, against the XML that it must give.
 */
class MappingTest {
  private static final Path CASE = Path.of("src/test/resources/deliveries");

  private static TestSite site;
  private static Delivered npr;
  private static Delivered iplos;

  @BeforeAll
  static void export() {
    site = TestSite.empty();
    site.run("import", CASE.resolve("extract").toString()).exits(0);
    npr = Delivered.by(site, "npr --unit DPS --bare").succeeds();
    iplos = Delivered.by(site, "iplos --unit KOM --bare").succeeds();
  }

  @AfterAll
  static void close() {
    site.close();
  }

  @ParameterizedTest
  @CsvSource({
    "NPR_ORD, npr-ord",
    "NPR_SBS, npr-sbs",
    "NPR_VTK, npr-vtk",
    "NPR_PAK, npr-pak",
    "NPR_IDE, ide",
    "KPR_IDE, ide"
  })
  void everyValueReachesItsPlaceAndIsDocumented(String type, String mapping) throws IOException {
    String number =
        site.jdbc().sql("select nr from ops.pasientnummer").query(String.class).single();
    String xml =
        (type.startsWith("NPR") ? npr : iplos)
            .text(type)
            .replace('"' + number + '"', "\"NR\"")
            .replace(Resources.version(), "VERSJON");
    assertThat(xml).isEqualToIgnoringWhitespace(Files.readString(CASE.resolve(type + ".xml")));

    String page = Files.readString(Path.of("docs/registry-mapping.md")).toLowerCase(Locale.ROOT);
    MessageMapping.read(mapping).parts().stream()
        .flatMap(part -> part.values().keySet().stream())
        .filter(name -> !name.startsWith("_"))
        .forEach(
            name -> {
              assertThat(xml).containsPattern("(?i)[ <]" + name + "[=>]");
              assertThat(page).contains("`" + name.toLowerCase(Locale.ROOT) + "`");
            });
  }

  @Test
  void everyClassIsValidAgainstTheOfficialSchemasAndPassesTheIntake() throws Exception {
    OfficialNpr.accepts(OfficialNpr.export(site, "--unit DPS"), "NPR_ORD", "NPR_PAK", "NPR_IDE");
  }

  @Test
  void axesFiveAndSixAreNotSentAsIcd10AndASingleMonthIsToldOf() throws Exception {
    try (TestSite clinic = Clinic.open()) {
      clinic
          .deliver(
              "tilstand",
              "id;episode_id;rekkefolge;kode;akse\nA1;E2;1;F90.0;1\nA5;E2;1;1.1;5\nA6;E2;1;3;6\n")
          .exits(0);
      Delivered sent =
          Delivered.by(clinic, "npr --unit HF --from 2026-03-01 --to 2026-03-31").succeeds();
      String codes = "//Episode[@episodeID='E2']//Kode/";
      assertThat(sent.values("NPR_ORD", codes + "@Kodeverk")).containsExactly("D", "B", "B");
      assertThat(sent.values("NPR_ORD", codes + "@kodeVerdi")).containsExactly("F900", "1.1", "3");
      assertThat(sent.outcome().err()).contains("cumulative from 1 January");
      assertThat(npr.outcome().err()).doesNotContain("cumulative");
    }
  }

  @Test
  void defaultsAreToldOf() {
    assertThat(npr.outcome().err()).contains("got their defaults", "innmateHast=4 (1)");
    assertThat(npr.manifest().get("notes").toString()).contains("innmateHast=4 (1)");
  }
}
