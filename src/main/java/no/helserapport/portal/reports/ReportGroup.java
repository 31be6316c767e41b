package no.helserapport.portal.reports;

import java.text.Collator;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import no.helserapport.report.definition.Definition;
import no.helserapport.store.SqlFile;

/** The reports of one subject, as the list of reports shows them. */
public record ReportGroup(String title, List<Definition> reports) {
  private static final List<Map.Entry<String, String>> AREAS =
      List.of(
          Map.entry("coercion", "Tvang"),
          Map.entry("specialist", "Spesialisthelsetjenesten"),
          Map.entry("municipal", "Pleie og omsorg"),
          Map.entry("check", "Datakvalitet"),
          Map.entry("deliveries", "Leveranser"),
          Map.entry("messages", "Meldinger"),
          Map.entry("records", "Journal og identitet"),
          Map.entry("oversight", "Søk, innsyn og logg"));

  public static List<ReportGroup> of(Collection<Definition> reports) {
    Map<String, List<Definition>> groups = new LinkedHashMap<>();
    AREAS.forEach(area -> groups.put(area.getValue(), new ArrayList<>()));
    reports.stream()
        .sorted(
            Comparator.comparing(
                Definition::title, Collator.getInstance(Locale.forLanguageTag("nb-NO"))))
        .forEach(
            report ->
                groups
                    .computeIfAbsent(subject(report.file()), title -> new ArrayList<>())
                    .add(report));
    return groups.entrySet().stream()
        .filter(group -> !group.getValue().isEmpty())
        .map(group -> new ReportGroup(group.getKey(), group.getValue()))
        .toList();
  }

  private static String subject(SqlFile file) {
    return file.siteOwn()
        ? "Egne rapporter"
        : AREAS.stream()
            .filter(area -> area.getKey().equals(file.area()))
            .map(Map.Entry::getValue)
            .findFirst()
            .orElse("Andre rapporter");
  }
}
