package no.helserapport.delivery.selection;

import no.helserapport.reader.Names;
import no.helserapport.support.Failure;
import org.jspecify.annotations.Nullable;

/** XML 1.0 cannot hold most control characters, even escaped. */
public final class XmlText {
  private XmlText() {}

  public static void require(@Nullable String text, String table, String id, String column) {
    for (int i = 0; text != null && i < text.length(); i++) {
      char character = text.charAt(i);
      if (character < ' ' ? "\t\n\r".indexOf(character) < 0 : character >= 0xFFFE) {
        throw Failure.data(
            "%s %s has a character that XML cannot hold (U+%04X) in %s; correct it in the source and import it again"
                .formatted(table, Names.printable(id), (int) character, column));
      }
    }
  }
}
