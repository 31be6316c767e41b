package no.helserapport.rules;

import java.util.Locale;
import no.helserapport.store.Snapshot;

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

  /**
   * How many there are now in the table {@code funn} that a {@link Check} left, the accepted apart.
   */
  public long findingsIn(Snapshot snapshot) {
    return snapshot
        .rows(
            "select count(*) from funn where funnstatus <> 'godtatt' and alvor = '" + word() + "'",
            row -> row.getLong(1))
        .get(0);
  }
}
