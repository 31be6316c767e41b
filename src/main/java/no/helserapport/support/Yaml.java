package no.helserapport.support;

import java.io.StringReader;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/**
 * A piece of YAML in which every scalar stays text, so that the code 01 keeps its zero, and every
 * mistake is reported with file and line.
 */
public final class Yaml {
  private final String file;
  private final int line;
  private final @Nullable String scalar;
  private final List<Yaml> items;
  private final Map<String, Yaml> entries;

  private Yaml(
      String file, int line, @Nullable String scalar, List<Yaml> items, Map<String, Yaml> entries) {
    this.file = file;
    this.line = line;
    this.scalar = scalar;
    this.items = items;
    this.entries = entries;
  }

  public static Yaml parse(String file, String text) {
    try {
      Node root = new org.yaml.snakeyaml.Yaml().compose(new StringReader(text));
      return root == null ? new Yaml(file, 1, null, List.of(), Map.of()) : convert(file, root);
    } catch (MarkedYAMLException e) {
      throw mistake(file, e.getProblemMark().getLine() + 1, e.getProblem());
    } catch (YAMLException e) {
      throw Failure.usage(String.valueOf(e.getMessage())).in(file);
    }
  }

  private static Yaml convert(String file, Node node) {
    int line = node.getStartMark().getLine() + 1;
    if (node.isTwoStepsConstruction()) {
      throw mistake(file, line, "an anchor refers to itself");
    }
    if (node instanceof SequenceNode sequence) {
      List<Yaml> items = sequence.getValue().stream().map(item -> convert(file, item)).toList();
      return new Yaml(file, line, null, items, Map.of());
    }
    if (node instanceof MappingNode mapping) {
      Map<String, Yaml> entries = new LinkedHashMap<>();
      for (NodeTuple tuple : mapping.getValue()) {
        Yaml key = convert(file, tuple.getKeyNode());
        if (entries.put(key.text(), convert(file, tuple.getValueNode())) != null) {
          throw key.mistake("'" + key.text() + "' is given twice");
        }
      }
      return new Yaml(file, line, null, List.of(), entries);
    }
    return new Yaml(file, line, ((ScalarNode) node).getValue().strip(), List.of(), Map.of());
  }

  /** Refuses any other key, so that a misspelt one is never ignored. */
  public Yaml allowOnly(String... keys) {
    if (!isMapping()) {
      throw mistake("expected keys with values, among " + String.join(", ", keys));
    }
    List<String> known = List.of(keys);
    entries.forEach(
        (key, value) -> {
          if (!known.contains(key)) {
            throw value.mistake("unknown key '" + key + "'" + Spelling.hint(key, known));
          }
        });
    return this;
  }

  public Map<String, Yaml> entries() {
    return entries;
  }

  public boolean has(String key) {
    return entries.containsKey(key);
  }

  /** The value of a key that must be there. */
  public Yaml get(String key) {
    Yaml value = entries.get(key);
    if (value == null) {
      throw mistake("'" + key + "' is missing");
    }
    return value;
  }

  /** The value of a key, or an empty one. */
  public Yaml section(String key) {
    return entries.getOrDefault(key, new Yaml(file, line, null, List.of(), Map.of()));
  }

  /** Whether it has keys with values, or nothing at all. */
  public boolean isMapping() {
    return items.isEmpty() && (scalar == null || scalar.isEmpty());
  }

  public boolean isText() {
    return scalar != null;
  }

  public String text() {
    if (scalar == null) {
      throw mistake("expected a single value");
    }
    return scalar;
  }

  public String text(String key) {
    return get(key).text();
  }

  public String text(String key, String fallback) {
    return has(key) ? text(key) : fallback;
  }

  public @Nullable String optional(String key) {
    return has(key) ? text(key) : null;
  }

  public boolean flag(String key) {
    return switch (text(key, "false")) {
      case "true" -> true;
      case "false" -> false;
      default -> throw get(key).mistake("'" + key + "' must be true or false");
    };
  }

  public int integer(String key, int fallback) {
    try {
      return has(key) ? Integer.parseInt(text(key)) : fallback;
    } catch (NumberFormatException e) {
      throw get(key).mistake("'" + key + "' must be a whole number");
    }
  }

  public LocalDate date(String key, LocalDate fallback) {
    try {
      return has(key) ? LocalDate.parse(text(key)) : fallback;
    } catch (DateTimeParseException e) {
      throw get(key).mistake("'" + key + "' must be a date such as 2026-12-31");
    }
  }

  /** The constant whose name, in lower case with hyphens, is the key's value. */
  public <E extends Enum<E>> E choice(String key, E fallback) {
    if (!has(key)) {
      return fallback;
    }
    List<String> names = new ArrayList<>();
    for (E constant : fallback.getDeclaringClass().getEnumConstants()) {
      names.add(constant.name().toLowerCase(Locale.ROOT).replace('_', '-'));
      if (names.contains(text(key))) {
        return constant;
      }
    }
    throw get(key)
        .mistake(
            "'"
                + key
                + "' must be one of "
                + String.join(", ", names)
                + Spelling.hint(text(key), names));
  }

  /** This value, which must be one of the known names. */
  public String among(String what, Collection<String> known) {
    if (!known.contains(text())) {
      throw mistake("unknown " + what + " '" + text() + "'" + Spelling.hint(text(), known));
    }
    return text();
  }

  /** A list; a single value is a list of one, and a missing key an empty list. */
  public List<Yaml> list(String key) {
    Yaml value = section(key);
    return value.isText() || !value.entries.isEmpty() ? List.of(value) : value.items;
  }

  public List<String> texts(String key) {
    return list(key).stream().map(Yaml::text).toList();
  }

  /** This mapping with other entries, for one file to build on another. */
  public Yaml withEntries(Map<String, Yaml> replacement) {
    return new Yaml(file, line, null, List.of(), replacement);
  }

  public Failure mistake(String cause) {
    return mistake(file, line, cause);
  }

  private static Failure mistake(String file, int line, String cause) {
    return Failure.usage(file + ", line " + line + ": " + cause).naming(file);
  }
}
