package no.helserapport.delivery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import no.helserapport.batch.Installation;
import no.helserapport.store.Access;
import no.helserapport.store.Snapshot;
import no.helserapport.support.Oslo;
import no.helserapport.testing.Outcome;
import no.helserapport.testing.TestSite;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** What the ledger keeps of each delivery, and what it gives back. */
public class LedgerTest {
  @Test
  void numbersAreUsedOnceAndChangesAreCountedPerUnit() throws Exception {
    try (TestSite site = Clinic.open()) {
      Delivered dry = Delivered.by(site, "npr --unit HF --dry-run").succeeds();
      assertThat(site.json("report leveranser").rows()).isEmpty();
      // The number that P1 would draw is taken, so another is drawn.
      String taken = dry.values("NPR_IDE", "//*[@fid='" + Clinic.FIRST_NUMBER + "']/@pid").get(0);
      site.jdbc().sql("insert into ops.pasientnummer values ('P2', " + taken + ")").update();
      Delivered first = Delivered.into(site, dry.folder(), "npr --unit HF").succeeds();
      assertThat(first.values("NPR_IDE", "//@pid"))
          .hasSize(2)
          .doesNotHaveDuplicates()
          .contains(taken);
      assertThat(first.names())
          .containsExactly("NPR_IDE_310000019_2.xml", "NPR_ORD_310000019_1.xml", "manifest.json");

      site.deliver(
              "episode",
              "id;pasient_id;enhet_id;type;inn_tid;kontakttype;status\nE2;P1;A;kontakt;2026-03-01T10:00;3;\n"
                  + "\"E4\"\"\\,{}\";P1;A;kontakt;2026-04-01T10:00;2;\nE3;P2;B;kontakt;2026-03-02T10:00;2;83\n")
          .exits(0);
      Delivered second = Delivered.by(site, "npr --unit HF").succeeds();
      assertThat(second.listed("files", "serial")).containsExactly("3", "4");
      assertThat(second.values("NPR_ORD", "//@episodeID")).containsExactly("E1", "E2", "E4\"\\,{}");
      assertThat(
              second.listed(
                  "changes", "message", "unit", "table", "records", "new", "changed", "gone"))
          .contains(
              "NPR_ORD A episode 3 1 1 0",
              "NPR_ORD A henvisning 1 0 0 0",
              "NPR_ORD B episode 0 0 0 1",
              "NPR_IDE HF pasient 1 0 0 1");
      assertThat(second.outcome().err())
          .contains("A: 1 new, 1 changed, 0 gone since delivery 1", "B: 0 new, 0 changed, 2 gone");
      assertThat(site.json("report leveranseendringer --leveranse 2 --unit B").column("borte"))
          .containsExactly("1", "1");

      Path again = site.path("again");
      site.run("delivery", "fetch", "1", "--out", again.toString()).exits(0);
      for (String name : first.names()) {
        assertThat(again.resolve(name)).hasSameBinaryContentAs(first.folder().resolve(name));
      }
      site.run("delivery", "fetch", "2", "--out", again.toString())
          .refuses(2, "holds another delivery");
      site.run("delivery", "fetch", "9", "--out", again.toString()).refuses(2, "no delivery 9");
      site.write("again/manifest.json", "{}");
      site.run("delivery", "fetch", "1", "--out", again.toString())
          .refuses(2, "not Helserapport's");

      for (String change :
          List.of(
              "update ops.leveranse set bruker = ''",
              "delete from ops.leveranse_fil",
              "delete from ops.leveranse_innhold",
              "update ops.leveranse_arkiv set innhold = ''",
              "truncate ops.leveranse_hendelse",
              "delete from ops.leveranse_telling")) {
        assertThatThrownBy(() -> site.jdbc().sql(change).update())
            .rootCause()
            .hasMessageContaining("can only be added to");
      }
      site.jdbc().sql("delete from ops.leveranse_arkiv where leveranse_id = 2").update();
      site.run("delivery", "fetch", "2", "--out", site.path("damaged").toString())
          .refuses(3, "is damaged");
      assertThat(site.path("damaged")).isEmptyDirectory();
    }
  }

