package no.helserapport.site;

import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import no.helserapport.support.Failure;

/**
 * A site's settings. The key {@code db.url} is read from the variable {@code HELSERAPPORT_DB_URL},
 * else from {@code helserapport.properties} in the data directory.
 */
public final class Settings {
  static final String FILE = "helserapport.properties";

  private final Map<String, String> environment;
  private final Properties file = new Properties();
  private final Path path;
  private List<String> lines = List.of();

  Settings(Path dataDirectory, Map<String, String> environment) throws IOException {
    this.environment = environment;
    this.path = dataDirectory.resolve(FILE);
    if (Files.exists(path)) {
      try {
        // Notepad's byte-order mark would become part of the first key.
        String text = Files.readString(path).replaceFirst("^\uFEFF", "");
        file.load(new StringReader(text));
        lines = text.lines().toList();
      } catch (CharacterCodingException | IllegalArgumentException e) {
        throw Failure.usage(path + " is not a properties file in UTF-8");
      }
    }
  }

  /**
   * A warning for each setting that nothing reads.
   *
   * @param declared the keys that rule files declare; slow to find, so asked for only when needed
   */
  public List<String> unknown(Supplier<Collection<String>> declared) {
    List<String> suspects =
        Stream.concat(
                file.stringPropertyNames().stream(),
                environment.keySet().stream()
                    .filter(name -> name.startsWith(SettingNames.VARIABLE_PREFIX))
                    .filter(name -> !name.equals("HELSERAPPORT_DATA")))
            .filter(name -> !SettingNames.BUILT_IN.has(name) || isVariableInFile(name))
            .sorted()
            .toList();
    if (suspects.isEmpty()) {
      return List.of();
    }
    SettingNames known = SettingNames.BUILT_IN.with(declared.get());
    return suspects.stream()
        .filter(name -> !known.has(name) || isVariableInFile(name))
        .map(
            name ->
                file.containsKey(name)
                    ? "%s, line %d: unknown setting '%s'%s"
                        .formatted(
                            path, lineOf(name), name, known.hint(name.toLowerCase(Locale.ROOT)))
                    : "unknown setting " + name + " in the environment" + known.hint(name))
        .toList();
  }

  private boolean isVariableInFile(String name) {
    return name.startsWith(SettingNames.VARIABLE_PREFIX) && file.containsKey(name);
  }

  private int lineOf(String key) {
    Pattern entry = Pattern.compile("\\s*" + Pattern.quote(key) + "([\\s=:].*)?");
    return 1
        + IntStream.range(0, lines.size())
            .filter(i -> entry.matcher(lines.get(i)).matches())
            .findFirst()
            .orElse(0);
  }

  public Optional<String> find(String key) {
    assert SettingNames.BUILT_IN.has(key) : key + " is missing from settings.txt";
    return lookUp(key);
  }

  private Optional<String> lookUp(String key) {
    return variable(SettingNames.variableOf(key))
        .or(() -> Optional.ofNullable(file.getProperty(key)).map(String::strip))
        .filter(value -> !value.isEmpty());
  }

  /** A file in the data directory, unless the path is absolute. */
  public Path resolve(String file) {
    return path.resolveSibling(file);
  }

  /** An environment variable by its own name. */
  public Optional<String> variable(String name) {
    return Optional.ofNullable(environment.get(name)).filter(value -> !value.isEmpty());
  }

  /** The site's value, else the default in {@code settings.txt}. */
  public String text(String key) {
    return find(key)
        .or(() -> Setting.defaultOf(key))
        .orElseThrow(() -> new IllegalArgumentException(key + " has no default in settings.txt"));
  }

  /** For a default that depends on something else, and so is not in {@code settings.txt}. */
  public String text(String key, String fallback) {
    return find(key).orElse(fallback);
  }

  public int integer(String key) {
    return wholeNumber(key, text(key));
  }

  public int integer(String key, int fallback) {
    return wholeNumber(key, text(key, String.valueOf(fallback)));
  }

  private static int wholeNumber(String key, String value) {
    try {
      return Integer.parseInt(value);
    } catch (NumberFormatException e) {
      throw Failure.usage("The setting " + key + " must be a whole number");
    }
  }

  /** A number that a rule file declares, with a decimal point or comma. */
  public BigDecimal decimal(String key, BigDecimal fallback) {
    try {
      return lookUp(key).map(value -> new BigDecimal(value.replace(',', '.'))).orElse(fallback);
    } catch (NumberFormatException e) {
      throw Failure.usage("The setting " + key + " must be a number");
    }
  }

  public boolean flag(String key) {
    return switch (text(key).toLowerCase(Locale.ROOT)) {
      case "true", "ja" -> true;
      case "false", "nei" -> false;
      default -> throw Failure.usage("The setting " + key + " must be true or false");
    };
  }
}
