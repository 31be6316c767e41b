package no.helserapport.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import no.helserapport.site.Site;
import no.helserapport.support.Resources;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JobFilesTest {
  @TempDir Path data;

  @Test
  void theShippedJobsAreSound() {
    JobFiles files = files();
    assertThat(files.faults()).isEmpty();
    assertThat(files.all()).hasSameSizeAs(Resources.list("jobs"));
    JobDefinition npr = files.find("npr-maned");
    assertThat(npr.periodAt(npr.cron().next(Instant.parse("2026-12-20T00:00:00Z"))).describe())
        .isEqualTo("01.01.2026–31.12.2026");
  }

  @Test
  void aSiteReplacesAddsAndTurnsOffJobs() throws IOException {
    write("natt", "{title: Egen natt, cron: '0 3 * * *', period: everything, steps: [check]}");
    write(
        "egen",
        "{title: Egen, cron: '0 3 * * MON', period: previous-week, steps: [{report: aktivitet, for: leader}]}");
    write("iplos", "enabled: false");
    assertThat(files().find("natt").title()).isEqualTo("Egen natt");
    assertThat(files().all())
        .extracting(JobDefinition::id)
        .contains("egen", "npr-maned")
        .doesNotContain("iplos");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      0 3 * *     | yesterday  | check                                            | 'cron' must be
      0 3 30 2 *  | yesterday  | check                                            | never comes
      0 3 * * *   | last-month | check                                            | 'period' must be one of
      0 3 * * *   | yesterday  | chekk                                            | a step must be exactly one of
      0 3 * * *   | yesterday  | {report: aktivitett, for: leader}                | Unknown report 'aktivitett'
      0 3 * * *   | yesterday  | {report: tvangsmidler-protokoll, for: leader}    | a role that may download
      0 3 * * *   | yesterday  | {report: aktivitet, for: leader, formats: [doc]} | 'formats' must be
      0 3 * * *   | yesterday  | {report: aktivitet, for: leader, with: {x: 1}}   | unknown key 'x'
      0 3 * * *   | yesterday  | {export: npr}                                    | 'units' or 'sectors' is missing
      0 3 * * *   | yesterday  | {export: npr, units: HF, messages: [abc]}        | 'messages' must be
      0 3 * * *   | everything | {export: npr, units: HF}                         | a period with an end
      """)
  void aFaultyFileIsNamedAndHarmsNoOther(String cron, String period, String step, String cause)
      throws IOException {
    write("natt", "title: T\ncron: \"%s\"\nperiod: %s\nsteps: [%s]".formatted(cron, period, step));
    JobFiles files = files();
    assertThat(files.faults()).singleElement().asString().contains("natt.yaml, line", cause);
    assertThatThrownBy(() -> files.find("natt")).hasMessageContaining(cause);
    assertThat(files.all()).hasSize(Resources.list("jobs").size() - 1);
  }

  private void write(String id, String text) throws IOException {
    Files.writeString(Files.createDirectories(data.resolve("jobs")).resolve(id + ".yaml"), text);
  }

  private JobFiles files() {
    return new JobFiles(Site.at(data, Map.of()));
  }
}