  @Test
  void aPatientKeepsTheNumberThroughAMergeAndALostTable() throws Exception {
    try (TestSite site = Clinic.open()) {
      List<String> number =
          Delivered.by(site, "npr --unit A").succeeds().values("NPR_IDE", "//@pid");
      site.jdbc().sql("delete from ops.pasientnummer").update();
      assertThat(Delivered.by(site, "npr --unit A").succeeds().values("NPR_IDE", "//@pid"))
          .isEqualTo(number);

      // The newer identity is an FH-nummer, which goes only where a setting allows it.
      site.deliver(
              "pasient",
              "id;personnummer;samme_som_id\nP1;" + Clinic.FIRST_NUMBER + ";NY\nNY;80000000098;\n")
          .exits(0);
      Delivered merged = Delivered.by(site, "npr --unit A").succeeds();
      assertThat(merged.values("NPR_ORD", "//Objektholder/@pasientNr")).isEqualTo(number);
      assertThat(merged.listed("files", "type")).containsExactly("NPR_ORD");
      Delivered allowed =
          Delivered.by(
                  site.with("HELSERAPPORT_NPR_FH_NUMBERS", "true"), "npr --unit A --production")
              .succeeds();
      assertThat(allowed.values("NPR_IDE", "//PasientIdent/@*"))
          .containsExactlyInAnyOrder(number.get(0), "80000000098", "12");
      assertThat(allowed.values("NPR_IDE", "//Receiver//Id")).containsExactly("85217", "94378");
      assertThat(site.json("report utleveringer --patient NY").column("leveranse"))
          .containsOnly("1", "2", "3", "4");
    }
  }

  @Test
  void aDeletionIsPurgedFromTheDeliveriesThatHeldTheRecordAndSaysWhich() throws Exception {
    try (TestSite site = Clinic.open()) {
      Delivered.by(site, "npr --unit A").succeeds();
      Delivered.by(site, "npr --unit B").succeeds();
      JsonNode disclosure =
          site.json("report utleveringer --patient P1").row("meldingstype", "NPR_ORD");
      assertThat(disclosure.get("innhold").asString())
          .endsWith("episode 2, henvisning 1, pasient 1, tilstand 1");
      assertThat(disclosure.get("mottaker").asString()).contains("Norsk pasientregister");
      assertThat(seenFrom(site, "B", "select distinct pasient_id from utlevering"))
          .containsExactly("P2");
      assertThat(seenFrom(site, "B", "select distinct leveranse_id::text from leveransemelding"))
          .containsExactly("2");

      Outcome deletion = site.deliver("episode", "id;status\nE1;84\n").exits(0);
      assertThat(deletion.out())
          .contains("Delivery 1 (NPR", "episode E1, tilstand T1")
          .doesNotContain("Delivery 2");
      assertThat(
              site.run("delivery", "fetch", "1", "--out", site.path("one").toString())
                  .exits(0)
                  .err())
          .contains("NPR_ORD_310000019_1.xml is no longer the bytes that were sent")
          .doesNotContain("NPR_IDE");
      site.run("delivery", "fetch", "2", "--out", site.path("two").toString()).exits(0);
      assertThat(
              site.json("report leveranser --unit A")
                  .row("meldingstype", "NPR_ORD")
                  .get("merknad")
                  .asString())
          .contains("ikke lenger lik filen som ble levert");
      assertThat(site.deliver("pasient", "id;status\nP1;84\n").exits(0).out())
          .contains("Delivery 1 (NPR", "pasient P1");
    }
  }

  @Test
  void aNumberIsLookedUpBothWaysAndThatIsLogged() throws Exception {
    try (TestSite site = Clinic.open()) {
      String number =
          Delivered.by(site, "npr --unit A").succeeds().values("NPR_IDE", "//@pid").get(0);
      site.deliver("pasient", "id;npr_pasientnummer\nP2;77\n").exits(0);

      assertThat(site.json("report pasientnummer --nummer " + number).column("pasient_id"))
          .containsExactly("P1");
      assertThat(site.json("report pasientnummer --patient P1").column("nummer"))
          .containsExactly(number);
      assertThat(site.json("report pasientnummer --nummer 77").column("pasient_id"))
          .containsExactly("P2");
      assertThat(site.json("report pasientnummer").rows()).isEmpty();
      assertThat(seenFrom(site, "B", "select nummer from meldt_pasientnummer"))
          .containsExactly("77");
      assertThat(
              site.texts(
                  "select pasient_id from ops.vist_pasient v join ops.hendelse h on h.id = v.hendelse_id where emne = 'pasientnummer' order by h.id"))
          .containsExactly("P1", "P1", "P2");
    }
  }

