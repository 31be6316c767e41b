package no.helserapport.iplos;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import no.helserapport.delivery.Delivered;
import no.helserapport.delivery.selection.MessageMapping;
import no.helserapport.support.Resources;
import no.helserapport.testing.TestSite;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** One person with a value in every column that IPLOS gets, and one with awkward values in 2024. */
class IplosMappingTest {
  private static final Path CASE = Path.of("src/test/resources/deliveries");
  private static final String IPL = "KPR_IPL";
  private static final String YEAR =
      "iplos --unit KOM --bare --dry-run --from 2024-01-01 --to 2024-12-31";

  private static TestSite site;

  @BeforeAll
  static void load() {
    site = TestSite.empty();
    site.run("import", CASE.resolve("extract").toString()).exits(0);
    site.deliver(
            "pasient",
            "id;fodselsdato;fodselsaar;kjonn;kommunenummer;bydel;dodsdato\n"
                + "Q;1950-12-31;;1;0301;05;2024-12-30\nR;;1940;;5001;;\n",
            "enhet",
            "id;navn;sektor;kommunenummer\nFLYTTET;Flyttet til nabokommunen;PLO;5001\n",
            "enhetshistorikk",
            "id;enhet_id;til_dato;overordnet_id\nH1;FLYTTET;2024-12-31;KOM\n",
            "bostedshistorikk",
            "id;pasient_id;til_dato;kommunenummer\nB1;Q;2024-12-31;4601\n",
            "soknad",
            "id;pasient_id;enhet_id;tjenestetype;mottatt_dato;vedtak_dato;utfall\n"
                + "SQ;Q;KOM;6;2024-12-01;2024-12-10;innvilget\n",
            "soknadsklage",
            "id;soknad_id;mottatt_dato\nKQ1;SQ;2024-12-20\nKQ2;SQ;2025-01-02\n",
            "tjeneste",
            "id;pasient_id;enhet_id;tjenestetype;soknad_id;vedtak_dato;start_dato;slutt_dato;timer_per_uke\n"
                + "TQ;Q;KOM;6;SQ;2024-12-10;2024-12-11;2024-12-30;0\n"
                + "TR;R;FLYTTET;25;;2025-01-02;2024-12-30;2024-12-31;\n",
            "personopplysning",
            "id;pasient_id;fra_dato;individuell_plan;koordinator;fritid_bistand_mottar;vurdert_lege_dato;vurdert_tannhelse_dato\n"
                + "OQ;Q;2024-02-01;4;13;9;2025-01-01;2024-12-31\n")
        .exits(0);
  }

  @AfterAll
  static void close() {
    site.close();
  }

  @Test
  void everyValueReachesItsPlaceAndIsDocumented() throws Exception {
    Delivered delivery = Delivered.by(site, "iplos --unit KOM --bare").succeeds();
    String xml =
        delivery
            .text(IPL)
            .replace('"' + delivery.values(IPL, "//@pePeID").get(0) + '"', "\"NR\"")
            .replace(Resources.version(), "VERSJON");
    assertThat(xml).isEqualToIgnoringWhitespace(Files.readString(CASE.resolve("KPR_IPL.xml")));
    delivery.isValid(IPL, Delivered.officialSchemas());

    Delivered older = Delivered.by(site, "iplos --unit KOM --message-version 3.5").succeeds();
    older.isValid(IPL, Delivered.officialSchemas());
    assertThat(older.values(IPL, "//poArbBistMottar | //tjTjenUnderType | //tjVedtak"))
        .containsExactly("3", "2", "2", "2", "1");
    assertThat(older.listed("changes", "changed")).containsOnly("0");

    String both = xml + older.text(IPL);
    String page = Files.readString(Path.of("docs/iplos.md"));
    assertThat(
            MessageMapping.read("kpr-ipl").parts().stream()
                .flatMap(part -> part.values().keySet().stream()))
        .filteredOn(name -> !name.startsWith("_"))
        .allSatisfy(
            name -> {
              assertThat(both).containsPattern("[ <]" + name + "[=>]");
              assertThat(page).contains("`" + name + "`");
            });
  }

  @Test
  void lastYearIsSentAsItWasAndWithNothingThatTheIntakeDeletesFor() throws Exception {
    Delivered year = Delivered.by(site, YEAR).succeeds();

    assertThat(year.outcome().err()).doesNotContain("calendar year");
    assertThat(of(year, "peAlder = 74", "peKomnr", "peBydelsnr")).containsExactly("4601", "00");
    assertThat(year.values(IPL, "//PERSONOPPL/*"))
        .containsExactly("202412", "4", "13", "9", "20240201");
    assertThat(of(year, "peAlder = 74", "TJENESTE/*"))
        .containsExactly("6", "20241201", "20241210", "2", "20241211", "20241230", "20241220");
    assertThat(of(year, "peAlder = 84", "peKjonn", "TJENESTE/*"))
        .containsExactly("25", "2", "20241230", "20241231");
    year.isValid(IPL, Delivered.officialSchemas());
    assertThat(IplosIntakeTest.breaches(year)).containsOnly("iiKontakt.Telefon OBLIGATORY");
  }

  @Test
  void version35HasItsOwnAnswersAndRequiresTheSex() throws Exception {
    Delivered older = Delivered.by(site, YEAR + " --message-version 3.5 --hold-back").succeeds();

    assertThat(older.listed("heldBack", "id", "reason")).contains("TR iplos-uten-kjonn");
    assertThat(older.values(IPL, "//PERSONOPPL/*"))
        .containsExactly("202412", "9", "2", "3", "20240201");
    older.isValid(IPL, Delivered.officialSchemas());
  }

  private static List<String> of(Delivered delivery, String person, String... paths)
      throws Exception {
    String start = "//PERSON[" + person + "]/";
    return delivery.values(IPL, start + String.join(" | " + start, paths));
  }
}
