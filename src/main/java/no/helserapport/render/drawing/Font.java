package no.helserapport.render.drawing;

import com.lowagie.text.pdf.BaseFont;
import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import net.sf.jasperreports.engine.JRStyle;
import no.helserapport.support.Failure;

/** A look at one size. It measures with the same font file that the PDF embeds. */
public record Font(Look look, float size, BaseFont face) {
  private static final Pattern LINE_BREAK = Pattern.compile("\\R");

  static Font of(Look look) {
    JRStyle style = look.style();
    try {
      String file = file(style.getFontName(), look.isBold());
      BaseFont face = BaseFont.createFont(file, BaseFont.IDENTITY_H, true);
      // OpenPDF leaves the parts of composed letters out of this list, which PDF/A does not allow.
      face.setIncludeCidSet(false);
      return new Font(look, style.getFontSize(), face);
    } catch (IOException e) {
      throw Failure.of(e);
    }
  }

  /** Where the jar has a font of the DejaVu family. */
  public static String file(String family, boolean bold) {
    return "net/sf/jasperreports/fonts/dejavu/"
        + family.replace(" ", "")
        + (bold ? "-Bold" : "")
        + ".ttf";
  }

  public Font sized(float points) {
    return new Font(look, points, face);
  }

  /** The distance from one line to the next. */
  public int leading() {
    return Math.round(size * 1.25f);
  }

  /** The distance from a line's top down to its baseline. */
  public float ascent() {
    return size * 0.96f;
  }

  /** The width of the text's longest line. */
  public int width(String text) {
    return widest(text, "\n");
  }

  /** The least width at which no word has to be broken. */
  public int longestWord(String text) {
    return widest(text, "\n ");
  }

  /** The text as lines no wider than given. Only a word that fills more than a line is broken. */
  public List<String> wrap(String text, int width) {
    String rest = printable(text);
    List<String> lines = new ArrayList<>();
    int start = 0;
    while (start < rest.length()) {
      int end = lineEnd(rest, start, width);
      lines.add(rest.substring(start, end).stripTrailing());
      start = end;
      while (start < rest.length() && rest.charAt(start) == ' ') {
        start++;
      }
      if (start < rest.length() && rest.charAt(start) == '\n') {
        start++;
      }
    }
    return lines;
  }

  /** The text with each character that the font lacks spelled out, as {@code [U+4E2D]}. */
  public String printable(String text) {
    if (isPlain(text)) {
      return text;
    }
    String composed =
        Normalizer.normalize(text, Normalizer.Form.NFC).replace("\u00ad", "").replace('\t', ' ');
    StringBuilder out = new StringBuilder();
    LINE_BREAK
        .matcher(composed)
        .replaceAll("\n")
        .codePoints()
        .forEach(
            code -> {
              if (code == '\n' || hasGlyph(code)) {
                out.appendCodePoint(code);
              } else {
                out.append(String.format("[U+%04X]", code));
              }
            });
    return out.toString();
  }

  private boolean hasGlyph(int code) {
    // A format character, such as a change of direction, would move other text unseen.
    return Character.isBmpCodePoint(code)
        && !Character.isISOControl(code)
        && Character.getType(code) != Character.FORMAT
        && face.charExists(code);
  }

  private static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || (c > '~' && c < 'À') || c > 'ž') {
        return false;
      }
    }
    return true;
  }

  private int widest(String text, String separators) {
    String shown = printable(text);
    long widest = 0;
    long current = 0;
    for (int i = 0; i < shown.length(); i++) {
      char c = shown.charAt(i);
      current = separators.indexOf(c) >= 0 ? 0 : current + face.getWidth(c);
      widest = Math.max(widest, current);
    }
    return points(widest);
  }

  private int lineEnd(String text, int start, int width) {
    long used = 0;
    int afterSpace = start;
    int afterHyphen = start;
    for (int i = start; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\n') {
        return i;
      }
      used += face.getWidth(c);
      if (c == ' ') {
        // A section sign stays with its number.
        afterSpace = i > start && text.charAt(i - 1) == '§' ? afterSpace : i;
      } else if (points(used) > width && i > start) {
        return afterSpace > start ? afterSpace : afterHyphen > start ? afterHyphen : i;
      } else if (c == '-' || c == '/') {
        afterHyphen = i + 1;
      }
    }
    return text.length();
  }

  private int points(long thousandths) {
    return (int) Math.ceil(thousandths * (double) size / 1000);
  }
}
