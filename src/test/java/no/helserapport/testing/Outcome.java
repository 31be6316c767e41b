package no.helserapport.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What came of one command. */
public record Outcome(int status, String out, String err) {

  /** Fails the test, showing standard error, unless the command ended with this status. */
  public Outcome exits(int expected) {
    assertThat(status).as("exit status; standard error was:%n%s", err).isEqualTo(expected);
    return this;
  }

  /** Fails the test unless the command ended with this status and a last line naming the cause. */
  public Outcome refuses(int expected, String... cause) {
    exits(expected);
    assertThat(err.lines().filter(line -> line.startsWith("helserapport: ")).toList())
        .singleElement()
        .asString()
        .contains(cause);
    assertThat(err).doesNotContain("\tat ");
    return this;
  }

  public JsonNode json() {
    assertThat(out).as("standard output; standard error was:%n%s", err).startsWith("{");
    return JsonMapper.shared().readTree(out);
  }

  public List<JsonNode> rows() {
    return json().get("rows").valueStream().toList();
  }

  /** One column of the JSON rows, as text; null where the value is. */
  public List<String> column(String key) {
    return rows().stream()
        .map(row -> row.required(key))
        .map(cell -> cell.isNull() ? null : cell.asString())
        .toList();
  }

  /** The one JSON row that has this value. */
  public JsonNode row(String key, String value) {
    List<JsonNode> found =
        rows().stream().filter(row -> value.equals(row.path(key).asString(null))).toList();
    assertThat(found).as("rows with %s = %s in%n%s", key, value, out).hasSize(1);
    return found.get(0);
  }
}
