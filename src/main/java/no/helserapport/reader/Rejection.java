package no.helserapport.reader;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Why a row could not be read.
 *
 * @param quote the cell, when it cannot be a name or a person number
 * @param content the row's cells by column
 * @param refusedId a patient's id that is a person number; never to be kept or shown
 */
public record Rejection(
    Cause cause,
    @Nullable String column,
    @Nullable String quote,
    Map<String, String> content,
    @Nullable String refusedId) {}
