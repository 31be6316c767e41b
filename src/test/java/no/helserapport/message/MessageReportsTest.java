package no.helserapport.message;

import static no.helserapport.message.Xml.HF;
import static no.helserapport.message.Xml.KOM;
import static no.helserapport.message.Xml.OTHER;
import static no.helserapport.message.Xml.head;
import static no.helserapport.message.Xml.lines;
import static no.helserapport.message.Xml.logistics;
import static no.helserapport.message.Xml.number;
import static no.helserapport.message.Xml.onward;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import no.helserapport.batch.Installation;
import no.helserapport.store.Access;
import no.helserapport.store.Snapshot;
import no.helserapport.support.Oslo;
import no.helserapport.testing.Outcome;
import no.helserapport.testing.TestSite;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class MessageReportsTest {
  private static TestSite site;

  @BeforeAll
  static void importMessages() {
    site = TestSite.empty();
    site.deliver(
            "enhet",
            Xml.UNITS,
            "pasient",
            "id;personnummer;fornavn;etternavn;samme_som_id;sperret;hemmelig_navn\n"
                + "P1;%s;Kari;En;;;\nP1-FOR;%s;Kari;En;P1;;\nP2;%s;Ola;To;;ja;\nP3;%s;Liv;Tre;;;ja\n"
                    .formatted(number(1), number(11), number(2), number(3)),
            "episode",
            "id;pasient_id;enhet_id;type;inn_tid\nE1;P1;A2;opphold;2026-03-01T10:00\nE2;P2;A2;opphold;2026-03-01T10:00\n",
            "tjeneste",
            "id;pasient_id;enhet_id;tjenestetype;vedtak_dato;start_dato\nT1;P3;HJEM;15;2026-01-01;2026-01-02\n")
        .exits(0);
    Xml.send(
            site,
            logistics(head("k1", "03-03T09:00", 11), "UTSKRIVNINGSKLAR", "N", "1:03-01", "3:03-03"),
            logistics(head("k2", "03-05T09:00", 1), "AVMELDING", "N", "4:03-05"),
            logistics(head("k3", "03-05T15:00", 1), "UTSKRIVNINGSKLAR", "N", "1:03-01", "3:03-05"),
            logistics(head("k4", "03-07T09:00", 1), "UTSKRIVNINGSKLAR", "N", "1:03-01", "3:03-07"),
            logistics(head("k5", "04-01T09:00", 1), "UTSKREVET", "N", "2:04-01"),
            logistics(head("k6", "03-10T09:00", 2), "UTSKRIVNINGSKLAR", "N", "1:03-01", "3:03-10"),
            logistics(head("k7", "05-01T09:00", 2), "INNLAGT", "N", "1:05-01"),
            logistics(
                head("k8", "11-21T09:00", 3).between(HF + "/" + Xml.WARD, KOM),
                "UTSKRIVNINGSKLAR",
                "N",
                "3:11-21"),
            onward(
                head("v1", "02-10T09:00", 1).between(OTHER, HF),
                "N",
                "d1",
                "F1",
                "02-01",
                "02-05",
                "03-01"),
            onward(
                head("v2", "03-11T09:00", 1).between(HF, OTHER),
                "N",
                "d2",
                "F1",
                "02-01",
                "02-05",
                "03-01",
                "03-09"),
            onward(
                head("v3", "03-12T09:00", 9).between("900098", OTHER),
                "N",
                "d3",
                "F2",
                "03-01",
                "03-02",
                "04-01"),
            onward(head("v4", "03-13T09:00", 3).between(OTHER, HF), "N", "d4", "F3", "03-01"),
            onward(head("v5", "03-14T09:00", 3).between(OTHER, HF), "C", "d4", "F3"),
            Xml.receipt("V1", 2),
            Xml.receipt("v2", 2),
            Xml.receipt("k1", 1),
            Xml.receipt("not-imported", 2))
        .exits(0);
  }

  @AfterAll
  static void close() {
    site.close();
  }

  @Test
  void daysRunFromReadyToWithdrawalOrDischarge() {
    assertThat(
            lines(
                site.json("report utskrivningsklare"),
                "pasient_id",
                "klar_dato",
                "slutt_dato",
                "utfall",
                "dager"))
        .containsExactly(
            "P1 2026-03-03 2026-03-05 avmeldt 2",
            "P1 2026-03-05 2026-04-01 utskrevet 27",
            "P2 2026-03-10 - ukjent -",
            "P3 2026-11-21 - venter 10");
    assertThat(
            site.json("report utskrivningsklare --from 2026-03-04 --to 2026-03-09").column("dager"))
        .containsExactly("27");
    assertThat(
            lines(
                site.json("report utskrivningsklare-per-kommune"),
                "perioder",
                "pasienter",
                "venter",
                "uten_slutt",
                "dager",
                "snitt_dager"))
        .containsExactly("4 3 1 1 39 14.5");
  }

  @Test
  void anOnwardReferralCountsOnceForEachCourse() {
    assertThat(
            lines(
                site.json("report viderehenvisninger"),
                "forlop_id",
                "viderehenvist_dato",
                "viderehenvisninger",
                "frist",
                "ventetid_dager",
                "friststatus"))
        .containsExactly(
            "F1 2026-02-10 2 2026-03-01 36 avsluttet etter fristen",
            "F2 2026-03-12 1 2026-04-01 - fristen er ute, start ikke meldt");
  }

  @Test
  void statisticsCountEachDirectionAndEveryReceipt() {
    Outcome hospital =
        site.json("report meldingsstatistikk --unit HF --from 2026-02-01 --to 2026-03-31");
    assertThat(
            lines(
                hospital,
                "meldingstype",
                "mottatt",
                "mottatt_avvist",
                "sendt",
                "sendt_avvist",
                "sendt_ukvittert",
                "negative_kvitteringer"))
        .containsExactly(
            "APPREC 2 0 1 0 0 2",
            "HENVISNING_VIDERE 3 1 1 1 0 0",
            "LOG_AVMELDING 0 0 1 0 1 0",
            "LOG_UTSKRIVNINGSKLAR 0 0 4 0 3 0");
    assertThat(
            hospital
                .json()
                .at("/sections/0/rows")
                .valueStream()
                .map(row -> row.get("motpart").asString() + " " + row.get("sendt").asInt()))
        .containsExactly("Virksomhet 900002 5", "Virksomhet 900099 2");
    assertThat(
            hospital
                .json()
                .at("/sections/1/rows")
                .valueStream()
                .map(row -> row.get("maned").asString() + " " + row.get("mottatt").asInt()))
        .containsExactly("2026-02 1", "2026-03 4");
    assertThat(
            lines(
                site.json("report meldingsstatistikk"),
                "meldingstype",
                "mottatt",
                "negative_kvitteringer"))
        .contains("APPREC 3 3", "HENVISNING_VIDERE 4 0");
  }

  @Test
  void theListNamesPatientsFromTheExtractAlone() {
    Outcome all = site.json("report meldinger");
    assertThat(lines(all, "melding_id", "retning", "navn", "ident"))
        .hasSize(13)
        .contains(
            "k1 intern En, Kari " + number(1),
            "v2 sendt En, Kari " + number(1),
            "v3 mottatt Ikke i uttrekket " + number(9),
            "k8 intern Skjermet navn " + number(3));
    assertThat(all.out()).doesNotContain("Meldingsnavn");
    Outcome homeCare = site.json("report meldinger --unit HJEM --oppsett tjenester");
    assertThat(homeCare.column("melding_id")).containsExactly("v4", "v5", "k8");
    assertThat(homeCare.column("tjenester_innvilget"))
        .allMatch(services -> services.contains("02.01.2026"));
  }

  @Test
  void theViewsApplyUnitsBlockingAndPatientLimits() {
    assertThat(seen(new Access("post", List.of("A2"), null, true, false, false), "id"))
        .containsExactly("k1", "k2", "k3", "k4", "k5", "v1", "v2");
    assertThat(seen(new Access("post", List.of("A1"), null, true, true, false), "id"))
        .containsExactly("k8");
    assertThat(seen(new Access("kommune", List.of("KOM"), null, true, true, false), "id"))
        .hasSize(8)
        .allMatch(id -> id.startsWith("k"));
    assertThat(seen(new Access("klage", null, List.of("P2"), true, true, false), "id"))
        .containsExactly("k6", "k7");
    assertThat(seen(new Access("leder", null, null, false, true, false), "ident"))
        .hasSize(13)
        .containsOnlyNulls();
  }

  private static List<String> seen(Access access, String column) {
    try (Installation installation = site.open();
        Snapshot snapshot = installation.store().snapshot(access, Oslo.now())) {
      return snapshot.rows(
          "select " + column + " from melding_med_navn order by id", row -> row.getString(1));
    }
  }
}
