package no.helserapport.reader;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import no.helserapport.extract.Extract;
import no.helserapport.extract.ExtractTable;
import no.helserapport.support.Masking;
import no.helserapport.support.Remark;

/** Matches the names of files, sheets and columns however people spell them. */
public final class Names {
  private Names() {}

  /** The same for {@code Pårørende info}, {@code PAAROERENDE-INFO} and {@code parorende_info}. */
  public static String key(String name) {
    String lower = Normalizer.normalize(name, Normalizer.Form.NFD).toLowerCase(Locale.ROOT);
    StringBuilder key = new StringBuilder();
    for (int i = 0; i < lower.length(); i++) {
      char letter = lower.charAt(i);
      if (Character.isLetterOrDigit(letter)) {
        key.append(letter == 'æ' ? 'a' : letter == 'ø' ? 'o' : letter);
      }
    }
    return key.toString().replace("ae", "a").replace("oe", "o").replace("aa", "a");
  }

  /** The table that a file or sheet of this name holds. */
  public static Optional<ExtractTable> table(String name) {
    String key = key(name);
    return Extract.tables().stream().filter(table -> key(table.name()).equals(key)).findFirst();
  }

  /** The remark, ending with the table that is nearest to an unknown name. */
  public static Remark withTableHint(Remark remark, String name) {
    return remark.withHint(name, Extract.tables().stream().map(ExtractTable::name).toList());
  }

  /** A name or an id fit for a message: on one line, and without what could be a person number. */
  public static String printable(String text) {
    return Masking.personNumbers(text.replaceAll("\\p{Cc}", " "), "***");
  }
}
