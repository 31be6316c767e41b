package no.helserapport.report.coverage;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import no.helserapport.support.Period;
import no.helserapport.testing.Outcome;
import no.helserapport.testing.TestSite;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/**
 * A trust whose episodes run from March to June 2026, with no decisions, and with a column of
 * urgency that is never filled. Ward STILLE has one contact, and TOM has never had a row.
 */
class NotDeliveredTest {
  private static final String SPRING = " --from 2026-03-01 --to 2026-06-30";

  private static TestSite site;

  @BeforeAll
  static void deliver() {
    site = TestSite.empty().with("HELSERAPPORT_REPORTS_CHECK_BELOW_ROWS", "0");
    site.deliver(
            "enhet",
            "id;navn;overordnet_id;sektor\nHF;HF;;PHV\nA;A;HF;\nSTILLE;Stille;HF;\nTOM;Tom;HF;\n",
            "pasient",
            "id;fodselsdato\nP1;1980-01-01\nP2;1980-01-01\n",
            "episode",
            """
            id;pasient_id;enhet_id;type;inn_tid;ut_tid;hastegrad;epikrise_dato
            E1;P1;A;opphold;2026-03-01T10:00;2026-03-05T10:00;;
            E2;P1;A;opphold;2026-03-10T10:00;2026-03-12T10:00;;
            E3;P2;STILLE;kontakt;2026-04-10T10:00;;;
            E4;P2;A;opphold;2026-06-29T10:00;;;
            """,
            "rettslig_grunnlag",
            "id;pasient_id;enhet_id;hjemmel;fra_tid\n")
        .exits(0);
    site.write(
        "data/reports/mot-i-fjor.sql",
        """
        /*
        title: Mot i fjor
        definition: Prøve.
        parts:
          - {title: Tall, figures: [{report: aktivitet, column: oppholdsdogn}]}
          - {extends: aktivitet, title: Måneder, group: {maned: {label: Måned, months: dato}}, chart: none}
        */
        """);
  }

  @AfterAll
  static void close() {
    site.close();
  }

  @ParameterizedTest
  @CsvSource({
    "tvangsmiddelandel, med_tvangsmiddel, , tabellen vedtak",
    "reinnleggelser, reinnleggelser, , kolonnen episode.hastegrad",
    "aktivitet, permisjonsdogn, , tabellen permisjon",
    "aktivitet --unit TOM, innleggelser, , aldri levert data for de valgte",
    "aktivitet --unit STILLE, innleggelser, 0, ",
    "tvangsinnleggelser, tvangsinnleggelser, 0, ",
    "epikrisetid, innen_1_dag, 0, "
  })
  void onlyWhatWasNeverDeliveredIsEmpty(String command, String column, String value, String cause) {
    Outcome report = site.json("report " + command + SPRING).exits(0);
    assertThat(report.json().get("totals").get(column).toString()).isEqualTo(String.valueOf(value));
    if (cause != null) {
      assertThat(report.json().at("/meta/warnings").toString()).contains(cause);
    }
  }

  @Test
  void aSitesFiguresAreFollowedThroughItsQuery() {
    site.write(
        "data/reports/egen.sql",
        """
        /*
        title: Egen
        definition: Prøve.
        group: {}
        columns:
          alle: {label: A, count: true, code: sektro}
          uten_utsettelse: {label: B, count: "not utsatt and type = 'x'"}
          med_reserve: {label: C, count: "coalesce(omsorgsniva, type) = 'x'"}
          akutte: {label: D, count: hastegrad = '1'}
          utsatte: {label: E, count: utsatt}
          timer: {label: F, sum: "coalesce(timer, 0)"}
          uten_debitor: {label: G, count: debitor is null}
          etter_krav: {label: H, count: true, needs: [klage]}
        */
        with belter as (select pasient_id, sum(timer_mellom(iverksatt_tid, opphort_tid)) as timer from vedtak group by 1)
        select e.*, b.timer, exists (select from utsettelse u where u.henvisning_id = e.henvisning_id) as utsatt
        from episode e left join belter b using (pasient_id)
        """);
    Outcome report = site.json("report egen");
    assertThat(report.err()).contains("egen.sql, line 6", "nearest is 'sektor'");
    assertThat(report.rows().get(0).toString())
        .isEqualTo(
            "{\"alle\":4,\"uten_utsettelse\":0,\"med_reserve\":0,\"akutte\":null,\"utsatte\":null,\"timer\":null,\"uten_debitor\":null,\"etter_krav\":null}");
  }

