package no.helserapport.portal.web;

import org.springframework.http.HttpStatus;

/** A request that the visitor has no right to. It is logged, and its message is shown. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final HttpStatus status;

  private Refusal(HttpStatus status, String message) {
    super(message);
    this.status = status;
  }

  public static Refusal forbidden(String message) {
    return new Refusal(HttpStatus.FORBIDDEN, message);
  }

  /** What lies outside the visitor's units is answered exactly as what does not exist. */
  public static Refusal notFound() {
    return new Refusal(
        HttpStatus.NOT_FOUND, "Det du ba om, finnes ikke eller ligger utenfor tilgangen din.");
  }

  public HttpStatus status() {
    return status;
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
