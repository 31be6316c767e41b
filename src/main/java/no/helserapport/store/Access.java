package no.helserapport.store;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one user may see. The views apply it, so no report can forget to.
 *
 * @param units the tops of the user's unit subtrees; null for all
 * @param patients the only patients the user may see; null for all in those units
 * @param seesPatients whether patients may be listed and named; if not, small numbers are protected
 * @param seesBlocked whether lists include what a patient has blocked
 * @param seesEditedOut whether lists include rows with status 81 (I6.115)
 * @param role the role that the user acts in, for the log
 * @param seesExactFigures whether one who may not see patients still gets figures unrounded
 */
public record Access(
    String user,
    @Nullable List<String> units,
    @Nullable List<String> patients,
    boolean seesPatients,
    boolean seesBlocked,
    boolean seesEditedOut,
    @Nullable String role,
    boolean seesExactFigures) {

  /** Access that is held in no portal role. */
  public Access(
      String user,
      @Nullable List<String> units,
      @Nullable List<String> patients,
      boolean seesPatients,
      boolean seesBlocked,
      boolean seesEditedOut) {
    this(user, units, patients, seesPatients, seesBlocked, seesEditedOut, null);
  }

  /** Access without exact figures of its own. */
  public Access(
      String user,
      @Nullable List<String> units,
      @Nullable List<String> patients,
      boolean seesPatients,
      boolean seesBlocked,
      boolean seesEditedOut,
      @Nullable String role) {
    this(user, units, patients, seesPatients, seesBlocked, seesEditedOut, role, false);
  }

  public Access withExactFigures() {
    return new Access(user, units, patients, seesPatients, seesBlocked, seesEditedOut, role, true);
  }

  /** The command line's rights. */
  public static Access full(String user) {
    return new Access(user, null, null, true, true, false);
  }

  public boolean isFull() {
    return units == null && patients == null && seesPatients && seesBlocked && !seesEditedOut;
  }
}
