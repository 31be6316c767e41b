package no.helserapport.document;

/** Stands in a cell whose value is withheld to protect a small number of people. */
public enum Hidden {
  CELL;

  @Override
  public String toString() {
    return ":";
  }
}
