package no.helserapport.delivery;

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
import java.util.StringJoiner;
import no.helserapport.support.PrivateFiles;

/**
 * Notes which records a message holds, as a file that {@code ops.leveranse_innhold} can be copied
 * from.
 */
final class Contents implements Closeable {
  /** The records of one table at one unit. */
  record Group(String unit, String table) {}

  private final Writer out;
  private final String prefix;
  private final String sender;
  private final boolean identities;
  private final Map<Group, Long> counts = new HashMap<>();

  Contents(Path file, int delivery, Mapping mapping, String sender) throws IOException {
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
    StringJoiner tables = array();
    StringJoiner ids = array();
    StringJoiner units = array();
    StringJoiner fingerprints = array();
    for (Map.Entry<String, List<SourceRow>> part : byPart.entrySet()) {
      for (SourceRow row : part.getValue()) {
        String unit = Objects.requireNonNullElse(row.unit(), sender);
        fingerprints.add(Long.toString(row.inspect(patient.id(), number, forbidden)));
        tables.add(part.getKey());
        ids.add(element(row.id()));
        units.add(element(unit));
        counts.merge(new Group(unit, part.getKey()), 1L, Long::sum);
      }
    }
    out.write(
        prefix
            + '"'
            + patient.id().replace("\"", "\"\"")
            + "\","
            + tables
            + ','
            + ids
            + ','
            + units
            + ','
            + fingerprints
            + '\n');
  }

  Map<Group, Long> counts() {
    return counts;
  }

  @Override
  public void close() throws IOException {
    out.close();
  }

  private static StringJoiner array() {
    return new StringJoiner(",", "\"{", "}\"");
  }

  /** Quoted for an array, and its quotation marks doubled for CSV. */
  private static String element(String text) {
    return "\"\"" + text.replace("\\", "\\\\").replace("\"", "\\\"\"") + "\"\"";
  }
}
