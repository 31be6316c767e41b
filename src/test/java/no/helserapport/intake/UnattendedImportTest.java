package no.helserapport.intake;

import static no.helserapport.intake.ImportSite.counts;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import no.helserapport.testing.Outcome;
import no.helserapport.testing.TestSite;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** What keeps a night, or a trial, from harming the store. Each test has a source of its own. */
class UnattendedImportTest {
  private static ImportSite store;
  private static TestSite site;

  @BeforeAll
  static void open() {
    store = new ImportSite();
    site = store.site;
  }

  @AfterAll
  static void close() {
    store.close();
  }

  @Test
  void aJobWithdrawsAFifthAndWaitsForApprovalOfMore() {
    job("n", "replace: true");
    store
        .deliver("--source n", "tjenesteyter", staff("N", 125), "enhet", "id;navn\nNA1;En\n")
        .exits(0);

    assertThat(night("n", "tjenesteyter", staff("N", 100)).exits(0).err())
        .contains("25 trukket tilbake (tjenesteyter 25)");
    site.write("data/n/pasient.csv", "id\nNP1\n");
    assertThat(night("n", "tjenesteyter", staff("N", 79)).exits(1).err())
        .contains("ingenting er lest inn", "21 av 100 rader i tjenesteyter");
    assertThat(standing("n")).isEqualTo("100");
    assertThat(site.texts("select id from store.pasient where kilde = 'n'")).isEmpty();
    assertThat(site.json("check --rule innlesing-venter").column("regel")).hasSize(1);

    assertThat(counts(site.run("import", "--approve", held().get(0)).exits(0), "total"))
        .isEqualTo("1 new, 79 unchanged, 21 withdrawn");
    assertThat(held()).isEmpty();

    night("n", "enhet", "id;navn\n").exits(1);
    night("n", "tjenesteyter", staff("N", 0)).exits(1);
    assertThat(held()).hasSize(2);
    night("n", "tjenesteyter", staff("N", 79)).exits(0);
    assertThat(held()).as("a good night replaces a bad one of the same tables").hasSize(1);
    site.run("import", "--discard", held().get(0)).exits(0);
    site.run("import", "--approve", "999").refuses(2, "999");

    job("n", "replace: true, withdraw_limit: 100");
    night("n", "tjenesteyter", staff("N", 0)).exits(0);
    assertThat(standing("n")).isEqualTo("0");
  }

  @Test
  void anApprovalCoversNoMoreThanWasShown() {
    job("k", "replace: true, keep: true");
    store.deliver("--source k", "tjenesteyter", staff("K", 100)).exits(0);
    night("k", "tjenesteyter", staff("K", 50)).exits(1);
    site.write("data/k/tjenesteyter.csv", staff("K", 10));

    site.run("import", "--approve", held().get(0)).refuses(1, "90 of 100 rows");

    assertThat(standing("k")).isEqualTo("100");
    site.run("import", "--discard", held().get(0)).exits(0);
  }

  @Test
  void aStrayFileIsNotedAndStopsNothing() {
    job("s", "replace: false");
    site.write("data/s/2026-12-19/desktop.ini", "[.ShellClassInfo]");
    site.write("data/s/2026-12-20/tjenesteyter.csv", staff("S", 1));
    site.write("data/s/2026-12-20/lesmeg.pdf", "%PDF");

    assertThat(site.run("run", "s").exits(0).err())
        .contains("desktop.ini: ukjent fil", "lesmeg.pdf: ukjent fil");
    assertThat(standing("s")).isEqualTo("1");
    assertThat(site.dataDirectory().resolve("s/2026-12-19/desktop.ini")).doesNotExist();
  }

