package no.helserapport.delivery;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import no.helserapport.testing.ExpectedAnswer;
import no.helserapport.testing.Outcome;
import no.helserapport.testing.TestSite;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.junit.jupiter.api.Test;

class BlockingTest {
  @Test
  void theSamplesFaultsBlockUntilTheyAreHeldBack() throws Exception {
    try (TestSite site = TestSite.withSample()) {
      site.run("import", TestSite.SAMPLE.resolve("faults").toString()).exits(1);

      Delivered blocked = Delivered.by(site, "npr --unit HF").refuses(1, "blocked by", "funn.xlsx");
      assertThat(sheet(blocked, 0))
          .contains(
              "avvist-rad",
              "ukjent-kode",
              "ukjent-referanse",
              "ugyldig-personnummer",
              "graviditet-mann",
              "vedtak-duplikat")
          .doesNotContain("03838529160", "Ødegård");

      Delivered rest =
          Delivered.into(site, blocked.folder(), "npr --unit HF --hold-back").succeeds();
      assertThat(rest.listed("heldBack", "id"))
          .contains(
              "F1",
              "F-uten-kode",
              "F-ukjent-kode",
              "F-gravid",
              "F-duplikat",
              "F-baklengs",
              "F-ulesbar",
              "F-foreldrelos");
      assertThat(sheet(rest, 1)).contains("F-gravid", "F-ulesbar");
      assertThat(rest.text("NPR_ORD") + rest.text("NPR_SBS") + rest.text("NPR_VTK"))
          .doesNotContain("\"F-")
          .contains("K1-vintertid");
      assertThat(rest.text("NPR_IDE")).doesNotContain("03838529160");
      int episodes = ExpectedAnswer.read("extract/export-npr").get("episodeID").size();
      assertThat(rest.values("NPR_ORD", "//Episode")).hasSize(episodes);
      assertThat(
              rest.listed("counts/tables", "message", "table", "inScope", "exported", "heldBack"))
          .contains("NPR_ORD episode %d %d 1".formatted(episodes + 1, episodes));
      assertThat(rest.entry("NPR_ORD").get("serial").asInt()).isEqualTo(1);
      assertThat(site.json("report leveranser").row("leveranse", "1").get("status").asString())
          .isEqualTo("stoppet");
    }
  }

  @Test
  void onlyErrorsOnTheDeliverysOwnRowsCount() throws Exception {
    try (TestSite site = Clinic.open()) {
      site.deliver(
              "episode",
              Clinic.EPISODES
                  + "I-fjor;P1;A;kontakt;2025-03-01T10:00;;777\nHos-B;P2;B;kontakt;2026-03-01T10:00;;777\n",
              "klage",
              "id;vedtak_id;framsatt_tid;klagestatus\nK;V;aldri;KIB\n")
          .exits(1);
      Delivered.by(site, "npr --unit A --messages ord,ide").succeeds();
      Delivered.by(site, "npr --unit A").refuses(1, "1 error (avvist-rad 1)");

      // The referral lies outside both the period and the unit, but its episode brings it in.
      site.deliver(
              "henvisning",
              "id;pasient_id;enhet_id;mottaksdato;sluttdato;fagomrade\nH1;P1;B;2025-01-05;2025-02-01;777\n")
          .exits(0);
      Delivered rest = Delivered.by(site, "npr --unit A --messages ord --hold-back").succeeds();
      assertThat(rest.listed("heldBack", "id", "reason"))
          .containsExactly(
              "E1 viser til henvisning H1", "H1 ukjent-kode", "T1 viser til episode E1");
      assertThat(rest.values("NPR_ORD", "//@episodeID")).containsExactly("E2");
    }
  }

  @Test
  void rowsThatCannotBePlacedAreNeverLeftOutInSilence() throws Exception {
    try (TestSite site = Clinic.open()) {
      site.deliver(
              "episode",
              Clinic.EPISODES
                  + "Uten-enhet;P1;X;kontakt;2026-03-01T10:00;;1\nUten-pasient;X;A;kontakt;2026-03-01T10:00;;1\n"
                  + "E3;P2;B;kontakt;2026-03-02T10:00;;777\n",
              "tilstand",
              "id;episode_id;rekkefolge;kode\nUten-episode;X;1;F20.0\n")
          .exits(0);
      Delivered rest = Delivered.by(site, "npr --unit HF --hold-back").succeeds();
      assertThat(rest.listed("heldBack", "id"))
          .containsExactlyInAnyOrder(
              "Uten-enhet", "Uten-pasient", "Uten-episode", "E3", "T3", "P2");
      assertThat(rest.values("NPR_IDE", "//@fid")).containsExactly(Clinic.FIRST_NUMBER);
      Delivered.by(site, "npr --unit B --hold-back").refuses(1, "leave nothing to send");

      site.deliver("enhet", Clinic.UNITS + "HF;Fjord HF;;UKJENT;310000019;\n").exits(0);
      Delivered.by(site, "npr --unit A --hold-back").refuses(1, "sending unit cannot be held back");
    }
  }

