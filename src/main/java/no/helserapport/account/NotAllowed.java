package no.helserapport.account;

import no.helserapport.support.Failure;

/**
 * A change to an account that the rules forbid: told in English by commands, in bokmål by pages.
 */
public final class NotAllowed extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String bokmal;

  NotAllowed(String english, String bokmal) {
    super(english, Failure.usage(english));
    this.bokmal = bokmal;
  }

  public String bokmal() {
    return bokmal;
  }
}
