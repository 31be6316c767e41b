package no.helserapport.render;

import java.awt.FontFormatException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import no.helserapport.render.drawing.Font;
import no.helserapport.support.Failure;
import no.helserapport.support.Resources;

/** Lets Java's font system start on a machine that has no fonts, where it would otherwise crash. */
final class SystemFonts {
  private static final String PROPERTY = "sun.awt.fontconfig";
  private static boolean started;

  private SystemFonts() {}

  static synchronized void doWithout(Path scratch) throws IOException {
    // POI measures a system font for each new sheet, though our widths never use it.
    System.setProperty("org.apache.poi.ss.ignoreMissingFontSystem", "true");
    if (started
        || System.getProperty(PROPERTY) != null
        || !System.getProperty("os.name").equals("Linux")) {
      return;
    }
    Path file = Files.createTempFile(scratch, "fontconfig", ".properties");
    Files.writeString(file, "version=1\nsequence.allfonts=default\n");
    System.setProperty(PROPERTY, file.toString());
    // The file is read once, when the first font is loaded, and need not outlive the scratch
    // folder.
    try (InputStream in = Resources.open(Font.file("DejaVu Sans", false))) {
      java.awt.Font.createFont(java.awt.Font.TRUETYPE_FONT, in);
    } catch (FontFormatException e) {
      throw Failure.of(e);
    } finally {
      Files.delete(file);
    }
    started = true;
  }
}
