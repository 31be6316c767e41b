package no.helserapport.coercion;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import no.helserapport.testing.Outcome;
import no.helserapport.testing.TestSite;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** The searches of HIS 80702 ch. 5, on the cases that the sample lacks. */
class SearchesTest {
  private static final String JULY = " --from 2026-07-01 --to 2026-07-31";
  private static TestSite site;

  @BeforeAll
  static void importCases() {
    site =
        new Cases()
            .patient(
                "Aasen",
                "rettslig_grunnlag LP3.2 fra_tid=2026-06-01T10:00 til_tid=2026-06-20T10:00 enhet_id=B",
                "rettslig_grunnlag LP3.2a fra_tid=2026-06-20T10:00",
                "vedtak T11 iverksatt_tid=2026-06-30T23:00 vedtatt_tid=2026-07-01T01:00 opphort_tid=2026-07-01T00:30 faglig_ansvarlig_id=lege"
                    + " hastevedtak=ja hastevedtak_av_id=pleier ansvarlig_informert_tid=2026-06-30T23:15 hastevedtak_oppfolging=PDV opprettholdt=ja",
                "gjennomforing start_tid=2026-07-01T00:30 lopenummer=2 endring=91",
                "gjennomforing start_tid=2026-06-30T23:30 lopenummer=10 endring=11 status=11",
                "gjennomforing start_tid=2026-06-30T23:00 lopenummer=1 endring=01 utfort_av_id=pleier",
                "vedtak T12 iverksatt_tid=2026-07-05T10:00 opphort_tid=2026-07-05T11:30 faglig_ansvarlig_id=psykolog enhet_id=B",
                "klage BME framsatt_tid=2026-09-01T10:00 avgjort_dato=2026-09-05",
                "klage KIB framsatt_tid=2026-09-02T10:00 status=11")
            .patient(
                "Zahl",
                "vedtak T41 iverksatt_tid=2026-07-02T10:00 faglig_ansvarlig_id=lege utlosende_arsak=UTAGE",
                "vedtak T41 iverksatt_tid=2026-07-03T10:00 opphort_tid=2026-07-03T09:00",
                "vedtak T31",
                "vedtak T31 iverksatt_tid=2026-07-04T10:00 pasient_id=borte enhet_id=nedlagt faglig_ansvarlig_id=sluttet")
            .patient(
                "Moe",
                "vedtak S01 iverksatt_tid=2026-07-01T00:00 opphort_tid=2026-07-09T00:00",
                "gjennomforing start_tid=2026-07-01T00:00 slutt_tid=2026-07-01T12:00",
                "gjennomforing start_tid=2026-07-03T00:00 slutt_tid=2026-07-02T00:00",
                "gjennomforing start_tid=2026-07-04T00:00",
                "vedtak S11 iverksatt_tid=2026-07-10T00:00 opphort_tid=2026-07-12T00:00",
                "vedtak B21 iverksatt_tid=2026-07-10T10:00 utlosende_arsak=PSYTI",
                "forskrivning legemiddel=Zuklopentiksol styrke=200mg dose=1ml administrasjonsform=injeksjon depot=ja",
                "gjennomforing start_tid=2026-07-12T10:00 legemiddel=Zuklopentiksol",
                "vedtak B21 iverksatt_tid=2026-07-01T10:00",
                "gjennomforing start_tid=2026-07-02T10:00 legemiddel=Olanzapin dose=10mg",
                "gjennomforing start_tid=2026-07-03T10:00 legemiddel=Olanzapin dose=10mg")
            .imported();
  }

  @AfterAll
  static void close() {
    site.close();
  }

  @ParameterizedTest
  @CsvSource({"tvangsmidler,Zahl,arsak_utage", "tvangsbehandling,Moe,arsak_psyti"})
  void causesGetColumnsInEveryFamilyWhereTheyOccur(String family, String patient, String key) {
    assertThat(
            site.json("report " + family + "-per-pasient --patient " + patient + JULY).column(key))
        .containsExactly("1");
  }

