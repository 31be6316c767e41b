package no.helserapport.report.definition;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import no.helserapport.support.Spelling;
import no.helserapport.support.Yaml;
import org.jspecify.annotations.Nullable;

/** A header's {@code when}: one or more {@code parameter=value}, with {@code or} between. */
public record WhenClause(List<Case> cases) {
  record Case(String name, String value) {}

  public static WhenClause parse(String text) {
    return new WhenClause(
        Arrays.stream(text.split("\\s+or\\s+"))
            .map(one -> one.split("=", 2))
            .map(sides -> new Case(sides[0].strip(), sides.length == 2 ? sides[1].strip() : ""))
            .toList());
  }

  /** Refuses a condition that could never hold. */
  static void check(Yaml owner, List<Parameter> parameters) {
    if (!owner.has("when")) {
      return;
    }
    Yaml when = owner.get("when");
    List<String> names = parameters.stream().map(Parameter::name).toList();
    for (Case one : parse(when.text()).cases()) {
      if (one.value().isEmpty()) {
        throw when.mistake("'when' is written as parameter=value, with 'or' between several");
      }
      if (!names.contains(one.name())) {
        throw when.mistake(
            "unknown parameter '" + one.name() + "'" + Spelling.hint(one.name(), names));
      }
      if (!one.value().equals("null")) {
        parameters.get(names.indexOf(one.name())).check(one.value(), when);
      }
    }
  }

  public boolean holds(List<Parameter> parameters, Function<Parameter, @Nullable String> values) {
    return cases.stream()
        .anyMatch(
            one ->
                parameters.stream()
                    .filter(parameter -> parameter.name().equals(one.name()))
                    .anyMatch(
                        parameter -> matches(parameter, values.apply(parameter), one.value())));
  }

  /** Codes that are left out select them all. */
  private static boolean matches(Parameter parameter, @Nullable String given, String wanted) {
    return wanted.equals(String.valueOf(given))
        || (parameter.type() == Parameter.Type.CODES
            && !wanted.equals("null")
            && (given == null || Parameter.codes(given).containsAll(Parameter.codes(wanted))));
  }
}