  @Test
  void refusalsNameTheirCauseAndUseNoSerialNumber() throws Exception {
    try (TestSite site = Clinic.open()) {
      Delivered.by(site, "npr --unit HG").refuses(2, "Unknown unit 'HG'");
      Delivered.by(site, "kreft --unit HF").refuses(2, "Unknown registry");
      Delivered.by(site, "npr --unit HF --messages ide").refuses(2, "cannot be made alone");
      Delivered.by(site, "npr --unit HF --messages ipl").refuses(2, "Unknown message 'ipl'");
      Delivered.by(site, "npr --unit HF --message-version 58").refuses(2, "not a message version");
      Delivered.by(site, "npr --unit HF --send").refuses(2, "delivery.outbox");
      Delivered.by(site, "npr --unit HF --from 2026-02-01 --to 2026-01-01").refuses(2, "reversed");
      Delivered.by(site, "npr --unit HF --from 2020-01-01 --to 2020-12-31")
          .refuses(1, "Nothing to deliver", "2020-01-01");

      String named = "E-" + Clinic.FIRST_NUMBER;
      site.deliver(
              "episode",
              "id;pasient_id;enhet_id;type;inn_tid;serie\nE1;P1;A;kontakt;2026-02-01T10:00;"
                  + named
                  + "\n")
          .exits(0);
      Delivered leak =
          Delivered.by(site, "npr --unit HF").refuses(1, "person number of patient P1 in serieID");
      assertThat(leak.outcome().err()).doesNotContain(Clinic.FIRST_NUMBER);

      site.jdbc().sql("update store.episode set serie = E'a\\u000Bb' where id = 'E1'").update();
      Delivered.by(site, "npr --unit HF")
          .refuses(1, "episode E1", "XML cannot hold (U+000B) in serieID");
      site.jdbc().sql("update store.kontaktperson set navn = E'a\\u0001'").update();
      Delivered.by(site, "npr --unit HF").refuses(1, "kontaktperson KON1", "U+0001");
      site.deliver("kontaktperson", "id;enhet_id;type;navn\nKON1;HF;1;Uten adresse\n").exits(0);
      Delivered.by(site, "npr --unit HF").refuses(1, "no contact person with an e-mail address");
      site.deliver("enhet", Clinic.UNITS + "HF;Fjord HF;;PHV;;\n").exits(0);
      Delivered.by(site, "npr --unit HF").refuses(1, "HF has no organisation number");
      assertThat(site.json("report leveranser").rows()).isEmpty();
    }
  }

  @Test
  void anUnconvertedLocalCodeBlocksAndTheUsersOwnWorkbookIsKept() throws Exception {
    try (TestSite site = Clinic.open()) {
      site.deliver(
              "kodekart",
              "kodeverk;lokal_kode;kode;tekst\n8432;VIDEO;6;Video\n8432;TUR;;Tur\n",
              "episode",
              Clinic.EPISODES
                  + "E1;P1;A;kontakt;2026-02-01T10:00;H1;VIDEO\nE3;P2;B;kontakt;2026-03-02T10:00;;TUR\n")
          .exits(0);
      Path own = site.write("out/funn.xlsx", "Mine notater");
      Path out = own.getParent();
      Delivered.into(site, out, "npr --unit HF --dry-run").outcome().refuses(1, "funn-2.xlsx");
      Delivered rest = Delivered.into(site, out, "npr --unit HF --hold-back").succeeds();
      assertThat(rest.names()).contains("funn-2.xlsx").hasSize(5);
      site.run("delivery", "fetch", "1", "--out", out.toString()).exits(0);
      assertThat(rest.names()).doesNotContain("funn-2.xlsx");
      assertThat(own).hasContent("Mine notater");

      assertThat(rest.values("NPR_ORD", "//@kontaktType")).containsExactly("6", "2");
      assertThat(rest.listed("heldBack", "id", "reason")).contains("E3 lokal-kode-uten-offisiell");
    }
  }

