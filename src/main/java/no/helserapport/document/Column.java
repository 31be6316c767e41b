package no.helserapport.document;

/**
 * One column of a section.
 *
 * @param band a label shared with the neighbouring columns, printed above them; may be empty
 */
public record Column(String key, String label, String band, Type type, Display display) {

  /** What the cells hold. Any of them may also be null or {@link Hidden#CELL}. */
  public enum Type {
    /** A {@code String}. */
    TEXT,
    /** A {@code Long}. */
    INTEGER,
    /** A {@code BigDecimal}. */
    DECIMAL,
    /** A {@code BigDecimal} of hours, which readers get as hours and minutes. */
    HOURS,
    /** A {@code BigDecimal} from 0 to 100. */
    PERCENT,
    /** A {@code Long} for a count, else a {@code BigDecimal}: key figures of different kinds. */
    NUMBER,
    /** A {@code LocalDate}. */
    DATE,
    /** An {@code OffsetDateTime} in Oslo time. */
    TIME,
    /** A {@code Boolean}. */
    BOOLEAN;

    public boolean isNumeric() {
      return this == INTEGER
          || this == DECIMAL
          || this == HOURS
          || this == PERCENT
          || this == NUMBER;
    }
  }

  /** Where print and screen put the column. JSON, CSV and XLSX have every column in place. */
  public enum Display {
    NORMAL,
    /** Left out. */
    DATA,
    /** On a full-width line under its row, when it has a value: for long text. */
    BELOW,
    /** As a subheading whenever its value changes. */
    HEADING
  }

  /** The label with its band, for formats that have one header line. */
  public String fullLabel() {
    // A word goes on in lower case; a code such as T11 keeps its capital.
    boolean word =
        label.length() > 1 && (Character.isLowerCase(label.charAt(1)) || label.charAt(1) == ' ');
    return band.isEmpty()
        ? label
        : band + " " + (word ? Character.toLowerCase(label.charAt(0)) + label.substring(1) : label);
  }
}
