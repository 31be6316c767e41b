package no.helserapport.account;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a grant gives.
 *
 * @param unit the top of the subtree; null for every unit
 * @param until the last day; null for no end
 * @param patients the only patients that a commission user may see (I6.116); null for all
 */
public record Terms(
    Role role, @Nullable String unit, @Nullable LocalDate until, @Nullable List<String> patients) {

  public boolean holdsOn(LocalDate day) {
    return until == null || !day.isAfter(until);
  }

  /** For the log, which is told how many patients are named but not who. */
  Map<String, String> criteria() {
    Map<String, String> criteria = new HashMap<>();
    criteria.put("rolle", role.label());
    criteria.put("unit", unit == null ? "alle" : unit);
    if (until != null) {
      criteria.put("to", until.toString());
    }
    if (patients != null) {
      criteria.put("antall", patients.size() + " navngitte pasienter");
    }
    return criteria;
  }
}