  @Test
  void aPersonNumberWithinAnIdIsNotShown() throws Exception {
    try (TestSite site = Clinic.open()) {
      String id = Clinic.FIRST_NUMBER + "-1";
      site.deliver(
              "episode",
              Clinic.EPISODES
                  + id
                  + ";P1;A;kontakt;2026-04-01T10:00;;777\n20260000001;P1;A;kontakt;2026-04-02T10:00;;777\n",
              "tilstand",
              "id;episode_id;rekkefolge;kode\nT4;" + id + ";1;F20.0\n")
          .exits(0);
      Delivered rest = Delivered.by(site, "npr --unit HF --hold-back").succeeds();
      assertThat(rest.listed("heldBack", "id", "reason"))
          .containsExactly(
              "***-1 ukjent-kode", "20260000001 ukjent-kode", "T4 viser til episode ***-1");
      assertThat(rest.manifest() + sheet(rest, 0) + sheet(rest, 1) + rest.outcome().err())
          .doesNotContain(Clinic.FIRST_NUMBER);

      site.deliver(
              "episode",
              Clinic.EPISODES + Clinic.FIRST_NUMBER + "02;P2;B;kontakt;2026-04-01T10:00;;2\n")
          .exits(0);
      Outcome check = site.json("check");
      assertThat(check.column("rad_id")).contains("***-1", "20260000001");
      assertThat(check.out()).doesNotContain(Clinic.FIRST_NUMBER);
      Delivered.by(site, "npr --unit B").succeeds();
      assertThat(site.deliver("pasient", "id;status\nP2;84\n").exits(0).out())
          .contains("episode ***02")
          .doesNotContain(Clinic.FIRST_NUMBER);
    }
  }

  @Test
  void aRuleThatCannotRunIsNotTakenAsPassed() throws Exception {
    try (TestSite site = Clinic.open()) {
      site.write(
          "data/rules/egen.sql",
          "/*\ntitle: Egen\nseverity: feil\ntable: episode\nsource: Egen\nmessage: Galt.\naction: Rett.\n*/\nselect finnes_ikke from episode");
      Delivered.by(site, "npr --unit HF --hold-back").refuses(2, "egen.sql");
    }
  }

  @Test
  void aFaultySiteRuleStopsOnlyWhatItCouldHaveStopped() throws Exception {
    try (TestSite site = Clinic.open()) {
      String rule =
          "/*\ntitle: Egen\nseverity: %s\ntable: %s\nsource: Egen\nmessage: Galt.\naction: Rett.\n*/\nselect id as rad_id, true as funn from episode";
      site.write("data/rules/ukjent-kode.sql", rule.formatted("advarsel", "episode"));
      site.write("data/rules/skjev.sql", rule.formatted("lovkontroll", "[episode"));
      site.write("data/rules/kommunal.sql", rule.formatted("feil", "tjeneste") + " where ukjent");
      site.write(
          "data/rules/adjustments.yaml", "volumfall: {severity: 'off', reason: Vi teller selv}\n");
      Delivered made = Delivered.by(site, "npr --unit HF --dry-run").succeeds();

      assertThat(made.outcome().err())
          .contains("another rule has this id", "skjev.sql")
          .doesNotContain("kommunal.sql");
      assertThat(made.listed("ruleAdjustments", "rule", "change", "reason"))
          .containsExactly("volumfall off Vi teller selv");
      site.write("data/rules/egen.sql", rule.formatted("feil", "episoder"));
      Delivered.by(site, "npr --unit HF --dry-run")
          .refuses(2, "egen.sql", "the nearest is 'episode'");
    }
  }

  @Test
  void anAcceptedErrorIsHeldBackAndBlocksNothing() throws Exception {
    try (TestSite site = Clinic.open()) {
      site.deliver(
              "episode",
              Clinic.EPISODES + "E3;P2;B;kontakt;2026-03-02T10:00;;777\nE4;P1;A;kontakt;aldri;;2\n")
          .exits(1);
      site.run("finding", "accept", "ukjent-kode", "E3", "--reason", "Kan ikke rettes").exits(0);
      Delivered.by(site, "npr --unit HF").refuses(1, "blocked by 1 error (avvist-rad 1)");
      site.run("rejected", "--dismiss", "1", "--reason", "Kan ikke rettes").exits(0);
      Delivered rest = Delivered.by(site, "npr --unit HF").succeeds();

      assertThat(rest.values("NPR_ORD", "//@episodeID")).containsExactly("E1", "E2");
      assertThat(rest.listed("heldBack", "id", "reason"))
          .contains("E3 ukjent-kode (godtatt)", "E4 avvist-rad (godtatt)");
      // E3, its condition, its patient in two messages, and the unreadable E4.
      assertThat(rest.manifest().at("/counts/heldBack").asInt()).isEqualTo(5);
      assertThat(rest.manifest().at("/findings/feil").asInt()).isZero();
    }
  }

  private static String sheet(Delivered delivery, int index) throws IOException {
    try (Workbook workbook =
        WorkbookFactory.create(delivery.folder().resolve("funn.xlsx").toFile(), null, true)) {
      StringBuilder text = new StringBuilder();
      workbook
          .getSheet(index == 0 ? "Funn" : "Holdt tilbake")
          .forEach(row -> row.forEach(cell -> text.append(cell).append('\t')));
      return text.toString();
    }
  }
}