  @Test
  void anExportThatDiesBeforeItsCommitLeavesNothing() throws Exception {
    try (TestSite site = Clinic.open()) {
      site.jdbc()
          .sql(
              """
              create function ops.die() returns trigger language plpgsql as
                'begin perform pg_terminate_backend(pg_backend_pid()); return null; end';
              create trigger die after insert on ops.leveranse_arkiv for each row
                when (new.navn = 'manifest.json') execute function ops.die()
              """)
          .update();
      Delivered.by(site, "npr --unit HF").refuses(3, "database");
      site.jdbc().sql("drop trigger die on ops.leveranse_arkiv").update();

      // What looks like a dry run but cannot be removed stops the export after its commit.
      Path out = site.path("out");
      site.write("out/NPR_ORD_310000019_0.xml/in-the-way", "");
      Delivered.into(site, out, "npr --unit HF").outcome().refuses(3, "delivery fetch 1");
      Delivered next = Delivered.by(site, "npr --unit HF").succeeds();
      assertThat(next.outcome().err())
          .contains("Delivery 1 is in the archive, but was never written");
      assertThat(site.json("report leveranser").column("lopenr"))
          .containsExactlyInAnyOrder("1", "2", "3", "4");
      try (Stream<Path> left = Files.walk(site.dataDirectory().resolve("tmp"))) {
        assertThat(left.filter(Files::isRegularFile)).allMatch(file -> file.endsWith(".lock"));
      }
    }
  }

  @Test
  void exportsAtTheSameTimeTakeTurns() throws Exception {
    try (TestSite site = Clinic.open()) {
      CompletableFuture<Delivered> other =
          CompletableFuture.supplyAsync(() -> Delivered.by(site, "npr --unit A"));
      List<String> serials =
          new ArrayList<>(Delivered.by(site, "npr --unit B").succeeds().listed("files", "serial"));
      serials.addAll(other.get().succeeds().listed("files", "serial"));
      assertThat(serials).containsExactlyInAnyOrder("1", "2", "3", "4");
    }
  }

  @Test
  void aUnitWhoseVolumeFellIsPointedOut() {
    try (TestSite site = Clinic.open()) {
      site.deliver(
              "episode",
              contacts("A", 1, 30)
                  + contacts("B", 1, 30).replace(Clinic.EPISODES, "")
                  + contacts("B", 2, 28).replace(Clinic.EPISODES, ""))
          .exits(0);
      Delivered.by(site, "npr --unit HF --from 2026-01-01 --to 2026-01-31").succeeds();
      // January's 60 would be 118 in these 61 days.
      assertThat(
              Delivered.by(site, "npr --unit HF --dry-run --from 2026-03-01 --to 2026-04-30")
                  .outcome()
                  .err())
          .contains("fallen sharply", "episode ~118 -> 2");
      site.jdbc().sql("update store.episode set enhet_id = 'HF' where id like 'A-1-1%'").update();
      Outcome check = site.json("check --from 2026-01-01 --to 2026-02-28").exits(0);
      assertThat(check.row("regel", "volumfall").get("melding").asString())
          .contains("hadde 30 rader", "bare 19");
      assertThat(check.row("regel", "aktivitetsfall").get("rad_id").asString()).isEqualTo("A");
    }
  }

  public static String contacts(String unit, int month, int days) {
    return IntStream.rangeClosed(1, days)
        .mapToObj(
            day ->
                "%1$s-%2$d-%3$d;P1;%1$s;kontakt;2026-%2$02d-%3$02dT12:00;;2\n"
                    .formatted(unit, month, day))
        .collect(Collectors.joining("", Clinic.EPISODES, ""));
  }

  private static List<String> seenFrom(TestSite site, String unit, String query) {
    try (Installation installation = site.open();
        Snapshot snapshot =
            installation
                .store()
                .snapshot(
                    new Access("leser", List.of(unit), null, true, false, false), Oslo.now())) {
      return snapshot.rows(query, row -> row.getString(1));
    }
  }
}
