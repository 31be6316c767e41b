package no.helserapport.coercion;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import no.helserapport.testing.TestSite;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** The commission's other lists: compulsory care, deadlines, transfers, complaints and nødrett. */
class OversightTest {
  private static final String YEAR = " --from 2026-01-01 --to 2026-12-31";
  private static TestSite site;

  @BeforeAll
  static void importCases() {
    site =
        new Cases()
            .patient(
                "flyttet",
                "rettslig_grunnlag LP3.2 fra_tid=2025-10-15T10:00 til_tid=2026-02-01T10:00 grunnlag_status=21",
                "rettslig_grunnlag LP3.2a fra_tid=2026-02-01T16:00 enhet_id=B",
                "rettslig_grunnlag LP3.2a fra_tid=2026-02-01T16:00 enhet_id=B grunnlag_status=13",
                "vedtak E31 vedtatt_tid=2026-01-20T10:00 til_enhet_id=B tvangsform_endring=MU",
                "klage KIB framsatt_tid=2026-01-21T10:00",
                "vernkontroll tremaneder dato=2026-01-20",
                "forlengelse anmodet_dato=2026-09-10 avgjort_dato=2026-10-01 utfall=SSF")
            .patient(
                "kort",
                "rettslig_grunnlag LP3.1 fra_tid=2026-03-01T10:00 til_tid=2026-03-05T10:00",
                "rettslig_grunnlag LP3.2 fra_tid=2026-03-05T10:00 til_tid=2026-06-04T10:00",
                "begjaering mottatt_dato=2026-03-01 myndighet=PO",
                "vedtak O11 vedtatt_tid=2026-03-01T10:00 begjaering_id=$-3",
                "klage BIM framsatt_tid=2026-03-02T10:00 avgjort_dato=2026-03-04")
            .patient(
                "domfelt",
                "rettslig_grunnlag LP5.1 fra_tid=2025-06-01T10:00",
                "vedtak V49 vedtatt_tid=2026-05-01T10:00 tiltaksgrunn=SA",
                "vedtak XECT vedtatt_tid=2026-07-01T10:00",
                "vedtak T21 iverksatt_tid=2026-07-02T10:00")
            .patient(
                "passiv",
                "rettslig_grunnlag LP1.1 fra_tid=2026-01-01T10:00 til_tid=2026-06-10T10:00",
                "rettslig_grunnlag X4.6 fra_tid=2026-06-10T10:00",
                "vedtak X46 vedtatt_tid=2026-06-10T10:00",
                "vedtak N11 iverksatt_tid=2026-03-01T10:00",
                "underretning KON gitt_tid=2026-03-02T09:00")
            .patient(
                "rus",
                "rusvedtak HOLDING vedtatt_tid=2026-04-01T10:00 besluttet_av_id=lege",
                "rusklage BME framsatt_tid=2026-04-02T10:00 avgjort_dato=2026-04-20",
                "rusvedtak TEST vedtatt_tid=2025-12-31T23:59")
            .imported();
  }

  @AfterAll
  static void close() {
    site.close();
  }

  @Test
  void deadlinesRunFromTheEstablishmentAndOnlyWhileTheCareLasts() {
    assertThat(rows("kontrollfrister" + YEAR, "pasient_id", "type", "frist", "enhet_id", "status"))
        .containsExactly(
            "flyttet tremaneder 2026-01-15 A Utført 20.01.2026",
            "flyttet klage 2026-02-04 A Uavgjort etter 314 dager",
            "flyttet anmodning 2026-09-17 B Utført 10.09.2026",
            "flyttet arskontroll 2026-10-15 B Utført 01.10.2026",
            "passiv seksmaneder 2026-12-10 A Kommer");
  }

  @Test
  void anOverdueComplaintStaysAndLaterDeadlinesCanBeAskedFor() {
    String november = "kontrollfrister --from 2026-11-01 --to 2026-11-30";

    assertThat(rows(november + " --dager-fram 9", "type")).containsExactly("klage");
    assertThat(rows(november + " --dager-fram 10", "type")).containsExactly("klage", "seksmaneder");
  }

