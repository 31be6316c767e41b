package no.helserapport.document;

import java.util.List;

/**
 * A chart of a section's data rows.
 *
 * @param category the key of the column that names each bar or point
 * @param series the keys of the columns that are drawn
 */
public record Chart(Kind kind, String title, String category, List<String> series) {

  /** Bars lie horizontally, which suits long unit names; columns and lines suit months. */
  public enum Kind {
    BAR,
    STACKED_BAR,
    COLUMN,
    LINE
  }
}
