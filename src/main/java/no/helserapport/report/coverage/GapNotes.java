package no.helserapport.report.coverage;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import no.helserapport.extract.Extract;
import no.helserapport.extract.ExtractTable;
import no.helserapport.report.figures.FigureTable;
import no.helserapport.report.needs.Need;
import no.helserapport.support.Oslo;
import no.helserapport.support.Period;
import no.helserapport.support.Spelling;

/** Words what the data lacks, with each thing said once however many figures it touches. */
final class GapNotes {
  private final Set<String> neverDelivered =
      new TreeSet<>(
          Comparator.comparing((String name) -> name.startsWith("kolonnen"))
              .thenComparing(Comparator.naturalOrder()));
  private final Set<String> notes = new LinkedHashSet<>();

  private final Set<String> uncovered = new LinkedHashSet<>();

  /** By sentence, the days that it tells of, each with its tables. */
  private final Map<String, Map<String, Set<String>>> aboutTables = new LinkedHashMap<>();

  void neverDelivered(Set<Need.Item> items, Coverage coverage) {
    for (Need.Item item : items) {
      if (coverage.lacksForUnits(item.table())) {
        notes.add(
            "Det er aldri levert data for de valgte enhetene. At tall og rader mangler, betyr ikke at ingenting har skjedd.");
      } else {
        neverDelivered.add(name(item));
      }
    }
  }

  /** The figures are true, but all lie in one row. */
  void ungrouped(Set<Need.Item> items, FigureTable table) {
    if (table.lines().size() > 1) {
      items.forEach(item -> neverDelivered.add(name(item)));
    }
  }

  void outside(Period period, DeliveredDays data) {
    uncovered.add(period.describe().replace("Til og", "til og"));
    if (period.from().isAfter(data.last())) {
      notes.add("Ingenting er levert for tiden etter " + Oslo.format(data.last()) + ".");
    }
  }

  void unknownTable(String name) {
    List<String> known = Extract.tables().stream().map(ExtractTable::name).toList();
    notes.add(
        "Tabellen dekning nevner den ukjente tabellen «%s»; nærmest er «%s»."
            .formatted(name, Spelling.nearest(name, known).orElseThrow()));
  }

  void incomparable(Period earlier) {
    uncovered.add(earlier.describe());
  }

  void partly(String table, Period period, Coverage coverage) {
    DeliveredDays data = coverage.reach(table);
    if (data.endsBefore(period.to()) || (!data.isEmpty() && period.from().isAfter(data.last()))) {
      about(
          table,
          Oslo.format(data.last()),
          "Perioden går lenger enn dataene, som rekker til %s. Det som skjedde senere, mangler, og det som da pågikk, ser ut til å fortsette.");
    }
    if (!period.from().equals(Period.EARLIEST) && data.startsAfter(period.from())) {
      about(
          table,
          Oslo.format(data.first()),
          "Dataene begynner først %s, så tall for tiden før det mangler.");
    }
    data.holesIn(period).forEach(hole -> about(table, hole.describe(), "Data mangler for %s."));
    coverage
        .bySource(table)
        .forEach(
            (source, own) -> {
              if (!own.isEmpty()
                  && own.last().isBefore(data.last())
                  && own.meets(period)
                  && own.endsBefore(period.to())) {
                about(
                    table,
                    source + " til " + Oslo.format(own.last()),
                    "Ikke alle kilder rekker like langt: %s.");
              }
            });
    List<String> silent =
        coverage.silentMonths(table).stream()
            .filter(
                month ->
                    !month.atDay(1).isAfter(period.to())
                        && !month.atEndOfMonth().isBefore(period.from()))
            .map(YearMonth::toString)
            .toList();
    if (!silent.isEmpty() && !period.from().equals(Period.EARLIEST)) {
      about(
          table,
          String.join(", ", silent),
          "De valgte enhetene har vanligvis mange registreringer, men ingen i %s. Data kan mangle.");
    }
  }

  List<String> all() {
    List<String> all = new ArrayList<>();
    if (!neverDelivered.isEmpty()) {
      all.add(
          "Aldri levert: "
              + String.join(", ", neverDelivered)
              + ". Det som bygger på dette, står tomt.");
    }
    if (!uncovered.isEmpty()) {
      all.add(
          "Tall står tomme der perioden ligger utenfor dataene, eller er for lite dekket til å sammenlignes: "
              + String.join(", ", uncovered)
              + ".");
    }
    all.addAll(notes);
    aboutTables.forEach(
        (sentence, days) ->
            all.add(
                sentence.formatted(
                    days.entrySet().stream()
                        .map(day -> day.getKey() + " (" + String.join(", ", day.getValue()) + ")")
                        .collect(Collectors.joining(" og ")))));
    return all;
  }

  private void about(String table, String days, String sentence) {
    aboutTables
        .computeIfAbsent(sentence, first -> new LinkedHashMap<>())
        .computeIfAbsent(days, first -> new TreeSet<>())
        .add(table);
  }

  private static String name(Need.Item item) {
    return item.column() == null
        ? "tabellen " + item.table()
        : "kolonnen " + item.table() + "." + item.column();
  }
}
