package no.helserapport.portal.reports;

import java.util.Map;
import no.helserapport.document.Column;
import no.helserapport.document.Section;
import org.jspecify.annotations.Nullable;

/** How a search is sorted, and what a click on a column's heading asks for. */
record Sorting(Map<String, String> options, boolean offered) {

  /**
   * A column's heading; {@code order} is as {@code aria-sort} has it, and {@code next} is empty
   * where a click would do nothing.
   */
  record Header(String label, String style, @Nullable String order, String next) {}

  Header header(Section section, int number, Column column) {
    boolean ownSort =
        options.containsKey("part") ? section.id().equals(options.get("part")) : number == 1;
    String first = ownSort ? options.getOrDefault("sort", "").split(",", -1)[0] : "";
    String order =
        first.equals(column.key())
            ? "ascending"
            : first.equals(column.key() + ":desc") ? "descending" : null;
    boolean fixed =
        !offered
            || section.layout() == Section.Layout.SUMMARY
            || section.indexOf("nokkeltall") >= 0
            || options.containsKey("records")
            || (column.type().isNumeric() && options.containsKey("suppress"));
    String key = column.key() + ("ascending".equals(order) ? ":desc" : "");
    return new Header(
        column.label(), column.type().isNumeric() ? "number" : "", order, fixed ? "" : key);
  }
}
