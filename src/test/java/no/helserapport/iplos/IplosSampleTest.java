package no.helserapport.iplos;

import static org.assertj.core.api.Assertions.assertThat;

import no.helserapport.delivery.Delivered;
import no.helserapport.testing.ExpectedAnswer;
import no.helserapport.testing.TestSite;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class IplosSampleTest {
  private static TestSite site;
  private static Delivered delivery;

  @BeforeAll
  static void export() {
    site = TestSite.withSample();
    // Their errors are all in the specialist tables, which IPLOS does not use.
    site.run("import", TestSite.SAMPLE.resolve("faults").toString()).exits(1);
    delivery = Delivered.by(site, "iplos --unit KOM").succeeds();
  }

  @AfterAll
  static void close() {
    site.close();
  }

  @Test
  void holdsTheSamplesPeopleAndServices() throws Exception {
    JsonNode expected = ExpectedAnswer.read("extract/export-iplos");
    assertThat(delivery.values("KPR_IPL", "//PERSON")).hasSize(expected.get("PERSON").asInt());
    assertThat(delivery.values("KPR_IPL", "//TJENESTE")).hasSize(expected.get("TJENESTE").asInt());
  }

  @Test
  void bothMessagesAreValidAgainstTheOfficialSchemas() throws Exception {
    delivery.isValid("KPR_IPL", Delivered.officialSchemas());
    assertThat(delivery.outcome().err()).contains("one whole calendar year");
    delivery.isValid("KPR_IDE", Delivered.officialSchemas());
  }

  @Test
  void theIdentitiesMatchThePeopleAndShareTheirSerialNumber() throws Exception {
    assertThat(delivery.values("KPR_IDE", "//@pid"))
        .isEqualTo(delivery.values("KPR_IPL", "//@pePeID"));
    assertThat(delivery.values("KPR_IDE", "//@lopenr"))
        .isEqualTo(delivery.values("KPR_IPL", "//iiLopenr"))
        .containsExactly("1");
    assertThat(delivery.values("KPR_IPL", "//PERSON/*[@*[contains(name(), 'PeID')] != ../@pePeID]"))
        .isEmpty();
    assertThat(delivery.values("KPR_IPL", "//@tjTjID")).doesNotHaveDuplicates();
  }

  @Test
  void aRefusalAloneBringsAPersonIn() throws Exception {
    assertThat(delivery.values("KPR_IPL", person(delivery, "01815036995") + "/TJENESTE/*"))
        .containsExactly("9", "20260504", "20260710", "1");
  }

  @Test
  void twoVersionsOfOneMessageAreRefused() throws Exception {
    Delivered.by(site, "iplos --unit KOM --message-version 3.5,3.7").refuses(2, "both 3.5 and 3.7");
  }

  @Test
  void whatIsNotKnownOfTheFormatCanBeSet() throws Exception {
    try (TestSite other = TestSite.withSample()) {
      other.write(
          "data/helserapport.properties",
          "iplos.granted-code=1\niplos.open-end=2026-11-30\niplos.age-day=period-start\niplos.bydel=99\niplos.bydel.KOM=03\niplos.first-serial=41\n");
      Delivered set =
          Delivered.by(other, "iplos --unit KOM --message-version 3.5,58.0.1").succeeds();
      assertThat(set.values("KPR_IPL", "//IPLOS/@versjon | //iiBydelsnr | //iiLopenr"))
          .containsExactly("3.5", "03", "41");
      assertThat(set.text("KPR_IDE")).contains("58_0_1_ide");
      assertThat(set.values("KPR_IPL", "//fnTilDato"))
          .contains("20261130")
          .doesNotContain("99991231");
      assertThat(set.outcome().err()).contains("iplos.granted-code makes tjVedtak 1");
      String chosen =
          person(set, "30864632218") + "//*[self::peAlder or self::peBydelsnr or self::tjVedtak]";
      assertThat(set.values("KPR_IPL", chosen)).containsExactly("79", "99", "1");
      assertThat(
              delivery.values(
                  "KPR_IPL",
                  chosen.replace(person(set, "30864632218"), person(delivery, "30864632218"))))
          .containsExactly("80", "00", "2");

      other.deliver("kontaktperson", "id;enhet_id;type;navn\nKON4;KOM;2;Annen\n").exits(0);
      Delivered.by(other, "iplos --unit KOM").refuses(1, "no contact person of type 16");
      other.deliver("enhet", "id;navn;orgnr\nKOM;Kommunen;310000027\n").exits(0);
      Delivered.by(other, "iplos --unit KOM").refuses(1, "no municipality number");
    }
  }

  private static String person(Delivered from, String number) throws Exception {
    return "//PERSON[@pePeID = %s]"
        .formatted(from.values("KPR_IDE", "//*[@fid = '" + number + "']/@pid").get(0));
  }
}
