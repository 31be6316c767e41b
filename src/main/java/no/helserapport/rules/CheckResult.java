package no.helserapport.rules;

import java.util.List;
import java.util.Map;
import no.helserapport.support.Failure;

/**
 * What came of running the rules.
 *
 * @param findings the number of each severity, the accepted ones apart
 * @param failures why each rule that could not run did not, by its id
 * @param withoutData the rules that had nothing to examine
 * @param adjustments the rules that the site has turned off or raised
 */
public record CheckResult(
    int rules,
    Map<Severity, Long> findings,
    Map<String, Failure> failures,
    List<String> withoutData,
    List<Adjustment> adjustments,
    Progress progress) {

  /**
   * How the findings stand against earlier checks.
   *
   * @param mended 0 unless the run was remembered
   */
  public record Progress(long fresh, long mended, long accepted) {}

  public long count(Severity severity) {
    return findings.getOrDefault(severity, 0L);
  }

  /** A check is clean only when every rule ran and none found a {@code feil}. */
  public int exitStatus() {
    return count(Severity.FEIL) > 0
        ? Failure.DATA_ERRORS
        : failures.values().stream().mapToInt(Failure::exitStatus).max().orElse(0);
  }
}
