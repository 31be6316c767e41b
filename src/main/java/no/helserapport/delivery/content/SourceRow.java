package no.helserapport.delivery.content;

import java.util.List;
import no.helserapport.delivery.selection.XmlText;
import no.helserapport.support.Failure;
import org.jspecify.annotations.Nullable;

/** One row of a part, with its values as the message writes them. */
public final class SourceRow {
  private final PartCursor part;
  private final String id;
  private final @Nullable String unit;
  private final @Nullable String link;
  private final @Nullable String[] values;

  SourceRow(
      PartCursor part,
      String id,
      @Nullable String unit,
      @Nullable String link,
      @Nullable String[] values) {
    this.part = part;
    this.id = id;
    this.unit = unit;
    this.link = link;
    this.values = values;
  }

  public String id() {
    return id;
  }

  public @Nullable String unit() {
    return unit;
  }

  public @Nullable String get(String name) {
    return values[part.indexOf(name)];
  }

  /** The codes of a column that can have several. */
  public List<String> codes(String name) {
    String codes = get(name);
    return codes == null || codes.isEmpty() ? List.of() : List.of(codes.split(" "));
  }

  /** Sets each of the object's text fields that has the name of one of the row's values. */
  public <T> T fill(T element) {
    part.fill(element, values);
    return element;
  }

  /** The id of the row above; for the patient's own row, the person number. */
  public @Nullable String link() {
    return link;
  }

  /**
   * Refuses a value that cannot be sent, and returns the row's fingerprint.
   *
   * @param forbidden the patient's person number, where the message must not hold it
   */
  public long inspect(String patient, String number, @Nullable String forbidden) {
    for (int i = 0; i < values.length; i++) {
      String value = values[i];
      if (value == null) {
        continue;
      }
      if (forbidden != null && value.length() >= forbidden.length() && value.contains(forbidden)) {
        throw Failure.data(
            "A row in %s has the person number of patient %s in %s, and only the ide message may hold it; change it in the extract"
                .formatted(part.name(), patient, part.nameOf(i)));
      }
      XmlText.require(value, part.name(), id, part.nameOf(i));
    }
    return part.fingerprint().of(number, id, unit, part.isPatient() ? null : link, values);
  }
}
