package no.helserapport.render;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import no.helserapport.testing.TestSite;

/** Reads a PDF back with Poppler's tools, which share no code with what wrote it. */
public final class Poppler {
  private static final Pattern WORD =
      Pattern.compile(
          "<word xMin=\"([\\d.-]+)\" yMin=\"([\\d.-]+)\" xMax=\"([\\d.-]+)\" yMax=\"([\\d.-]+)\">(.*)</word>");

  /** A word and the box around it. */
  record Word(String text, double left, double top, double right, double bottom) {
    boolean overlaps(Word other) {
      return Math.min(right, other.right) - Math.max(left, other.left) > 0.5
          && Math.min(bottom, other.bottom) - Math.max(top, other.top) > 1;
    }
  }

  private Poppler() {}

  public static List<String> pages(Path pdf) throws Exception {
    return List.of(run("pdftotext", "-layout", pdf.toString(), "-").split("\f"));
  }

  public static String text(Path pdf) throws Exception {
    return String.join("\n", pages(pdf));
  }

  static List<List<Word>> words(Path pdf) throws Exception {
    return Stream.of(run("pdftotext", "-bbox", pdf.toString(), "-").split("<page "))
        .skip(1)
        .map(page -> WORD.matcher(page).results().map(Poppler::word).toList())
        .toList();
  }

  static String run(String... command) throws Exception {
    TestSite.installed(command[0]);
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  private static Word word(MatchResult match) {
    IntToDoubleFunction edge = group -> Double.parseDouble(match.group(group));
    return new Word(
        match.group(5),
        edge.applyAsDouble(1),
        edge.applyAsDouble(2),
        edge.applyAsDouble(3),
        edge.applyAsDouble(4));
  }
}
