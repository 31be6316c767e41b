package no.helserapport.suppress;

import java.math.BigDecimal;

/**
 * A figure that adds up over records or people.
 *
 * @param people how many it rests on; any number from the threshold up will do for many
 * @param restsOn the position of a count that takes this cell with it when hidden, or {@link #NONE}
 */
public record Cell(Kind kind, Standing standing, BigDecimal value, int people, int restsOn) {
  public static final int NONE = -1;

  /** Counts are settled first, since the others may rest on them. */
  public enum Kind {
    COUNT,
    /** Another whole number, such as a number of different people. */
    WHOLE,
    AMOUNT
  }

  /** How much the reader wants it, the most first. */
  public enum Standing {
    TOTAL,
    ORDINARY,
    /** Not printed, but given away by something that is, such as the count behind a mean. */
    IMPLIED,
    /** Not printed at all, and only to be kept from being worked out when it is small. */
    UNPRINTED
  }
}
