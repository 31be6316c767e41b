package no.helserapport.render;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Lets Java's font system start on a machine that has no fonts, where it would otherwise crash. */
final class SystemFonts {
  private static final String PROPERTY = "sun.awt.fontconfig";
  private static boolean started;

  private SystemFonts() {}

  static synchronized void doWithout(Path scratch) throws IOException {
    if (started
        || System.getProperty(PROPERTY) != null
        || !System.getProperty("os.name").equals("Linux")) {
      return;
    }
    Path file = Files.createTempFile(scratch, "fontconfig", ".properties");
    Files.writeString(file, "version=1\nsequence.allfonts=default\n");
    System.setProperty(PROPERTY, file.toString());
    // The file is read once, by the first use of a font, and need not outlive the scratch folder.
    new java.awt.Font(java.awt.Font.DIALOG, java.awt.Font.PLAIN, 1).getNumGlyphs();
    Files.delete(file);
    started = true;
  }
}
