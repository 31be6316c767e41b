package no.helserapport.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import no.helserapport.batch.Installation;
import no.helserapport.document.Row;
import no.helserapport.report.definition.ReportRequest;
import no.helserapport.store.Access;
import no.helserapport.testing.TestSite;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A leader may see no name or number, and must get the same figures for all that. */
class LeaderFiguresTest {
  private static final Access LEADER = new Access("leder", null, null, false, false, false);

  private static TestSite site;
  private static Installation installation;

  @BeforeAll
  static void open() {
    site = TestSite.withSample();
    installation = site.open();
  }

  @AfterAll
  static void close() throws IOException {
    installation.close();
    site.close();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ledelse-omsorg",
        "ledelse-psykisk-helsevern",
        "ledelse-rus",
        "mbds",
        "bistandsbehov"
      })
  void aLeaderGetsWhatTheCommandLineGetsWithSmallNumbersHidden(String report) {
    assertThat(rows(report, LEADER))
        .anyMatch(
            row -> row.cells().stream().anyMatch(cell -> cell instanceof Long count && count > 0))
        .isEqualTo(rows(report, Access.full("drift")));
  }

  private static List<Row> rows(String report, Access access) {
    Map<String, String> options =
        Map.of("from", "2026-01-01", "to", "2026-11-30", "suppress", "true");
    return new Reports(installation)
        .read(
            new ReportRequest(
                report, options, access, OffsetDateTime.parse("2026-12-01T00:00+01:00")),
            document ->
                document.sections().stream().flatMap(section -> section.rows().stream()).toList())
        .value();
  }
}
