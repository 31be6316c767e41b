package no.helserapport.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CompletableFuture;
import no.helserapport.batch.Installation;
import no.helserapport.support.Oslo;
import no.helserapport.testing.Outcome;
import no.helserapport.testing.TestSite;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What is kept in tables must behave as if it were worked out for each report. */
class DerivedTablesTest {
  private static final String EPISODES = "id;pasient_id;enhet_id;type;inn_tid;ut_tid\n";

  private final TestSite site = TestSite.empty();

  @BeforeEach
  void deliverOneStay() {
    site.deliver(
            "enhet", "id;navn\nA;Post A\n",
            "pasient", "id;fodselsdato\nSLETTES;1980-01-01\n",
            "funksjon", "id;pasient_id;dato;variabel;verdi\nF1;SLETTES;2026-01-01;1;2\n",
            "episode", EPISODES + "E1;SLETTES;A;opphold;2026-01-01T10:00;2026-01-05T10:00\n")
        .exits(0);
  }

  @AfterEach
  void close() {
    site.close();
  }

  @Test
  void laterDeliveriesChangeThemAndTheirRejectedRowsAreToldOf() {
    assertThat(discharges().column("utskrivninger")).containsExactly("1");

    site.deliver(
            "episode",
            EPISODES
                + "E2;SLETTES;A;opphold;2026-02-01T10:00;2026-02-05T10:00\n"
                + "E3;SLETTES;A;opphold;2026-02-31T10:00;\n")
        .exits(1);
    Outcome after = discharges();
    assertThat(after.column("utskrivninger")).containsExactly("2");
    assertThat(after.err()).contains("1 rad i tabellen episode ble avvist");

    // The person, her birth, her unit twice, her assessment, and two stays with one part each.
    // Each stay and the assessment are also a month's activity.
    assertThat(rowsNaming("SLETTES")).isEqualTo(12);
    site.deliver("pasient", "id;status\nSLETTES;84\n").exits(0);
    assertThat(rowsNaming("SLETTES")).isZero();
  }

  @Test
  void aSnapshotNeverFindsThemEmptyWhileTheyAreMadeAnew() throws Exception {
    try (Installation installation = site.open()) {
      Store store = installation.store();
      CompletableFuture<Integer> during;
      try (Transaction rebuild = store.begin()) {
        rebuild.execute("update ops.skjema set avtrykk = 'another program'");
        store.rederive(rebuild);
        during =
            CompletableFuture.supplyAsync(() -> stays(store), work -> new Thread(work).start());
        while (!someoneWaits()) {
          assertThat(during).isNotDone();
          Thread.sleep(20);
        }
        rebuild.commit();
      }
      assertThat(during.get()).isEqualTo(1);
    }
  }

  private static int stays(Store store) {
    try (Snapshot snapshot = store.snapshot(Access.full("test"), Oslo.now())) {
      return snapshot.rows("select id from opphold", row -> row.getString(1)).size();
    }
  }

  private boolean someoneWaits() {
    return site.jdbc()
        .sql(
            "select exists (select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock')")
        .query(Boolean.class)
        .single();
  }

  private Outcome discharges() {
    return site.json("report epikrisetid").exits(0);
  }

  private long rowsNaming(String patient) {
    return DerivedTables.all().stream()
        .map(DerivedTable::qualifiedName)
        .map(table -> "select count(*) from " + table + " t where strpos(t::text, ?) > 0")
        .mapToLong(query -> site.jdbc().sql(query).param(patient).query(Long.class).single())
        .sum();
  }
}
