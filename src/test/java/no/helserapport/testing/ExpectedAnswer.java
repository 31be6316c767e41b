package no.helserapport.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Compares the program's answer with one of the sample's, as the sample's README lays down. */
public final class ExpectedAnswer {
  private ExpectedAnswer() {}

  /** The answer file with a name such as {@code extract/aktivitet}. */
  public static JsonNode read(String name) {
    return JsonMapper.shared().readTree(TestSite.SAMPLE.resolve("expected/" + name + ".json"));
  }

  public static void verify(TestSite site, String name) {
    JsonNode expected = read(name);
    Outcome actual = site.run(expected.get("command").asString().split(" "));
    List<String> rules = texts(expected.path("rules"));
    List<String> key = texts(expected.get("key"));
    List<JsonNode> rows =
        actual.rows().stream()
            .filter(row -> rules.isEmpty() || rules.contains(row.get("regel").asString()))
            .toList();

    assertThat(rows.stream().map(row -> keyOf(row, key)))
        .containsExactlyInAnyOrderElementsOf(
            expected.get("rows").valueStream().map(row -> keyOf(row, key)).toList());
    for (JsonNode wanted : expected.get("rows")) {
      JsonNode found =
          rows.stream()
              .filter(row -> keyOf(row, key).equals(keyOf(wanted, key)))
              .findFirst()
              .orElseThrow();
      compare(keyOf(wanted, key).toString(), wanted, found);
    }
    compare("totals", expected.path("totals"), actual.json().path("totals"));
  }

  private static void compare(String where, JsonNode wanted, JsonNode found) {
    for (var entry : wanted.properties()) {
      JsonNode value = found.path(entry.getKey());
      String what = where + " " + entry.getKey() + " = " + value;
      if (entry.getValue().isNumber()) {
        assertThat(value.isNumber()).as(what).isTrue();
        assertThat(value.asDouble()).as(what).isCloseTo(entry.getValue().asDouble(), within(0.01));
      } else {
        assertThat(value.toString()).as(what).isEqualTo(entry.getValue().toString());
      }
    }
  }

  private static List<String> keyOf(JsonNode row, List<String> key) {
    return key.stream().map(column -> row.path(column).asString("")).toList();
  }

  private static List<String> texts(JsonNode array) {
    return array.valueStream().map(JsonNode::asString).toList();
  }
}
