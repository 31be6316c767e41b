package no.helserapport.figures;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import no.helserapport.account.Accounts;
import no.helserapport.account.Role;
import no.helserapport.account.Terms;
import no.helserapport.batch.Installation;
import no.helserapport.store.Access;
import no.helserapport.testing.Outcome;
import no.helserapport.testing.TestSite;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * Ten referrals a month from November 2024, which wait 20 days in the first twelve months and 30 in
 * the last twelve. June 2026 has only two. The data ends on 20 November 2026.
 */
class SummaryTest {
  private static TestSite site;

  @BeforeAll
  static void deliver() {
    StringBuilder patients = new StringBuilder("id;fodselsdato\n");
    StringBuilder referrals =
        new StringBuilder(
            "id;pasient_id;enhet_id;mottaksdato;ansiennitetsdato;rett_til_helsehjelp;ventetid_sluttdato;ventetid_sluttkode\n");
    for (int month = 0; month < 25; month++) {
      LocalDate day = LocalDate.of(2024, 11, 15).plusMonths(month);
      for (int n = 0; n < (month == 19 ? 2 : 10); n++) {
        String id = month + "-" + n;
        patients.append(id + ";1980-01-01\n");
        referrals.append(
            "%s;%1$s;POL;%s;%s;3;%2$s;1\n".formatted(id, day, day.minusDays(month < 12 ? 20 : 30)));
      }
    }
    site = TestSite.empty();
    site.deliver(
            "enhet",
            "id;navn;overordnet_id;sektor\nHF;Foretaket;;\nRUS;Rus;HF;TSB\nPOL;Poliklinikken;RUS;\n",
            "pasient",
            patients.toString(),
            "henvisning",
            referrals.toString(),
            "dekning",
            "id;fra_dato;til_dato\nalt;2024-11-01;2026-11-20\n",
            "maltall",
            """
            id;indikator;enhet_id;aar;verdi
            hele;ventetid;HF;2026;35
            klinikken;ventetid;RUS;2026;25
            i-fjor;ventetid;POL;2025;99
            antall;henvisninger;RUS;2026;73
            """)
        .exits(0);
  }

  @AfterAll
  static void close() {
    site.close();
  }

  @Test
  void endsWithTheLastWholeMonthOfDataAndNamesWhatShiftedOrMissedItsTarget() {
    Outcome summary = site.json("report lederoversikt --unit RUS --to 2026-11-30").exits(0);

    // The year's 73 referrals are 61 in its first 304 days.
    assertThat(lines(summary, "indikator periode verdi forrige mal innen_mal median skifte"))
        .containsExactly(
            "ventetid januar–oktober 2026 30 20 25 false 25 over medianen fra november 2025 til oktober 2026",
            "henvisninger januar–oktober 2026 92 100 61 true 10 ");
    assertThat(summary.rows().get(0).propertyNames())
        .filteredOn(key -> key.startsWith("maned_"))
        .hasSize(24)
        .endsWith("maned_2026-10");
  }

  @Test
  void aDurationInheritsItsTargetButACountDoesNotAndASmallMonthIsHidden() {
    assertThat(
            lines(
                site.json("report lederoversikt --unit POL --to 2026-11-30 --round").exits(0),
                "indikator mal maned_2026-05 maned_2026-06"))
        .containsExactly("ventetid 25 30 -", "henvisninger - 10 -");
    assertThat(
            lines(
                site.json("report lederoversikt --to 2026-11-30 --indikator ventetid").exits(0),
                "mal innen_mal"))
        .containsExactly("35 true");
  }

  @Test
  void theWorkbookOpensWithTheSummaryAndEachLeadersUnitGetsOne() throws IOException {
    try (Installation installation = site.open()) {
      new Accounts(installation, Access.full("test"))
          .create("leder", "Test Testesen", null, null, new Terms(Role.LEADER, "POL", null, null));
    }
    site.write(
        "data/jobs/rus.yaml",
        "title: Rus\ncron: \"0 5 4 * *\"\nperiod: previous-month\nsteps:\n  - {report: ventetid, for: leader, sectors: [TSB], each: leader}\n");
    site.run("run", "rus").exits(0);
    assertThat(site.texts("select enhet_id from ops.utdata"))
        .containsExactlyInAnyOrder("RUS", "POL");

    Path file = site.path("rus.xlsx");
    site.run(
            ("report ledelse-rus --unit RUS --to 2026-10-31 --as-of 2026-12-01T00:00 --out " + file)
                .split(" "))
        .exits(0);
    try (XSSFWorkbook workbook = new XSSFWorkbook(file.toString())) {
      assertThat(workbook.getSheetName(0)).isEqualTo("Sammendrag");
      assertThat(workbook.getSheetAt(0))
          .anyMatch(
              row ->
                  row.getCell(0) != null
                      && row.getCell(0)
                          .toString()
                          .startsWith("Utenfor målet: Gjennomsnittlig ventetid (30\u00a0dager"));
    }
  }

  private static List<String> lines(Outcome report, String columns) {
    return Delivery.lines(report.rows(), columns);
  }
}
