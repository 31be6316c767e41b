package no.helserapport.delivery.writing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import no.helserapport.support.Masking;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Gathers a message's schema errors, each distinct one with its count and first record. The
 * validator tells of an error just before the tag that it concerns is passed on.
 */
final class SchemaErrors extends DefaultHandler {
  private static final int MOST = 500;
  private static final List<String> PATIENT_IDS = List.of("pasientNr", "pePeID", "pid");
  private static final List<String> RECORD_IDS =
      List.of(
          "episodeID",
          "vedtakID",
          "russituasjonID",
          "forlopID",
          "grunnlagID",
          "henvisningsperiodeID",
          "enhetID");

  /** These follow the error that says what is wrong with a value, and say where it was. */
  private static final Pattern SEQUEL =
      Pattern.compile("cvc-(attribute\\.3|type\\.3\\.1\\.3|complex-type\\.2\\.2):");

  private static final Pattern ATTRIBUTE = Pattern.compile("[Aa]ttribute '([\\w:.-]+)'");
  private static final Pattern VALUE =
      Pattern.compile(
          "(?s)(?<=[Vv]alue ').*?(?=' (?:is|with|has|of|must) )|(?<=^').*?(?=' is )|(?<=value \\[).*(?=])|(?<=with length = ')\\d+|(?<=with value ').*(?=' not found)");

  /** Where an error was: the element, and the nearest ids at or above it. */
  private record Place(String element, @Nullable String record, @Nullable String patient) {}

  private record Kind(String element, @Nullable String attribute, String fault) {}

  private static final class Tally {
    private final String example;
    private final Place first;
    private long count;

    Tally(String example, Place first) {
      this.example = example;
      this.first = first;
    }
  }

  private final boolean identities;
  private final Deque<Place> open = new ArrayDeque<>(List.of(new Place("(document)", null, null)));
  private final List<String> pending = new ArrayList<>();
  private final Map<Kind, Tally> kinds = new LinkedHashMap<>();
  private long unlisted;

  /** In a message of identities, no value may be quoted. */
  SchemaErrors(boolean identities) {
    this.identities = identities;
  }

  @Override
  public void error(SAXParseException error) {
    pending.add(String.valueOf(error.getMessage()));
  }

  @Override
  public void startElement(String uri, String name, String qualified, Attributes attributes) {
    Place above = open.getFirst();
    String record = above.record();
    String patient = above.patient();
    // An id within a record is a reference to another.
    for (int i = 0; record == null && i < RECORD_IDS.size(); i++) {
      String id = attributes.getValue(RECORD_IDS.get(i));
      record = id == null ? null : RECORD_IDS.get(i) + " " + id;
    }
    for (int i = 0; patient == null && i < PATIENT_IDS.size(); i++) {
      patient = attributes.getValue(PATIENT_IDS.get(i));
    }
    open.push(new Place(name, record, patient));
    settle();
  }

  @Override
  public void endElement(String uri, String name, String qualified) {
    settle();
    open.pop();
  }

  @Override
  public void endDocument() {
    settle();
  }

  /** An error after which nothing more can be read. */
  void add(SAXException fatal) {
    pending.add(String.valueOf(fatal.getMessage()));
    settle();
  }

  int distinct() {
    return kinds.size();
  }

  /**
   * A line for each distinct error.
   *
   * @param patientId gives the patient that a number in the message stands for
   */
  List<String> lines(UnaryOperator<String> patientId) {
    List<String> lines = new ArrayList<>();
    kinds.forEach(
        (kind, tally) -> {
          Place first = tally.first;
          List<String> where = new ArrayList<>();
          if (first.record() != null) {
            where.add(first.record());
          }
          if (first.patient() != null) {
            where.add("patient " + patientId.apply(first.patient()));
          }
          String line =
              "%s%s, %d time%s%s: %s"
                  .formatted(
                      kind.element(),
                      kind.attribute() == null ? "" : "/@" + kind.attribute(),
                      tally.count,
                      tally.count == 1 ? "" : "s",
                      where.isEmpty() ? "" : ", first at " + String.join(" of ", where),
                      identities ? kind.fault() : tally.example);
          lines.add(Masking.personNumbers(line, "…").replaceAll("\\p{Cntrl}", " "));
        });
    if (unlisted > 0) {
      lines.add("and " + unlisted + " errors of other kinds");
    }
    return lines;
  }

  private void settle() {
    for (int i = 0; i < pending.size(); i++) {
      String message = pending.get(i);
      boolean paired = i + 1 < pending.size() && SEQUEL.matcher(pending.get(i + 1)).lookingAt();
      count(message.replaceFirst("^cvc-[\\w.-]+: ", ""), paired ? pending.get(++i) : message);
    }
    pending.clear();
  }

  private void count(String fault, String location) {
    Place place = open.getFirst();
    String plain = fault.replaceAll("\"https?://[^\"]*\":", "");
    Matcher attribute = ATTRIBUTE.matcher(location);
    Kind kind =
        new Kind(
            place.element(),
            attribute.find() ? attribute.group(1) : null,
            VALUE.matcher(plain).replaceAll("…"));
    if (kinds.size() < MOST || kinds.containsKey(kind)) {
      kinds.computeIfAbsent(kind, unseen -> new Tally(plain, place)).count++;
    } else {
      unlisted++;
    }
  }
}
