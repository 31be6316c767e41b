package no.helserapport.npr;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import no.helserapport.delivery.Clinic;
import no.helserapport.delivery.Delivered;
import no.helserapport.testing.TestSite;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The numbers that NPR knows units and patients by. */
class RegistryNumbersTest {
  /** Made by the program of schema 13, with one delivery for HF of its test extract. */
  private static final String RELEASED = "src/test/resources/deliveries/schema-13-with-ord.zip";

  private static final String UNITS = "id;navn;overordnet_id;npr_enhetsnummer\n";
  private static final String PATIENTS = "id;personnummer;npr_pasientnummer\n";
  private static final String EXPORT = "npr --unit HF --messages ord";

  private static TestSite upgraded;

  @BeforeAll
  static void restore() {
    upgraded = TestSite.empty();
    upgraded.run("restore", RELEASED).exits(0);
  }

  @AfterAll
  static void close() {
    upgraded.close();
  }

  @Test
  void anUpgradedStoreKeepsItsNumbersAndSeesNoChangeInTheNewFormat() throws Exception {
    try (TestSite site = upgraded.copy()) {
      // A unit that sorts first, and new names for one with records and one without.
      site.deliver(
              "enhet",
              "id;navn;overordnet_id;orgnr;resh_id\nNY;Akutt;HF;;990009\nSTED;Annet sted;DPS;310000035;\nFAG;Øvre fag;HF;;990002\n")
          .exits(0);
      Delivered next = Delivered.by(site, "npr --unit HF").succeeds();

      assertThat(next.values("NPR_ORD", "//Enhet[@enhetID < 5]/@enhetLokal"))
          .containsExactly("Fjordland HF", "Øvre fag", "Åsen <DPS>", "Annet sted");
      assertThat(unit(next, "Akutt")).hasSize(8);
      assertThat(next.values("NPR_IDE", "//@pid")).containsExactly("262510072");
      assertThat(next.listed("changes", "message", "table")).contains("NPR_ORD prosedyre");
      assertThat(next.listed("changes", "new", "changed", "gone")).containsOnly("0 0 0");

      site.deliver(
              "utsettelse",
              "id;henvisning_id;kode;dato;planlagt_dato\nU;H;22;2026-01-20;2026-01-25\n")
          .exits(0);
      assertThat(Delivered.by(site, EXPORT).succeeds().listed("changes", "table", "changed"))
          .filteredOn(line -> !line.endsWith(" 0"))
          .containsExactly("utsettelse 1");
    }
  }

  @Test
  void aPurgedDeliveryGivesItsUnitsTheirPlacesAndSaysSo() throws Exception {
    try (TestSite site = upgraded.copy()) {
      site.jdbc().sql("delete from ops.leveranse_arkiv").update();
      Delivered next = Delivered.by(site, EXPORT).succeeds();
      assertThat(unit(next, "Stedet")).isEqualTo("4");
      assertThat(next.outcome().err()).contains("Delivery 1 is purged", "npr_enhetsnummer");
    }
  }

  @Test
  void numbersAreCarriedOverUntilProductionHasThemAndAreNeverShared() throws Exception {
    try (TestSite site = Clinic.open()) {
      String made = unit(Delivered.by(site, EXPORT + " --dry-run").succeeds(), "Post B");
      site.deliver("enhet", UNITS + "AA;Akuttpost;HF;\n").exits(0);
      Delivered first = Delivered.by(site, EXPORT).succeeds();
      assertThat(unit(first, "Post B")).isEqualTo(made);

      // P1 takes the very number that P2 drew, and A that of B; neither has gone to production.
      String drawn = patient(first, "E3");
      site.deliver(
              "pasient", PATIENTS + "P1;;" + drawn + "\nP2;;\n",
              "enhet", UNITS + "A;Post A;HF;" + made + "\nAA;Akuttpost;HF;007\n")
          .exits(0);
      assertThat(findings(site, "avviker")).containsOnly("A", "AA", "P1");
      Delivered production = Delivered.by(site, EXPORT + " --production").succeeds();
      assertThat(patient(production, "E1"))
          .isEqualTo(drawn)
          .isNotEqualTo(patient(production, "E3"));
      assertThat(unit(production, "Post A"))
          .isEqualTo(made)
          .isNotEqualTo(unit(production, "Post B"));
      assertThat(unit(production, "Akuttpost")).isEqualTo("007");

      site.deliver("pasient", PATIENTS + "P1;;K-1\n", "enhet", UNITS + "A;Post A;HF;1\n").exits(0);
      assertThat(findings(site, "avviker")).containsOnly("A", "P1");
      // A later identity that only the validation service has seen gives way to the earlier one.
      site.jdbc()
          .sql("insert into ops.sendt_pasientnummer values ('npr', 'NY', '5', false, 2)")
          .update();
      site.deliver("pasient", "id;samme_som_id\nP1;NY\nNY;\n").exits(0);
      Delivered later = Delivered.by(site, EXPORT).succeeds();
      assertThat(patient(later, "E1")).isEqualTo(drawn);
      assertThat(unit(later, "Post A")).isEqualTo(made);

      site.deliver(
              "pasient", PATIENTS + "P3;;" + drawn + "\n",
              "henvisning", "id;pasient_id;enhet_id;mottaksdato\nH3;P3;C;2026-01-05\n",
              "enhet", UNITS + "C;Post C;HF;007\n")
          .exits(0);
      assertThat(findings(site, "i-bruk")).containsOnly("C", "P3");
      Delivered.by(site, EXPORT).refuses(1, "registernummer-i-bruk 2");
    }
  }

  @Test
  void eachRegistryGetsItsOwnCarriedNumberAlsoFromAnEarlierIdentity() throws Exception {
    try (TestSite site = upgraded.copy()) {
      site.deliver(
              "pasient",
              "id;samme_som_id;npr_pasientnummer;iplos_personnummer\nFOR;P;0042-A;0017\n")
          .exits(0);
      Delivered npr = Delivered.by(site, "npr --unit HF").succeeds();
      assertThat(npr.values("NPR_VTK", "//@pasientNr")).containsOnly("0042-A");
      assertThat(npr.values("NPR_IDE", "//@pid")).containsExactly("0042-A");
      Delivered iplos = Delivered.by(site, "iplos --unit KOM").succeeds();
      assertThat(iplos.values("KPR_IPL", "//PERSON/@pePeID")).containsExactly("17");
    }
  }

  private static List<String> findings(TestSite site, String rule) {
    return site.json("check --rule registernummer-" + rule).column("rad_id");
  }

  private static String unit(Delivered delivery, String name) throws Exception {
    return delivery.values("NPR_ORD", "//Enhet[@enhetLokal = '" + name + "']/@enhetID").get(0);
  }

  private static String patient(Delivered delivery, String episode) throws Exception {
    String path = "//Objektholder[Episode/@episodeID = '%s']/@pasientNr";
    return delivery.values("NPR_ORD", path.formatted(episode)).get(0);
  }
}
