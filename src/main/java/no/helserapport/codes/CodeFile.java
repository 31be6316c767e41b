package no.helserapport.codes;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import no.helserapport.reader.CsvSheet;
import no.helserapport.reader.Names;
import no.helserapport.support.Failure;
import org.jspecify.annotations.Nullable;

/** A CSV file of codes or mappings, read row by row under its header. */
final class CodeFile {
  /** The names that the national lists are published under. */
  private static final Map<String, String> OTHER_HEADERS =
      Map.of("code", "kode", "text", "tekst", "offisiellkode", "kode", "lokal", "lokalkode");

  private static final Map<String, String> CLASSIFICATIONS =
      Map.of("7110", "ICD-10", "ICD10", "ICD-10", "7170", "ICPC-2", "ICPC2", "ICPC-2");

  private CodeFile() {}

  /** One row's cells by the key of their column. */
  record Line(long number, Map<String, String> cells) {
    @Nullable String optional(String column) {
      String cell = cells.getOrDefault(Names.key(column), "");
      return cell.isEmpty() ? null : cell;
    }

    String required(String column) {
      String cell = optional(column);
      if (cell == null) {
        throw mistake(column + " is empty");
      }
      return cell;
    }

    /** The list by the name that the tables use; an OID gives its last number. */
    String list() {
      String given = required("kodeverk").replace("2.16.578.1.12.4.1.1.", "");
      String upper = given.toUpperCase(Locale.ROOT);
      return CLASSIFICATIONS.containsValue(upper)
          ? upper
          : CLASSIFICATIONS.getOrDefault(upper, given);
    }

    @Nullable LocalDate date(String column) {
      String cell = optional(column);
      try {
        DateTimeFormatter form =
            DateTimeFormatter.ofPattern("[uuuu-MM-dd][d.M.uuuu]")
                .withResolverStyle(ResolverStyle.STRICT);
        return cell == null ? null : LocalDate.parse(cell, form);
      } catch (DateTimeParseException e) {
        throw mistake(column + " is not a date such as 2026-12-31");
      }
    }

    Failure mistake(String cause) {
      return Failure.data("line " + number + ": " + cause);
    }
  }

  static boolean isCsv(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".csv");
  }

  /** The keys of the file's first row; none when it cannot be read as a table. */
  static List<String> header(Path file) {
    try {
      return new CsvSheet(file, List.of("kodeverk", "code", "name", "oldCode", "newCode"))
          .top(1).stream().flatMap(Arrays::stream).map(Names::key).toList();
    } catch (Failure unreadable) {
      return List.of();
    }
  }

  static List<Line> read(Path file, List<String> required, List<String> optional)
      throws IOException {
    List<String> known = Stream.concat(required.stream(), optional.stream()).toList();
    List<String> header = new ArrayList<>();
    List<Line> lines = new ArrayList<>();
    new CsvSheet(file, known)
        .read(
            (number, cells) -> {
              if (Arrays.stream(cells).allMatch(String::isBlank)) {
                return;
              }
              if (header.isEmpty()) {
                Arrays.stream(cells)
                    .map(Names::key)
                    .forEach(key -> header.add(OTHER_HEADERS.getOrDefault(key, key)));
                checkHeader(header, required, known);
                return;
              }
              Map<String, String> row = new HashMap<>();
              IntStream.range(0, Math.min(cells.length, header.size()))
                  .forEach(i -> row.put(header.get(i), cells[i].strip()));
              lines.add(new Line(number, row));
            });
    if (header.isEmpty()) {
      throw Failure.data("the file is empty");
    }
    return lines;
  }

  private static void checkHeader(List<String> header, List<String> required, List<String> known) {
    List<String> keys = known.stream().map(Names::key).toList();
    boolean complete = required.stream().map(Names::key).allMatch(header::contains);
    if (!complete || header.stream().anyMatch(key -> !key.isEmpty() && !keys.contains(key))) {
      throw Failure.data(
          "the header must have "
              + String.join(", ", required)
              + ", and no columns but "
              + String.join(", ", known));
    }
  }
}
