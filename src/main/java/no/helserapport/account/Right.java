package no.helserapport.account;

import java.util.Locale;

/** How much a user may do with one report; each includes those before it. */
public enum Right {
  NONE("Ingen tilgang"),
  VIEW("Se på skjerm"),
  DOWNLOAD("Se og laste ned");

  private final String label;

  Right(String label) {
    this.label = label;
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String label() {
    return label;
  }

  public boolean includes(Right other) {
    return compareTo(other) >= 0;
  }
}
