package no.helserapport.report.definition;

/** The header's {@code compare}: what key figures are set against. */
public enum EarlierPeriod {
  LAST_YEAR,
  PREVIOUS_PERIOD
}
