package no.helserapport.benchmark;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import no.helserapport.extract.Extract;
import no.helserapport.extract.ExtractTable;
import no.helserapport.generate.Generator;
import no.helserapport.support.Failure;
import no.helserapport.support.PrivateFiles;
import no.helserapport.support.Scratch;

/** A generated extract, and the deliveries that are made from it. */
final class Extracts {
  private static final long SEED = 1;
  private static final int SAMPLE_PATIENTS = 4000;
  private static final int ROWS_TO_CHOOSE_AMONG = 100;

  private final Path folder;
  private int corrections;

  Extracts(Path site) {
    folder = site.resolve("extract");
  }

  Path folder() {
    return folder;
  }

  /** Gives the number of rows, which is near the one asked for. */
  long generateRows(long rows, Scratch scratch) {
    double rowsPerPatient = generatePatients(SAMPLE_PATIENTS, scratch) / (double) SAMPLE_PATIENTS;
    return generatePatients((int) Math.max(1, Math.round(rows / rowsPerPatient)), scratch);
  }

  long generatePatients(int patients, Scratch scratch) {
    Map<String, Long> rows =
        new Generator(patients, SEED, Generator.DEFAULT_UNTIL).writeTo(folder, scratch);
    return rows.values().stream().mapToLong(Long::longValue).sum();
  }

  /** Gives every row to the first patient who has not blocked their record. */
  void giveAllToOnePatient() throws IOException {
    String patient;
    try (Stream<Map<String, String>> rows = read("pasient")) {
      patient =
          cell(rows.filter(row -> cell(row, "sperret").isEmpty()).findFirst().orElseThrow(), "id");
    }
    Path rewritten = folder.resolve("rewritten");
    for (ExtractTable table : Extract.tables()) {
      if (table.has("pasient_id")) {
        try (Stream<Map<String, String>> rows = read(table.name())) {
          write(table.name(), rewritten, rows.map(row -> with(row, "pasient_id", patient)));
        }
        Files.move(rewritten, file(folder, table.name()), StandardCopyOption.REPLACE_EXISTING);
      }
    }
  }

  /**
   * Writes a delivery of ten rows that differs from all before it. Two episodes, two diagnoses and
   * a decision are corrected, and as many are new.
   */
  Path nextTenRows() throws IOException {
    corrections++;
    List<Map<String, String>> episodes = new ArrayList<>();
    List<Map<String, String>> diagnoses = new ArrayList<>();
    for (int place : List.of(2 * corrections, 2 * corrections + 1)) {
      Map<String, String> episode = row("episode", place);
      Map<String, String> diagnosis = row("tilstand", place);
      Map<String, String> newEpisode = added(episode);
      episodes.addAll(List.of(corrected(earlier(episode, "inn_tid")), newEpisode));
      diagnoses.add(corrected(with(diagnosis, "kode", "F41." + corrections % 4)));
      diagnoses.add(added(with(diagnosis, "episode_id", cell(newEpisode, "id"))));
    }
    Map<String, String> decision = row("vedtak", corrections);
    Path delivery = PrivateFiles.createDirectories(folder.resolveSibling("ten-rows"));
    write("episode", file(delivery, "episode"), episodes.stream());
    write("tilstand", file(delivery, "tilstand"), diagnoses.stream());
    write(
        "vedtak",
        file(delivery, "vedtak"),
        Stream.of(corrected(earlier(decision, "vedtatt_tid")), added(decision)));
    return delivery;
  }

  private Map<String, String> corrected(Map<String, String> row) {
    return with(row, "revisjon", String.valueOf(100 + corrections));
  }

  private Map<String, String> added(Map<String, String> row) {
    return with(row, "id", cell(row, "id") + "-" + corrections);
  }

  private Map<String, String> earlier(Map<String, String> row, String time) {
    return with(
        row, time, LocalDateTime.parse(cell(row, time)).minusMinutes(corrections).toString());
  }

  private Map<String, String> row(String table, int place) throws IOException {
    try (Stream<Map<String, String>> rows = read(table)) {
      List<Map<String, String>> first = rows.limit(ROWS_TO_CHOOSE_AMONG).toList();
      if (first.isEmpty()) {
        throw Failure.usage("The extract is too small to have a row in " + table);
      }
      return first.get(place % first.size());
    }
  }

  private Stream<Map<String, String>> read(String table) throws IOException {
    return CsvReader.builder().fieldSeparator(';').ofNamedCsvRecord(file(folder, table)).stream()
        .map(NamedCsvRecord::getFieldsAsMap);
  }

  private static void write(String table, Path file, Stream<Map<String, String>> rows)
      throws IOException {
    try (CsvWriter csv = CsvWriter.builder().fieldSeparator(';').build(file)) {
      csv.writeRecord(
          Extract.table(table).allFields().stream().map(field -> field.name()).toList());
      rows.forEach(row -> csv.writeRecord(List.copyOf(row.values())));
    }
  }

  private static Map<String, String> with(Map<String, String> row, String column, String value) {
    Map<String, String> changed = new LinkedHashMap<>(row);
    changed.put(column, value);
    return changed;
  }

  private static String cell(Map<String, String> row, String column) {
    return Objects.requireNonNull(row.get(column), column);
  }

  static Path file(Path folder, String table) {
    return folder.resolve(table + ".csv");
  }
}
