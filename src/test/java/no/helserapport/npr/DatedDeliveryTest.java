package no.helserapport.npr;

import static org.assertj.core.api.Assertions.assertThat;

import no.helserapport.delivery.Delivered;
import no.helserapport.testing.TestSite;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * The ward W went from GML to NY on 1 July 2026, and its patient from Trondheim to Oslo on 1 May.
 */
class DatedDeliveryTest {
  private static TestSite site;

  @BeforeAll
  static void deliver() {
    site = TestSite.empty();
    site.deliver(
            "enhet",
            """
            id;navn;overordnet_id;sektor;orgnr;nedlagt_dato
            GML;Gamle HF;;PHV;310000019;
            NY;Nye HF;;TSB;310000027;
            W;Rusposten;NY;;;
            STENGT;Stengt post;GML;;;2025-12-31
            """,
            "enhetshistorikk",
            "id;enhet_id;til_dato;navn;overordnet_id\nW1;W;2026-06-30;Akuttposten;GML\n",
            "kontaktperson",
            "id;enhet_id;type;navn;epost\n1;GML;1;G;g@hf.example\n2;NY;1;N;n@hf.example\n",
            "pasient",
            "id;fodselsaar;kommunenummer;bydel\nP;1980;0301;04\nUKJENT;;;\n",
            "bostedshistorikk",
            "id;pasient_id;til_dato;kommunenummer;bydel\nB;P;2026-04-30;5001;02\n",
            "henvisning",
            "id;pasient_id;enhet_id;mottaksdato\nH;P;W;2026-01-05\n",
            "episode",
            """
            id;pasient_id;enhet_id;type;inn_tid;ut_tid;henvisning_id
            APRIL;P;W;kontakt;2026-04-30T23:30;;H
            OVER;P;W;opphold;2026-06-30T23:30;2026-07-20T10:00;H
            JULI;P;W;kontakt;2026-07-01T00:30;;H
            AKUTT;UKJENT;W;opphold;2026-11-29T08:00;2026-12-01T00:00;
            """,
            "permisjon",
            "id;episode_id;fra_tid;til_tid\nPE;AKUTT;2026-11-30T10:00;2026-12-01T00:00\n",
            "pakkeforlop",
            """
            id;pasient_id;enhet_id;type;startdato
            SLUTT;P;W;D11;2025-03-01
            APEN;P;W;D11;2026-01-05
            SENT;UKJENT;W;D01;2026-11-29
            """,
            "forlopshendelse",
            """
            id;pakkeforlop_id;type;tid;utfall
            1;SLUTT;X;2025-12-31T23:59;G
            2;APEN;A;2026-01-05T10:00;
            3;APEN;X;2026-12-01T00:00;G
            """)
        .exits(0);
  }

  @AfterAll
  static void close() {
    site.close();
  }

  @Test
  void theOldInstitutionSendsWhatBeganThereWithTheResidenceOfEachDay() throws Exception {
    Delivered old = OfficialNpr.export(site, "--unit GML");
    assertThat(old.values("NPR_ORD", "//@episodeID")).containsExactly("APRIL", "OVER");
    assertThat(old.values("NPR_ORD", "//@komNrHjem")).containsExactly("5001", "5001", "0301");
    assertThat(old.values("NPR_ORD", "//@bydel")).containsExactly("02", "02", "04");
    assertThat(old.values("NPR_ORD", "//@fodselsar")).containsExactly("1980");
    assertThat(old.values("NPR_ORD", "//@enhetLokal")).containsOnly("Gamle HF", "Akuttposten");
    assertThat(old.values("NPR_ORD", "//@orgNr")).containsOnly("310000019");
    assertThat(old.values("NPR_PAK", "//@forlopID | //@hendelseID")).containsExactly("APEN", "2");
    OfficialNpr.isValid(old, "NPR_PAK");
  }

  @Test
  void theNewOneSendsTheRestAndStaysValidWithoutAReferralOrAYearOfBirth() throws Exception {
    Delivered next = OfficialNpr.export(site, "--unit NY");
    assertThat(next.values("NPR_ORD", "//@episodeID")).containsOnly("JULI", "AKUTT");
    assertThat(next.values("NPR_ORD", "//@henvID")).containsOnly("H", "uten-henvisning:AKUTT");
    assertThat(next.values("NPR_ORD", "//@fodselsar")).containsOnly("1980", "1900");
    assertThat(next.values("NPR_ORD", "//@sluttDato | //@stoppDatoTid")).isEmpty();
    assertThat(next.values("NPR_ORD", "//@enhetLokal")).containsOnly("Nye HF", "Rusposten");
    assertThat(next.values("NPR_PAK", "//@forlopID")).containsExactly("SENT");
    assertThat(next.outcome().err()).contains("fodselsar=1900 (1)");
    assertThat(next.manifest().toString())
        .contains("episode-uten-henvisning", "mangler-fodselsdato-eller-kjonn");
    OfficialNpr.isValid(next, "NPR_ORD");
  }

  @Test
  void theWardAloneIsSentUnderTheInstitutionThatItThenHad() throws Exception {
    Delivered.by(site, "npr --unit W").refuses(1, "another organisation number", "2026-06-30");
    Delivered spring = OfficialNpr.export(site, "--unit W --from 2026-01-01 --to 2026-06-30");
    assertThat(spring.values("NPR_ORD", "//Institusjon/@institusjonID | //@kontPerson"))
        .containsExactly("G", "310000019");
  }
}
