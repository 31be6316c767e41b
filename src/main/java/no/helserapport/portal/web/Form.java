package no.helserapport.portal.web;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import no.helserapport.support.Period;
import org.jspecify.annotations.Nullable;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;

/** The fields of a posted form. An empty field counts as absent. */
public record Form(MultiValueMap<String, String> fields) {

  /** Several values of one field are joined by commas. */
  public String text(String name) {
    return fields.getOrDefault(name, List.of()).stream()
        .map(value -> value.replace("\0", "").strip())
        .filter(value -> !value.isEmpty())
        .collect(Collectors.joining(","));
  }

  public boolean has(String name, String value) {
    return List.of(text(name).split(",")).contains(value);
  }

  public @Nullable String optional(String name) {
    return text(name).isEmpty() ? null : text(name);
  }

  /** The words of a field, split at commas and white space. */
  public List<String> words(String name) {
    return Arrays.stream(text(name).split("[\\s,;]+"))
        .filter(word -> !word.isEmpty())
        .distinct()
        .toList();
  }

  public @Nullable LocalDate date(String name, String label) {
    String text = optional(name);
    try {
      if (text == null
          || text.matches("(19|[2-8]\\d)\\d\\d-\\d\\d-\\d\\d")
          || text.equals(Period.LATEST.toString())) {
        return text == null ? null : LocalDate.parse(text);
      }
    } catch (DateTimeParseException impossible) {
      // Told below, like any other text that is no date.
    }
    throw new FormMistake("«" + label + "» er ikke en gyldig dato.");
  }

  /** The period of the fields {@code from} and {@code to}; null when both are empty. */
  public @Nullable Period period() {
    LocalDate from = date("from", "Fra og med");
    LocalDate to = date("to", "Til og med");
    if (from == null && to == null) {
      return null;
    }
    if (from == null || to == null) {
      throw new FormMistake("Fyll ut både «Fra og med» og «Til og med».");
    }
    if (from.isAfter(to)) {
      throw new FormMistake("«Fra og med» kan ikke være etter «Til og med».");
    }
    return new Period(from, to);
  }

  public Form with(String name, String value) {
    MultiValueMap<String, String> copy = new LinkedMultiValueMap<>(fields);
    copy.set(name, value);
    return new Form(copy);
  }

  public static Form of(Map<String, String> values) {
    return new Form(MultiValueMap.fromSingleValue(values));
  }
}
