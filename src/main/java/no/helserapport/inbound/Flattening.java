package no.helserapport.inbound;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import no.helserapport.support.Oslo;
import org.jspecify.annotations.Nullable;

/**
 * Writes each record of a message as its values by path, for comparing. Only what the store could
 * hold is written, and neither the order of elements nor the way of writing a value shows.
 */
final class Flattening implements Outline.Handler {
  static final String TABLE =
      """
      create temp table post (
        her boolean, melding text collate "C", avsender text collate "C", element text collate "C",
        id text collate "C", pasient text collate "C", verdier jsonb)
      """;

  /** What tells repeated elements apart, in the order in which they are sorted. */
  private static final List<String> PLACE =
      List.of("@akse", "@tilstNr", "@prosNr", "@kodeNr", "@henvID", "@hendelseID", "@rangering");

  final Unread unread = new Unread();
  final List<Head> heads = new ArrayList<>();

  private final boolean ours;
  private final WorkRows out;
  private final Map<Head, RecordReader> readers = new HashMap<>();

  Flattening(boolean ours, WorkRows out) {
    this.ours = ours;
    this.out = out;
  }

  /** What is the same for a message and ours for the same period. */
  static String key(Head head) {
    return head.kind + " " + head.period.from() + " " + head.period.to();
  }

  @Override
  public void record(Head head, String patient, MessageElement record) {
    List<MessageRow> rows = reader(head).records(record, patientRow(head, patient));
    if (record.name.equals("Pasient")) {
      write(head, record, patient, patient);
    } else if (!rows.isEmpty()) {
      write(head, record, rows.get(0).id, patient);
    }
    unread.record(record);
  }

  @Override
  public void patient(Head head, String patient, MessageElement element) {
    reader(head).patient(element, patientRow(head, patient));
    if (!element.name.equals("Objektholder")) {
      write(head, element, patient, patient);
    }
    rest(element);
  }

  @Override
  public void end(Head head) {
    heads.add(head);
    for (MessageElement unit : head.units) {
      Map<String, String> values = new TreeMap<>();
      List.of("orgNr", "reshID")
          .forEach(name -> values.put("@" + name, unit.values.getOrDefault(name, "")));
      values.values().removeIf(String::isEmpty);
      out.add(ours, key(head), head.sender, unit.name, unit.required("enhetID"), null, values);
    }
  }

  @Override
  public void rest(MessageElement node) {
    unread.rest(node);
  }

  private RecordReader reader(Head head) {
    return readers.computeIfAbsent(head, RecordReader::of);
  }

  private MessageRow patientRow(Head head, String patient) {
    return new MessageRow(reader(head).layout(), "pasient", patient, new MessageElement("", 0));
  }

  private void write(Head head, MessageElement record, String id, String patient) {
    Map<String, String> values = values(record);
    if (!head.isMunicipal() && !id.equals(patient)) {
      values.put("@pasientNr", patient);
    }
    out.add(ours, key(head), head.sender, record.name, id, patient, values);
  }

  /** Repeated elements give one value for each attribute, with bars between theirs. */
  private static Map<String, String> values(MessageElement node) {
    Map<String, String> values = new TreeMap<>();
    node.values.forEach(
        (name, value) -> {
          String plain = node.isTaken(name) ? plain(name, value) : "";
          if (!plain.isEmpty()) {
            values.put("@" + name, plain);
          }
        });
    Map<String, List<Map<String, String>>> byName = new LinkedHashMap<>();
    for (MessageElement child : node.children) {
      if (node.isTaken(child.name)) {
        Map<String, String> own = values(child);
        String role = child.name.equals("RefEnhet") ? "[" + own.remove("@typeEnhet") + "]" : "";
        byName.computeIfAbsent(child.name + role, first -> new ArrayList<>()).add(own);
      }
    }
    if (node.isTaken("RefEnhet")) {
      // The record's own unit is the same whichever role a system names it in.
      byName.remove("RefEnhet[3]");
      values.put("RefEnhet/@enhetID", Objects.toString(NprValues.ownUnit(node), "-"));
    }
    byName.forEach((name, siblings) -> join(name, siblings, values));
    return values;
  }

  private static void join(
      String name, List<Map<String, String>> siblings, Map<String, String> values) {
    siblings.sort(Comparator.comparing(Flattening::place).thenComparing(Object::toString));
    TreeSet<String> paths = new TreeSet<>();
    siblings.forEach(sibling -> paths.addAll(sibling.keySet()));
    for (String path : paths) {
      values.put(
          name + "/" + path,
          siblings.stream()
              .map(sibling -> sibling.getOrDefault(path, "-"))
              .collect(Collectors.joining(" | ")));
    }
    // A ward stay's element may have nothing in it, and still says what kind the episode is.
    if (name.equals("AvdOpp")) {
      values.put(name, "finnes");
    }
  }

  private static String place(Map<String, String> values) {
    return PLACE.stream()
        .map(key -> "%12s".formatted(values.getOrDefault(key, "")))
        .collect(Collectors.joining());
  }

  private static String plain(String name, String value) {
    if (name.equals("kodeVerdi") || name.equals("diDiagKode")) {
      return value.substring(0, 1).toUpperCase(Locale.ROOT) + value.substring(1).replace(".", "");
    }
    if (name.endsWith("TimerUke") && value.matches("\\d{1,9}([.,]\\d{1,9})?")) {
      return new BigDecimal(value.replace(',', '.')).stripTrailingZeros().toPlainString();
    }
    if (value.length() > 15 && value.charAt(10) == 'T') {
      return Objects.requireNonNullElse(inOslo(value), value);
    }
    return name.toLowerCase(Locale.ROOT).contains("dato") ? Days.cell(value) : value;
  }

  private static @Nullable String inOslo(String time) {
    try {
      Object parsed =
          DateTimeFormatter.ISO_DATE_TIME.parseBest(
              time, OffsetDateTime::from, LocalDateTime::from);
      LocalDateTime local =
          parsed instanceof OffsetDateTime moment
              ? moment.atZoneSameInstant(Oslo.ZONE).toLocalDateTime()
              : (LocalDateTime) parsed;
      return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(local.truncatedTo(ChronoUnit.SECONDS));
    } catch (DateTimeParseException notTime) {
      return null;
    }
  }
}
