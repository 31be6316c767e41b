package no.helserapport.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import no.helserapport.document.Chart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SystemFontsTest {

  /** Writes each format in a process of its own, since Java looks for fonts only once. */
  public static void main(String[] arguments) throws IOException {
    for (Format format : List.of(Format.XLSX, Format.PDF)) {
      Documents.write(
          Documents.of(Documents.charted(Chart.Kind.BAR)), format, Path.of(arguments[0]));
    }
  }

  @Test
  void reportsAreWrittenOnAMachineWithoutFonts(@TempDir Path folder) throws Exception {
    Path noFonts = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig/>");
    Poppler.run(
        "env",
        "FONTCONFIG_FILE=" + noFonts,
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-XX:TieredStopAtLevel=1",
        "-Djava.awt.headless=true",
        "-Duser.home=" + folder,
        "-cp",
        System.getProperty("java.class.path"),
        getClass().getName(),
        folder.toString());

    try (Stream<Path> files = Files.list(folder)) {
      assertThat(
              Poppler.text(
                  files.filter(file -> file.toString().endsWith(".pdf")).findFirst().orElseThrow()))
          .contains("Sør", "Side 1 av");
    }
  }
}
