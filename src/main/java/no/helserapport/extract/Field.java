package no.helserapport.extract;

import java.util.List;
import no.helserapport.support.Yaml;
import org.jspecify.annotations.Nullable;

/**
 * One column of an extract table.
 *
 * @param reference the table whose id this names
 * @param codeLists the lists that a code may come from
 * @param choices the words of a {@link ValueType#CHOICE}
 * @param width the length of a value whose leading zeros a spreadsheet may drop; 0 if not fixed
 * @param notBefore the column that this date or time must not lie before
 * @param outcome whether it tells how something ended, so that it is no fault if no row has it yet
 */
public record Field(
    String name,
    String label,
    ValueType type,
    boolean required,
    @Nullable String reference,
    List<String> codeLists,
    List<String> choices,
    int width,
    @Nullable String notBefore,
    Privacy privacy,
    boolean outcome) {

  /** What the views do to keep a value from those who may not see it. */
  public enum Privacy {
    NONE,
    /** Empty for a user who may not see patients, and never quoted in a message. */
    PERSONAL,
    /** Personal, and empty for everyone when the patient's name is secret. */
    NAME,
    /** Personal, and empty for everyone when the patient's address is secret. */
    ADDRESS
  }

  static Field plain(String name, String label, ValueType type, boolean required, String... lists) {
    return new Field(
        name, label, type, required, null, List.of(lists), List.of(), 0, null, Privacy.NONE, false);
  }

  static Field parse(String name, Yaml yaml) {
    yaml.allowOnly(
        "label",
        "type",
        "required",
        "ref",
        "code",
        "codes",
        "choices",
        "width",
        "not_before",
        "privacy",
        "outcome");
    return new Field(
        name,
        yaml.text("label"),
        yaml.choice("type", impliedType(name, yaml)),
        yaml.flag("required"),
        yaml.optional("ref"),
        yaml.texts(yaml.has("codes") ? "codes" : "code"),
        yaml.texts("choices"),
        yaml.integer("width", 0),
        yaml.optional("not_before"),
        yaml.choice("privacy", Privacy.NONE),
        yaml.flag("outcome"));
  }

  private static ValueType impliedType(String name, Yaml yaml) {
    if (yaml.has("ref")) {
      return ValueType.ID;
    }
    if (yaml.has("code") || yaml.has("codes")) {
      return yaml.has("code") ? ValueType.CODE : ValueType.CODES;
    }
    if (yaml.has("choices")) {
      return ValueType.CHOICE;
    }
    if (name.endsWith("_tid")) {
      return ValueType.TIME;
    }
    return name.endsWith("dato") ? ValueType.DATE : ValueType.TEXT;
  }
}
