package no.helserapport.reader;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import no.helserapport.extract.Field;
import no.helserapport.extract.ValueType;

/** Takes from a column's cells what is no part of their values, and notes what looks damaged. */
final class CellCleaner {
  private static final Pattern ERROR_VALUE =
      Pattern.compile("###+|#(N/A|I/T|(REF|VALUE|VERDI|DIV/0|NUM|NULL|SPILL)!|(NAME|NAVN)\\?)");

  /** What R, pandas and query tools write for no value. In free text, only in just this case. */
  private static final Set<String> NULL_TEXTS =
      Set.of("NA", "<NA>", "NaN", "nan", "(null)", "(NULL)", "<null>", "<NULL>", "[NULL]", "\\N");

  private static final Set<String> NULL_WORDS =
      Set.of("na", "n/a", "<na>", "nan", "nat", "none", "(null)", "<null>", "[null]", ".");

  /** UTF-8 that was read as Windows-1252, and the mark for a character that was lost. */
  private static final Pattern GARBLED =
      Pattern.compile("Ã[\\u0080-\\u00BF†˜…‰„–œ]|â€|Â[§«»°\\u00A0]|ï¿½|\\uFFFD");

  private static final Pattern LOST_LETTER = Pattern.compile("\\?\\p{L}|\\p{L}\\?");
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\t\\n\\r]]");

  private final Field field;
  private final Set<String> knownCodes;
  private final Doubts doubts;
  private final boolean isText;

  CellCleaner(Field field, Set<String> knownCodes, Doubts doubts) {
    this.field = field;
    this.knownCodes = knownCodes;
    this.doubts = doubts;
    isText = field.type() == ValueType.TEXT;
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
    text = isText ? text : unwrapped(text);
    if (isText ? text.equals("NULL") : text.equalsIgnoreCase("NULL") || text.equals("\\N")) {
      return "";
    }
    if (isNullWord(text)) {
      doubts.add(Doubt.NULL_WORD);
      return "";
    }
    return normalize(text);
  }

  /** Two ways of making a spreadsheet keep a value as text. */
  private static String unwrapped(String text) {
    if (text.startsWith("=\"") && text.endsWith("\"") && text.length() > 2) {
      return text.substring(2, text.length() - 1);
    }
    return text.startsWith("'") && Numbers.isDigits(text.substring(1)) ? text.substring(1) : text;
  }

  /** NA may well be a ward, a code or someone's initials, so a row that needs it keeps it. */
  private boolean isNullWord(String text) {
    if (text.isEmpty() || text.length() > 6 || "Nn(<[.\\".indexOf(text.charAt(0)) < 0) {
      return false;
    }
    boolean mayBeMeant =
        knownCodes.contains(text.toUpperCase(Locale.ROOT))
            || (text.matches("NA[NT]?")
                && field.required()
                && (isText || field.name().equals("id") || "enhet".equals(field.reference())));
    return !mayBeMeant
        && (isText
            ? NULL_TEXTS.contains(text)
            : NULL_WORDS.contains(text.toLowerCase(Locale.ROOT)));
  }

  /** One line end and one spelling of å, whichever system wrote the file. */
  private String normalize(String text) throws Unreadable {
    boolean plain = true;
    boolean suspect = false;
    for (int i = 0; i < text.length(); i++) {
      char character = text.charAt(i);
      if (character < ' ' || character > '~') {
        plain &= character != '\r' && character < '\u0300';
        suspect |= character < 'Å' || character == 'â' || character >= '\u0300';
      }
    }
    if ((suspect && GARBLED.matcher(text).find()) || (isName() && hasLostLetter(text))) {
      doubts.add(Doubt.GARBLED);
    }
    String checked = suspect ? withoutControls(text) : text;
    return plain
        ? checked
        : Normalizer.normalize(
            checked.replace("\r\n", "\n").replace('\r', '\n'), Normalizer.Form.NFC);
  }

  private boolean isName() {
    return field.privacy() == Field.Privacy.NAME || field.name().equals("navn");
  }

  private static boolean hasLostLetter(String text) {
    return text.indexOf('?') >= 0 && LOST_LETTER.matcher(text).find();
  }

  /** In an id, a character that cannot be seen would make two ids of one. */
  private String withoutControls(String text) throws Unreadable {
    boolean invisibleInId =
        field.type() == ValueType.ID
            && text.chars().anyMatch(c -> c < ' ' || Character.getType(c) == Character.FORMAT);
    if (!invisibleInId && !CONTROL.matcher(text).find()) {
      return text;
    }
    if (!isText || text.indexOf('\0') >= 0) {
      throw new Unreadable(Cause.CONTROL_CHARACTER);
    }
    doubts.add(Doubt.CONTROL);
    return trim(CONTROL.matcher(text).replaceAll(" "));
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

  /** The number of cells up to the last one that is not empty. */
  static int used(String[] cells) {
    int used = cells.length;
    while (used > 0 && trim(cells[used - 1]).isEmpty()) {
      used--;
    }
    return used;
  }

  /** Padding with NUL, the DOS end-of-file mark and the characters of no width count as space. */
  private static boolean isSpace(char character) {
    return (character <= ' ' || character >= '\u00A0')
        && (Character.isWhitespace(character)
            || "\0\u001A\u00A0\u202F\u200B\uFEFF".indexOf(character) >= 0);
  }
}
