package no.helserapport.schedule;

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

  public String label() {
    return label;
  }
}
