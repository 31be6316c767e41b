package no.helserapport.report.figures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import no.helserapport.account.Role;
import no.helserapport.batch.Installation;
import no.helserapport.document.Hidden;
import no.helserapport.document.Row;
import no.helserapport.document.Section;
import no.helserapport.report.Reports;
import no.helserapport.report.definition.Definition;
import no.helserapport.report.definition.Measure;
import no.helserapport.report.definition.ReportRequest;
import no.helserapport.report.disclosure.Rounded;
import no.helserapport.report.records.GeneratedTrust;
import no.helserapport.report.records.Records;
import no.helserapport.store.Access;
import no.helserapport.testing.Outcome;
import no.helserapport.testing.TestSite;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a leader gets, and what cannot be learnt from it. */
class RoundingTest {
  private static final String MARCH = " --from 2026-03-01 --to 2026-03-31";
  private static final Access LEADER = Role.LEADER.access("leder", null);

  private static TestSite site;

  /** A count as a reader is shown it, and as it is. */
  private record Count(Object shown, long exact, long people) {
    long least() {
      return shown instanceof Long rounded ? (rounded == 0 ? 0 : Math.max(5, rounded - 2)) : 1;
    }

    long most() {
      return shown instanceof Long rounded
          ? (rounded == 0 ? 0 : rounded + 2)
          : exact == people ? 4 : Integer.MAX_VALUE;
    }
  }

  /**
   * LA has nine stays of F20.0, four with a letter in time. LB has three others, and one is
   * blocked.
   */
  @BeforeAll
  static void deliver() {
    StringBuilder patients = new StringBuilder("id;sperret\n");
    StringBuilder stays =
        new StringBuilder("id;pasient_id;enhet_id;type;inn_tid;ut_tid;epikrise_dato\n");
    StringBuilder conditions = new StringBuilder("id;episode_id;rekkefolge;kode\n");
    for (int i = 1; i <= 12; i++) {
      patients.append("P%d;%s\n".formatted(i, i == 12 ? "ja" : ""));
      stays.append(
          "E%d;P%1$d;%s;opphold;2026-03-%1$02dT10:00;2026-03-20T10:00;%s\n"
              .formatted(i, i <= 9 ? "LA" : "LB", i <= 4 ? "2026-03-20" : ""));
      conditions.append(
          "T%d;E%1$d;1;%s\n".formatted(i, i <= 9 ? "F20.0" : i == 12 ? "F11.2" : "F32.1"));
    }
    site = TestSite.empty().with("HELSERAPPORT_REPORTS_CHECK_BELOW_ROWS", "0");
    site.deliver(
            "enhet",
            "id;navn;overordnet_id;sektor\nL;L;;PHV\nLA;LA;L;\nLB;LB;L;\n",
            "pasient",
            patients.toString(),
            "episode",
            stays.toString(),
            "tilstand",
            conditions.toString())
        .exits(0);
  }

  @AfterAll
  static void close() {
    site.close();
  }

  @Test
  void fewPeopleAreHiddenAndTheRestRounded() {
    Outcome letters = site.json("report epikrisetid --round" + MARCH);
    assertThat(letters.column("utskrivninger")).containsExactly("10", null);
    assertThat(letters.column("innen_1_dag"))
        .as("four people, and a 0 in a hidden row")
        .containsOnlyNulls();
    assertThat(letters.json().at("/totals/utskrivninger").asInt()).isEqualTo(10);
    assertThat(letters.err()).contains("nærmeste 5", "ikke alltid opp");
    // 135 and 162 nights, in steps of 50: their difference is not LB's 27.
    Outcome nights = site.json("report aktivitet --round --levels all" + MARCH);
    assertThat(nights.column("oppholdsdogn")).containsExactly("150", "150", null);
  }