  @Test
  void listsByNorwegianAlphabetThenTypeThenNewestFirst() {
    assertThat(decisions("")).containsExactly("Zahl-4", "Zahl-2", "Zahl-1", "Aasen-3", "Aasen-7");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --sort iverksatt                    | Aasen-3 Zahl-1 Zahl-2 Zahl-4 Aasen-7
      --sort vedtatt:desc                 | Aasen-7 Zahl-4 Zahl-2 Zahl-1 Aasen-3
      --sort enhet,type:desc,vedtatt      | Zahl-1 Zahl-2 Aasen-3 Aasen-7 Zahl-4
      --sort ansvarlig,pasient:desc       | Aasen-3 Zahl-1 Aasen-7 Zahl-4 Zahl-2
      --type T11,T12                      | Aasen-3 Aasen-7
      --decided-by lege                   | Zahl-1 Aasen-3
      --unit B                            | Aasen-7
      --patient Zahl                      | Zahl-2 Zahl-1
      """)
  void sortsAndSelects(String options, String ids) {
    assertThat(decisions(options)).containsExactly(ids.split(" "));
  }

  @Test
  void theProtocolGoesByDecisionTimeAndTheFiguresByStart() {
    JsonNode totals =
        site.json("report tvangsmidler-per-enhet --patient Aasen" + JULY).json().get("totals");

    assertThat(totals.get("antall").asInt()).isEqualTo(1);
    assertThat(totals.get("timer_t12").asDouble()).isEqualTo(1.5);
    assertThat(totals.get("klager").asInt()).as("a later complaint, but not a draft").isEqualTo(1);
    assertThat(totals.has("timer_t31")).isFalse();
  }

  @Test
  void anUnknownOrReversedEndAddsNoTime() {
    JsonNode restraint =
        site.json("report tvangsmidler-per-pasient" + JULY).row("pasient_id", "Zahl");
    JsonNode skjerming = site.json("report skjerming-per-pasient" + JULY).row("pasient_id", "Moe");

    assertThat(restraint.get("timer").asDouble()).isZero();
    assertThat(restraint.get("uten_slutt").asInt()).isEqualTo(1);
    assertThat(skjerming.get("dager_s01").asDouble()).isEqualTo(0.5);
    assertThat(skjerming.get("dager_s11").asDouble()).isEqualTo(2);
    assertThat(skjerming.get("uten_slutt").asInt()).isEqualTo(1);
  }

  @Test
  void nothingVanishesForWantOfAPatientUnitOrTime() {
    Outcome july = site.json("report vedtak" + JULY);
    JsonNode orphan = july.row("vedtak_id", "Zahl-4");

    assertThat(Stream.of("pasient", "enhet", "ansvarlig").map(key -> orphan.get(key).asString()))
        .containsExactly("Ukjent pasient", "Ukjent enhet (nedlagt)", "Ukjent (sluttet)");
    assertThat(july.out()).contains("vedtak uten tidspunkt").doesNotContain("Zahl-3");
    assertThat(site.json("report vedtak").column("vedtak_id")).contains("Zahl-3");
    assertThat(site.json("report vedtak --unit B" + JULY).out())
        .doesNotContain("vedtak uten tidspunkt");
    Outcome responsible = site.json("report tvangsmidler-per-ansvarlig" + JULY);
    assertThat(responsible.column("ansvarlig_id"))
        .containsExactlyInAnyOrder("lege", "psykolog", "sluttet", null);
    assertThat(responsible.out()).contains("vedtak uten tidspunkt");
  }

  @Test
  void showsTheBasisInForceAndWhenTheCareBegan() {
    JsonNode row = site.json("report vedtak" + JULY).row("vedtak_id", "Aasen-3");

    assertThat(row.get("hjemmel").asString()).isEqualTo("LP3.2a");
    assertThat(row.get("behandlingsstart").asString()).isEqualTo("2026-06-01");
  }

  @Test
  void showsAnUrgentDecisionAndEveryComplaint() {
    Outcome protocol = site.json("report tvangsmidler-protokoll" + JULY);

    assertThat(protocol.row("vedtak_id", "Aasen-3").get("om_hastevedtak").asString())
        .contains("Siv Pleier, sykepleier", "informert 30.06.2026 23:15", "PDV", "*");
    assertThat(protocol.row("vedtak_id", "Aasen-7").get("om_klager").asString())
        .containsSubsequence("01.09.2026 10:00", "BME", "02.09.2026 10:00", "KIB", "(utkast)");
  }

  @Test
  void logsAreInSerialOrderWithDraftsMarked() {
    Outcome log = site.json("report tvangsmidler-logg" + JULY);

    assertThat(log.column("gjennomforing_nr")).containsExactly("1", "2", "10");
    assertThat(log.column("utkast")).containsExactly("false", "false", "true");
    assertThat(site.json("report skjerming-logg" + JULY).column("gjennomforing_id"))
        .containsExactly("Moe-2", "Moe-3", "Moe-4");
    assertThat(site.json("report tvangsbehandling-logg" + JULY).column("siste_gjennomforing_dato"))
        .containsExactly("2026-07-12", "2026-07-03", "2026-07-03");
  }

  @Test
  void medicinesComeFromThePrescriptionsElseTheLog() {
    Outcome list = site.json("report tvangsmedisinering --sort legemiddel" + JULY);

    assertThat(list.column("legemiddel")).containsExactly("Olanzapin", "Zuklopentiksol 200mg");
    assertThat(list.column("administrasjonsform")).containsExactly("–", "injeksjon (depot)");
    assertThat(
            site.json("report tvangsmedisinering-logg --legemiddel OLANZ" + JULY)
                .column("gjennomforing_id"))
        .containsExactly("Moe-10", "Moe-11");
  }

  @Test
  void theDailyNoticeKeepsARestraintThatIsStillOpen() {
    assertThat(
            site.json("report nye-tvangsmidler --from 2026-07-05 --to 2026-07-05")
                .column("vedtak_id"))
        .containsExactly("Aasen-7", "Zahl-1");
  }

  private static List<String> decisions(String options) {
    return site.json("report tvangsmidler-protokoll " + options + JULY).column("vedtak_id");
  }
}
