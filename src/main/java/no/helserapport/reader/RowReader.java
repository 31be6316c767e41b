package no.helserapport.reader;

import java.time.temporal.Temporal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import no.helserapport.extract.ExtractTable;
import no.helserapport.extract.Field;
import no.helserapport.extract.ValueType;
import org.jspecify.annotations.Nullable;

/** Turns the rows beneath one header into values, or into the reason why that cannot be done. */
final class RowReader {
  private static final String DELETED = "84";
  private static final String PATIENT = "pasient";
  private static final Set<String> SUM_LABELS =
      Set.of("Sum", "Total", "Totalt", "Totalsum", "Grand Total", "I alt");
  private static final int KEPT_CHARACTERS = 10_000;

  /** Dates, times and short numbers; nothing that could be either half of a person number. */
  private static final Pattern QUOTABLE =
      Pattern.compile("(?!.*\\d{6})(?!.*[\\d -]\\d{5})[\\d .,:/+TZE-]{1,35}");

  private final ExtractTable table;
  private final Header header;
  private final String prefix;
  private final List<Field> fields;
  private final CellReader[] readers;
  private final int[] positions;
  private final boolean[] namesPatient;
  private final boolean[] needed;
  private final @Nullable Object[] whenEmpty;
  private final List<Field> lacking;
  private final @Nullable Object[] values;
  private final int status;
  private final int revision;
  private final int personNumber;
  private final int birthDate;

  private @Nullable Cause cause;
  private int faulty;
  private @Nullable String refusedId;

  RowReader(
      ExtractTable table, Header header, TableReader.Vocabulary vocabulary, DateSystem dates) {
    this.table = table;
    this.header = header;
    prefix = vocabulary.prefix();
    fields = header.delivered();
    readers =
        fields.stream()
            .map(
                field ->
                    new CellReader(
                        field,
                        vocabulary.codesOf(field),
                        dates,
                        () ->
                            vocabulary
                                .hasDecimalIds()
                                .test(Objects.requireNonNullElse(field.reference(), table.name()))))
            .toArray(CellReader[]::new);
    positions = fields.stream().mapToInt(header::position).toArray();
    lacking = header.lacking();
    values = new Object[fields.size()];
    List<String> names = fields.stream().map(Field::name).toList();
    status = table.revisioned() ? names.indexOf("status") : Header.ABSENT;
    revision = table.revisioned() ? names.indexOf("revisjon") : Header.ABSENT;
    namesPatient = new boolean[fields.size()];
    needed = new boolean[fields.size()];
    whenEmpty = new Object[fields.size()];
    for (int i = 0; i < fields.size(); i++) {
      Field field = fields.get(i);
      boolean flag = field.type() == ValueType.FLAG;
      namesPatient[i] = PATIENT.equals(i == 0 ? table.name() : field.reference());
      needed[i] = field.required() && !flag;
      whenEmpty[i] = flag ? (Object) false : i == revision ? (Object) 1 : null;
    }
    personNumber = namesPatient[0] ? names.indexOf("personnummer") : Header.ABSENT;
    birthDate = names.indexOf("fodselsdato");
  }

  /** The last row's values, in the order of the delivered columns; those that could be read. */
  @Nullable Object[] values() {
    return values;
  }

  List<CellReader> columns() {
    return List.of(readers);
  }

  boolean isDeletion() {
    return status != Header.ABSENT && DELETED.equals(values[status]);
  }

  /**
   * Whether the last row is a spreadsheet's total. As a patient it would need nothing but its
   * label.
   */
  boolean isSumRow(boolean rejected) {
    return (rejected || namesPatient[0])
        && values[0] instanceof String id
        && isSumLabel(id.substring(prefix.length()));
  }

  static boolean isSumLabel(String text) {
    return SUM_LABELS.contains(text);
  }

  /** Reads a row; the result is null when nothing is wrong with it. */
  @Nullable Rejection read(long line, String[] cells) {
    cause = null;
    refusedId = null;
    for (int i = 0; i < readers.length; i++) {
      String cell = cell(cells, i);
      // Most cells of an extract are empty.
      if (cell.isEmpty()) {
        leaveEmpty(i);
      } else {
        readers[i].doubts().atLine(line);
        readCell(i, cell);
      }
    }
    if (personNumber != Header.ABSENT) {
      refuseOwnNumber();
    }
    if (isDeletion() && values[0] != null) {
      Arrays.fill(values, 1, values.length, null);
      values[status] = DELETED;
      return null;
    }
    if (cause != null) {
      return new Rejection(
          cause, fields.get(faulty).name(), quote(cell(cells, faulty)), content(cells), refusedId);
    }
    return lacking.isEmpty()
        ? null
        : new Rejection(Cause.MISSING, lacking.get(0).name(), null, content(cells), null);
  }

