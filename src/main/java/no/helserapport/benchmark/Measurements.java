package no.helserapport.benchmark;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Measured values by name: seconds, but for the two counts. One that could not be had is NaN. */
final class Measurements {
  static final String ROWS = "rows";
  static final String DECISIONS = "decisions";
  static final String COPY = "COPY";
  static final String IMPORT = "First import";
  static final String IMPORT_AGAIN = "The same delivery again";
  static final String CHECK = "`check`, all rules";
  static final String EXPORT_ALL = "All NPR messages, without the check";
  static final String XML_QUERY = ": xmlelement";
  static final String XML_LINT = ": xmllint";
  static final String MESSAGE = "Import of that NPR_ORD";
  static final String MESSAGE_LINT = "xmllint on the message";
  static final String MESSAGE_COPY = "COPY of the message's rows";
  static final String TEN_ROWS = "Import of ten rows, whole command";
  static final String TEN_ROWS_BASELINE = "into 10,000 rows";
  static final String REPORT = "Report ";
  static final String ROUNDED = ", as a leader";
  static final String EXACT = ", with exact figures";
  static final String PAGE_AFTER_START = "The leader's page, first after the server's start";
  static final String PAGE_AFTER_IMPORT = "The leader's page, first after an import";
  static final String PAGE_AGAIN = "The leader's page, later";
  static final String START_UP = "Start-up of `report`";
  static final String HELP = "`--help`";
  static final String VERSION = "`--version`";
  static final String PACKET = "The commission's packet";

  private final Map<String, Double> values = new LinkedHashMap<>();

  static Measurements parse(String lines) {
    Measurements figures = new Measurements();
    lines
        .lines()
        .map(line -> line.split("\t", -1))
        .filter(cells -> cells.length == 2)
        .forEach(cells -> figures.put(cells[0], Double.parseDouble(cells[1])));
    return figures;
  }

  static String export(XmlBaseline message) {
    return message + ", validated, without the check";
  }

  void putAll(Measurements others) {
    values.putAll(others.values);
  }

  /** Whether the work was tried, also if it failed. */
  boolean has(String name) {
    return values.containsKey(name);
  }

  void put(String name, double value) {
    values.put(name, value);
  }

  double get(String name) {
    return values.getOrDefault(name, Double.NaN);
  }

  List<String> reports() {
    return values.keySet().stream()
        .filter(name -> name.startsWith(REPORT) && !name.endsWith(EXACT))
        .toList();
  }

  @Override
  public String toString() {
    return values.entrySet().stream()
        .map(entry -> entry.getKey() + "\t" + entry.getValue())
        .collect(Collectors.joining("\n"));
  }
}
