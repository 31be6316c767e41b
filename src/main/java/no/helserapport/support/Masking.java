package no.helserapport.support;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Keeps person numbers out of text that is shown or logged. */
public final class Masking {
  /** With or without the first zero or a space before the last five, and within a longer number. */
  private static final Pattern COULD_HOLD_ONE = Pattern.compile("\\d{5,}(?: \\d{5,})++|\\d{10,}");

  /** As in the name of a nightly file, which must stay recognisable. */
  private static final Pattern TIMESTAMP =
      Pattern.compile("20[2-9]\\d(0[1-9]|1[0-2])[0-3]\\d[0-2]\\d([0-5]\\d){1,2}");

  private Masking() {}

  /** The text with the mark in place of every number that could be or hold a person number. */
  public static String personNumbers(String text, String mark) {
    return COULD_HOLD_ONE
        .matcher(text)
        .replaceAll(
            number ->
                TIMESTAMP.matcher(number.group()).matches()
                    ? number.group()
                    : Matcher.quoteReplacement(mark));
  }
}
