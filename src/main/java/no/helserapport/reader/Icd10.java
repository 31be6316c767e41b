package no.helserapport.reader;

import java.util.Locale;
import java.util.regex.Pattern;

/** How the Norwegian ICD-10 writes its codes. */
public final class Icd10 {
  public static final String LIST = "ICD-10";

  /** The same as the SQL function {@code icd10_form}. */
  private static final Pattern FORM =
      Pattern.compile("(?i)[A-Z]\\d[\\dNST](\\.?([\\dX][\\dA-Z]?|\\d{3}))?");

  private static final Pattern MARKS = Pattern.compile("[†‡✝*+]");

  private Icd10() {}

  /** Only the first letter is a capital, as in I21.0a and X6n0. Other text is left as it is. */
  public static String spelled(String code) {
    return FORM.matcher(code).matches()
        ? code.substring(0, 1).toUpperCase(Locale.ROOT) + code.substring(1).toLowerCase(Locale.ROOT)
        : code;
  }

  /** The dagger and the star tell a code's part in a pair, and are no part of the code. */
  static String withoutMarks(String text) {
    String bare = MARKS.matcher(text).replaceAll(" ").strip();
    return bare.isEmpty() ? text : bare;
  }
}