  /**
   * Rejects the last row for its shape. Where cells may have slipped, only an id that stands first
   * can be trusted.
   */
  Rejection misshapen(String[] cells, Cause shape) {
    if (cells.length == header.namedWidth() && shape == Cause.STRAY_QUOTE) {
      return new Rejection(shape, null, null, content(cells), refusedId);
    }
    Arrays.fill(values, 1, values.length, null);
    if (positions[0] != 0 || (values[0] instanceof String id && !id.matches("(?!.*\\d{10})\\S+"))) {
      values[0] = null;
    }
    return new Rejection(shape, null, null, content(cells), refusedId);
  }

  /** Whether the last row's id could as well be a piece of a name or an address. */
  boolean idCouldBeText() {
    return values[0] instanceof String id && !id.substring(prefix.length()).matches("\\S*\\d\\S*");
  }

  boolean hasPlainId() {
    return values[0] instanceof String id && id.indexOf(' ') < 0;
  }

  boolean hasDate() {
    return Arrays.stream(values).anyMatch(value -> value instanceof Temporal);
  }

  boolean needsOnlyId() {
    return fields.stream().skip(1).noneMatch(Field::required);
  }

  boolean refersToOthers() {
    return fields.stream().anyMatch(field -> field.required() && field.reference() != null);
  }

  void forgetId() {
    values[0] = null;
  }

  private void readCell(int index, String cell) {
    Field field = readers[index].field();
    try {
      Object value =
          index == birthDate
              ? BirthDates.read(readers[index], cell, ownNumber())
              : readers[index].read(cell);
      if (value == null) {
        leaveEmpty(index);
      } else if (namesPatient[index] && PersonNumber.isEvident((String) value)) {
        fail(index, Cause.PERSON_NUMBER_AS_ID);
      } else {
        values[index] = field.type() == ValueType.ID && !prefix.isEmpty() ? prefix + value : value;
      }
    } catch (Unreadable unreadable) {
      fail(index, unreadable.why());
    }
  }

  private void leaveEmpty(int index) {
    values[index] = whenEmpty[index];
    if (needed[index]) {
      fail(index, Cause.MISSING);
    }
  }

  /** It is declared before the date of birth, and so has been read. */
  private String ownNumber() {
    return personNumber != Header.ABSENT && values[personNumber] instanceof String number
        ? number
        : "";
  }

  /**
   * This also catches a number with wrong check digits, without its first zero, or inside an id.
   */
  private void refuseOwnNumber() {
    if (values[0] instanceof String id
        && values[personNumber] instanceof String number
        && number.length() == 11) {
      if (id.length() >= 10
          && (id.contains(number)
              || PersonNumber.normalize(id.substring(prefix.length())).equals(number))) {
        refusedId = id;
        fail(0, Cause.PERSON_NUMBER_AS_ID);
      }
    }
  }

  private void fail(int index, Cause why) {
    values[index] = null;
    if (cause == null || why == Cause.PERSON_NUMBER_AS_ID) {
      cause = why;
      faulty = index;
    }
  }

  private String cell(String[] cells, int index) {
    return positions[index] < cells.length ? cells[positions[index]] : "";
  }

  /** In a table with personal columns, any cell may have slipped from one of them. */
  private @Nullable String quote(String cell) {
    boolean personal =
        table.name().equals(PATIENT) || fields.get(faulty).privacy() != Field.Privacy.NONE;
    String text = CellCleaner.trim(cell);
    return !personal && text.length() < 40 && QUOTABLE.matcher(text).matches() ? text : null;
  }

  /** Columns that the table does not have are not imported, and so not kept here either. */
  private Map<String, String> content(String[] cells) {
    Map<String, String> content = new LinkedHashMap<>();
    for (int i = 0; i < readers.length; i++) {
      String cell = cell(cells, i);
      boolean refused =
          namesPatient[i]
              && (PersonNumber.isEvident(CellCleaner.trim(cell)) || (i == 0 && refusedId != null));
      keep(content, fields.get(i).name(), refused ? "***" : cell);
    }
    for (int position = header.width(); position < cells.length; position++) {
      keep(content, "#" + (position + 1), cells[position]);
    }
    return content;
  }

  private static void keep(Map<String, String> content, String column, String cell) {
    if (!cell.isEmpty()) {
      content.put(
          column,
          cell.substring(0, Math.min(cell.length(), KEPT_CHARACTERS)).replace('\0', '\uFFFD'));
    }
  }
}
