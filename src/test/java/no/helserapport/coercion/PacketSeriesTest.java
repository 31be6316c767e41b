package no.helserapport.coercion;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.YearMonth;
import java.util.List;
import no.helserapport.testing.TestSite;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;

/** September's packet, a delivery that adds to and changes September, and October's packet. */
class PacketSeriesTest {
  private static final YearMonth OCTOBER = YearMonth.of(2026, 10);
  private static final String TPH = "rettslig_grunnlag LP3.2 fra_tid=2026-09-01T10:00";
  private static final String DECISIONS =
      """
      id;pasient_id;enhet_id;vedtakstype;iverksatt_tid;opphort_tid;status
      sen-2;sen;A;T11;2026-09-28T08:00;2026-09-28T20:00;
      rettet-2;rettet;A;T11;2026-09-20T08:00;2026-09-20T15:55;
      rettet-3;rettet;A;T21;2026-09-21T08:00;2026-09-21T09:00;83
      rettet-4;;;;;;84
      rettet-5;rettet;B;T41;2026-09-23T08:00;2026-09-23T08:05;
      bort-2;sen;A;T11;2026-10-05T08:00;2026-10-05T20:00;81
      """;

  private static TestSite site;
  private static Packet september;
  private static Packet october;

  @BeforeAll
  static void makeTwoPackets() {
    site =
        new Cases()
            .patient("sen", TPH)
            .patient(
                "rettet",
                TPH,
                "vedtak T11 iverksatt_tid=2026-09-20T08:00 opphort_tid=2026-09-20T19:00",
                "vedtak T21 iverksatt_tid=2026-09-21T08:00 opphort_tid=2026-09-21T09:00",
                "vedtak T41 iverksatt_tid=2026-09-22T08:00 opphort_tid=2026-09-22T08:05",
                "vedtak T41 iverksatt_tid=2026-09-23T08:00 opphort_tid=2026-09-23T08:05")
            .patient(
                "lang",
                TPH,
                "vedtak T11 iverksatt_tid=2026-09-30T20:00 opphort_tid=2026-10-01T09:30",
                "vedtak B21 iverksatt_tid=2026-09-10T10:00 gyldig_til_tid=2026-10-10T10:00",
                "gjennomforing start_tid=2026-10-24T10:00 legemiddel=Depot dose=200mg",
                "klage KIB framsatt_tid=2026-10-26T10:00")
            .patient(
                "inn",
                "rettslig_grunnlag LP3.1 fra_tid=2026-10-10T10:00 til_tid=2026-10-15T10:00",
                "rettslig_grunnlag LP3.2 fra_tid=2026-10-15T10:00")
            .patient(
                "gammel",
                "rettslig_grunnlag LP3.2 fra_tid=2026-08-01T10:00 til_tid=2026-08-30T10:00",
                "vedtak T21 iverksatt_tid=2026-08-25T08:00 opphort_tid=2026-08-25T11:00")
            .patient(
                "vekk",
                TPH,
                "vedtak T41 iverksatt_tid=2026-09-02T08:00 opphort_tid=2026-09-02T08:05")
            .imported();
    september = Packet.of(site, OCTOBER.minusMonths(1), "2026-10-02", "--unit A");
    String moved = "id;enhet_id;til_dato;overordnet_id\nh;RSA1;2026-10-15;A\n";
    site.deliver("enhetshistorikk", moved, "vedtak", DECISIONS, "pasient", "id;status\nvekk;83\n")
        .exits(0);
    october = Packet.of(site, OCTOBER, "2026-11-02", "--unit A");
  }

  @AfterAll
  static void close() {
    site.close();
  }

  @Test
  void aBreachIsRaisedWhenItHappensOrBecomesKnownAndMarkedWhenItGoesOn() {
    assertThat(september.rows(Packet.POINTS, "pasient_id", "regel"))
        .contains("rettet mekanisk-over-8-timer", "lang mekanisk-over-8-timer")
        .noneMatch(point -> point.contains("etter-utlop") || point.contains("gammel"));
    assertThat(october.rows(Packet.POINTS, "pasient_id", "regel", "oppfolging"))
        .containsSubsequence(
            "sen mekanisk-over-8-timer Utenfor perioden, men ikke vist før.",
            "lang mekanisk-over-8-timer Tatt opp 02.10.2026.")
        .contains("lang gjennomfort-etter-utlop -")
        .noneMatch(point -> point.contains("gammel") || point.contains("rettet mekanisk"));
  }

