package no.helserapport.account;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import no.helserapport.store.Access;
import org.jspecify.annotations.Nullable;

/**
 * One role on one unit subtree. A user acts under one grant at a time, so the rights of one never
 * reach the units of another.
 *
 * @param overrides by report id, where the right is not to be the role's own
 * @param exactReason why a leader gets exact figures; null for rounded ones
 */
public record Grant(
    long id, String user, Terms terms, Map<String, Right> overrides, @Nullable String exactReason) {

  public Role role() {
    return terms.role();
  }

  public Access access() {
    String unit = terms.unit();
    Access access = role().access(user, unit == null ? null : List.of(unit), terms.patients());
    return exactReason == null ? access : access.withExactFigures();
  }

  /** The same grant with other overrides. */
  public Grant with(Map<String, Right> others) {
    return new Grant(id, user, terms, others, exactReason);
  }

  /** The right to a report whose header names these roles. */
  public Right rightTo(
      String report,
      Collection<String> audience,
      Collection<String> download,
      boolean listsPatients) {
    if (listsPatients && !role().seesPatients()) {
      return Right.NONE;
    }
    Right own = Right.NONE;
    if (audience.contains(role().word())) {
      own = download.contains(role().word()) ? Right.DOWNLOAD : Right.VIEW;
    }
    Right chosen = overrides.getOrDefault(report, own);
    return role().canBeExtended() || own.includes(chosen) ? chosen : own;
  }
}
