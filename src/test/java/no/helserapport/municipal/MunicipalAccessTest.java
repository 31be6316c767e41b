package no.helserapport.municipal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import no.helserapport.batch.Installation;
import no.helserapport.document.Hidden;
import no.helserapport.report.Reports;
import no.helserapport.report.definition.Definition;
import no.helserapport.report.definition.ReportRequest;
import no.helserapport.store.Access;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class MunicipalAccessTest {
  private static final Access CASEWORKER =
      new Access("saksbehandler", List.of("N"), null, true, false, false);
  private static final Access LEADER =
      new Access("leder", List.of("HJ"), null, false, false, false);

  private static Municipality municipality;
  private static Installation installation;

  @BeforeAll
  static void open() {
    municipality = new Municipality();
    municipality
        .site()
        .deliver(
            "soknad",
            """
            id;pasient_id;enhet_id;tjenestetype;mottatt_dato;vedtak_dato;utfall
            levert-i-sor;A;N;5;2026-01-01;2026-01-02;innvilget
            """,
            "tjeneste",
            """
            id;pasient_id;enhet_id;tjenestetype;vedtak_dato;soknad_id;start_dato;sperret
            mat;A;S;5;2026-01-02;levert-i-sor;2026-01-03;
            sperret;A;N;28;2026-01-02;;2026-01-03;ja
            akutt;B;S;25;2026-06-02;;2026-06-02;
            """)
        .exits(0);
    installation = municipality.site().open();
  }

  @AfterAll
  static void close() {
    installation.close();
    municipality.close();
  }

  @Test
  void noListShowsPeopleOfOtherUnitsOrBlockedServices() {
    assertThat(reports(Definition::listsPatients))
        .hasSizeGreaterThan(12)
        .allSatisfy(
            id ->
                assertThat(read(id, CASEWORKER).toString())
                    .as(id)
                    .doesNotContain("Dahl", "Eng,", "Holm", "Skjermet", "Digitalt tilsyn"));
    assertThat(read("mottatt-tjeneste", CASEWORKER).toString()).contains("Åsen, Anne", "Berg, Bo");
  }

  @Test
  void serviceDeliveredByAnotherUnitIsNotTakenAsMissing() {
    assertThat(read("ikke-iverksatt", CASEWORKER)).contains("mer").doesNotContain("levert-i-sor");
  }

  @Test
  void everyStatisticHidesSmallNumbersFromLeaders() {
    assertThat(reports(report -> !report.listsPatients() && !report.id().equals("bistandsniva")))
        .hasSizeGreaterThan(10)
        .allSatisfy(
            id ->
                assertThat(read(id, LEADER))
                    .as(id)
                    .matches(
                        cells -> cells.isEmpty() || cells.contains(Hidden.CELL),
                        "has no rows, or hidden cells")
                    .noneMatch(cell -> cell instanceof Long count && count > 0 && count < 5));
  }

  private static List<String> reports(Predicate<Definition> wanted) {
    return new Reports(installation)
        .catalog().list().reports().stream()
            .filter(report -> report.file().path().matches(".*/(municipal|records)/.*"))
            .filter(wanted)
            .map(Definition::id)
            .toList();
  }

  /** Every cell of the report. */
  private static List<Object> read(String id, Access access) {
    ReportRequest request =
        new ReportRequest(
            id,
            Map.of("from", "2026-01-01", "to", "2026-06-30"),
            access,
            OffsetDateTime.parse("2026-12-01T00:00+01:00"));
    return new Reports(installation)
        .read(
            request,
            document ->
                document.sections().stream()
                    .flatMap(section -> section.rows().stream())
                    .flatMap(row -> row.cells().stream())
                    .toList())
        .value();
  }
}
