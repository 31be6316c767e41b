package no.helserapport.schedule;

import java.time.OffsetDateTime;
import no.helserapport.support.Period;
import org.jspecify.annotations.Nullable;

/**
 * A report that a run made, under one role's access to all patients of a unit.
 *
 * @param unit the top of the subtree that it covers; null for everything
 * @param audience the word of the role that it was made for
 */
public record StoredOutput(
    long id,
    long run,
    String report,
    String title,
    @Nullable String unit,
    Period period,
    String audience,
    boolean seesPatients,
    boolean seesBlocked,
    String fileName,
    long size,
    OffsetDateTime made) {}
