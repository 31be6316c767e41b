package no.helserapport.codes;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import no.helserapport.reader.CsvSheet;
import no.helserapport.reader.Names;
import no.helserapport.support.Failure;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The entries of a publisher's file: JSON with {@code code} in each, or SSB Klass's CSV. */
final class PublishedFile {
  private static final long MAX_BYTES = 20L << 20;
  private static final Pattern JSON_START =
      Pattern.compile("\\[\\s*\\{[^}]*\"(code|oldCode)\"\\s*:");

  private PublishedFile() {}

  static boolean isOne(Path file) throws IOException {
    if (CodeFile.isCsv(file)) {
      List<String> header = CodeFile.header(file);
      return header.containsAll(List.of("code", "name")) || header.contains("oldcode");
    }
    if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".json")) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return JSON_START.matcher(new String(in.readNBytes(4096), ISO_8859_1)).find();
    }
  }

  /** The entries; their number is the line in CSV, and the place in the list in JSON. */
  static List<CodeFile.Line> entries(Path file) throws IOException {
    if (Files.size(file) > MAX_BYTES) {
      throw Failure.data("larger than the limit of " + (MAX_BYTES >> 20) + " MB for a code list");
    }
    return CodeFile.isCsv(file) ? fromCsv(file) : fromJson(file);
  }

  private static List<CodeFile.Line> fromCsv(Path file) throws IOException {
    List<String> header = CodeFile.header(file);
    List<CodeFile.Line> entries = new ArrayList<>();
    new CsvSheet(file, header)
        .read(
            (line, cells) -> {
              Map<String, String> entry = new HashMap<>();
              for (int i = 0; i < Math.min(cells.length, header.size()); i++) {
                entry.put(header.get(i), cells[i].strip());
              }
              if (!Arrays.stream(cells).allMatch(String::isBlank)) {
                entries.add(new CodeFile.Line(line, entry));
              }
            });
    return entries.subList(1, entries.size());
  }

  private static List<CodeFile.Line> fromJson(Path file) {
    JsonNode root;
    try {
      root = JsonMapper.shared().readTree(file);
    } catch (JacksonException e) {
      throw Failure.data(
          "not well-formed JSON in UTF-8"
              + (e.getLocation() == null ? "" : " at line " + e.getLocation().getLineNr()));
    }
    JsonNode list =
        root.isArray()
            ? root
            : root.valueStream().filter(JsonNode::isArray).findFirst().orElse(root);
    List<CodeFile.Line> entries = new ArrayList<>();
    for (JsonNode item : list) {
      Map<String, String> entry = new HashMap<>();
      item.forEachEntry(
          (name, value) -> entry.put(Names.key(name), value.isString() ? value.asString() : ""));
      entries.add(new CodeFile.Line(entries.size() + 1, entry));
    }
    return entries;
  }
}
