package no.helserapport.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import no.helserapport.batch.Installation;
import no.helserapport.extract.Extract;
import no.helserapport.extract.ExtractTable;
import no.helserapport.support.Oslo;
import no.helserapport.testing.TestSite;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A refresh of what a change touches must give what a refresh of everything gives. */
class RefreshPropertyTest {
  private static final int ROUNDS = Integer.getInteger("refresh.rounds", 8);
  private static final List<String> TABLES =
      List.of(
          "pasient",
          "episode",
          "tilstand",
          "henvisning",
          "rettslig_grunnlag",
          "vedtak",
          "klage",
          "gjennomforing",
          "russituasjon",
          "funksjon",
          "tjeneste",
          "soknad",
          "forlopshendelse");
  private static final TestSite SITE = TestSite.empty();

  private final Random random = new Random(1);

  @BeforeAll
  static void importGeneratedPatients(@TempDir Path extract) {
    SITE.run("generate", "--patients", "200", "--out", extract.toString()).exits(0);
    SITE.run("import", extract.toString()).exits(0);
  }

  @AfterAll
  static void close() {
    SITE.close();
  }

  @Test
  void afterRandomChangesAndDays() throws Exception {
    try (Installation installation = SITE.open();
        Transaction transaction = installation.store().begin()) {
      // Inside the data, so that planned ends pass and dates become plausible as the days go.
      LocalDate today = LocalDate.of(2025, 3, 1);
      Refresh.run(transaction, today, true);
      for (int round = 0; round < ROUNDS; round++) {
        StringBuilder done = new StringBuilder();
        for (int change = 0; change < 6; change++) {
          String sql = change(transaction);
          transaction.execute(sql);
          done.append(sql).append('\n');
        }
        today = today.plusDays(random.nextInt(3));
        assertBothWaysAgree(transaction, today, done.toString());
      }
    }
  }

  @Test
  void whenARowComesBeforeItsParentOrUnitsMove() throws Exception {
    try (Installation installation = SITE.open();
        Transaction transaction = installation.store().begin()) {
      transaction.execute(
          "create temp table senere as select * from store.episode where id in (select episode_id from store.russituasjon) order by id limit 2");
      for (String change :
          List.of(
              "delete from store.episode where id in (select id from senere)",
              "update store.tilstand set sperret = true where episode_id in (select id from senere)",
              "insert into store.episode table senere",
              "update store.enhet set status = 'trukket' where id in (select enhet_id from senere)")) {
        assertThat(transaction.execute(change)).isPositive();
        assertBothWaysAgree(transaction, Oslo.today(), change);
      }
    }
  }

  @Test
  void aSmallImportRewritesOnlyItsOwnPatientsRows() {
    String written =
        "select distinct pasient_id from derived.%s where xmin::text = (select xmin::text from store.episode where id = 'NY')";
    String patient =
        SITE.jdbc()
            .sql(
                "select min(pasient_id) from derived.opphold where pasient_id not in (select pasient_id from derived.sammenslaing)")
            .query(String.class)
            .single();
    SITE.deliver(
            "episode",
            "id;pasient_id;enhet_id;type;inn_tid;ut_tid\nNY;%s;X;opphold;2026-01-01T10:00;2026-01-05T10:00\n"
                .formatted(patient))
        .exits(0);
    for (String table : List.of("opphold", "oppholdsdel", "pasient_enhet", "aktivitet")) {
      assertThat(SITE.jdbc().sql(written.formatted(table)).query(String.class).list())
          .containsExactly(patient);
    }
    assertThat(SITE.jdbc().sql(written.formatted("funksjonsperiode")).query(String.class).list())
        .isEmpty();
  }

  private static void assertBothWaysAgree(Transaction transaction, LocalDate today, String done) {
    Refresh.run(transaction, today, false);
    Map<String, String> touched = contents(transaction);
    transaction.execute("savepoint all_anew");
    Refresh.run(transaction, today, true);
    assertThat(touched).as("on %s, after%n%s", today, done).isEqualTo(contents(transaction));
    transaction.execute("rollback to all_anew");
  }

  private static Map<String, String> contents(Transaction transaction) {
    String digest =
        "select '%1$s ' || count(*) || ' ' || md5(coalesce(string_agg(t::text, '' order by t::text), '')) from %1$s t";
    return transaction
        .texts(
            DerivedTables.all().stream()
                .map(table -> digest.formatted(table.qualifiedName()))
                .collect(Collectors.joining(" union all ")))
        .stream()
        .collect(
            Collectors.toMap(line -> line.split(" ")[0], line -> line, (a, b) -> a, TreeMap::new));
  }

  private String change(Transaction transaction) {
    ExtractTable table = Extract.table(any(TABLES));
    String id = anyId(transaction, table);
    String update = "update store." + table.name() + " set %s where id = '" + id + "'";
    String date = any(table.datingColumns().isEmpty() ? List.of("") : table.datingColumns());
    return switch (random.nextInt(7)) {
      case 0 -> update.formatted("sperret = sperret is not true");
      case 1 -> update.formatted("status = '" + any(List.of("11", "51", "81", "83", "7")) + "'");
      case 2 ->
          table.parent() == null
              ? update.formatted("fodselsdato = '2025-03-04'")
              : update.formatted(
                  "%s = '%s'"
                      .formatted(
                          table.parentColumn(),
                          anyId(transaction, table.parentTable().orElseThrow())));
      case 3 ->
          update.formatted(
              date.isEmpty()
                  ? "revisjon = 2"
                  : "%1$s = %1$s + interval '%2$d days'"
                      .formatted(date, any(List.of(-40_000, -30, 3, 900))));
      case 4 ->
          "insert into store.%1$s select (jsonb_populate_record(t, jsonb_build_object('id', 'ny%3$d'))).* from store.%1$s t where id = '%2$s'"
              .formatted(table.name(), id, random.nextInt(1_000_000));
      case 5 ->
          "delete from store.funksjon where id = '%s'"
              .formatted(anyId(transaction, Extract.table("funksjon")));
      default -> merge(transaction);
    };
  }

  /** Among a few patients, so that chains and cycles form and break. */
  private String merge(Transaction transaction) {
    List<String> few =
        transaction.texts("select distinct pasient_id from store.vedtak order by 1 limit 5");
    return "update store.pasient set samme_som_id = %s where id = '%s'"
        .formatted(random.nextInt(4) == 0 ? "null" : "'" + any(few) + "'", any(few));
  }

  private String anyId(Transaction transaction, ExtractTable table) {
    return any(transaction.texts("select id from store." + table.name() + " order by id"));
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
