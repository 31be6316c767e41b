package no.helserapport.iplos;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import no.helserapport.delivery.Delivered;
import no.helserapport.testing.TestSite;
import org.junit.jupiter.api.Test;

/** A store of the first release, with delivery 1 to IPLOS and delivery 2 to NPR. */
class ReleasedDeliveryTest {
  private static final String BACKUP = "src/test/resources/deliveries/schema-13-with-iplos.zip";
  private static final String CHECK = "check --rule iplos-omvendt-vedtakskode";

  @Test
  void itsInvertedCodeIsPointedOutUntilARightDeliveryHasLeftAndNoRecordHasChanged()
      throws Exception {
    try (TestSite site = TestSite.empty()) {
      site.run("restore", BACKUP).exits(0);
      // The archive counts, and not what the setting is today.
      site.write("data/helserapport.properties", "iplos.granted-code=2\ndelivery.outbox=.\n");

      assertThat(site.json(CHECK).column("melding"))
          .singleElement()
          .asString()
          .startsWith("Leveranse 1 (01.01.2026");
      assertThat(site.json("report leveranser").out()).containsOnlyOnce("send den igjen");
      site.run("delivery", "send", "1").refuses(1, "wrong way round");
      Delivered next = Delivered.by(site, "iplos --unit KOM --await-approval").succeeds();
      assertThat(next.outcome().err())
          .contains("Delivery 1 (2026-01-01 to 2026-11-30) had tjVedtak inverted");
      assertThat(next.listed("changes", "since", "new", "changed", "gone"))
          .hasSize(9)
          .containsOnly("1 0 0 0");
      assertThat(site.json(CHECK).rows()).hasSize(1);

      site.run("delivery", "send", "3").exits(0);
      site.jdbc().sql("delete from ops.iplos_vedtakskode").update();
      site.write("data/helserapport.properties", "");
      assertThat(site.json(CHECK).rows()).isEmpty();

      site.deliver("episode", "id;status\nE1;84\n").exits(0);
      Path folder = site.path("rest");
      Delivered rest =
          new Delivered(site.run("delivery", "fetch", "2", "--out", folder.toString()), folder)
              .succeeds();
      assertThat(rest.values("NPR_ORD", "//@episodeID | //@kodeVerdi | //@henvisningID"))
          .containsExactly("N-17", "E2", "F102");
      assertThat(rest.values("NPR_SBS", "//Russituasjon")).isEmpty();
    }
  }
}
