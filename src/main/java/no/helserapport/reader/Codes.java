package no.helserapport.reader;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import no.helserapport.extract.Field;
import org.jspecify.annotations.Nullable;

/**
 * Reads one column's codes: in any case, followed by their text, or without their leading zeros.
 */
final class Codes {
  private static final Pattern WORDS = Pattern.compile("[\\s\u00A0:=(–]+");
  private static final Pattern CLASSIFICATION = Pattern.compile("[A-Z]{1,5}\\d[\\dNST][.\\dA-Z]*");
  private static final Pattern SPACED = Pattern.compile("[A-Za-z]{1,5} \\d[.\\d]*");
  private static final Pattern BARS = Pattern.compile("[|;\n]");
  private static final Pattern COMMAS = Pattern.compile(",");

  private final Map<String, String> known = new HashMap<>();
  private final Map<String, Set<String>> byNumber = new HashMap<>();
  private final int width;
  private final boolean icd10;

  Codes(Field field, Collection<String> codes) {
    width = field.width();
    icd10 = field.codeLists().contains(Icd10.LIST);
    for (String code : codes) {
      known.put(upper(code), code);
      if (Numbers.isDigits(code)) {
        byNumber.computeIfAbsent(withoutZeros(code), number -> new HashSet<>()).add(code);
      }
    }
  }

  String one(String text) throws Unreadable {
    return icd10 && lookUp(text) == null
        ? Icd10.spelled(single(Icd10.withoutMarks(text)))
        : single(text);
  }

  private String single(String text) throws Unreadable {
    String whole = lookUp(text);
    if (whole != null) {
      return whole;
    }
    if ((icd10 || known.isEmpty()) && SPACED.matcher(text).matches()) {
      return upper(text).replace(" ", "");
    }
    List<String> parts = words(text.replaceAll("[|;]|,(?![0-9]+$)", " "));
    if (parts.size() > 1 && parts.stream().allMatch(this::looksLikeCode)) {
      throw new Unreadable(Cause.SEVERAL_CODES);
    }
    return code(parts.isEmpty() ? text : parts.get(0));
  }

  List<String> several(String text) throws Unreadable {
    Set<String> codes = new LinkedHashSet<>();
    for (String part : BARS.split(text, -1)) {
      String whole = lookUp(part.strip());
      if (whole == null) {
        collect(part, codes);
      } else {
        codes.add(whole);
      }
    }
    return List.copyOf(codes);
  }

  /** A code's own text may hold commas and numbers, so within it only a plain code counts. */
  private void collect(String part, Set<String> codes) throws Unreadable {
    boolean inText = false;
    boolean lowerCase = part.equals(part.toLowerCase(Locale.ROOT));
    for (String clause : COMMAS.split(part, -1)) {
      List<String> words = words(clause);
      for (int i = 0; i < words.size(); i++) {
        String word = words.get(i);
        if (inText) {
          boolean plain = i == 0 || (word.equals(upper(word)) && !Numbers.isDigits(word));
          inText = !plain || (i == 0 ? !looksLikeCode(word) : lookUp(word) == null);
        } else {
          boolean lone = lowerCase && words.size() == 2;
          inText = i > 0 && lookUp(word) == null && isProse(word) && !lone;
        }
        if (!inText) {
          codes.add(code(word));
        }
      }
    }
  }

  private static boolean isProse(String word) {
    return word.equals("-")
        || word.equals("§")
        || (!word.equals(upper(word)) && word.chars().noneMatch(Character::isDigit));
  }

  /** A code in no list counts too, or it would be dropped as text and never become a finding. */
  private boolean looksLikeCode(String word) {
    return lookUp(word) != null || CLASSIFICATION.matcher(upper(word)).matches();
  }

  private String code(String word) throws Unreadable {
    if (word.length() > Limits.ID_CHARACTERS) {
      throw new Unreadable(Cause.TOO_LONG);
    }
    String found = lookUp(word);
    int dash = word.indexOf('-');
    if (found == null && dash > 0 && isProse(word.substring(dash + 1))) {
      found = lookUp(word.substring(0, dash));
    }
    return found == null ? Numbers.padded(upper(Numbers.withoutZeroDecimals(word)), width) : found;
  }

  private @Nullable String lookUp(String word) {
    String exact = known.get(upper(word));
    String digits = Numbers.withoutZeroDecimals(word);
    if (exact != null || !Numbers.isDigits(digits)) {
      return exact;
    }
    Set<String> candidates = byNumber.getOrDefault(withoutZeros(digits), Set.of());
    return candidates.size() == 1 ? candidates.iterator().next() : null;
  }

  private static List<String> words(String text) {
    return WORDS.splitAsStream(text).filter(word -> !word.isEmpty()).toList();
  }

  private static String withoutZeros(String digits) {
    return digits.replaceFirst("^0+(?=.)", "");
  }

  private static String upper(String text) {
    return text.toUpperCase(Locale.ROOT);
  }
}
