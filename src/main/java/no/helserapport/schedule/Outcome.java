package no.helserapport.schedule;

/**
 * What came of one piece of a run.
 *
 * @param dataErrors whether rows were rejected, a {@code feil} was found or a delivery was blocked
 * @param text one line in bokmål, with no patient data
 */
record Outcome(boolean dataErrors, String text) {
  static Outcome done(String text) {
    return new Outcome(false, text);
  }
}
