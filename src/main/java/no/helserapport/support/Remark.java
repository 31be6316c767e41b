package no.helserapport.support;

import java.io.Serializable;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * A sentence for the user, in the command line's language and in the portal's.
 *
 * @param bokmal null for what only the operator can act on
 */
public record Remark(String english, @Nullable String bokmal) implements Serializable {
  public static Remark inEnglish(String english) {
    return new Remark(english, null);
  }

  /** The same, said of a file. */
  public Remark about(String file) {
    return new Remark(file + ": " + english, bokmal == null ? null : file + ": " + bokmal);
  }

  /** The same, said of a line in a file. */
  public Remark about(String file, long line) {
    return new Remark(
        file + ", line " + line + ": " + english,
        bokmal == null ? null : file + ", linje " + line + ": " + bokmal);
  }

  /** The same, ending with the known name that is nearest to the one given. */
  public Remark withHint(String given, Collection<String> known) {
    String hint =
        Spelling.nearest(given, known).map(name -> "; nærmest er «" + name + "»").orElse("");
    return new Remark(english + Spelling.hint(given, known), bokmal == null ? null : bokmal + hint);
  }
}
