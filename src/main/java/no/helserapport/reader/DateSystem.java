package no.helserapport.reader;

import java.time.ZoneId;
import no.helserapport.support.Oslo;

/**
 * What a sheet's dates and times leave unsaid.
 *
 * @param zone where a time without an offset was read off the clock
 * @param from1904 whether serial numbers count days from 1904, as in some workbooks
 */
public record DateSystem(ZoneId zone, boolean from1904) {
  public static final DateSystem USUAL = new DateSystem(Oslo.ZONE, false);
}
