package no.helserapport.extract;

/** What a column of the extract holds. */
public enum ValueType {
  /** An id, or a reference to one. */
  ID("text"),
  TEXT("text"),
  /** One code; kept in upper case. */
  CODE("text"),
  /** Several codes in one cell. */
  CODES("text[]"),
  /** One of a few fixed words, such as {@code opphold} and {@code kontakt}. */
  CHOICE("text"),
  /** Digits that are not a quantity, such as an organisation number. */
  DIGITS("text"),
  PERSON_NUMBER("text"),
  INTEGER("integer"),
  DECIMAL("numeric"),
  DATE("date"),
  TIME("timestamp with time zone"),
  /** Yes or no; empty is no. */
  FLAG("boolean");

  private final String sqlType;

  ValueType(String sqlType) {
    this.sqlType = sqlType;
  }

  public String sqlType() {
    return sqlType;
  }
}
