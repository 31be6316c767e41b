package no.helserapport.delivery.receipt;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import no.helserapport.support.Failure;
import no.helserapport.support.Masking;
import no.helserapport.support.Oslo;
import no.helserapport.support.SafeXml;
import org.jspecify.annotations.Nullable;

/**
 * An application receipt, version 1.0 or 1.1 (HIS 80415).
 *
 * @param status from list 8258: 1 OK, 2 rejected, 3 OK with errors in a part
 * @param reason its errors, with anything like a person number taken out
 */
record AppRec(
    String id,
    String messageId,
    @Nullable String messageType,
    OffsetDateTime time,
    String status,
    @Nullable String reason,
    @Nullable String sender,
    @Nullable String receiver) {

  private static final Set<QName> ROOTS =
      Set.of(
          new QName("http://www.kith.no/xmlstds/apprec/2004-11-21", "AppRec"),
          new QName("http://www.kith.no/xmlstds/apprec/2012-02-15", "AppRec"));
  private static final String NOT_A_TIME = "the receipt's GenDate is not a time";
  private static final int LONGEST_REASON = 2000;

  static boolean isOne(Path file) throws IOException {
    return SafeXml.root(file).filter(ROOTS::contains).isPresent();
  }

  static AppRec read(Path file) throws IOException {
    Map<String, String> values = new HashMap<>();
    Set<String> errors = new LinkedHashSet<>();
    try (InputStream in = Files.newInputStream(file)) {
      collect(SafeXml.reader(in), values, errors);
    } catch (XMLStreamException e) {
      throw Failure.data("the receipt is not well-formed XML, or is too large");
    }
    String status = required(values, "Status");
    if (!status.matches("[123]")) {
      throw Failure.data("the receipt's Status is none of 1, 2 and 3");
    }
    String reason = Masking.personNumbers(String.join("; ", errors), "(nummer fjernet)");
    return new AppRec(
        required(values, "Id"),
        required(values, "OriginalMsgId/Id").toLowerCase(Locale.ROOT),
        values.get("OriginalMsgId/MsgType"),
        time(required(values, "GenDate")),
        status,
        reason.isEmpty() ? null : reason.substring(0, Math.min(reason.length(), LONGEST_REASON)),
        party(values, "Sender"),
        party(values, "Receiver"));
  }

  /**
   * Each element's value by its path: its attribute V, which early receipts use for times too, or
   * its text.
   */
  private static void collect(
      XMLStreamReader reader, Map<String, String> values, Set<String> errors)
      throws XMLStreamException {
    List<String> path = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    while (reader.hasNext()) {
      reader.next();
      if (reader.isStartElement()) {
        path.add(reader.getLocalName());
        text.setLength(0);
        if (path.size() == 2 && reader.getLocalName().equals("Error")) {
          errors.add(
              Stream.of("V", "DN", "OT")
                  .map(name -> reader.getAttributeValue(null, name))
                  .filter(Objects::nonNull)
                  .collect(Collectors.joining(" ")));
        }
        put(values, path, reader.getAttributeValue(null, "V"));
      } else if (reader.isEndElement()) {
        put(values, path, text.toString());
        text.setLength(0);
        path.remove(path.size() - 1);
      } else if (reader.isCharacters() || reader.getEventType() == XMLStreamConstants.CDATA) {
        text.append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
      }
    }
  }

  private static void put(Map<String, String> values, List<String> path, @Nullable String value) {
    if (value != null && !value.isBlank()) {
      values.putIfAbsent(String.join("/", path.subList(1, path.size())), value.strip());
    }
  }

  private static String required(Map<String, String> values, String path) {
    String value = values.get(path);
    if (value == null || value.length() > 200) {
      throw Failure.data("the receipt has no usable " + path);
    }
    return value;
  }

  private static @Nullable String party(Map<String, String> values, String role) {
    return values.getOrDefault(role + "/HCP/Inst/Name", values.get(role + "/HCP/HCProf/Name"));
  }

  private static OffsetDateTime time(String text) {
    try {
      TemporalAccessor time =
          DateTimeFormatter.ISO_DATE_TIME.parseBest(
              text, OffsetDateTime::from, LocalDateTime::from);
      if (time.get(ChronoField.YEAR) < 1900 || time.get(ChronoField.YEAR) > 9999) {
        throw Failure.data(NOT_A_TIME);
      }
      return time instanceof LocalDateTime local
          ? local.atZone(Oslo.ZONE).toOffsetDateTime()
          : OffsetDateTime.from(time);
    } catch (DateTimeParseException e) {
      throw Failure.data(NOT_A_TIME);
    }
  }
}