  @Test
  void aPeriodBecomesWholeMonthsThatHaveEnded() {
    Outcome days = site.json("report epikrisetid --round --from 2026-03-05 --to 2026-03-19");
    assertThat(days.rows()).isEqualTo(site.json("report epikrisetid --round" + MARCH).rows());
    assertThat(days.err()).contains("justert", "01.03.2026–31.03.2026");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--round", "--suppress"})
  void labelsOfFewPeopleAreNotShown(String level) {
    Outcome all = site.json("report diagnoser " + level + MARCH);
    assertThat(all.column("kode")).containsExactly("F20.0", "Andre");
    assertThat(all.out()).doesNotContain("F1", "F3");
    assertThat(site.json("report diagnoser --unit LB " + level + MARCH).rows()).isEmpty();
  }

  @Test
  void eachUserGetsTheLevelOfTheGrant() {
    assertThat(column("epikrisetid", "utskrivninger", LEADER, Map.of()))
        .containsExactly(10L, Hidden.CELL);
    assertThat(column("epikrisetid", "utskrivninger", LEADER, Map.of("suppress", "true")))
        .containsExactly(10L, Hidden.CELL);
    Access exact = LEADER.withExactFigures();
    assertThat(column("epikrisetid", "utskrivninger", exact, Map.of())).containsExactly(9L, 3L);
    assertThat(column("diagnoser", "kode", exact, Map.of())).containsExactly("F20.0", "Andre");
    assertThatThrownBy(() -> column("aktivitet", "id", exact, Map.of("records", "pasienter")))
        .hasMessageContaining("single patients");

    assertThat(
            column(
                "rapportlogg",
                "emne",
                Role.ADMINISTRATOR.access("admin", null),
                Map.of("to", "9998-12-31")))
        .as("a list without figures keeps its period")
        .contains("epikrisetid");

    Access officer = Role.REGISTRY.access("ansvarlig", null);
    assertThat(column("diagnoser", "kode", officer, Map.of()))
        .containsExactly("F20.0", "F32.1", "Andre");
    assertThat(
            column("diagnoser", "kode", officer, Map.of("from", "2026-03-12", "to", "2026-03-12")))
        .isEmpty();
    assertThat(
            column(
                "aktivitet", "pasient_id", officer, Map.of("records", "innleggelser", "row", "LB")))
        .containsExactly("P10", "P11");
  }

  private static List<Object> column(
      String report, String key, Access access, Map<String, String> options) {
    try (Installation installation = site.open()) {
      return new Reports(installation)
          .read(
              new ReportRequest(report, options, access, GeneratedTrust.NOW),
              document -> {
                Section section = document.sections().get(0);
                return section.rows().stream()
                    .filter(row -> row.kind() == Row.Kind.DATA)
                    .map(row -> section.cell(row, key))
                    .toList();
              })
          .value();
    }
  }

  /**
   * Every unit, every run of whole months in a half-year, and every choice of the report's filter.
   */
  @ParameterizedTest
  @CsvSource({
    "aktivitet, sektor, PHV BUP TSB",
    "epikrisetid, sektor, PHV BUP TSB",
    "henvisninger, sektor, PHV BUP TSB",
    "kontakter, sektor, PHV BUP TSB",
    "ikke-mott, sektor, PHV BUP TSB",
    "liggetid, sektor, PHV BUP TSB",
    "reinnleggelser, sektor, PHV BUP TSB",
    "tvangsinnleggelser, sektor, PHV BUP",
    "ventetid, sektor, PHV BUP TSB",
    "vurderingsfrist, sektor, PHV BUP TSB",
    "skjerming-per-enhet, type, S01",
    "tvangsbehandling-per-enhet, type, B21",
    "tvangsmidler-per-enhet, type, T11 T21 T31 T41"
  })
  void noReportAndNoDifferenceOfTwoGivesAnExactFigureForFewPeople(
      String id, String filter, String choices) {
    Map<String, Set<Count>> byColumn = new HashMap<>();
    try (GeneratedTrust trust = new GeneratedTrust()) {
      Definition report = trust.catalog.find(id);
      for (String choice : (choices + " ").split(" ", -1)) {
        Map<String, String> options =
            new HashMap<>(
                Map.of("round", "true", "levels", "all", "from", "2026-01-01", "to", "2026-06-30"));
        options.computeIfAbsent(filter, unset -> choice.isEmpty() ? null : choice);
        Records half =
            trust.kept(new Records(report, trust.selection(report, options), trust.snapshot));
        for (int first = 1; first <= 6; first++) {
          for (int last = first; last <= 6; last++) {
            String months =
                "select * from poster where extract(month from dato) between %d and %d"
                    .formatted(first, last);
            gather(
                half.listedAs(
                    new Definition(id, report.file(), report.header(), months, List.of())),
                byColumn);
          }
        }
      }
    }
    long small = 0;
    for (Set<Count> counts : byColumn.values()) {
      for (Count one : counts) {
        assertThat(one.shown() == Hidden.CELL)
            .as("%s", one)
            .isEqualTo(one.people() > 0 && one.people() < 5);
        assertThat(one.exact()).as("%s", one).isBetween(one.least(), one.most());
        for (Count other : counts) {
          long people = one.people() - other.people();
          // Only then can the other be a part of the one, with few people left.
          if (people >= 1 && people <= 4 && one.exact() - other.exact() >= people) {
            small++;
            assertThat(Math.max(1, one.least() - other.most()) < one.most() - other.least())
                .as("%s less %s", one, other)
                .isTrue();
          }
        }
      }
    }
    assertThat(small).isPositive();
  }

  private static void gather(Records records, Map<String, Set<Count>> byColumn) {
    FigureTable table = new FigureTable(records, records, 5);
    List<List<Object>> exact =
        table.lines().stream().<List<Object>>map(line -> new ArrayList<>(line.values())).toList();
    Rounded.inPlace(table, 5);
    for (int position = 0; position < table.figures().size(); position++) {
      FigureColumn figure = table.figures().get(position);
      boolean counts =
          List.of(Measure.Kind.COUNT, Measure.Kind.DISTINCT).contains(figure.measure().kind());
      for (int i = 0; counts && i < exact.size(); i++) {
        FigureTable.Line line = table.lines().get(i);
        byColumn
            .computeIfAbsent(figure.column().key(), key -> new HashSet<>())
            .add(
                new Count(
                    line.values().get(position),
                    (Long) exact.get(i).get(position),
                    table.people(line, position).orElse(0)));
      }
    }
  }
}
