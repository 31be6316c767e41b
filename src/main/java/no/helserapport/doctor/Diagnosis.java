package no.helserapport.doctor;

/** What was found about one part of the set-up. */
public record Diagnosis(Level level, String topic, String text) {

  /** How much it matters. */
  public enum Level {
    OK,
    /** The program works, but less well or less safely than it could. */
    NOTE,
    /** Something will fail. */
    MEND
  }

  static Diagnosis ok(String topic, String text) {
    return new Diagnosis(Level.OK, topic, text);
  }

  static Diagnosis note(String topic, String text) {
    return new Diagnosis(Level.NOTE, topic, text);
  }

  static Diagnosis mend(String topic, String text) {
    return new Diagnosis(Level.MEND, topic, text);
  }
}
