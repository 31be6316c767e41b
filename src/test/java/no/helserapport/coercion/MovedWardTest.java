package no.helserapport.coercion;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import no.helserapport.testing.TestSite;
import org.junit.jupiter.api.Test;

/** Ward RSA1 lay beneath A until New Year, under another name, and beneath RSA since. */
class MovedWardTest {
  @Test
  void eachRecordStaysWhereItsWardWasThatDay() {
    try (TestSite site =
        new Cases()
            .patient(
                "p",
                "rettslig_grunnlag LP3.2 fra_tid=2025-11-01T10:00 enhet_id=RSA1",
                "vedtak T21 iverksatt_tid=2025-12-31T20:00 opphort_tid=2025-12-31T21:00 enhet_id=RSA1",
                "vedtak T21 iverksatt_tid=2026-01-01T20:00 opphort_tid=2026-01-01T21:00 enhet_id=RSA1",
                "vedtak T21 iverksatt_tid=2026-01-01T20:01 opphort_tid=2026-01-01T21:00 enhet_id=RSA1",
                "vedtak B21 iverksatt_tid=2025-12-20T10:00 enhet_id=RSA1",
                "gjennomforing start_tid=2025-12-20T10:00 legemiddel=Depot",
                "gjennomforing start_tid=2026-01-03T10:00 legemiddel=Depot")
            .imported()) {
      site.deliver(
              "enhetshistorikk",
              "id;enhet_id;til_dato;overordnet_id;navn\nh;RSA1;2025-12-31;A;Gammel post\n")
          .exits(0);

      assertThat(rows(site, "tvangsmidler-protokoll --unit A", "vedtak_id", "enhet"))
          .containsExactly("p-2 Gammel post");
      assertThat(rows(site, "tvangsmidler-per-enhet --unit RSA", "antall")).containsExactly("2");
      assertThat(rows(site, "gjennomfort-tvang --unit RSA", "gjennomforing_id"))
          .containsExactly("p-7");
      assertThat(rows(site, "tidslinje --unit A --to 2026-01-31", "vedtak_id"))
          .containsOnly("-", "p-2", "p-5");
      assertThat(rows(site, "tvungent-vern --unit RSA --from 2026-02-01", "enhet"))
          .containsExactly("Sikkerhetsposten");
      assertThat(rows(site, "tvungent-vern --unit A --from 2026-02-01", "enhet")).isEmpty();

      String duplicates = "registrert flere ganger";
      assertThat(site.json("report tvangsmidler-per-enhet --unit RSA").out()).contains(duplicates);
      assertThat(site.json("report tvangsmidler-per-enhet --unit A").out())
          .doesNotContain(duplicates);
    }
  }

  private static List<String> rows(TestSite site, String report, String... keys) {
    return new Packet(site.json("report " + report).json()).rows(null, keys);
  }
}
