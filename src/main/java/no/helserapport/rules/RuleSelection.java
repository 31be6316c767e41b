package no.helserapport.rules;

import java.util.Arrays;
import java.util.List;
import no.helserapport.store.SqlFile;
import no.helserapport.support.Yaml;
import org.jspecify.annotations.Nullable;

/**
 * Which rules to run. An empty list leaves that choice open.
 *
 * @param anyTime whether the findings outside the period are kept too
 * @param remembered whether the run counts as a check, after which its findings are no longer new
 */
public record RuleSelection(
    List<String> areas,
    List<String> severities,
    List<String> ids,
    boolean anyTime,
    boolean remembered) {
  public static final RuleSelection ALL = new RuleSelection(List.of(), List.of(), List.of());

  public RuleSelection(List<String> areas, List<String> severities, List<String> ids) {
    this(areas, severities, ids, false, false);
  }

  /** Reads the {@code rules} key of a report's header. */
  public static RuleSelection parse(Yaml yaml) {
    if (yaml.isText() && yaml.text().equals("all")) {
      return ALL;
    }
    yaml.allowOnly("areas", "severities", "ids", "period", "remember");
    List<String> words = Arrays.stream(Severity.values()).map(Severity::word).toList();
    yaml.list("severities").forEach(severity -> severity.among("severity", words));
    if (!yaml.text("period", "all").equals("all")) {
      throw yaml.get("period").mistake("'period' can only be all");
    }
    return new RuleSelection(
        yaml.texts("areas"),
        yaml.texts("severities"),
        yaml.texts("ids"),
        yaml.has("period"),
        yaml.flag("remember"));
  }

  /** Only the rule with this id, if one is given. */
  public RuleSelection only(@Nullable String id) {
    return id == null
        ? this
        : new RuleSelection(List.of(), severities, List.of(id), anyTime, remembered);
  }

  boolean takesEveryError() {
    return areas.isEmpty()
        && ids.isEmpty()
        && (severities.isEmpty() || severities.contains(Severity.FEIL.word()));
  }

  /** A rule is taken when its area or its id is named, or neither is. */
  boolean takes(SqlFile file) {
    return (areas.isEmpty() && ids.isEmpty())
        || areas.contains(file.area())
        || ids.contains(file.id());
  }

  boolean takes(Rule rule) {
    return severities.isEmpty() || severities.contains(rule.severity().word());
  }
}
