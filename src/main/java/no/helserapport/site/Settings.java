package no.helserapport.site;

import java.io.IOException;
import java.io.Reader;
import java.math.BigDecimal;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import no.helserapport.support.Failure;

/**
 * A site's settings. The key {@code db.url} is read from the variable {@code HELSERAPPORT_DB_URL},
 * else from {@code helserapport.properties} in the data directory.
 */
public final class Settings {
  static final String FILE = "helserapport.properties";

  private final Map<String, String> environment;
  private final Properties file = new Properties();

  Settings(Path dataDirectory, Map<String, String> environment) throws IOException {
    this.environment = environment;
    Path path = dataDirectory.resolve(FILE);
    if (Files.exists(path)) {
      try (Reader reader = Files.newBufferedReader(path)) {
        file.load(reader);
      } catch (CharacterCodingException | IllegalArgumentException e) {
        throw Failure.usage(path + " is not a properties file in UTF-8");
      }
    }
  }

  public Optional<String> find(String key) {
    return variable("HELSERAPPORT_" + key.toUpperCase(Locale.ROOT).replaceAll("[.-]", "_"))
        .or(() -> Optional.ofNullable(file.getProperty(key)).map(String::strip))
        .filter(value -> !value.isEmpty());
  }

  /** An environment variable by its own name. */
  public Optional<String> variable(String name) {
    return Optional.ofNullable(environment.get(name)).filter(value -> !value.isEmpty());
  }

  public String text(String key, String fallback) {
    return find(key).orElse(fallback);
  }

  public int integer(String key, int fallback) {
    try {
      return find(key).map(Integer::parseInt).orElse(fallback);
    } catch (NumberFormatException e) {
      throw Failure.usage("The setting " + key + " must be a whole number");
    }
  }

  /** A number, with a decimal point or comma. */
  public BigDecimal decimal(String key, BigDecimal fallback) {
    try {
      return find(key).map(value -> new BigDecimal(value.replace(',', '.'))).orElse(fallback);
    } catch (NumberFormatException e) {
      throw Failure.usage("The setting " + key + " must be a number");
    }
  }

  public boolean flag(String key) {
    return switch (text(key, "false").toLowerCase(Locale.ROOT)) {
      case "true", "ja" -> true;
      case "false", "nei" -> false;
      default -> throw Failure.usage("The setting " + key + " must be true or false");
    };
  }
}
