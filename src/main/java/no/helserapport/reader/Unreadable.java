package no.helserapport.reader;

/**
 * A cell that cannot be read. It has no stack trace, so that a file full of them is still quick.
 */
final class Unreadable extends Exception {
  private static final long serialVersionUID = 1L;

  private final Cause why;

  Unreadable(Cause why) {
    super(why.english(), null, false, false);
    this.why = why;
  }

  Cause why() {
    return why;
  }
}
