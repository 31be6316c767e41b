package no.helserapport.message;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import no.helserapport.support.Failure;
import no.helserapport.support.Oslo;

/**
 * An XML element, with only what the messages' facts are read from. Paths use local names, since
 * the versions of a standard differ in namespace far more than in structure.
 *
 * @param value the attribute V, which holds a code or a time, else the text
 * @param codeList the last part of the attribute S, such as 9111; may be empty
 */
record Element(
    String namespace,
    String name,
    int line,
    String value,
    String codeList,
    List<Element> children) {
  /** No id, code, date or name is near this. Longer text is read past, and not kept. */
  static final int LONGEST_VALUE = 500;

  private static final Pattern YEAR_OR_MONTH = Pattern.compile("\\d{4}(-\\d\\d)?");

  /** The elements at a path of names, such as {@code Patient/Ident}. */
  Stream<Element> all(String path) {
    Stream<Element> found = Stream.of(this);
    for (String step : path.split("/")) {
      found =
          found
              .flatMap(parent -> parent.children.stream())
              .filter(child -> child.name.equals(step));
    }
    return found;
  }

  Optional<Element> first(String path) {
    return all(path).findFirst();
  }

  /** The elements of a name at any depth, but not those inside one another. */
  Stream<Element> anywhere(String wanted) {
    return children.stream()
        .flatMap(child -> child.name.equals(wanted) ? Stream.of(child) : child.anywhere(wanted));
  }

  /** The first value at any of the paths. */
  Optional<String> text(String... paths) {
    return filled(paths).map(Element::checkedValue);
  }

  String required(String path) {
    return text(path).orElseThrow(() -> lacks(path));
  }

  boolean isTrue(String path) {
    return text(path).filter(text -> text.equals("true") || text.equals("1")).isPresent();
  }

  /** The Oslo date; empty too when the message gives only a year or a month. */
  Optional<LocalDate> date(String... paths) {
    return filled(paths)
        .filter(element -> !YEAR_OR_MONTH.matcher(element.value).matches())
        .map(element -> element.moment().toLocalDate());
  }

  OffsetDateTime requiredTime(String path) {
    return filled(path).orElseThrow(() -> lacks(path)).moment();
  }

  String checkedValue() {
    if (value.length() > LONGEST_VALUE) {
      throw wrong("is longer than " + LONGEST_VALUE + " characters");
    }
    return value;
  }

  Failure lacks(String path) {
    return wrong("lacks " + path);
  }

  Failure wrong(String cause) {
    return Failure.data("line " + line + ": " + name + " " + cause);
  }

  private Optional<Element> filled(String... paths) {
    return Stream.of(paths)
        .flatMap(this::all)
        .filter(element -> !element.value.isEmpty())
        .findFirst();
  }

  private OffsetDateTime moment() {
    OffsetDateTime moment;
    try {
      if (value.contains("T")) {
        TemporalAccessor parsed =
            DateTimeFormatter.ISO_DATE_TIME.parseBest(
                value, OffsetDateTime::from, LocalDateTime::from);
        moment =
            Oslo.at(
                parsed instanceof LocalDateTime local
                    ? local.atZone(Oslo.ZONE).toInstant()
                    : Instant.from(parsed));
      } else {
        moment = Oslo.startOf(LocalDate.parse(value, DateTimeFormatter.ISO_DATE));
      }
    } catch (DateTimeException e) {
      throw wrong("is not a date or time that exists, such as 2026-12-31 or 2026-12-31T23:30:00");
    }
    if (moment.getYear() < 1 || moment.getYear() > 9999) {
      throw wrong("has a year outside 1-9999");
    }
    return moment;
  }
}
