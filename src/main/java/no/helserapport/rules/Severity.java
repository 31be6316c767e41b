package no.helserapport.rules;

import java.util.Locale;

/** What a finding means. */
public enum Severity {
  /** The record cannot be right; it blocks a delivery. */
  FEIL,
  /** Incomplete or unlikely. */
  ADVARSEL,
  /** If the record is right, the law may have been broken. */
  LOVKONTROLL;

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