  @Test
  void whatCameLateOrChangedIsListedWithTheEarlierAndTheNewValues() {
    assertThat(october.rows(Packet.CHANGES, "hendelse", "rad_id", "tidligere", "ny"))
        .containsExactlyInAnyOrder(
            "Ny sen-2 - -",
            "Endret rettet-2 Opphørte: 20.09.2026 19:00 Opphørte: 20.09.2026 15:55",
            "Fjernet rettet-3 Status: godkjent Status: fjernet",
            "Endret rettet-5 Enhet: Post A Enhet: utenfor utvalget",
            "Fjernet vekk-2 - -",
            "Slettet - - -");
    assertThat(october.rows(Packet.CHANGES, "rad_id", "merknad"))
        .anyMatch(row -> row.matches("rettet-2 Kontrollpunkt som er tatt opp før.*åtte timer.*"));
    assertThat(site.texts("select rad_id from ops.utgavepunkt"))
        .contains("rettet-2")
        .doesNotContain("rettet-4");
  }

  @Test
  void thePeriodsComplaintsDosesHoursAndAdmissionsAreThereWhateverTheDecisionsDate() {
    assertThat(october.rows("varighet-og-klager", "nokkeltall", "verdi"))
        .contains("Klager på vedtak av alle typer 1");
    assertThat(october.rows("klager-pa-vedtak", "klage_id", "gjelder"))
        .containsExactly("lang-5 Legemidler uten samtykke");
    assertThat(october.rows("doser-og-annen-gjennomforing", "vedtak_id", "legemiddel", "dose"))
        .containsExactly("lang-3 Depot 200mg");
    assertThat(october.rows("tidslinje-per-pasient", "spor", "tekst", "farge"))
        .contains("Doser Depot 200mg 5", "Tvangsmidler Mekaniske tvangsmidler 3");
    assertThat(october.rows("pasientene", "pasient_id", "alder", "doser", "timer_tvangsmidler"))
        .anyMatch(row -> row.matches("lang 46 1 9.50*"));
    assertThat(october.rows("innlagt-uten-eget-samtykke-siden-forrige-besok", "grunnlag_id"))
        .containsExactly("inn-1");
  }

  @Test
  void theAgendaSaysWhereThePacketStartsAndWhatIsPending() {
    assertThat(String.join("\n", september.rows("dagsorden", "tekst")))
        .contains("ingen tidligere pakke", "fra før perioden er ikke med");
    assertThat(String.join("\n", october.rows("dagsorden", "sak", "pasient_id", "tekst")))
        .containsSubsequence(
            "Alvorligst først",
            "Forrige pakke gjaldt 01.09.2026–30.09.2026 og ble laget 02.10.2026 05:00",
            "kommet sent: 1, er endret: 2, er fjernet: 3",
            "Frister sen Tremånederskontroll 01.12.2026 – Kommer",
            "Uavgjorte klager lang Legemidler uten samtykke, framsatt 26.10.2026",
            "1 pasient skal få tilbud om samtale (§ 51). 4 vedtak er ikke merket",
            "Ikke levert: begjæringer");
  }

  @Test
  void sinceReachesBackPastThePreviousPacket() {
    Packet since = Packet.of(site, OCTOBER, "2026-11-02", "--unit A --since 2020-01-01");

    assertThat(since.rows(Packet.NEW, "rad_id")).contains("gammel-2", "rettet-2");
    assertThat(october.rows(Packet.NEW, "rad_id")).doesNotContain("gammel-2", "rettet-2");
    assertThat(since.rows(Packet.POINTS, "rad_id")).contains("gammel-2");
  }

  @Test
  void theJobMakesTheSamePacketAsTheCommandLine() {
    site.write(
        "data/jobs/pakke.yaml",
        """
        title: Pakke
        cron: "0 5 2 * *"
        period: previous-month
        steps:
          - {report: kontrollkommisjon, for: commission, formats: [json], units: [A]}
        """);
    String run = "run pakke --from 2026-10-01 --to 2026-10-31 --out " + site.path("job");
    site.run(run.split(" ")).exits(0);
    Packet job =
        new Packet(
            JsonMapper.shared()
                .readTree(site.path("job/kontrollkommisjon_A_2026-10-01_2026-10-31.json")));

    assertThat(october.rows("protokoll-over-tvangsmidler", "vedtak_id")).containsExactly("bort-2");
    for (String section : List.of("protokoll-over-tvangsmidler", Packet.NEW, Packet.CHANGES)) {
      assertThat(job.rows(section, "vedtak_id")).isEqualTo(october.rows(section, "vedtak_id"));
    }
  }
}
