package no.helserapport.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import no.helserapport.account.Role;
import no.helserapport.batch.Installation;
import no.helserapport.extract.Extract;
import no.helserapport.support.Oslo;
import no.helserapport.support.Sql;
import no.helserapport.testing.TestSite;
import org.junit.jupiter.api.Test;

/** A site's own report can read any view, so each must keep other units' patients out by itself. */
class LimitedViewsTest {
  /** Ids are unique only within a table, so one that any of the unit's rows has is left out. */
  private static final String OTHERS =
      """
      select id from full_access.alle_rader group by id
      having not bool_or(pasient_id in (
        select pasient_id from full_access.pasient_enhet join full_access.enhet_tre_periode using (enhet_id)
        where over_id = 'TSB'))
      """;

  private static final String VIEWS =
      "select viewname from pg_views where schemaname = 'limited_access' order by 1";

  @Test
  void noViewShowsTheRowsOfAnotherUnitsPatients() {
    try (TestSite site = TestSite.empty()) {
      String extract = site.path("extract").toString();
      site.run("generate", "--patients", "120", "--seed", "3", "--out", extract).exits(0);
      site.run("import", extract).exits(0);
      // A change, a finding and a delivery fill the views over the program's own records.
      String decision =
          site.texts(
                  "select concat_ws(';', id, pasient_id, enhet_id, vedtakstype) from store.vedtak where id in ("
                      + OTHERS
                      + ") order by id")
              .get(0);
      site.deliver(
              "vedtak",
              "id;pasient_id;enhet_id;vedtakstype;begrunnelse;revisjon\n"
                  + decision
                  + ";UKJENT;9\n")
          .exits(0);
      site.json("check").exits(1);
      site.run(
              "export",
              "npr",
              "--unit",
              "HF",
              "--from",
              "2026-01-01",
              "--to",
              "2026-11-30",
              "--hold-back",
              "--out",
              site.path("npr").toString())
          .exits(0);
      List<String> views = site.texts(VIEWS);
      Set<String> others = new HashSet<>(site.texts(OTHERS));
      Extract.tables().stream()
          .filter(table -> !table.revisioned())
          .forEach(
              register ->
                  site.texts("select id from store." + register.name()).forEach(others::remove));

      try (Installation installation = site.open()) {
        assertThat(
                showing(
                    installation, Role.COMMISSION.access("test", List.of("TSB")), views, others))
            .isEmpty();
        List<String> filled =
            List.of("vedtak", "opphold", "tidligere_verdi", "siste_funn", "utlevering");
        assertThat(showing(installation, Role.COMMISSION.access("test", null), filled, others))
            .isEqualTo(filled);
      }
    }
  }

  private static List<String> showing(
      Installation installation, Access access, List<String> views, Set<String> ids) {
    List<String> showing = new ArrayList<>();
    try (Snapshot snapshot = installation.store().snapshot(access, Oslo.now())) {
      for (String view : views) {
        if (snapshot
            .rows("select v::text from " + Sql.identifier(view) + " v", row -> row.getString(1))
            .stream()
            .flatMap(row -> Arrays.stream(row.split("[^\\w-]+")))
            .anyMatch(ids::contains)) {
          showing.add(view);
        }
      }
    }
    return showing;
  }
}