  @Test
  void compulsoryCareLeavesOutVoluntaryCareAndHistoricalCopies() {
    assertThat(
            rows(
                "tvungent-vern --from 2026-06-01 --to 2026-06-30",
                "grunnlag_id",
                "etablert",
                "ved_slutten"))
        .containsExactly(
            "domfelt-1 2025-06-01 true",
            "flyttet-2 2025-10-15 true",
            "kort-2 2026-03-05 false",
            "passiv-2 2026-06-10 true");
  }

  @Test
  void eachOtherKindOfDecisionHasItsList() {
    assertThat(rows("overforinger" + YEAR, "vedtak_id", "overfort_til"))
        .containsExactly("flyttet-4 Post B");
    assertThat(rows("nodrett" + YEAR, "vedtak_id", "meldt_tid"))
        .singleElement()
        .asString()
        .startsWith("passiv-4 2026-03-02T09:00");
    assertThat(rows("andre-vedtak" + YEAR, "vedtakstype")).containsExactly("V49", "XECT", "X46");
    assertThat(rows("begjaeringer" + YEAR, "myndighet", "vedtakstyper")).containsExactly("PO O11");
    assertThat(rows("forlengelser" + YEAR, "forlengelse_id", "utfall"))
        .containsExactly("flyttet-7 SSF");
  }

  @Test
  void complaintsAreListedWhileTheyAreOpen() {
    assertThat(rows("klager --from 2026-03-04 --to 2026-03-31", "klage_id", "dager"))
        .containsExactly("flyttet-5 314", "kort-5 2");
    assertThat(rows("klager --from 2026-03-05 --to 2026-03-31", "klage_id"))
        .containsExactly("flyttet-5");
  }

  @Test
  void theTimelineShowsAnOpenRestraintWithItsBasis() {
    assertThat(
            rows(
                "tidslinje --from 2026-08-01 --to 2026-08-31",
                "pasient_id",
                "spor",
                "merke",
                "apen"))
        .containsExactly("domfelt Rettslig grunnlag LP5.1 true", "domfelt Tvangsmidler T21 true");
  }

  @Test
  void theAnnualReportCountsComplaintsReviewsAndExtensions() {
    Packet year = new Packet(site.json("report kommisjonens-arsrapport" + YEAR).json());

    assertThat(year.rows(null, "gjelder", "klager", "ikke_medhold", "uavgjort", "maks_dager"))
        .containsExactly(
            "Overføring til annen institusjon 1 0 1 -",
            "Tvungen observasjon med døgnopphold 1 1 0 2");
    assertThat(year.rows("dokumentkontroller", "vedtak", "kontrollert"))
        .containsExactly("5 0", "1 0", "1 0");
    assertThat(year.rows("tre-og-seksmanederskontroller", "utfort", "forfalt", "ikke_registrert"))
        .containsExactly("1 1 0");
    assertThat(year.rows("forlengelser", "vern", "anmodninger", "samtykke", "avslatt"))
        .containsExactly("Tvungent psykisk helsevern (§ 45) 1 1 0");
  }

  @Test
  void theRusProtocolHasItsOwnTables() {
    assertThat(rows("rus-tvangsprotokoll" + YEAR, "type", "ansvarlig", "om_klager"))
        .containsExactly("HOLDING Lise Lege, overlege 02.04.2026 10:00 – BME Medhold 20.04.2026");
  }

  @Test
  void thePacketSaysWhatTheDataLacksAndWhichRuleCouldNotRun() {
    site.write(
        "data/rules/odelagt.sql",
        "/*\ntitle: Ødelagt\nseverity: lovkontroll\ntable: vedtak\nsource: egen\nmessage: x\naction: y\n*/\nselect finnes_ikke from vedtak");

    assertThat(site.json("report kontrollkommisjon --from 2026-08-01 --to 2026-08-31").out())
        .contains(
            "Tabellen gjennomforing har ingen rader",
            "Regler som kunne ikke kjøres: 1",
            "Tvangsmidler fra før perioden som fortsatt står uten opphør: 1",
            "Er det fortsatt i bruk?")
        .doesNotContain("Tabellen klage har ingen rader");
  }

  private static List<String> rows(String report, String... keys) {
    return site.json("report " + report).rows().stream().map(row -> cells(row, keys)).toList();
  }

  private static String cells(JsonNode row, String... keys) {
    return String.join(" ", Stream.of(keys).map(key -> row.required(key).asString()).toList());
  }
}
