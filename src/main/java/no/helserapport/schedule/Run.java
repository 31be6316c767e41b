package no.helserapport.schedule;

import java.time.OffsetDateTime;
import java.util.List;
import no.helserapport.support.Period;
import org.jspecify.annotations.Nullable;

/**
 * One run of a job.
 *
 * @param units the subtrees that it was limited to; null for all
 * @param message what it is doing, or what came of it, a line for each piece; no patient data
 */
public record Run(
    long id,
    String job,
    String title,
    Period period,
    String startedBy,
    OffsetDateTime started,
    @Nullable OffsetDateTime ended,
    RunState state,
    int stepsDone,
    int steps,
    String message,
    @Nullable List<String> units) {}
