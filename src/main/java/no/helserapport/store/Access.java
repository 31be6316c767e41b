package no.helserapport.store;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one user may see. The views apply it, so no report can forget to.
 *
 * @param units the tops of the user's unit subtrees; null for all
 * @param patients the only patients the user may see; null for all in those units
 * @param seesPatients whether patients may be listed and named; if not, small numbers are hidden
 * @param seesBlocked whether lists include what a patient has blocked
 * @param seesEditedOut whether lists include rows with status 81 (I6.115)
 */
public record Access(
    String user,
    @Nullable List<String> units,
    @Nullable List<String> patients,
    boolean seesPatients,
    boolean seesBlocked,
    boolean seesEditedOut) {

  /** The command line's rights. */
  public static Access full(String user) {
    return new Access(user, null, null, true, true, false);
  }

  boolean isFull() {
    return equals(full(user));
  }
}
