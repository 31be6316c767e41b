package no.helserapport.delivery.purge;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import no.helserapport.delivery.Clinic;
import no.helserapport.delivery.Delivered;
import no.helserapport.delivery.selection.MessageMapping;
import no.helserapport.testing.Outcome;
import no.helserapport.testing.TestSite;
import org.junit.jupiter.api.Test;

/** What is left in the archive after a deletion. */
class RedactionTest {
  private static final String ORD = "NPR_ORD";
  private static final String IPL = "KPR_IPL";

  @Test
  void everyTableOfEveryMessageHasAPlace() {
    for (String name : List.of("npr-ord", "npr-pak", "npr-sbs", "npr-vtk", "kpr-ipl")) {
      MessageMapping mapping = MessageMapping.read(name);
      assertThat(mapping.parts().stream().map(MessageMapping.Part::name))
          .filteredOn(table -> !table.equals("pasient"))
          .isSubsetOf(RecordPlaces.of(mapping.type()).entries().keySet());
    }
  }

  @Test
  void onlyWhatWasDeletedIsTakenOutAlsoAfterARestore() throws Exception {
    try (TestSite site = Clinic.open()) {
      site.with("HELSERAPPORT_DELIVERY_OUTBOX", site.path("").toString());
      site.deliver("tilstand", "id;episode_id;rekkefolge;kode\nT2;E2;1;F41.1\nT2B;E2;2;F60.3\n")
          .exits(0);
      Delivered sent = Delivered.by(site, "npr --unit HF").succeeds();
      String backup = site.path("backup.zip").toString();
      site.run("backup", backup).exits(0);

      site.deliver("tilstand", "id;status\nT2;84\n").exits(0);
      assertThat(fetch(site, 1).values(ORD, "//@kodeVerdi"))
          .containsExactlyInAnyOrder("F200", "F603", "F321");
      // A condition that has changed since is no reason to take more out.
      site.deliver(
              "episode",
              "id;status\nE1;84\n",
              "tilstand",
              "id;episode_id;rekkefolge;kode\nT2B;E2;2;F60.4\n")
          .exits(0);
      site.run("restore", backup, "--replace").exits(0);

      Delivered rest = fetch(site, 1);
      assertThat(rest.values(ORD, "//@episodeID")).containsExactlyInAnyOrder("E2", "E3");
      assertThat(rest.values(ORD, "//@kodeVerdi")).containsExactlyInAnyOrder("F603", "F321");
      assertThat(rest.text(ORD))
          .containsOnlyOnce(
              "no longer the bytes that were sent (SHA-256 "
                  + sent.entry(ORD).get("sha256").asString())
          .contains(sent.text(ORD).lines().filter(line -> line.contains("\"E3\"")).toList());
      assertThat(rest.file("NPR_IDE")).hasSameBinaryContentAs(sent.file("NPR_IDE"));
      site.run("delivery", "send", "1").refuses(1, "cannot be sent");

      site.deliver("pasient", "id;status\nP1;84\n").exits(0);
      site.run("delivery", "fetch", "1", "--out", rest.folder().toString()).exits(0);
      assertThat(rest.values(ORD, "//Objektholder/Episode/@episodeID")).containsExactly("E3");
      assertThat(rest.values("NPR_IDE", "//@fid")).containsExactly("15841089011");
    }
  }

  @Test
  void recordsWithoutAnIdInTheMessageAreFoundToo() throws Exception {
    try (TestSite site = TestSite.empty()) {
      site.run("import", "src/test/resources/deliveries/extract").exits(0);
      Delivered npr = Delivered.by(site, "npr --unit DPS --bare").succeeds();
      Delivered.by(site, "iplos --unit KOM --bare").succeeds();

      delete(site, "soknad", "S2", "tjeneste", "TJ2");
      assertThat(fetch(site, 2).values(IPL, "//tjTjenType | //tjSoknadDato"))
          .containsExactly("15", "20250501");
      delete(site, "soknad", "S1", "personopplysning", "PO");
      assertThat(
              fetch(site, 2)
                  .values(IPL, "//tjTjenType | //tjSoknadDato | //poHusstand | //diDiagKode"))
          .containsExactly("15", "T90");

      // Each table without rows beneath it loses all of its own, and the rows above stay.
      List<String> deletions = new ArrayList<>();
      for (String table :
          site.texts(
              "select distinct unnest(tabeller) from ops.leveranse_innhold where leveranse_id = 1")) {
        if (!List.of(
                "pasient",
                "episode",
                "henvisning",
                "russituasjon",
                "vedtak",
                "rettslig_grunnlag",
                "pakkeforlop")
            .contains(table)) {
          deletions.addAll(
              List.of(table, String.join(",", site.texts("select id from store." + table))));
        }
      }
      delete(site, deletions.toArray(String[]::new));
      Delivered rest = fetch(site, 1);
      assertThat(rest.values(ORD, "//Episode/@episodeID"))
          .isEqualTo(npr.values(ORD, "//Episode/@episodeID"));
      assertThat(rest.values(ORD, "//Kode | //Tjeneste | //Utsettelse | //Helseperson | //Takst"))
          .isEmpty();
      assertThat(rest.values("NPR_SBS", "//@russituasjonID | //Rusmiddel | //PsykiskHelse"))
          .containsExactly("R");
      assertThat(rest.values("NPR_VTK", "//@vedtakID | //Klage | //Gjennomforing"))
          .containsExactly("V");
    }
  }

  @Test
  void whatAStylesheetHasRenamedIsRemovedWithAllAroundIt() throws Exception {
    try (TestSite site = Clinic.open()) {
      String stylesheet =
          """
          <xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
            <xsl:output indent="yes"/>
            <xsl:template match="@*|*"><xsl:copy><xsl:apply-templates select="@*|*"/></xsl:copy></xsl:template>
            <xsl:template match="@%1$s"><xsl:attribute name="%1$s">x<xsl:value-of select="."/></xsl:attribute></xsl:template>
          </xsl:stylesheet>
          """;
      site.write("data/xslt/NPR_ORD.xsl", stylesheet.formatted("episodeID"));
      site.write("data/xslt/NPR_IDE.xsl", stylesheet.formatted("pid"));
      Delivered.by(site, "npr --unit HF").succeeds();

      delete(site, "episode", "E1");
      assertThat(fetch(site, 1).values(ORD, "//@episodeID")).containsExactly("xE3");
      assertThat(delete(site, "pasient", "P1").out())
          .contains("NPR_IDE_310000019_2.xml of delivery 1 is purged whole");
      assertThat(fetch(site, 1).names())
          .containsExactly("NPR_ORD_310000019_1.xml", "manifest.json");
    }
  }

  private static Outcome delete(TestSite site, String... tablesAndIds) {
    String[] delivery = tablesAndIds.clone();
    for (int i = 1; i < delivery.length; i += 2) {
      delivery[i] = "id;status\n" + delivery[i].replace(",", ";84\n") + ";84\n";
    }
    return site.deliver(delivery).exits(0);
  }

  private static Delivered fetch(TestSite site, int id) {
    Path folder = site.path("fetched-" + UUID.randomUUID());
    return new Delivered(
            site.run("delivery", "fetch", String.valueOf(id), "--out", folder.toString()), folder)
        .succeeds();
  }
}
