package no.helserapport.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import no.helserapport.batch.Installation;
import no.helserapport.document.Section;
import no.helserapport.report.definition.ReportRequest;
import no.helserapport.store.Access;
import no.helserapport.testing.Outcome;
import no.helserapport.testing.TestSite;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Ward A, once «Gamle A», lay under PHV through 30 June 2025 and under RUS since. Ward C is closed.
 */
class DatedReportsTest {
  private static final String YEAR = " --from 2025-01-01 --to 2025-12-31";
  private static final String COUNT =
      "group: {enhet_id: {label: Enhet}}\ncolumns: {n: {label: N, count: true}}\n*/\n";
  private static final String STARTED = " inn_tid >= :from_tid and inn_tid < :to_tid";

  private static TestSite site;

  @BeforeAll
  static void deliver() {
    site = TestSite.empty().with("HELSERAPPORT_REPORTS_CHECK_BELOW_ROWS", "0");
    site.deliver(
            "enhet",
            """
            id;navn;overordnet_id;sektor;nedlagt_dato
            HF;HF;;;
            PHV;Psykisk;HF;PHV;
            RUS;Rus;HF;TSB;
            A;Post A;RUS;;
            C;Post C;PHV;;2025-03-31
            """,
            "enhetshistorikk",
            "id;enhet_id;til_dato;navn;overordnet_id\nh;A;2025-06-30;Gamle A;PHV\n",
            "pasient",
            "id;fodselsdato\nP1;1980-01-01\nP2;1980-01-01\n",
            "episode",
            """
            id;pasient_id;enhet_id;type;inn_tid;ut_tid
            lukket;P1;C;opphold;2025-02-01T10:00;2025-02-02T10:00
            for;P1;A;opphold;2025-05-01T10:00;2025-05-03T10:00
            over;P2;A;opphold;2025-06-27T10:00;2025-07-08T10:00
            etter;P1;A;opphold;2025-09-01T10:00;2025-09-17T10:00
            """,
            "vedtak",
            """
            id;pasient_id;enhet_id;vedtakstype;iverksatt_tid;opphort_tid
            V1;P2;A;T11;2025-06-30T22:00;2025-06-30T23:00
            V2;P2;A;T11;2025-07-01T00:30;2025-07-01T01:00
            """)
        .exits(0);
  }

  @AfterAll
  static void close() {
    site.close();
  }

  @Test
  void aRecordStaysWithTheClinicOfItsDay() {
    assertThat(site.json("report tvangsmidler-protokoll --unit PHV" + YEAR).column("vedtak_id"))
        .containsExactly("V1");
    assertThat(rows("tvangsmidler-per-enhet --levels all" + YEAR, "antall"))
        .containsExactly("HF 2", "Psykisk 1", "Rus 1", "Post A 2");
  }

  @Test
  void bedDaysAreSharedAtTheMoveAndAUnitHasTheNameOfItsTime() {
    assertThat(rows("aktivitet --unit PHV --levels all" + YEAR, "oppholdsdogn"))
        .containsExactly("Psykisk 7", "Gamle A 6", "Post C 1");
    assertThat(rows("aktivitet --unit RUS" + YEAR, "oppholdsdogn")).containsExactly("Post A 23");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "select id, pasient_id, enhet_id from episode where" + STARTED,
        "select pasient_id, enhet_id from episode where" + STARTED,
        "select * from episode",
        "select id, pasient_id, enhet_id from episode",
        "select pasient_id, enhet_id, inn_tid::date as dato from episode",
        "select id, pasient_id, enhet_id from episode where enhet_id = any(:units)",
        "select pasient_id, enhet_id from episode where enhet_id = any(:units) and" + STARTED,
        "select e.id, pasient_id, enhet_id from episode e join enhet u on u.id = enhet_id where sektor = 'PHV'",
        "select e.id, pasient_id, enhet_id from episode e join alle_enhet u on u.id = enhet_id where overordnet_id = 'PHV'",
        "select id, pasient_id, enhet_id from episode join enhet_tre using (enhet_id) where over_id = 'PHV'"
      })
  void aSitesReportIsPlacedWithoutBeingChanged(String query) {
    save(COUNT + query);
    Outcome report = site.json("report egen --unit PHV" + YEAR).exits(0);
    assertThat(report.column("n")).containsExactly("2", "1");
    assertThat(report.err()).doesNotContain("Organisasjonen");
  }

  @Test
  void aSitesBedDaysAreSharedToo() {
    save(
        """
        group: {enhet_id: {label: Enhet}}
        columns: {n: {label: N, sum: dogn}}
        */
        select id, pasient_id, enhet_id, least(ut_tid::date, :to + 1) - greatest(inn_tid::date, :from) as dogn
        from episode where inn_tid < :to_tid and ut_tid >= :from_tid
        """);
    assertThat(rows("egen --levels all" + YEAR, "n")).contains("HF 30", "Psykisk 7", "Rus 23");
  }

  @Test
  void anExpressionInTheHeaderSeesTheTreeOfEachRecord() {
    save(
        """
        group: {sektor: {label: Sektor, value: (select sektor from enhet u where u.id = enhet_id)}}
        columns: {n: {label: N, count: true}}
        */
        select id, pasient_id, enhet_id from episode
        """);
    assertThat(site.json("report egen").column("n")).containsExactly("3", "1");
  }

  @Test
  void whatCannotBePlacedIsSaidSo() {
    save(COUNT + "select pasient_id, enhet_id from episode");
    assertThat(site.json("report egen --unit RUS").exits(0).err()).contains("mangler en dato");
    save(
        COUNT
            + "select id, pasient_id, enhet_id from episode where inn_tid < :to_tid and ut_tid >= :from_tid");
    Outcome overlapping = site.json("report egen --unit RUS" + YEAR);
    assertThat(overlapping.column("n")).containsExactly("1");
    assertThat(overlapping.err()).contains("strekker seg over endringen");
  }

  @Test
  void aListCountsEachRowUnderTheUnitsOfItsDay() {
    save(
        "columns: {id: {label: Id}, enhet_id: {label: Enhet}}\nsubtotals: enhet_id\nsort: [inn_tid]\n*/\nselect * from episode");
    assertThat(site.run("report", "egen").exits(0).out())
        .containsSubsequence(
            "Sum Post C: 1",
            "Sum Gamle A: 2",
            "Sum Psykisk: 3",
            "Sum Post A: 1",
            "Sum Rus: 1",
            "Sum HF: 4");
  }

  @Test
  void aUserOfTheNewClinicCountsOnlyItsOwnNights() {
    Access own = new Access("u", List.of("RUS"), null, true, true, false);
    try (Installation installation = site.open()) {
      ReportRequest request =
          new ReportRequest("aktivitet", Map.of("from", "2025-01-01"), own, null);
      Section section =
          new Reports(installation).read(request, document -> document.sections().get(0)).value();
      assertThat(section.cell(section.totals(), "oppholdsdogn")).isEqualTo(23L);
    }
  }

  private static List<String> rows(String command, String column) {
    return site.json("report " + command).rows().stream()
        .map(row -> row.get("enhet").asString() + " " + row.get(column))
        .toList();
  }

  private static void save(String rest) {
    site.write("data/reports/egen.sql", "/*\ntitle: Egen\ndefinition: Egen.\n" + rest);
  }
}
