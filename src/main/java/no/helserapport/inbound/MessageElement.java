package no.helserapport.inbound;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import no.helserapport.support.Failure;
import org.jspecify.annotations.Nullable;

/**
 * An element, which knows what has been taken from it. Its values are its attributes, as NPR writes
 * them, and its children with only text, as IPLOS does.
 */
final class MessageElement {
  final String name;
  final int line;
  final Map<String, String> values = new LinkedHashMap<>();
  final List<MessageElement> children = new ArrayList<>();

  /** Its own text; empty when it has none. */
  String text = "";

  private final Set<String> taken = new HashSet<>();
  private final Set<String> passed = new HashSet<>();

  MessageElement(String name, int line) {
    this.name = name;
    this.line = line;
  }

  void add(MessageElement child) {
    boolean plain = !child.text.isEmpty() && child.children.isEmpty();
    if (!plain || values.putIfAbsent(child.name, child.text) != null) {
      children.add(child);
    }
  }

  @Nullable String take(String value) {
    taken.add(value);
    return values.get(value);
  }

  String required(String value) {
    String found = take(value);
    if (found == null) {
      throw wrong("lacks " + value);
    }
    return found;
  }

  /** Marks values that the store has no use for as known. */
  MessageElement pass(String... known) {
    passed.addAll(List.of(known));
    return this;
  }

  List<MessageElement> all(String element) {
    taken.add(element);
    return children.stream().filter(child -> child.name.equals(element)).toList();
  }

  boolean isTaken(String part) {
    return taken.contains(part);
  }

  boolean isUntouched() {
    return taken.isEmpty() && passed.isEmpty();
  }

  /** Names what nothing has taken, such as {@code Episode/@alderIDager}. */
  void leftovers(Consumer<String> unread) {
    for (String value : values.keySet()) {
      if (!taken.contains(value) && !passed.contains(value)) {
        unread.accept(name + "/@" + value);
      }
    }
    for (MessageElement child : children) {
      if (taken.contains(child.name) && child.text.isEmpty()) {
        child.leftovers(unread);
      } else if (!passed.contains(child.name)) {
        unread.accept(name + "/" + child.name);
      }
    }
  }

  Failure wrong(String cause) {
    return Failure.data("line " + line + ": " + name + " " + cause);
  }
}