  @Test
  void daysOutsideTheDataAreEmptyAndTheHeadingSaysHowFarItReaches() {
    JsonNode report = site.json("report mot-i-fjor --from 2026-02-01 --to 2026-07-31").json();
    assertThat(
            report.at("/meta/data_from").asString() + " " + report.at("/meta/data_to").asString())
        .isEqualTo("2026-03-01 2026-06-29");
    assertThat(report.at("/rows/0/forrige").isNull()).isTrue();
    assertThat(
            report
                .at("/sections/0/rows")
                .valueStream()
                .map(row -> row.get("oppholdsdogn").toString()))
        .containsExactly("null", "6", "0", "0", "2", "null");
    assertThat(report.at("/meta/warnings").toString())
        .contains("utenfor dataene", "rekker til 29.06.2026");
    assertThat(
            site.json("report aktivitet --from 2026-08-01")
                .json()
                .at("/totals/oppholdsdogn")
                .isNull())
        .isTrue();
  }

  @Test
  void aDeclaredPeriodHoldsAndAComparisonIsCutToIt() {
    try (TestSite declared = site.copy()) {
      declared.write(
          "data/reports/mot-i-fjor.sql",
          "/*\ntitle: T\ndefinition: D\nfigures: [{report: aktivitet, column: oppholdsdogn}]\n*/");
      declared
          .deliver(
              "dekning",
              "id;tabell;fra_dato;til_dato\n1;;2025-01-01;2026-07-10\n2;epsiode;2025-01-01;2026-12-31\n",
              "episode",
              "id;pasient_id;enhet_id;type;inn_tid;ut_tid\nF;P1;A;opphold;2025-07-06T10:00;2025-07-26T10:00\n",
              "vedtak",
              """
              id;pasient_id;enhet_id;vedtakstype;iverksatt_tid
              D1;P1;A;T11;2026-03-02T10:00
              D2;P1;A;T11;2026-03-02T10:00
              D3;P1;A;T11;2026-04-02T10:00
              """)
          .exits(0);
      // Ten nights of the open stay, against five of last year's twenty.
      JsonNode july =
          declared.json("report mot-i-fjor --from 2026-07-01 --to 2026-07-31").rows().get(0);
      assertThat(
              july.get("verdi") + " " + july.get("forrige") + " " + july.get("periode").asString())
          .isEqualTo("10 5 01.07.2026–10.07.2026");
      assertThat(
              declared
                  .json("report aktivitet --unit TOM --from 2025-02-01 --to 2025-02-28")
                  .json()
                  .at("/totals/kontakter")
                  .toString())
          .isEqualTo("0");

      for (String report : List.of("tvangsmidler-per-enhet", "tvangsmiddelandel")) {
        assertThat(declared.json("report " + report + SPRING).err())
            .contains("2 av registreringene");
      }
      assertThat(declared.json("report tvangsmidler-per-enhet --from 2026-04-01").err())
          .doesNotContain("av registreringene");
      declared
          .with("HELSERAPPORT_REPORTS_CHECK_BELOW_ROWS", "0")
          .deliver("pasient", "id\nP3\n")
          .exits(0);
      assertThat(declared.json("report aktivitet").err())
          .contains("etter siste kontroll", "nærmest er «episode»");
    }
    assertThat(site.json("report aktivitet").err()).contains("ikke kontrollert");
  }

  @Test
  void oldOpenStaysAndLateBookingsAreNoCoverageAndAMissingMonthIsAHole() {
    List<MonthlyVolume.Month> months = new ArrayList<>();
    Map.of("2024-05", 1, "2025-12", 9, "2026-01", 200, "2026-02", 210, "2026-04", 190, "2026-09", 2)
        .entrySet()
        .stream()
        .sorted(Map.Entry.comparingByKey())
        .forEach(
            rows -> {
              YearMonth month = YearMonth.parse(rows.getKey());
              months.add(
                  new MonthlyVolume.Month(
                      month,
                      rows.getValue(),
                      rows.getValue(),
                      new Period(month.atDay(1), month.atEndOfMonth()),
                      null));
            });
    assertThat(new MonthlyVolume("episode", "epj", months).own().spans())
        .map(Period::describe)
        .containsExactly("01.01.2026–28.02.2026", "01.04.2026–30.04.2026");
  }
}
