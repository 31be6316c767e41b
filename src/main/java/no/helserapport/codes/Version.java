package no.helserapport.codes;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** What a code means between two days, both included; null where no limit is known. */
record Version(
    String list, String code, String text, @Nullable LocalDate from, @Nullable LocalDate to) {}
