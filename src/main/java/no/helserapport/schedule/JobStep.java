package no.helserapport.schedule;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import no.helserapport.report.definition.Catalog;
import no.helserapport.support.Spelling;
import no.helserapport.support.Yaml;

/** One entry under a job file's {@code steps}. */
interface JobStep {
  /** What the step does, in bokmål. */
  String title();

  /** Does the work, through {@link RunContext#part} for each piece that stands alone. */
  void run(RunContext run);

  /** What an e-mail says when the step met errors in the data. */
  default String trouble() {
    return title() + " fant feil i dataene.";
  }

  default boolean needsPeriod() {
    return false;
  }

  static JobStep parse(Yaml yaml, Catalog catalog) {
    Map<String, Function<Yaml, JobStep>> kinds = new LinkedHashMap<>();
    kinds.put("import", ImportStep::parse);
    kinds.put("check", ReportStep::parseCheck);
    kinds.put("report", step -> ReportStep.parse(step, catalog));
    kinds.put("notice", step -> NoticeStep.parse(step, catalog));
    kinds.put("export", ExportStep::parse);
    kinds.put("receipts", ReceiptStep::parse);
    kinds.put("expire", Expiry::parse);
    List<String> named =
        kinds.keySet().stream()
            .filter(kind -> yaml.isText() ? yaml.text().equals(kind) : yaml.has(kind))
            .toList();
    if (named.size() != 1) {
      String given =
          yaml.isText() ? yaml.text() : yaml.entries().keySet().stream().findFirst().orElse("");
      throw yaml.mistake(
          "a step must be exactly one of "
              + String.join(", ", kinds.keySet())
              + (named.isEmpty() ? Spelling.hint(given, kinds.keySet()) : ""));
    }
    String kind = named.get(0);
    return Objects.requireNonNull(kinds.get(kind))
        .apply(yaml.isText() ? yaml.withEntries(Map.of()) : yaml);
  }
}
