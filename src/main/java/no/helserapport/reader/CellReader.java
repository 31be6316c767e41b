package no.helserapport.reader;

import java.text.Normalizer;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import no.helserapport.extract.Field;
import no.helserapport.extract.ValueType;
import org.jspecify.annotations.Nullable;

/** Turns the cells of one column into values of its type. */
final class CellReader {
  private static final int REMEMBERED = 8000;
  private static final Set<String> YES =
      Set.of("ja", "j", "true", "t", "1", "yes", "y", "sann", "x", "-1");
  private static final Set<String> NO = Set.of("nei", "n", "false", "f", "0", "no", "usann");
  private static final Pattern ERROR_VALUE =
      Pattern.compile("###+|#(N/A|I/T|(REF|VALUE|VERDI|DIV/0|NUM|NULL|SPILL)!|(NAME|NAVN)\\?)");

  private final Field field;
  private final Codes codes;

  /** Codes, numbers and dates repeat from row to row, so each spelling is worked out once. */
  private final Map<String, Object> remembered = new HashMap<>();

  private long withoutClock;

  CellReader(Field field, Collection<String> knownCodes) {
    this.field = field;
    this.codes = new Codes(knownCodes, field.width());
  }

  Field field() {
    return field;
  }

  /** How many times were given as a date alone. */
  long withoutClock() {
    return withoutClock;
  }

  /**
   * A String, Integer, BigDecimal, LocalDate, Instant, Boolean or List of String; null for an empty
   * cell.
   */
  @Nullable Object read(String cell) throws Unreadable {
    if (cell.isEmpty()) {
      return null;
    }
    boolean repeats =
        switch (field.type()) {
          case ID, TEXT, PERSON_NUMBER, TIME -> false;
          default -> true;
        };
    Object value = repeats ? remembered.get(cell) : null;
    if (value == null) {
      String text = clean(cell);
      value = text.isEmpty() ? null : convert(text);
      if (repeats && value != null && remembered.size() < REMEMBERED && cell.length() < 100) {
        remembered.put(cell, value);
      }
    }
    return value;
  }

  /** The cell without what surrounds its value; empty when it has none. */
  String clean(String cell) throws Unreadable {
    if (cell.length() > Limits.CELL_CHARACTERS) {
      throw new Unreadable(Cause.TOO_LONG);
    }
    String text = trim(cell);
    if (text.startsWith("#") && ERROR_VALUE.matcher(text).matches()) {
      throw new Unreadable(Cause.SPREADSHEET_ERROR);
    }
    if (field.type() == ValueType.TEXT) {
      return text.equals("NULL") ? "" : normalize(text);
    }
    // Two ways of making a spreadsheet keep a value as text.
    if (text.startsWith("=\"") && text.endsWith("\"") && text.length() > 2) {
      text = text.substring(2, text.length() - 1);
    } else if (text.startsWith("'") && Numbers.isDigits(text.substring(1))) {
      text = text.substring(1);
    }
    return text.equalsIgnoreCase("NULL") || text.equals("\\N") ? "" : normalize(text);
  }

  private @Nullable Object convert(String text) throws Unreadable {
    if (field.type() != ValueType.INTEGER && field.type() != ValueType.DECIMAL) {
      Numbers.refuseScientific(text);
    }
    return switch (field.type()) {
      case ID -> id(text);
      case TEXT -> text;
      case CODE -> codes.one(text);
      case CODES -> {
        List<String> several = codes.several(text);
        yield several.isEmpty() ? null : several;
      }
      case CHOICE -> choice(text);
      case DIGITS -> Numbers.padded(Numbers.withoutSeparators(id(text)), field.width());
      case PERSON_NUMBER -> PersonNumber.normalize(id(text));
      case INTEGER -> Numbers.integer(text);
      case DECIMAL -> Numbers.decimal(text);
      case DATE -> MomentParser.parse(text, Cause.NOT_A_DATE).date();
      case TIME -> time(text);
      case FLAG -> flag(text);
    };
  }

  private static String id(String text) throws Unreadable {
    if (text.length() > Limits.ID_CHARACTERS) {
      throw new Unreadable(Cause.TOO_LONG);
    }
    if (text.indexOf('\n') >= 0) {
      throw new Unreadable(Cause.CONTROL_CHARACTER);
    }
    return text;
  }

  private String choice(String text) throws Unreadable {
    String key = Names.key(Numbers.withoutZeroDecimals(text));
    String firstWord = Names.key(text.replaceFirst("(?s)\\s.*", ""));
    for (String choice : field.choices()) {
      if (Names.key(choice).equals(key) || (Numbers.isDigits(choice) && choice.equals(firstWord))) {
        return choice;
      }
    }
    throw new Unreadable(Cause.NOT_A_CHOICE);
  }

  private Instant time(String text) throws Unreadable {
    Moment moment = MomentParser.parse(text, Cause.NOT_A_TIME);
    withoutClock += moment.hasClock() ? 0 : 1;
    return moment.instant();
  }

  private static boolean flag(String text) throws Unreadable {
    String word = Numbers.withoutZeroDecimals(text).toLowerCase(Locale.ROOT);
    if (!YES.contains(word) && !NO.contains(word)) {
      throw new Unreadable(Cause.NOT_YES_OR_NO);
    }
    return YES.contains(word);
  }

  /** One line end and one spelling of å, whichever system wrote the file. */
  private static String normalize(String text) throws Unreadable {
    boolean plain = true;
    for (int i = 0; i < text.length(); i++) {
      char character = text.charAt(i);
      if (character == 0) {
        throw new Unreadable(Cause.CONTROL_CHARACTER);
      }
      plain &= character != '\r' && character < '\u0300';
    }
    return plain
        ? text
        : Normalizer.normalize(text.replace("\r\n", "\n").replace('\r', '\n'), Normalizer.Form.NFC);
  }

  static String trim(String cell) {
    int start = 0;
    int end = cell.length();
    while (start < end && isSpace(cell.charAt(start))) {
      start++;
    }
    while (end > start && isSpace(cell.charAt(end - 1))) {
      end--;
    }
    return cell.substring(start, end);
  }

  /** Padding with NUL, the DOS end-of-file mark and the characters of no width count as space. */
  private static boolean isSpace(char character) {
    return (character <= ' ' || character >= '\u00A0')
        && (Character.isWhitespace(character)
            || "\0\u001A\u00A0\u202F\u200B\uFEFF".indexOf(character) >= 0);
  }
}
