package no.helserapport.schedule;

import java.time.LocalDate;
import java.time.OffsetDateTime;
import no.helserapport.support.Period;
import org.jspecify.annotations.Nullable;

/**
 * A job, with what comes next and how it last went. A run for another period or for only some units
 * tells nothing of that.
 *
 * @param deadline when the next run's delivery is due; null for a job without one
 */
public record JobStatus(
    String id,
    String title,
    OffsetDateTime next,
    Period nextPeriod,
    @Nullable LocalDate deadline,
    @Nullable OffsetDateTime lastSuccess,
    @Nullable Run lastRun) {}
