package no.helserapport.generate;

import java.time.ZonedDateTime;

/** A ward stay; one that is still open has its end after the extract's last day. */
record Stay(Course course, String ward, ZonedDateTime start, ZonedDateTime end) {}
