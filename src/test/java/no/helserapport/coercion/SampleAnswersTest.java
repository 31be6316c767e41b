package no.helserapport.coercion;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import no.helserapport.render.Poppler;
import no.helserapport.testing.ExpectedAnswer;
import no.helserapport.testing.Outcome;
import no.helserapport.testing.TestSite;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

/** The sample's answers for coercion, and its edge cases in print. */
class SampleAnswersTest {
  private static final String YEAR = " --from 2026-01-01 --to 2026-11-30 --as-of " + TestSite.AS_OF;
  private static TestSite site;

  @BeforeAll
  static void importSample() {
    site = TestSite.withSample();
  }

  @AfterAll
  static void close() {
    site.close();
  }

  static Stream<String> answers() {
    Stream<String> perFamily =
        Stream.of("skjerming", "tvangsmidler", "tvangsbehandling")
            .flatMap(
                family ->
                    Stream.of("-protokoll", "-per-enhet", "-per-pasient", "-per-ansvarlig")
                        .map(family::concat));
    return Stream.concat(
        perFamily, Stream.of("vedtak", "tvangsmedisinering", "tvangsmidler-per-enhet-alle-niva"));
  }

  @ParameterizedTest
  @MethodSource("answers")
  void givesTheAnswer(String name) {
    ExpectedAnswer.verify(site, "extract/" + name);
  }

  @Test
  void restraintTimeIsAlsoGivenInHoursAndMinutes() {
    Outcome csv =
        site.run(
            "report tvangsmidler-per-pasient --patient K1 --from 2026-01-01 --format csv"
                .split(" "));

    assertThat(csv.out()).contains(";35,75;", ";35:45;35:30;0:00;0:15");
  }

  @Test
  void givesTheAnswersAfterCorrectionsAndFaults() {
    try (TestSite own = TestSite.withSample()) {
      own.run("import", TestSite.SAMPLE.resolve("corrections").toString()).exits(0);
      ExpectedAnswer.verify(own, "corrections/tvangsmidler-per-pasient");
      own.run("import", TestSite.SAMPLE.resolve("faults").toString()).exits(1);
      ExpectedAnswer.verify(own, "faults/tvangsmidler-per-pasient");

      assertThat(
              own.json("report kontrollkommisjon --patient K5 --from 2026-09-01 --to 2026-09-30")
                  .out())
          .contains("Slutt før start i vedtak", "summene: F-baklengs.", "Rader mangler");
    }
  }

  @Test
  void thePacketHasEveryPartAndLosesNoText() throws Exception {
    String text = printed("kontrollkommisjon --unit HF");

    assertThat(text)
        .containsSubsequence(
            "Dagsorden",
            "Alvorligst først",
            "Innhold",
            "Sammendrag",
            "Kontrollpunkter",
            "Kontroller og frister",
            "Klager på vedtak",
            "Tidslinje",
            "Protokoll over tvangsmidler",
            "Protokoll over skjerming",
            "Protokoll over behandling",
            "Overføringer",
            "Nødrett",
            "Andre vedtak",
            "Pasienter under tvungent vern",
            "Hva datagrunnlaget mangler")
        .contains(
            "Unntatt offentlighet",
            "Čáhcešaŋ, Máŧŧe Ŋiđa",
            "SISTEORD",
            "UTKAST",
            "Skjermet navn",
            "K6-sperret")
        .contains("Tremånederskontroll", "Regler som ikke hadde data", "(H-nummer)")
        .contains("KONTROLLPUNKT")
        .doesNotContain(
            "Hemmelighetsen", "Skjult", "K1-rettet-bort", "kunne ikke kjøres:", "Tegnforklaring")
        .doesNotContainPattern("\\b([TSB]\\d[19]|PI1|LP\\d\\.\\d)\\b");
    assertThat(text.substring(0, text.indexOf("Side 1 av"))).contains("Mangler i dataene");
  }

  @Test
  void aDecisionIsPrintedInFull() throws Exception {
    assertThat(printed("vedtaksdokument --vedtak K1-slutt-i-logg"))
        .containsSubsequence(
            "Čáhcešaŋ",
            "LP3.2",
            "SISTEORD",
            "nr. 1",
            "nr. 3",
            "BME Medhold",
            "BIM Ikke medhold",
            "Åse Lege, overlege")
        .doesNotContain("K1-vintertid");
  }

  @Test
  void aDraftSaysThatItIsNotApproved() {
    JsonNode draft =
        site.json("report vedtaksdokument --vedtak K1-utkast --to 2020-01-01")
            .row("vedtak_id", "K1-utkast");

    assertThat(draft.get("godkjenning").asString()).startsWith("Utkast til vedtak, ikke godkjent");
  }

  private static String printed(String report) throws Exception {
    Path pdf = site.path(report.split(" ")[0] + ".pdf");
    site.run(("report " + report + YEAR + " --out " + pdf).split(" ")).exits(0);
    return Poppler.text(pdf);
  }
}
