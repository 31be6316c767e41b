package no.helserapport.reader;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import no.helserapport.support.Failure;
import no.helserapport.support.Remark;

/** A CSV file in any of the usual encodings, with any of the usual separators and line ends. */
public final class CsvSheet implements Sheet {
  private static final String SEPARATORS = ";,\t|";
  private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=(.)\"?[;,\t ]*\\R");
  private static final int LOOK_AHEAD = 1 << 16;

  private final Path file;
  private final Set<String> columns;

  /** The names of the columns that the header may have tell which separator it uses. */
  public CsvSheet(Path file, Collection<String> columns) {
    this.file = file;
    this.columns = columns.stream().map(Names::key).collect(Collectors.toSet());
  }

  @Override
  public String label() {
    return Names.printable(file.toString());
  }

  @Override
  public long size() {
    return file.toFile().length();
  }

  @Override
  public boolean isDelimited() {
    return true;
  }

  @Override
  public void read(Sheet.Sink sink) throws IOException {
    Charset charset = Encodings.of(file, label(), sink::notice);
    Cells cells = new Cells();
    try (BufferedReader text = Files.newBufferedReader(file, charset)) {
      char separator = separator(text);
      Iterator<String[]> next = parser(separator).build(cells, text).iterator();
      while (next.hasNext()) {
        long line = cells.line;
        boolean spansLines = cells.spansLines;
        String[] row = next.next();
        if (line == 1 && DECLARED.matcher(String.join(";", row) + "\n").matches()) {
          continue;
        }
        if (spansLines && sink.takesAsLines(line, lines(row, separator))) {
          continue;
        }
        if (next.hasNext() || endsInLineEnd()) {
          sink.row(line, row);
        } else {
          sink.unendedRow(line, row);
        }
      }
    } catch (CharacterCodingException | CsvParseException | UncheckedIOException e) {
      throw explain(e, charset, Math.max(1, cells.line));
    }
  }

  private static List<String[]> lines(String[] row, char separator) {
    String between = String.valueOf(separator);
    return String.join(between, row)
        .lines()
        .map(line -> line.split(Pattern.quote(between), Limits.COLUMNS))
        .toList();
  }

  private boolean endsInLineEnd() throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      // Two bytes, for the sake of UTF-16.
      in.skipNBytes(Math.max(0, Files.size(file) - 2));
      String end = new String(in.readNBytes(2), UTF_8).replace("\0", "");
      return end.endsWith("\n") || end.endsWith("\r");
    }
  }

  private static CsvReader.CsvReaderBuilder parser(char separator) {
    return CsvReader.builder()
        .fieldSeparator(separator)
        .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
        .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
        .allowUnclosedQuote(false)
        .maxBufferSize(Limits.ROW_CHARACTERS);
  }

  /** Skips a byte-order mark, and otherwise leaves the reader where it was. */
  private char separator(BufferedReader text) throws IOException {
    text.mark(1);
    if (text.read() != '\uFEFF') {
      text.reset();
    }
    text.mark(LOOK_AHEAD);
    char[] buffer = new char[LOOK_AHEAD];
    String start = new String(buffer, 0, Math.max(0, text.read(buffer)));
    text.reset();
    Matcher declared = DECLARED.matcher(start);
    if (declared.lookingAt() && !declared.group(1).equals("\"")) {
      return declared.group(1).charAt(0);
    }
    List<String> lines =
        start
            .lines()
            .filter(line -> !line.isBlank() && !line.matches("SQL>.*| +\\d+  .*"))
            .limit(Limits.TITLE_ROWS + 1L)
            .toList();
    return SEPARATORS
        .chars()
        .mapToObj(candidate -> (char) candidate)
        .max(Comparator.comparingLong(candidate -> mostColumns(lines, candidate)))
        .orElseThrow();
  }

  private long mostColumns(List<String> lines, char separator) {
    Pattern between = Pattern.compile(Pattern.quote(String.valueOf(separator)));
    return lines.stream()
        .mapToLong(
            line -> between.splitAsStream(line).map(Names::key).filter(columns::contains).count())
        .max()
        .orElse(0);
  }

  /** The parser's own messages may quote the data. */
  private Failure explain(Exception thrown, Charset charset, long line) {
    for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
      if (cause instanceof CharacterCodingException) {
        return Failure.usage(
            new Remark(
                "%s, at or after line %d: not valid %s text; save the file as UTF-8"
                    .formatted(label(), line, charset),
                "%s, linje %d eller senere: ugyldige tegn; lagre filen som UTF-8"
                    .formatted(label(), line)));
      }
      if (cause instanceof Failure || cause instanceof IOException) {
        return Failure.of(cause);
      }
      if (String.valueOf(cause.getMessage()).contains("buffer size")) {
        return Limits.tooLongRow(label(), line);
      }
    }
    return Failure.usage(
        new Remark(
                "a quotation mark is not closed, or text follows the closing one",
                "et anførselstegn er ikke lukket, eller det står tekst etter det siste")
            .about(label(), line));
  }

  /** Collects one record's cells within the limits. */
  private final class Cells extends CsvCallbackHandler<String[]> {
    private final String[] cells = new String[Limits.COLUMNS];
    private long line;
    private int count;
    private int characters;
    private boolean spansLines;
    private RecordType type = RecordType.DATA;

    @Override
    protected RecordType getRecordType() {
      return type;
    }

    @Override
    protected int getFieldCount() {
      return count;
    }

    @Override
    protected void beginRecord(long startingLine) {
      line = startingLine;
      count = 0;
      characters = 0;
      spansLines = false;
      type = RecordType.DATA;
    }

    @Override
    protected void addField(char[] buffer, int offset, int length, boolean quoted) {
      characters += length;
      if (characters > Limits.ROW_CHARACTERS) {
        throw Limits.tooLongRow(label(), line);
      }
      for (int i = offset; quoted && !spansLines && i < offset + length; i++) {
        spansLines = buffer[i] == '\n' || buffer[i] == '\r';
      }
      if (count < cells.length) {
        cells[count++] = length == 0 ? "" : new String(buffer, offset, length);
      } else if (length > 0) {
        throw Limits.tooManyColumns(label(), line);
      }
    }

    @Override
    protected void setComment(char[] buffer, int offset, int length) {
      type = RecordType.COMMENT;
    }

    @Override
    protected void setEmpty() {
      type = RecordType.EMPTY;
    }

    @Override
    protected String[] buildRecord() {
      return Arrays.copyOf(cells, count);
    }
  }
}
