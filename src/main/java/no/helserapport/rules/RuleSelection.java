package no.helserapport.rules;

import java.util.List;
import no.helserapport.store.SqlFile;
import no.helserapport.support.Yaml;

/** Which rules to run. An empty list leaves that choice open. */
public record RuleSelection(List<String> areas, List<String> severities, List<String> ids) {
  public static final RuleSelection ALL = new RuleSelection(List.of(), List.of(), List.of());

  /** Reads the {@code rules} key of a report's header. */
  public static RuleSelection parse(Yaml yaml) {
    if (yaml.isText() && yaml.text().equals("all")) {
      return ALL;
    }
    yaml.allowOnly("areas", "severities", "ids");
    return new RuleSelection(yaml.texts("areas"), yaml.texts("severities"), yaml.texts("ids"));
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
