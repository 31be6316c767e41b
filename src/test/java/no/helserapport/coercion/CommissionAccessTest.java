package no.helserapport.coercion;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import no.helserapport.batch.Installation;
import no.helserapport.document.Document;
import no.helserapport.document.Row;
import no.helserapport.document.Section;
import no.helserapport.report.Reports;
import no.helserapport.report.definition.ReportRequest;
import no.helserapport.store.Access;
import no.helserapport.testing.TestSite;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** What a commission that answers for one ward is shown. */
class CommissionAccessTest {
  private static final Access COMMISSION = new Access("kk", List.of("A"), null, true, true, true);
  private static TestSite site;

  @BeforeAll
  static void importCases() {
    site =
        new Cases()
            .patient(
                "egen",
                "rettslig_grunnlag LP3.2 fra_tid=2026-04-10T10:00 til_tid=2026-07-05T10:00 enhet_id=B",
                "rettslig_grunnlag LP3.2 fra_tid=2026-07-05T10:00",
                "vedtak T41 iverksatt_tid=2026-07-03T10:00 sperret=ja",
                "vedtak T41 iverksatt_tid=2026-07-02T10:00 status=81",
                "vedtak T41 iverksatt_tid=2026-07-01T10:00 status=83")
            .patient(
                "fremmed",
                "rettslig_grunnlag LP3.2 fra_tid=2026-04-10T10:00 enhet_id=B",
                "vedtak T21 iverksatt_tid=2026-07-01T10:00 enhet_id=B",
                "klage KIB framsatt_tid=2026-07-01T12:00")
            .imported();
  }

  @AfterAll
  static void close() {
    site.close();
  }

  @Test
  void blockedAndEditedOutDecisionsAreMarkedAndKeepTheirBasisFromAnotherWard() {
    assertThat(lines("tvangsmidler-protokoll"))
        .satisfiesExactly(
            line -> assertThat(line).contains("egen-3", "LP3.2", "SPERRET"),
            line -> assertThat(line).contains("egen-4", "LP3.2", "FJERNET"));
  }

  @Test
  void deadlinesRunFromCareThatBeganOnAnotherWard() {
    assertThat(lines("kontrollfrister"))
        .singleElement()
        .asString()
        .contains("egen", "tremaneder", "2026-07-10");
  }

  @Test
  void thePacketHasNothingOfAnotherWardsPatient() {
    assertThat(String.join("\n", lines("kontrollkommisjon")))
        .contains("egen-3")
        .doesNotContain("fremmed");
  }

  private static List<String> lines(String report) {
    ReportRequest request =
        new ReportRequest(
            report,
            Map.of("from", "2026-07-01", "to", "2026-07-31"),
            COMMISSION,
            OffsetDateTime.parse("2026-12-01T00:00+01:00"));
    try (Installation installation = site.open()) {
      return new Reports(installation).read(request, CommissionAccessTest::lines).value();
    }
  }

  private static List<String> lines(Document document) {
    List<String> lines = new ArrayList<>();
    for (Section section : document.sections()) {
      try (Stream<Row> rows = section.rows().stream()) {
        rows.forEach(row -> lines.add(row.marks() + " " + row.cells()));
      }
    }
    return lines;
  }
}
