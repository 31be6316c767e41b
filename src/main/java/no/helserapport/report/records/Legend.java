package no.helserapport.report.records;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import no.helserapport.document.Section;
import no.helserapport.extract.Extract;
import no.helserapport.report.definition.Definition;
import no.helserapport.store.Snapshot;
import no.helserapport.support.Spelling;
import no.helserapport.support.Sql;
import no.helserapport.support.Yaml;

/** Gathers the codes that a section uses, and looks up their texts. */
public final class Legend {
  private record Heading(String label, List<String> lists) {}

  private final Snapshot snapshot;
  private final Map<Heading, Set<String>> used = new LinkedHashMap<>();

  public Legend(Snapshot snapshot) {
    this.snapshot = snapshot;
  }

  /** Notes the codes of one cell. */
  public void note(String label, List<String> lists, String codes) {
    // The same list in two columns is explained once.
    Heading heading =
        used.keySet().stream()
            .filter(known -> known.lists().equals(lists))
            .findFirst()
            .orElse(new Heading(label, lists));
    Collections.addAll(used.computeIfAbsent(heading, first -> new TreeSet<>()), codes.split(", "));
  }

  public List<Section.LegendEntry> entries() {
    List<Section.LegendEntry> entries = new ArrayList<>();
    used.forEach(
        (heading, codes) ->
            entries.addAll(
                snapshot.rows(
                    "select c, %s from unnest(%s) c order by %s"
                        .formatted(textOf("c", heading.lists()), Sql.array(codes), order("c")),
                    row ->
                        new Section.LegendEntry(
                            heading.label(), row.getString(1), row.getString(2)))));
    return entries;
  }

  /**
   * A site may import a list later, so one that its header names in vain is a warning, not a
   * refusal.
   */
  public static List<String> unknownLists(Records records) {
    Definition definition = records.definition();
    List<Yaml> named =
        Stream.of("parameters", "group", "columns")
            .flatMap(key -> definition.header().section(key).entries().values().stream())
            .flatMap(entry -> entry.list("code").stream())
            .toList();
    if (!definition.file().siteOwn() || named.isEmpty()) {
      return List.of();
    }
    Set<String> known =
        new TreeSet<>(
            records
                .snapshot()
                .rows(
                    "select kodeverk from kode union select kodeverk from kodekart",
                    row -> row.getString(1)));
    Extract.tables()
        .forEach(table -> table.fields().forEach(field -> known.addAll(field.codeLists())));
    return named.stream()
        .filter(list -> !known.contains(list.text()))
        .map(
            list ->
                "Rapporten viser til et ukjent kodeverk. "
                    + list.mistake(
                            "unknown code list '"
                                + list.text()
                                + "'"
                                + Spelling.hint(list.text(), known))
                        .getMessage())
        .toList();
  }

  /** SQL for a code's text. */
  public static String textOf(String code, List<String> lists) {
    return """
        coalesce((select min(k.tekst) from kode k where k.kodeverk = any(%1$s) and k.kode = %2$s::text collate "C"),
          (select min(k.tekst) from kodekart k where k.kodeverk = any(%1$s) and k.lokal_kode = %2$s::text collate "C"),
          case when %2$s is null then 'Ikke oppgitt' else 'Ukjent kode' end)
        """
        .formatted(Sql.array(lists), code);
  }

  /** SQL that sorts 9 before 10. */
  public static String order(String code) {
    return "case when %1$s::text ~ '^[0-9]+$' then lpad(%1$s::text, 12, '0') else %1$s::text end collate \"C\""
        .formatted(code);
  }
}
