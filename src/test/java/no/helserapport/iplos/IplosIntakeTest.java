package no.helserapport.iplos;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import no.helserapport.delivery.Delivered;
import no.helserapport.delivery.IntakeChecks;
import no.helserapport.delivery.IntakeChecks.Check;
import no.helserapport.rules.Rule;
import no.helserapport.rules.Severity;
import no.helserapport.store.SqlFile;
import no.helserapport.support.Resources;
import no.helserapport.testing.TestSite;
import org.junit.jupiter.api.Test;

/** The intake's checks of IPLOS 3.7: that each is ours, and that what we export passes them. */
class IplosIntakeTest {
  private static final Path COVERAGE = Path.of("src/test/resources/deliveries/iplos-checks.csv");
  private static final String IPL = "KPR_IPL";

  /** A pattern of the checks' keys, and the rule that finds a breach or why there can be none. */
  private record Cover(String checks, String rule, String reason) {}

  @Test
  void everyCheckIsMetByConstructionOrFoundByARuleOfTheRightSeverity() throws Exception {
    List<Cover> covers =
        Files.readAllLines(COVERAGE).stream()
            .skip(1)
            .map(line -> line.split(";", -1))
            .map(cells -> new Cover(cells[0], cells[1], cells[2]))
            .toList();
    Map<String, Severity> rules =
        Resources.list("sql/rules").stream()
            .collect(
                Collectors.toMap(
                    Resources::stem,
                    path ->
                        Rule.read(new SqlFile(Resources.stem(path), "", path, false)).severity()));
    Set<Cover> used = new HashSet<>();

    for (Check check : IntakeChecks.ofIplos().checks()) {
      List<Cover> found =
          covers.stream().filter(cover -> check.key().matches(cover.checks())).toList();
      assertThat(found).as(check.key()).hasSize(1);
      Cover cover = found.get(0);
      used.add(cover);
      if (cover.rule().isEmpty()) {
        assertThat(cover.reason()).as(check.key()).isNotBlank();
      } else if (check.deletes() || cover.reason().isEmpty()) {
        assertThat(rules.get(cover.rule()))
            .as(check.key())
            .isEqualTo(check.deletes() ? Severity.FEIL : Severity.ADVARSEL);
      } else {
        assertThat(rules).containsKey(cover.rule());
      }
    }
    assertThat(used).containsAll(covers);
  }

  @Test
  void theSampleAndGeneratedDataPassTheSchemaAndTheChecks() throws Exception {
    try (TestSite sample = TestSite.withSample();
        TestSite generated = TestSite.empty()) {
      String extract = generated.path("extract").toString();
      generated.run("generate", "--patients", "200", "--seed", "7", "--out", extract).exits(0);
      generated.run("import", extract).exits(0);
      for (TestSite site : List.of(sample, generated)) {
        String unit =
            site.texts("select id from store.enhet where sektor = 'PLO' and overordnet_id is null")
                .get(0);
        Delivered year =
            Delivered.by(site, "iplos --unit " + unit + " --from 2026-01-01 --to 2026-12-31")
                .succeeds();

        year.isValid(IPL, Delivered.officialSchemas());
        assertThat(year.values(IPL, "//TJENESTE")).hasSizeGreaterThan(20);
        assertThat(breaches(year)).isEmpty();
      }
    }
  }

  /** The breaches, but for those that the checks' own wording makes unavoidable. */
  static List<String> breaches(Delivered delivery) throws Exception {
    String refused = "//TJENESTE[tjVedtak = 1]";
    assertThat(
            delivery.values(
                IPL,
                "//iiFraDato[not(substring(., 5) = '0101')] | //iiTilDato[not(substring(., 5) = '1231')]"))
        .isEmpty();
    List<String> breaches =
        IntakeChecks.ofIplos().applyTo(delivery.file(IPL)).stream()
            .map(Object::toString)
            // The file is that of 2019, and its pattern for a coordinator contradicts its own
            // codes.
            .filter(
                breach ->
                    !breach.matches(
                        "INNHINFO.ii(Fra|Til)Dato RANGE.*|.*poHarKoordinator PATTERN 1[1-4]"))
            .collect(Collectors.toCollection(ArrayList::new));
    // A refusal has no hours granted, and no stay that could be repeated.
    for (String type : delivery.values(IPL, refused + "/tjTjenType")) {
      if (type.matches("[1-479]|11|15|17|22|8")) {
        String missing = type.equals("8") ? "tjRullerende" : "tjTimerUke";
        assertThat(breaches.remove("TJENESTE." + missing + " OBLIGATORY")).isTrue();
      }
    }
    return breaches;
  }
}
