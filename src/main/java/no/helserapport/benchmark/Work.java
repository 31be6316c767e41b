package no.helserapport.benchmark;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import no.helserapport.support.Failure;

/** The kinds of work that a run can be limited to. */
public enum Work {
  IMPORT,
  CHECK,
  NPR,
  IPLOS,
  MESSAGE_IMPORT,
  REPORTS,
  START_UP,
  SMALL_IMPORT,
  LEADER_PAGE,
  ONE_PATIENT,
  PACKET;

  public static Work named(String word) {
    return Arrays.stream(values())
        .filter(work -> work.word().equals(word))
        .findFirst()
        .orElseThrow(
            () ->
                Failure.usage(
                    "Unknown work '%s'; choose among %s"
                        .formatted(
                            word,
                            Arrays.stream(values())
                                .map(Work::word)
                                .collect(Collectors.joining(", ")))));
  }

  String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  boolean isDoneAtEachSize() {
    return this != ONE_PATIENT && this != PACKET;
  }
}
