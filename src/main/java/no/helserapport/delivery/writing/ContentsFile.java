package no.helserapport.delivery.writing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import no.helserapport.delivery.content.SourceRow;
import no.helserapport.delivery.selection.MessageMapping;
import no.helserapport.support.PrivateFiles;

/**
 * Notes which records a message holds, as a file that {@code ops.leveranse_innhold} can be copied
 * from.
 */
public final class ContentsFile implements Closeable {
  /** The records of one table at one unit. */
  public record Group(String unit, String table) {}

  private final Writer out;
  private final String prefix;
  private final String sender;
  private final boolean identities;

  /** By table, then by unit. */
  private final Map<String, Map<String, long[]>> counts = new HashMap<>();

  // One patient's arrays, with a comma after each element.
  private final StringBuilder tables = new StringBuilder();
  private final StringBuilder ids = new StringBuilder();
  private final StringBuilder units = new StringBuilder();
  private final StringBuilder fingerprints = new StringBuilder();

  ContentsFile(Path file, int delivery, MessageMapping mapping, String sender) throws IOException {
    this.out = new BufferedWriter(Channels.newWriter(PrivateFiles.open(file), UTF_8), 1 << 16);
    this.prefix = delivery + "," + mapping.type() + ",";
    this.sender = sender;
    this.identities = mapping.holdsIdentities();
  }

  /** Also refuses any value that cannot be sent. */
  void add(SourceRow patient, String number, Map<String, List<SourceRow>> byPart)
      throws IOException {
    String personNumber = patient.link();
    // A short foreign number could occur in an id by chance.
    String forbidden =
        identities || personNumber == null || personNumber.length() < 11 ? null : personNumber;
    for (Map.Entry<String, List<SourceRow>> part : byPart.entrySet()) {
      Map<String, long[]> byUnit = counts.computeIfAbsent(part.getKey(), first -> new HashMap<>());
      for (SourceRow row : part.getValue()) {
        String unit = Objects.requireNonNullElse(row.unit(), sender);
        fingerprints.append(row.inspect(patient.id(), number, forbidden)).append(',');
        tables.append(part.getKey()).append(',');
        addQuoted(ids, row.id());
        addQuoted(units, unit);
        byUnit.computeIfAbsent(unit, first -> new long[1])[0]++;
      }
    }
    out.write(prefix + '"' + patient.id().replace("\"", "\"\"") + '"');
    for (StringBuilder array : List.of(tables, ids, units, fingerprints)) {
      out.append(",\"{").append(array, 0, array.length() - 1).append("}\"");
      array.setLength(0);
    }
    out.write('\n');
  }

  Map<Group, Long> counts() {
    Map<Group, Long> byGroup = new HashMap<>();
    counts.forEach(
        (table, byUnit) ->
            byUnit.forEach((unit, rows) -> byGroup.put(new Group(unit, table), rows[0])));
    return byGroup;
  }

  @Override
  public void close() throws IOException {
    out.close();
  }

  /** Quoted for an array, and its quotation marks doubled for CSV. */
  private static void addQuoted(StringBuilder array, String text) {
    boolean plain = text.indexOf('\\') < 0 && text.indexOf('"') < 0;
    array
        .append("\"\"")
        .append(plain ? text : text.replace("\\", "\\\\").replace("\"", "\\\"\""))
        .append("\"\",");
  }
}
