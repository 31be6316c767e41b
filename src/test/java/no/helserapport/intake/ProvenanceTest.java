package no.helserapport.intake;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import no.helserapport.batch.Installation;
import no.helserapport.store.Access;
import no.helserapport.store.Snapshot;
import no.helserapport.support.Oslo;
import no.helserapport.testing.TestSite;
import org.junit.jupiter.api.Test;

class ProvenanceTest {
  private static final String DECISIONS =
      "id;pasient_id;enhet_id;vedtakstype;vedtatt_tid;begrunnelse_tekst;sperret\n";
  private static final String CHANGES =
      """
      select concat_ws(' ', rad_id, hendelse, endrede, tidligere ->> 'gitt_til', tidligere ->> 'begrunnelse_tekst', '>', ny ->> 'begrunnelse_tekst')
      from tidligere_verdi order by rad_id
      """;

  @Test
  void rowsKnowTheirImportsAndEarlierValuesFollowTheRow() {
    try (ImportSite imports = new ImportSite()) {
      deliverAndRevise(imports);

      assertThat(
              imports.texts(
                  "select concat_ws(' ', id, forste_innlesing, siste_innlesing) from store.vedtak where id in ('V1', 'V5', 'V7', 'V8') order by id"))
          .containsExactly("V1 1 2", "V5 1 2", "V7 1 1", "V8 2 2");
      assertThat(imports.texts("select kolonne from ops.levert_kolonne where tabell = 'klage'"))
          .containsExactlyInAnyOrder("id", "vedtak_id", "framsatt_tid", "klagestatus");
      assertThat(seen(imports.site, Access.full("test")))
          .containsExactly(
              "U1 endret {gitt_til} Mor >",
              "U2 endret {gitt_til} >",
              "V1 endret {begrunnelse_tekst,vedtakstype} uro > vold",
              "V2 endret {begrunnelse_tekst} [skjermet] slo > [skjermet] sparket",
              "V3 endret {sperret} privat > privat",
              "V4 endret {begrunnelse_tekst,enhet_id} flyttes > flyttet",
              "V5 trukket {status} >",
              "V6 endret {begrunnelse_tekst,pasient_id} > om Kari");
      assertThat(seen(imports.site, new Access("test", List.of("A"), null, true, false, false)))
          .noneMatch(change -> change.startsWith("V3"))
          .contains("V4 endret {begrunnelse_tekst,enhet_id} flyttes >");
      assertThat(seen(imports.site, new Access("test", List.of("B"), null, false, false, false)))
          .containsExactly("V4 endret {begrunnelse_tekst,enhet_id} >");
      assertThat(seen(imports.site, new Access("test", null, List.of("P2"), true, true, false)))
          .map(change -> change.substring(0, 2))
          .containsExactly("U2", "V2");

      imports.deliver("", "pasient", "id;status\nP2;84\nP3;84\n", "vedtak", "id;status\nV1;84\n");

      assertThat(imports.texts("select rad_id from ops.tidligere_verdi order by 1"))
          .containsExactly("U1", "V3", "V4", "V5");
    }
  }

  @Test
  void anOlderBackupTellsWhatWasDeliveredAndHasNothingNew() {
    try (TestSite site = TestSite.empty()) {
      site.run("restore", "src/test/resources/backups/schema-12.zip").exits(0);

      assertThat(site.texts("select kolonne from ops.levert_kolonne where tabell = 'vedtak'"))
          .contains("id", "vedtakstype", "opphort_tid")
          .doesNotContain("konvertering", "merknad");
      assertThat(site.texts("select distinct forste_innlesing from store.vedtak"))
          .containsOnlyNulls();
    }
  }

  private static void deliverAndRevise(ImportSite imports) {
    imports
        .deliver(
            "",
            "enhet",
            "id;navn\nA;Post A\nB;Post B\n",
            "pasient",
            "id;fornavn;hemmelig_navn\nP1;Kari;\nP2;Ola;ja\nP3;Per;\n",
            "underretning",
            "id;vedtak_id;mottaker;gitt_tid;gitt_til\nU1;V7;PAR;2026-01-01T11:00;Mor\nU2;V2;PAR;2026-01-01T11:00;Far\n",
            "klage",
            "id;vedtak_id;framsatt_tid;klagestatus\n",
            "vedtak",
            DECISIONS
                + """
                  V1;P1;A;T11;2026-01-01T10:00;uro;
                  V2;P2;A;T11;2026-01-01T10:00;Ola slo;
                  V3;P1;A;T11;2026-01-01T10:00;privat;
                  V4;P1;A;T11;2026-01-01T10:00;flyttes;
                  V5;P1;A;T11;2026-01-01T10:00;trekkes;
                  V6;P3;A;T11;2026-01-01T10:00;om Per;
                  V7;P1;A;T11;2026-01-01T10:00;står;
                  """)
        .exits(0);
    imports
        .deliver(
            "--replace",
            "underretning",
            "id;vedtak_id;mottaker;gitt_tid\nU1;V7;PAR;2026-01-01T11:00\nU2;V2;PAR;2026-01-01T11:00\n",
            "vedtak",
            DECISIONS
                + """
                  V1;P1;A;T21;2026-01-01T10:00;vold;
                  V2;P2;A;T11;2026-01-01T10:00;Ola sparket;
                  V3;P1;A;T11;2026-01-01T10:00;privat;ja
                  V4;P1;B;T11;2026-01-01T10:00;flyttet;
                  V6;P1;A;T11;2026-01-01T10:00;om Kari;
                  V7;P1;A;T11;2026-01-01T10:00;står;
                  V8;P1;A;T11;2026-01-01T10:00;ny;
                  """)
        .exits(0);
  }

  private static List<String> seen(TestSite site, Access access) {
    try (Installation installation = site.open();
        Snapshot snapshot = installation.store().snapshot(access, Oslo.now())) {
      return snapshot.rows(CHANGES, row -> row.getString(1));
    }
  }
}
