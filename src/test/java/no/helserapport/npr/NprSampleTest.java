package no.helserapport.npr;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.MessageDigest;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import no.helserapport.delivery.Delivered;
import no.helserapport.testing.ExpectedAnswer;
import no.helserapport.testing.TestSite;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class NprSampleTest {
  private static TestSite site;
  private static Delivered delivery;

  @BeforeAll
  static void export() {
    site = TestSite.withSample();
    delivery = Delivered.by(site, "npr --unit HF").succeeds();
  }

  @AfterAll
  static void close() {
    site.close();
  }

  @Test
  void holdsTheSamplesEpisodes() throws Exception {
    List<String> expected =
        ExpectedAnswer.read("extract/export-npr")
            .get("episodeID")
            .valueStream()
            .map(JsonNode::asString)
            .toList();
    assertThat(delivery.values("NPR_ORD", "//Episode/@episodeID"))
        .containsExactlyInAnyOrderElementsOf(expected);
  }

  @Test
  void manifestNamesEachFileAndWhatItWasCheckedAgainst() throws Exception {
    assertThat(delivery.listed("files", "type", "serial"))
        .containsExactly("NPR_ORD 1", "NPR_SBS 2", "NPR_VTK 3", "NPR_IDE 4");
    for (JsonNode file : delivery.manifest().get("files")) {
      String type = file.get("type").asString();
      byte[] hash =
          MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(delivery.file(type)));
      assertThat(file.get("sha256").asString()).isEqualTo(HexFormat.of().formatHex(hash));
      assertThat(file.get("validatedAgainst").asString())
          .contains("own schema, not the registry's");
      assertThat(delivery.values(type, "//MsgInfo/Type/@V | //MsgId | //Melding/@lopenr"))
          .containsExactly(type, file.get("messageId").asString(), file.get("serial").asString());
      assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(delivery.file(type))))
          .isEqualTo("rw-------");
    }
    int decisions = delivery.values("NPR_VTK", "//Vedtak").size();
    assertThat(
            delivery.listed("counts/tables", "message", "table", "inScope", "exported", "heldBack"))
        .contains("NPR_VTK vedtak %1$d %1$d 0".formatted(decisions));
    assertThat(delivery.names()).hasSize(5);
  }

  @Test
  void goesToTheValidationServiceUnlessToldOtherwise() throws Exception {
    assertThat(delivery.values("NPR_ORD", "//Receiver//Id")).containsExactly("85217", "121017");
    assertThat(delivery.values("NPR_ORD", "//Sender//Id")).containsExactly("900001", "310000019");
    Delivered.by(site, "npr --unit HF --production").refuses(1, "synthetic person numbers");
  }

  @Test
  void identitiesCoverEveryPatientButTheOneWithAnHNumber() throws Exception {
    Set<String> patients = new HashSet<>();
    for (String type : List.of("NPR_ORD", "NPR_SBS", "NPR_VTK")) {
      patients.addAll(delivery.values(type, "//Objektholder/@pasientNr"));
    }
    assertThat(patients.remove(number("K5"))).isTrue();
    assertThat(delivery.values("NPR_IDE", "//@pid")).containsExactlyInAnyOrderElementsOf(patients);
    assertThat(
            delivery.values(
                "NPR_IDE", "//*[@pid = %s]/@*[name() != 'pid']".formatted(number("K3"))))
        .containsExactlyInAnyOrder("43829148359", "2");
    assertThat(delivery.text("NPR_IDE")).doesNotContain("03429101181", "01527501411");
  }

  @Test
  void noNameOrFreeTextLeavesAndPersonNumbersOnlyAsIdentities() throws Exception {
    List<String> numbers =
        texts("select personnummer from store.pasient where personnummer is not null");
    List<String> words =
        texts(
            "select etternavn from store.pasient union select begrunnelse_tekst from store.vedtak where begrunnelse_tekst is not null");
    for (String name : delivery.names()) {
      String text = Files.readString(delivery.folder().resolve(name));
      assertThat(text).doesNotContain(words);
      if (!name.contains("IDE")) {
        assertThat(text).doesNotContain(numbers);
      }
    }
    assertThat(delivery.outcome().out() + delivery.outcome().err())
        .doesNotContain(numbers)
        .doesNotContain(words);
  }

  @Test
  void sendsBlockedAndQuestionedDecisionsButNoDrafts() throws Exception {
    List<String> sent = delivery.values("NPR_VTK", "//Vedtak/@vedtakID");
    assertThat(sent).contains("K1-vintertid").contains("K6-sperret");
    assertThat(sent)
        .doesNotContainAnyElementsOf(
            texts("select id from store.vedtak where status not in ('51', '91')"));
    assertThat(delivery.manifest().at("/findings/lovkontroll").asInt()).isPositive();
  }

  @Test
  void aStayThatEndsAfterThePeriodHasNoEnd() throws Exception {
    String end =
        "//Episode[@episodeID = 'EPI1']/@*[name() = 'utDatoTid' or name() = 'utTilstand' or name() = 'tilSted']";
    assertThat(delivery.values("NPR_ORD", end))
        .containsExactlyInAnyOrder("2026-11-02T12:00:00", "1", "1");
    Delivered june =
        Delivered.by(
                site, "npr --unit A1 --from 2026-01-01 --to 2026-06-30 --messages ord --dry-run")
            .succeeds();
    assertThat(june.values("NPR_ORD", "//@episodeID")).contains("EPI1").doesNotContain("EPI2");
    assertThat(june.values("NPR_ORD", end)).isEmpty();
    assertThat(june.listed("files", "type")).containsExactly("NPR_ORD");
  }

  @Test
  void identitiesAndEnvelopeAreValidAgainstTheOfficialSchemas() throws Exception {
    Map<String, Path> schemas = new HashMap<>(Delivered.officialSchemas());
    String folder = TestSite.official().resolve("skjema/NPR-KPR").toString();
    Delivered bare =
        Delivered.by(
                site,
                "npr --unit HF --message-version 53.1.2 --bare --dry-run --schema-dir " + folder)
            .succeeds();
    assertThat(bare.values("NPR_IDE", "/Melding/@versjon")).containsExactly("53.1.2");
    bare.isValid("NPR_IDE", schemas);
    assertThat(bare.listed("files", "validatedAgainstSiteSchema"))
        .containsExactly("false", "false", "false", "true");
    assertThat(bare.entry("NPR_IDE").get("validatedAgainst").asString()).contains("XPR(ide).xsd");

    schemas.put(
        "http://www.npr.no/xmlstds/58_0_1_ord",
        Path.of("src/main/resources/registries/npr-ord.xsd"));
    delivery.isValid("NPR_ORD", schemas);
  }

  @Test
  void passesTheOfficialSchemasAndTheIntakesChecks() throws Exception {
    OfficialNpr.accepts(OfficialNpr.export(site, "--unit HF"), "NPR_ORD", "NPR_IDE");
  }

  @Test
  void runsAsABatchJob() {
    assertThat(
            texts(
                "select step_name from ops.batch_step_execution where status = 'COMPLETED' order by step_execution_id"))
        .containsSubsequence(
            "select", "rules", "findings", "check", "hold-back", "write", "seal", "publish");
  }

  private static String number(String patient) {
    return texts("select nr from ops.pasientnummer where pasient_id = '" + patient + "'").get(0);
  }

  private static List<String> texts(String query) {
    return site.jdbc().sql(query).query(String.class).list();
  }
}
