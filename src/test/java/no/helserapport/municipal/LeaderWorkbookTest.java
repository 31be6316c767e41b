package no.helserapport.municipal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;

class LeaderWorkbookTest {
  private final Municipality municipality = Municipality.shared();

  @Test
  void keyFiguresStandAgainstLastYear() {
    assertThat(municipality.rows("ledelse-omsorg", "nokkeltall verdi teller nevner forrige"))
        .containsExactly(
            "Mottakere på siste dag|5|||5",
            "Mottakere av hjemmetjenester på siste dag|2|||3",
            "Timer per uke på siste dag|71.75|||68.75",
            "Personer med minst 35,5 timer per uke|1|||0",
            "Personer med tidsbegrenset opphold i perioden|1|||0",
            "Personer med langtidsopphold på siste dag|3|||2",
            "Søknader mottatt|8|||1",
            "Andel søknader avslått (%)|40|2|5|0",
            "Median behandlingstid i dager|10|||1",
            "Andel vedtak etter fristen (%)|33.33|1|3|",
            "Restanser på siste dag|3|||0",
            "Innvilgede tjenester som ikke var startet|3|||0",
            "Klager mottatt|4|||0",
            // Three residents for 181 nights, and short stays of 7 and 1.
            "Døgn i institusjon|551|||362",
            "Døgn med øyeblikkelig hjelp|0|||0",
            // (66.75 × 181 + 4 × 150 + 1 × 74) / 7
            "Tildelte timer i perioden|1822.25|||1728.96",
            "Median dager fra vedtak til start|5.5|||0",
            "Innbyggere med hjemmetjenester (%)||||");
  }

  @Test
  void monthsCountAnyoneServedInThemAndTheLastSheetHowCompleteTheDataIs() {
    assertThat(municipality.printed("ledelse-omsorg"))
        .contains("2026-01 3 1 3", "2026-03 3 0 3", "2026-04 2 0 3", "2026-06 2 1 3", "Sum 3 1 3")
        .containsPattern("Vedtak med frist 60\\S*( %)? 3 5");
  }

  @Test
  void workbookHasChartsBetweenTheKeyFiguresAndTheDefinitions() throws IOException {
    Path file = municipality.site().path("ledelse.xlsx");
    municipality
        .site()
        .run("report", "ledelse-omsorg", "--to", "2026-06-30", "--out", file.toString())
        .exits(0);

    try (XSSFWorkbook workbook = new XSSFWorkbook(file.toString())) {
      assertThat(workbook.getSheetName(0)).isEqualTo("Sammendrag");
      assertThat(workbook.getSheetName(1)).isEqualTo("Nøkkeltall");
      int last = workbook.getSheetIndex("Om rapporten") - 1;
      assertThat(last).isGreaterThan(10);
      assertThat(workbook.getSheetName(last)).isEqualTo("Definisjoner og datakvalitet");
      for (int sheet = 2; sheet < 12; sheet++) {
        assertThat(workbook.getSheetAt(sheet).getDrawingPatriarch().getCharts()).hasSize(1);
      }
    }
  }

  @Test
  void smallNumbersAreHiddenThroughout() {
    assertThat(municipality.rows("ledelse-omsorg --suppress", "nokkeltall verdi"))
        .contains(
            "Personer med langtidsopphold på siste dag|",
            "Restanser på siste dag|",
            "Andel vedtak etter fristen (%)|");
  }
}
