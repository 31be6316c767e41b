package no.helserapport.reader;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import no.helserapport.extract.Field;
import no.helserapport.extract.ValueType;
import org.jspecify.annotations.Nullable;

/** Turns the cells of one column into values of its type. */
final class CellReader {
  private static final int REMEMBERED = 8000;
  private static final Set<String> YES =
      Set.of("ja", "j", "true", "t", "1", "yes", "y", "sann", "x", "-1");
  private static final Set<String> NO = Set.of("nei", "n", "false", "f", "0", "no", "usann");
  private static final LocalDate UNIX_EPOCH = LocalDate.of(1970, 1, 1);

  private final Field field;
  private final Codes codes;
  private final Doubts doubts = new Doubts();
  private final CellCleaner cellText;
  private final SerialDates serials;
  private final ZoneId zone;
  private final BooleanSupplier keepsDecimalIds;

  /** Codes, numbers and dates repeat from row to row, so each spelling is worked out once. */
  private final Map<String, Object> remembered = new HashMap<>();

  CellReader(
      Field field,
      Collection<String> knownCodes,
      DateSystem dates,
      BooleanSupplier keepsDecimalIds) {
    this.field = field;
    this.keepsDecimalIds = keepsDecimalIds;
    codes = new Codes(field, knownCodes);
    cellText = new CellCleaner(field, Set.copyOf(knownCodes), doubts);
    serials = new SerialDates(dates, field.name().equals("fodselsdato"));
    zone = dates.zone();
  }

  Field field() {
    return field;
  }

  Doubts doubts() {
    return doubts;
  }

  /** The day that a bare number is if it is a serial number, however doubtful that is. */
  LocalDate asSerial(String cell) throws Unreadable {
    return serials.unchecked(cellText.clean(cell)).toLocalDate();
  }

  /** Whether a date that has been read had only two digits of its year. */
  boolean hasShortYear(String cell) throws Unreadable {
    if (cell.startsWith("-", 4)) {
      return false;
    }
    String text = cellText.clean(cell);
    return !SerialDates.isOne(text) && MomentParser.parse(text, Cause.NOT_A_DATE).shortYear();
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
      long doubted = doubts.total();
      String text = cellText.clean(cell);
      value = text.isEmpty() ? null : convert(text);
      boolean sure = value != null && doubts.total() == doubted;
      if (repeats && sure && remembered.size() < REMEMBERED && cell.length() < 100) {
        remembered.put(cell, value);
      }
    }
    return value;
  }

  private @Nullable Object convert(String text) throws Unreadable {
    if (field.type() != ValueType.INTEGER && field.type() != ValueType.DECIMAL) {
      Numbers.refuseScientific(text);
    }
    return switch (field.type()) {
      case ID -> withoutDecimals(id(text));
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
      case DATE, TIME -> dateOrTime(text);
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

  private @Nullable Object dateOrTime(String text) throws Unreadable {
    try {
      return field.type() == ValueType.DATE
          ? moment(text, Cause.NOT_A_DATE).date(zone)
          : time(text);
    } catch (Unreadable unreadable) {
      if (unreadable.why() != Cause.PLACEHOLDER || field.required()) {
        throw unreadable;
      }
      doubts.add(Doubt.PLACEHOLDER);
      return null;
    }
  }

  private Instant time(String text) throws Unreadable {
    Moment moment = moment(text, Cause.NOT_A_TIME);
    // Many were born on that day, but nothing that has a time of day happened then.
    if (moment.local().toLocalDate().equals(UNIX_EPOCH)) {
      throw new Unreadable(Cause.PLACEHOLDER);
    }
    if (!moment.hasClock()) {
      doubts.add(Doubt.WITHOUT_CLOCK);
    }
    return moment.instant(zone);
  }

  private Moment moment(String text, Cause malformed) throws Unreadable {
    if (!SerialDates.isOne(text)) {
      return MomentParser.parse(text, malformed);
    }
    Moment moment = serials.read(text);
    doubts.addSerial(moment.local().getYear());
    return moment;
  }

  /** A column of whole numbers becomes decimal in pandas as soon as one cell is empty. */
  private String withoutDecimals(String id) {
    String whole =
        id.endsWith(".0") || id.endsWith(",0") || id.endsWith("00")
            ? Numbers.withoutZeroDecimals(id)
            : id;
    if (whole.length() == id.length() || keepsDecimalIds.getAsBoolean()) {
      return id;
    }
    doubts.add(Doubt.DECIMAL_ID);
    return whole;
  }

  private static boolean flag(String text) throws Unreadable {
    String word = Numbers.withoutZeroDecimals(text).toLowerCase(Locale.ROOT);
    if (!YES.contains(word) && !NO.contains(word)) {
      throw new Unreadable(Cause.NOT_YES_OR_NO);
    }
    return YES.contains(word);
  }
}
