package no.helserapport.site;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import no.helserapport.support.Spelling;

/**
 * The names that mean something as settings. A star stands for a unit, a source or an attribute.
 */
final class SettingNames {
  static final String VARIABLE_PREFIX = "HELSERAPPORT_";
  static final SettingNames BUILT_IN =
      new SettingNames(Setting.ALL.stream().flatMap(Setting::patterns).toList());

  private final List<String> keys;

  private SettingNames(List<String> keys) {
    this.keys = keys;
  }

  static String variableOf(String key) {
    return VARIABLE_PREFIX + key.toUpperCase(Locale.ROOT).replaceAll("[.-]", "_");
  }

  SettingNames with(Collection<String> more) {
    List<String> all = new ArrayList<>(keys);
    all.addAll(more);
    return new SettingNames(all);
  }

  /** Whether this is one of them, as a key or as an environment variable. */
  boolean has(String name) {
    return spelledLike(name).stream()
        .anyMatch(
            known ->
                known.contains("*")
                    ? name.matches(Pattern.quote(known).replace("*", "\\E.+\\Q"))
                    : known.equals(name));
  }

  String hint(String name) {
    return Spelling.hint(name, spelledLike(name));
  }

  private List<String> spelledLike(String name) {
    return name.startsWith(VARIABLE_PREFIX)
        ? keys.stream().map(SettingNames::variableOf).toList()
        : keys;
  }
}
