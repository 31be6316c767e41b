package no.helserapport.document;

/** Stands in a cell whose value is withheld to protect a small number of people. */
public enum Hidden {
  CELL;

  /** What the sign means, for the legend. */
  public static final String EXPLANATION =
      "Tallet er skjult fordi det bygger på få personer, eller fordi et slikt tall ellers kunne regnes ut.";

  @Override
  public String toString() {
    return ":";
  }
}