  @Test
  void aDryRunCountsSummarisesAndStoresNothing() {
    store.deliver("--source t", "pasient", "id\nT1\nT2\nT3\n").exits(0);
    String state =
        "select concat((select array_agg(p order by id) from store.pasient p), (select count(*) from ops.avvist_rad), (select count(*) from ops.slettet), (select count(*) from ops.innlesing))";
    List<String> before = site.texts(state);
    String bad =
        IntStream.range(10, 2010)
            .mapToObj(n -> "T" + n + ";i går;\n")
            .collect(Collectors.joining());

    Outcome trial =
        store.deliver(
            "--source t --replace --dry-run",
            "pasient",
            "id;dodsdato;status\nT1;;84\nT2;2026-01-01;\nT4;9999-12-31;\n" + bad,
            "klage",
            "id;vedtak_id;framsatt_tid;klagestatus\n");

    assertThat(counts(trial.exits(1), "pasient"))
        .isEqualTo("1 new, 1 changed, 2000 rejected, 1 deleted, 1 withdrawn");
    assertThat(trial.out()).doesNotContain("klage");
    assertThat(trial.err()).contains("placeholder", "nothing was stored");
    assertThat(trial.err().lines().filter(line -> line.startsWith("Rejected")))
        .singleElement()
        .asString()
        .contains("column dodsdato: 2000 rows: not a date", "line 5 (id T10)");
    assertThat(site.texts(state)).isEqualTo(before);
  }

  @Test
  void aDismissalLastsWhileTheRowIsUnchanged() {
    String row = "id;navn;stilling\nD1;;lege\n";
    store.deliver("--source d", "tjenesteyter", row).exits(1);
    String number = site.run("rejected").out().strip().split(" ", -1)[0];
    site.run("rejected", "--dismiss", number, "--reason", "testrad").exits(0);

    assertThat(store.deliver("--source d --replace", "tjenesteyter", row).exits(0).err())
        .contains("1 dismissed row(s)");
    assertThat(site.run("rejected").out()).isEmpty();
    assertThat(site.run("rejected", "--all").out()).contains("dismissed: testrad");
    assertThat(site.json("check --all --rule avvist-rad").exits(0).out())
        .contains("godtatt", "testrad");

    store.deliver("--source d", "tjenesteyter", row.replace("lege", "psykolog")).exits(1);
    assertThat(site.run("rejected").out()).contains("id D1");
  }

  @Test
  void withdrawnRowsAreListedPurgedAndExpireButMayReturn() {
    String patients = "id;fornavn\nW1;En\nW2;To\nW3;Tre\n";
    store
        .deliver(
            "--source w",
            "pasient",
            patients,
            "vedtak",
            "id;pasient_id;enhet_id;vedtakstype\nWV;W2;A;T11\n")
        .exits(0);
    store.deliver("--source w --replace", "pasient", "id;fornavn\nW1;En\n").exits(0);
    String stored = "select id from store.pasient where kilde = 'w' order by id";

    assertThat(site.run("withdrawn", "--source", "w").exits(0).out())
        .hasLineCount(2)
        .contains("pasient  W2")
        .doesNotContain("Tre");
    assertThat(site.run("withdrawn", "--purge", "--id", "W1,W2").exits(0).out())
        .contains("1 row(s) of pasient", "1 row(s) of vedtak");
    site.run("run", "opprydding").exits(0);
    site.with("HELSERAPPORT_EXPIRY_WITHDRAWN_DAYS", "30").run("run", "opprydding").exits(0);
    assertThat(site.texts(stored)).containsExactly("W1", "W3");

    site.jdbc()
        .sql("update ops.innlesing set tid = tid - interval '31 days' where kilde = 'w'")
        .update();
    site.run("run", "opprydding").exits(0);
    assertThat(site.texts(stored)).containsExactly("W1");
    assertThat(counts(store.deliver("--source w", "pasient", patients), "pasient"))
        .isEqualTo("2 new, 1 unchanged");
  }

  private static void job(String source, String options) {
    site.write(
        "data/jobs/" + source + ".yaml",
        "title: Natt\ncron: \"30 1 * * *\"\nperiod: everything\nsteps:\n  - {import: %s, source: %1$s, %s}\n"
            .formatted(source, options));
  }

  private static Outcome night(String source, String table, String text) {
    site.write("data/" + source + "/" + table + ".csv", text);
    return site.run("run", source);
  }

  private static List<String> held() {
    return site.run("import", "--held")
        .exits(0)
        .out()
        .lines()
        .map(line -> line.strip().split(" ", -1)[0])
        .toList();
  }

  private static String standing(String source) {
    return site.texts(
            "select count(*) from store.tjenesteyter where status is null and kilde = '"
                + source
                + "'")
        .get(0);
  }

  private static String staff(String prefix, int rows) {
    return IntStream.range(0, rows)
        .mapToObj(n -> prefix + n + ";Lege\n")
        .collect(Collectors.joining("", "id;navn\n", ""));
  }
}
