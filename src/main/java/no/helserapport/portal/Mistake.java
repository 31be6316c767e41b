package no.helserapport.portal;

/** Something in a form that the user can put right. The message is in bokmål. */
final class Mistake extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Mistake(String message) {
    super(message);
  }
}
