package no.helserapport.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import no.helserapport.testing.Outcome;
import no.helserapport.testing.TestSite;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class FindingLifeTest {
  private static final String EPISODES = "id;pasient_id;enhet_id;type;inn_tid;ut_tid\n";
  private static final String BACKWARDS = "%s;P;%s;opphold;2026-03-10T10:00;2026-03-0%sT10:00\n";
  private static final String CHECK = "check --rule slutt-for-start";

  private static TestSite faulty;
  private final TestSite site = faulty.copy();

  @BeforeAll
  static void deliverTwoErrors() {
    faulty = TestSite.empty();
    faulty
        .deliver(
            "enhet", "id;navn\nA;Post A\nB;Post B\n",
            "pasient", "id;fodselsdato;kommunenummer\nP;1980-01-01;0301\n",
            "episode",
                EPISODES + BACKWARDS.formatted("E1", "A", 1) + BACKWARDS.formatted("E2", "B", 1),
            "vedtak",
                "id;pasient_id;enhet_id;vedtakstype;iverksatt_tid;opphort_tid\nV1;P;A;T21;2026-03-01T10:00;2026-03-01T14:00\n")
        .exits(0);
  }

  @AfterEach
  void closeCopy() {
    site.close();
  }

  @AfterAll
  static void close() {
    faulty.close();
  }

  @Test
  void findingIsNewOnceAndMendedOnceAndAnotherUnitsCheckSwallowsNeither() {
    Outcome first = at("2026-04-01", CHECK + " --unit A");
    assertThat(first.err()).contains("1 new, 0 mended");

    Outcome second = at("2026-04-02", CHECK);
    assertThat(second.column("status")).containsExactly("åpen", "ny");
    assertThat(second.column("forst_sett"))
        .map(time -> time.substring(0, 10))
        .containsExactly("2026-04-01", "2026-04-02");

    site.deliver("episode", EPISODES + "E1;P;A;opphold;2026-03-10T10:00;2026-03-11T10:00\n");
    assertThat(at("2026-04-03", CHECK + " --unit B").err()).contains("0 new, 0 mended");
    assertThat(at("2026-04-10", CHECK).err()).contains("0 new, 1 mended");
    assertThat(at("2026-04-11", CHECK).err()).contains("0 new, 0 mended");

    Outcome overview = at("2026-04-16", "report funnoversikt --rule slutt-for-start");
    assertThat(overview.json().get("sections").get(1).get("rows").valueStream())
        .map(row -> row.get("dag").asString() + " " + row.get("feil").asInt())
        .containsExactly("2026-04-02 2", "2026-04-09 2", "2026-04-16 1");
  }

  @Test
  void acceptedFindingLeavesTheListUntilItsRecordChangesOrItsDayHasPassed() {
    finding("accept slutt-for-start E1 --reason Arkivert --owner Merkantil").exits(0);
    finding("accept slutt-for-start E2 --reason Venter --until 2026-12-01").exits(0);

    assertThat(site.json(CHECK).exits(0).rows()).isEmpty();
    Outcome all = site.json(CHECK + " --all");
    assertThat(all.column("status")).containsOnly("godtatt");
    assertThat(all.column("begrunnelse")).containsExactly("Arkivert", "Venter");
    assertThat(at("2026-12-02", CHECK).exits(1).column("rad_id")).containsExactly("E2");

    site.deliver("episode", EPISODES + BACKWARDS.formatted("E1", "A", 1));
    assertThat(site.json(CHECK).rows()).isEmpty();
    site.deliver("episode", EPISODES + BACKWARDS.formatted("E1", "A", 2));
    assertThat(site.json(CHECK).column("ansvarlig")).containsExactly("Merkantil");

    finding("reopen slutt-for-start E2").exits(0);
    assertThat(site.json(CHECK).column("rad_id")).containsExactly("E1", "E2");
    assertThat(
            site.texts("select handling from ops.hendelse where handling like 'funn%' order by id"))
        .containsExactly("funn godtatt", "funn godtatt", "funn gjenåpnet");

    site.deliver("pasient", "id;status\nP;84\n").exits(0);
    assertThat(
            site.texts("select regel from ops.funn union all select regel from ops.funnbehandling"))
        .isEmpty();
  }

  @Test
  void onlyAPresentFindingThatIsNoCheckpointCanBeAccepted() {
    finding("accept isolering-over-2-timer V1 --reason Greit").refuses(2, "lovkontroll");
    finding("accept slutt-for-start E1 E9 --reason Greit").refuses(2, "no finding");
    finding("accept slutt-for-stat E1 --reason Greit").refuses(2, "'slutt-for-start'");
    finding("accept slutt-for-start E1").refuses(2, "--reason");
    assertThat(site.texts("select regel from ops.funnbehandling")).isEmpty();
  }

  @Test
  void siteCanTurnAWarningOffOrRaiseItAndTheReasonIsPrinted() {
    String file = "data/rules/adjustments.yaml";
    finding("accept mangler-begrunnelse V1 --reason Gammel").exits(0);
    site.write(
        file,
        """
        mangler-personnummer: {severity: off, reason: Leveres av et annet system}
        mangler-begrunnelse: {severity: feil, reason: Krav fra klinikksjefen}
        """);

    Outcome off = site.json("check --rule mangler-personnummer").exits(0);
    assertThat(off.rows()).isEmpty();
    assertThat(off.out()).contains("slått av");
    assertThat(off.json().at("/meta/warnings").toString())
        .contains("Leveres av et annet system", "Ingen liste er lest inn for kommunenummer");
    // What was accepted as a warning was not accepted as an error, which holds the record back.
    Outcome raised = site.json("check --rule mangler-begrunnelse").exits(1);
    assertThat(raised.column("alvor")).containsExactly("feil");
    assertThat(raised.err()).contains("Krav fra klinikksjefen");

    site.write(file, "\nslutt-for-start: {severity: off, reason: Mange}\n");
    site.json("check").refuses(2, "adjustments.yaml, line 2", "only an advarsel");
    site.write(file, "mangler-begrunelse: {severity: off, reason: Mange}\n");
    site.json("check").refuses(2, "line 1", "the nearest is 'mangler-begrunnelse'");
  }

  @Test
  void siteRuleWithAWrongTableOrIdIsNeverShownAsPassed() {
    String rule =
        "/*\ntitle: Egen\nseverity: feil\ntable: %s\nsource: Rutine\nmessage: Feil.\naction: Rett.\n*/\nselect *, id as rad_id, true as funn from episode";
    site.write("data/rules/stavefeil.sql", rule.formatted("episoder"));
    site.write("data/rules/feil-id.sql", rule.formatted("pasient"));

    assertThat(site.json("check --rule stavefeil").exits(2).err())
        .contains("stavefeil.sql, line 4", "the nearest is 'episode'");
    Outcome wrongId = site.json("check --rule feil-id").exits(2);
    assertThat(wrongId.err()).contains("feil-id.sql", "no id in the table pasient");
    assertThat(wrongId.out()).contains("kunne ikke kjøres").doesNotContain("ingen funn");
  }

  @Test
  void terminalShowsExamplesOfARepeatedFaultAndJsonKeepsThemAll() {
    site.deliver(
        "episode",
        IntStream.range(0, 28)
            .mapToObj(n -> BACKWARDS.formatted("MANGE" + n, "A", 1))
            .collect(Collectors.joining("", EPISODES, "")));

    String terminal = site.run("check", "--alvor", "feil").exits(1).out().replaceAll("\\s+", " ");
    assertThat(terminal.split("MANGE")).hasSize(5);
    assertThat(terminal).containsPattern("Regelen .*30 .*alt");
    assertThat(site.json(CHECK).rows()).hasSize(30);
  }

  private Outcome at(String day, String commandLine) {
    return site.run((commandLine + " --format json --as-of " + day + "T12:00").split(" "));
  }

  private Outcome finding(String arguments) {
    return site.run(("finding " + arguments + " --as-of " + TestSite.AS_OF).split(" "));
  }
}
