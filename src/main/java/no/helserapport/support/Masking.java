package no.helserapport.support;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Keeps person numbers out of text that is shown or logged. */
public final class Masking {
  /** With or without the first zero or a space before the last five, and within a longer number. */
  private static final Pattern COULD_HOLD_ONE = Pattern.compile("\\d{5,}(?: \\d{5,})++|\\d{10,}");

  private Masking() {}

  /** The text with the mark in place of every number that could be or hold a person number. */
  public static String personNumbers(String text, String mark) {
    return COULD_HOLD_ONE.matcher(text).replaceAll(Matcher.quoteReplacement(mark));
  }
}
