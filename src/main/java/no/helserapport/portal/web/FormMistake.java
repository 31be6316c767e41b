package no.helserapport.portal.web;

/** Something in a form that the user can put right. The message is in bokmål. */
public final class FormMistake extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public FormMistake(String message) {
    super(message);
  }
}
