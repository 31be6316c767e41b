package no.helserapport.portal.reports;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import no.helserapport.extract.Extract;
import no.helserapport.extract.ExtractTable;
import no.helserapport.report.definition.Definition;
import no.helserapport.report.definition.Parameter;
import no.helserapport.rules.Rule;
import no.helserapport.site.Site;
import no.helserapport.store.Snapshot;
import no.helserapport.store.SqlFile;
import no.helserapport.support.Sql;
import org.springframework.util.StringUtils;

/** What a report's parameter can be chosen among, in words rather than bare codes and ids. */
record ParameterChoices(Definition report, Snapshot snapshot, Site site) {
  private static final Map<String, String> WORDS = Map.of("parorende", "Pårørende");

  private static final String STAFF =
      "select id, navn from tjenesteyter where id in (%s) order by navn collate norsk";

  /** Empty when the value must be typed. */
  List<ReportForm.Choice> of(Parameter parameter) {
    if (parameter.name().equals("decided-by")) {
      boolean caseworkers =
          "saksbehandler_id".equals(parameter.column()) || report.file().area().equals("municipal");
      return read(
          STAFF.formatted(
              caseworkers
                  ? "select saksbehandler_id from alle_soknad"
                  : "select faglig_ansvarlig_id from alle_vedtak"));
    }
    List<String> lists =
        parameter.name().equals("sektor") && !report.file().siteOwn()
            ? List.of("sektor")
            : parameter.codeLists();
    if (!lists.isEmpty()) {
      return codes(lists).stream()
          .filter(
              code -> parameter.choices().isEmpty() || parameter.choices().contains(code.value()))
          .toList();
    }
    if (!parameter.choices().isEmpty()) {
      return parameter.choices().stream()
          .map(
              word ->
                  new ReportForm.Choice(
                      word, WORDS.getOrDefault(word, StringUtils.capitalize(word))))
          .toList();
    }
    return report.file().siteOwn() ? List.of() : builtIn(parameter);
  }

  private List<ReportForm.Choice> builtIn(Parameter parameter) {
    return switch (Objects.requireNonNullElse(parameter.column(), parameter.name())) {
      case "meldingstype" -> codes(List.of("meldingstype"));
      case "tabell" ->
          Extract.tables().stream()
              .filter(ExtractTable::revisioned)
              .map(table -> new ReportForm.Choice(table.name(), table.title()))
              .sorted(Comparator.comparing(ReportForm.Choice::label))
              .toList();
      case "variabel" -> read("select id, navn from mbds_variabel where om is null order by nr");
      case "bruker" -> read("select distinct bruker, bruker from hendelseslogg order by 1");
      case "handling" ->
          read("select distinct handling, initcap(handling) from hendelseslogg order by 1");
      case "rule", "regel" -> rules();
      default -> List.of();
    };
  }

  private List<ReportForm.Choice> rules() {
    List<ReportForm.Choice> rules = new ArrayList<>();
    for (SqlFile file : Rule.files(site)) {
      // A site's rule may have a mistake, and is then still worth asking for.
      rules.add(
          new ReportForm.Choice(
              file.id(), file.siteOwn() ? file.id() : file.read().header().text("title")));
    }
    rules.sort(Comparator.comparing(ReportForm.Choice::label));
    return rules;
  }

  private List<ReportForm.Choice> codes(List<String> lists) {
    return read(
        "select kode, kode || ' ' || min(tekst) from kode where kodeverk = any(%s) group by kode order by case when kode ~ '^\\d+$' then length(kode) end, kode"
            .formatted(Sql.array(lists)));
  }

  List<ReportForm.Choice> read(String query) {
    return snapshot.rows(query, row -> new ReportForm.Choice(row.getString(1), row.getString(2)));
  }
}
