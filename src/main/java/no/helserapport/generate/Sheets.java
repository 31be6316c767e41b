package no.helserapport.generate;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import no.helserapport.extract.Extract;
import no.helserapport.extract.ExtractTable;
import no.helserapport.extract.Field;
import no.helserapport.support.PrivateFiles;

/** One open CSV file for each declared table, with all its declared columns. */
final class Sheets implements AutoCloseable {
  private final Map<String, Sheet> sheets = new LinkedHashMap<>();

  Sheets(Path directory) throws IOException {
    for (ExtractTable table : Extract.tables()) {
      sheets.put(table.name(), new Sheet(table, PrivateFiles.open(file(directory, table.name()))));
    }
  }

  static Path file(Path directory, String table) {
    return directory.resolve(table + ".csv");
  }

  Line row(String table, Dice dice) {
    return Objects.requireNonNull(sheets.get(table), table).next(dice);
  }

  /** Syncs every file, and tells how many rows each has. */
  Map<String, Long> finish() throws IOException {
    Map<String, Long> rows = new LinkedHashMap<>();
    for (Map.Entry<String, Sheet> entry : sheets.entrySet()) {
      Sheet sheet = entry.getValue();
      sheet.csv.flush();
      sheet.channel.force(true);
      rows.put(entry.getKey(), sheet.rows);
    }
    return rows;
  }

  @Override
  public void close() throws IOException {
    for (Sheet sheet : sheets.values()) {
      sheet.channel.close();
    }
  }

  private static final class Sheet {
    private final Map<String, Integer> positions = new HashMap<>();
    private final String prefix;
    private final FileChannel channel;
    private final CsvWriter csv;
    private long ids;
    private long rows;

    Sheet(ExtractTable table, FileChannel channel) {
      this.channel = channel;
      prefix = table.name().substring(0, 3).toUpperCase(Locale.ROOT);
      OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
      csv =
          CsvWriter.builder().fieldSeparator(';').lineDelimiter(LineDelimiter.LF).build(out, UTF_8);
      List<String> columns = table.allFields().stream().map(Field::name).toList();
      columns.forEach(column -> positions.put(column, positions.size()));
      csv.writeRecord(columns);
    }

    Line next(Dice dice) {
      ids++;
      return new Line(dice, prefix + ids, positions, this::write);
    }

    private void write(String[] cells) {
      csv.writeRecord(cells);
      rows++;
    }
  }
}
