package no.helserapport.reader;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import no.helserapport.support.Failure;
import no.helserapport.support.Remark;

/**
 * Judges whether a file that is not Unicode is Windows-1252. Any bytes can be read as that, but
 * Western text has its accented letters one or two at a time and few signs inside words, while
 * other scripts and code pages come out as long runs of them and as rare signs.
 */
final class Windows1252 {
  private static final Charset CHARSET = Charset.forName("windows-1252");
  private static final String BY_BYTE = decodeEveryByte();

  /** Hardly met in a record, but letters in the DOS, Macintosh, Sámi and Central European pages. */
  private static final String RARE = "\uFFFDƒˆ˜‹›†Œ¤¦¨ª¬¯¸¹¾¿¡¢¥";

  /** The signs that can stand between two letters. */
  private static final String JOINING = "\u00A0\u00AD‘’´“”«»–—…·•×°µ";

  private static final String NORDIC = "æøåäöáéÆØÅÄÖÁÉ";
  private static final int LONG_RUN = 3;

  private long line = 1;
  private long firstOddLine;
  private long oddCharacters;
  private long plainLetters;

  // The run of characters outside ASCII that is being read.
  private boolean afterLetter;
  private int length;
  private int letters;
  private int foreignLetters;
  private int changes;
  private int dashes;
  private char last;
  private boolean rare;
  private boolean parting;

  private Windows1252() {}

  /** Refuses a file that is mostly implausible, and tells of one that is so in places. */
  static Charset confirm(Path file, String label, Consumer<Remark> doubts) throws IOException {
    Windows1252 scan = new Windows1252();
    try (InputStream in = Files.newInputStream(file)) {
      byte[] buffer = new byte[1 << 16];
      for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
        for (int i = 0; i < count; i++) {
          scan.take(buffer[i]);
        }
      }
    }
    scan.take((byte) '\n');
    if (scan.oddCharacters > scan.plainLetters) {
      throw Failure.usage(
          new Remark(
                  "the encoding is not UTF-8, UTF-16 or Windows-1252; save the file as UTF-8",
                  "tegnsettet er ikke UTF-8, UTF-16 eller Windows-1252; lagre filen som UTF-8")
              .about(label, scan.firstOddLine));
    }
    if (scan.oddCharacters > 0) {
      doubts.accept(
          new Remark(
                  "read as Windows-1252, which gives unlikely characters here; if the text is wrong, save the file as UTF-8",
                  "lest som Windows-1252, som gir usannsynlige tegn her; er teksten feil, lagre filen som UTF-8")
              .about(label, scan.firstOddLine));
    }
    return CHARSET;
  }

  private void take(byte value) {
    if (value < 0) {
      extendRun(BY_BYTE.charAt(value & 0xFF));
      return;
    }
    boolean letter = Character.isLetter(value);
    if (length > 0) {
      endRun(letter);
    }
    afterLetter = letter;
    line += value == '\n' ? 1 : 0;
  }

  private void extendRun(char character) {
    boolean isRare = RARE.indexOf(character) >= 0;
    boolean joins = JOINING.indexOf(character) >= 0;
    boolean letter = Character.isLetter(character) && !isRare && !joins;
    letters += letter ? 1 : 0;
    foreignLetters += letter && NORDIC.indexOf(character) < 0 ? 1 : 0;
    changes += length > 0 && character != last ? 1 : 0;
    dashes += character == '–' || character == '—' ? 1 : 0;
    rare |= isRare;
    parting |= !letter && !joins;
    last = character;
    length++;
  }

  private void endRun(boolean beforeLetter) {
    boolean signInWord = parting && afterLetter && beforeLetter;
    boolean pileOfLetters = letters >= LONG_RUN && foreignLetters > 0;
    boolean jumble = changes >= LONG_RUN && (parting || foreignLetters > 0 || dashes > 1);
    if (rare || signInWord || pileOfLetters || jumble) {
      oddCharacters += length;
      firstOddLine = firstOddLine == 0 ? line : firstOddLine;
    } else {
      plainLetters += letters;
    }
    length = 0;
    letters = 0;
    foreignLetters = 0;
    changes = 0;
    dashes = 0;
    rare = false;
    parting = false;
  }

  private static String decodeEveryByte() {
    byte[] bytes = new byte[256];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) i;
    }
    return new String(bytes, CHARSET);
  }
}
