package no.helserapport.backup;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import no.helserapport.store.Schema;
import no.helserapport.support.Failure;
import no.helserapport.support.Sql;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/**
 * The table of contents of a backup.
 *
 * @param format the layout of the archive
 * @param schema the last migration that the store had
 * @param sequences the last value of each sequence that has been used
 * @param files the SHA-256 of each of the site's files, by its path in the data directory
 */
record Manifest(
    int format,
    String program,
    int schema,
    String made,
    List<Table> tables,
    Map<String, Long> sequences,
    Map<String, String> files) {
  static final String ENTRY = "manifest.json";
  static final int FORMAT = 1;

  /** One table, kept in COPY's text format. */
  record Table(String schema, String name, List<String> columns, long rows, String sha256) {
    String entry() {
      return "tables/" + schema + "." + name + ".tsv";
    }

    /** The table and its columns, as COPY names them. */
    String target() {
      return Sql.identifier(schema)
          + "."
          + Sql.identifier(name)
          + columns.stream().map(Sql::identifier).collect(Collectors.joining(", ", " (", ")"));
    }
  }

  static Manifest read(byte[] json, Path file) {
    try {
      JsonMapper mapper = JsonMapper.shared();
      // Before the rest, whose shape a newer program may have changed.
      var head = mapper.readTree(json);
      int schema = head.path("schema").asInt(0);
      if (head.path("format").asInt(0) > FORMAT || schema > Schema.version()) {
        throw Failure.usage(
            "%s is from a newer Helserapport (%s, schema %d against %d); restore it with that version"
                .formatted(file, head.path("program").asString("?"), schema, Schema.version()));
      }
      if (schema < 1
          || !Stream.of("made", "tables", "sequences", "files").allMatch(head::hasNonNull)) {
        throw notABackup(file);
      }
      return mapper.treeToValue(head, Manifest.class);
    } catch (JacksonException e) {
      throw notABackup(file);
    }
  }

  static Failure notABackup(Path file) {
    return Failure.usage(file + " is not a backup from Helserapport, or it has been cut short");
  }

  byte[] json() {
    return JsonMapper.shared().writerWithDefaultPrettyPrinter().writeValueAsBytes(this);
  }

  long rows() {
    return tables.stream().mapToLong(Table::rows).sum();
  }
}
