package no.helserapport.portal.reports;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import no.helserapport.account.Role;
import no.helserapport.portal.Client;
import no.helserapport.portal.TestPortal;
import no.helserapport.report.Reports;
import no.helserapport.report.definition.Definition;
import no.helserapport.support.Period;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a user can do with a report on the screen. */
@ExtendWith(TestPortal.Shared.class)
class ReportPagesTest {
  private final TestPortal portal;

  ReportPagesTest(TestPortal portal) {
    this.portal = portal;
  }

  @ParameterizedTest
  @CsvSource({"2027-01-31, 2026-01-01", "2027-02-01, 2027-01-01"})
  void findingsOpenOnLastYearTooInJanuary(LocalDate today, String from) {
    Definition findings = portal.bean(ReportAccess.class).engine().catalog().find(Reports.FINDINGS);

    assertThat(ReportForm.initial(findings, today).period())
        .isEqualTo(new Period(LocalDate.parse(from), today));
  }

  @Test
  void aFigureOpensIntoItsRecordsForThoseWhoMaySeePatients() {
    String user = portal.user(Role.COMMISSION, "HF");
    Client commission = portal.login(user);
    String search = commission.search("tvangsmidler-per-enhet");
    String page = commission.get(search).text();
    MatchResult figure = find(page, "name=\"tall\" value=\"(\\S+ antall =A1)\"[^>]*>(\\d+)<");

    String records =
        commission
            .submit("/apne", "sok", search.replaceAll(".*/", ""), "tall", figure.group(1))
            .text();
    assertThat(records)
        .contains("Vedtak: " + figure.group(2), ">" + figure.group(2) + " rader<", "K1");
    assertThat(
            portal.texts(
                "select count(*) from ops.hendelse where bruker = ? and kriterier::text like '%records%'",
                user))
        .containsExactly("1");

    Client leader = portal.as(Role.LEADER);
    assertThat(leader.get(leader.search("tvangsmidler-per-enhet")).text())
        .contains("nærmeste 5")
        .doesNotContain("name=\"tall\"");
  }

  @Test
  void aColumnSortsAndAllRowsAreCounted() {
    Client commission = portal.as(Role.COMMISSION);
    String page = commission.get(commission.search("vedtak")).text();
    assertThat(Integer.parseInt(find(page, ">(\\d+) rader<").group(1)))
        .isGreaterThan(ScreenSection.PAGE_SIZE);

    Client leader = portal.as(Role.LEADER);
    page = leader.get(leader.search("aktivitet")).text();
    for (String key : List.of("kontakter", "kontakter:desc")) {
      String link = find(page, "href=\"([^\"]*sorter=" + key + ")\"").group(1);
      page = leader.follow(leader.get(link.replace("&amp;", "&"))).text();
    }
    List<Integer> contacts =
        Pattern.compile("<tr>\\s*<td[^>]*>[^<]*</td>\\s*<td class=\"number\">\\s*(\\d+)")
            .matcher(page)
            .results()
            .map(cell -> Integer.valueOf(cell.group(1)))
            .toList();
    assertThat(page).contains("aria-sort=\"descending\"");
    assertThat(contacts).hasSizeGreaterThan(2).isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(contacts.get(0)).isPositive();
  }

  @Test
  void peopleAndCodesAreChosenFromListsAndASearchNeedsAWord() {
    Client officer = portal.as(Role.REGISTRY);
    assertThat(officer.get("/rapporter/mbds").text())
        .contains(">Boligforhold</option>", "Psykisk helsevern for voksne");
    assertThat(officer.get("/rapporter/funn").text()).contains("<option value=\"vedtak-duplikat\"");
    assertThat(portal.as(Role.CASEWORKER).get("/rapporter/restanser").text())
        .contains("<option value=\"B1\"");
    assertThat(
            portal.as(Role.COMMISSION).post("/rapporter/pasientsok", "navn", " , ").is(400).text())
        .contains("minst to bokstaver");
  }

  private static MatchResult find(String page, String pattern) {
    return Pattern.compile(pattern)
        .matcher(page)
        .results()
        .findFirst()
        .orElseThrow(() -> new AssertionError(pattern + " is not in " + page));
  }
}
