package no.helserapport.inbound;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** One institution's part of a message in this import. */
final class Received {
  final int id;
  final String digest;
  final Path file;
  final Head head;
  final RecordReader reader;

  /** The columns of each unit that it lists or refers to, by number. */
  final Map<String, Map<String, String>> units = new LinkedHashMap<>();

  /** The numbers of the units that have records. */
  final Set<String> usedUnits = new TreeSet<>();

  /** The tables that have patients' records from it. */
  final Set<String> recordTables = new TreeSet<>();

  Received(int id, String digest, Path file, Head head) {
    this.id = id;
    this.digest = digest;
    this.file = file;
    this.head = head;
    this.reader = RecordReader.of(head);
  }
}
