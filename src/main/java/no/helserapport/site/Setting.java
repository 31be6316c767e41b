package no.helserapport.site;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import no.helserapport.support.Resources;

/**
 * One line of {@code settings.txt}, which declares every setting of the program's own.
 *
 * @param key may have a name in angle brackets, and an optional end in square ones
 * @param fallback the default: a value in backticks, words for one that is worked out, or empty
 */
public record Setting(String topic, String key, String fallback, String meaning) {
  public static final List<Setting> ALL = read();

  private static List<Setting> read() {
    List<Setting> settings = new ArrayList<>();
    String topic = "";
    for (String line : Resources.text("settings.txt").split("\\R")) {
      if (line.startsWith("[")) {
        topic = line;
      } else if (!line.isEmpty() && !line.startsWith("#")) {
        String[] cells = line.split("\\|", 3);
        settings.add(new Setting(topic, cells[0].strip(), cells[1].strip(), cells[2].strip()));
      }
    }
    return List.copyOf(settings);
  }

  /** The value that the program uses when a site has not set this key, if one is declared. */
  static Optional<String> defaultOf(String key) {
    return ALL.stream()
        .filter(setting -> setting.shortKey().equals(key) && setting.fallback.startsWith("`"))
        .map(setting -> setting.fallback.replace("`", ""))
        .findFirst();
  }

  public String variable() {
    return SettingNames.variableOf(key);
  }

  /** The key with and without its optional end, and with a star for each name. */
  Stream<String> patterns() {
    return Stream.of(shortKey(), key.replace("[", "").replace("]", ""))
        .distinct()
        .map(each -> each.contains("<") ? each.replaceAll("<\\w+>", "*") : each);
  }

  private String shortKey() {
    return key.contains("[") ? key.substring(0, key.indexOf('[')) : key;
  }
}
