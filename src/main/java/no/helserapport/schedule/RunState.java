package no.helserapport.schedule;

import org.springframework.batch.core.ExitStatus;

/** How a run stands. */
public enum RunState {
  RUNNING("Pågår"),
  DONE("Fullført"),
  /** Rows were rejected, a {@code feil} was found or a delivery was blocked. */
  DATA_ERRORS("Feil i dataene"),
  FAILED("Mislyktes"),
  /** The program or the database stopped while it ran. */
  INTERRUPTED("Avbrutt");

  private final String label;

  RunState(String label) {
    this.label = label;
  }

  /** As the history has it; the view {@code ops.kjoring} translates it back. */
  String exitCode() {
    return this == DONE ? ExitStatus.COMPLETED.getExitCode() : name();
  }

  public String label() {
    return label;
  }
}
