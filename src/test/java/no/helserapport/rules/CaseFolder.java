package no.helserapport.rules;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** One folder of rule cases, in the form that {@code src/test/resources/rules/README.md} gives. */
public final class CaseFolder {
  private static final Path ROOT = Path.of("src", "test", "resources", "rules");
  private static final String SETUP = "_setup.txt";
  private static final String INDENT = "    ";

  /** All ids have four digits, so that none is the start of another. */
  private static final AtomicInteger LAST_ID = new AtomicInteger(1000);

  /**
   * One patient's rows, and what the rules must make of them.
   *
   * @param about the rule ids, areas or severities whose findings count
   */
  record Case(
      String id,
      String title,
      List<String> about,
      boolean found,
      List<String> rows,
      List<String> says) {
    @Override
    public String toString() {
      return title;
    }
  }

  private final Path path;
  private final Map<String, List<String>> setup = new HashMap<>();

  public CaseFolder(String name) {
    path = ROOT.resolve(name);
    List<String> section = new ArrayList<>();
    for (String line : lines(path.resolve(SETUP))) {
      if (line.startsWith("[")) {
        section = setup.computeIfAbsent(heading(line), key -> new ArrayList<>());
      } else if (line.startsWith(INDENT)) {
        section.add(line.strip());
      }
    }
  }

  static List<CaseFolder> all() throws IOException {
    try (Stream<Path> folders = Files.list(ROOT)) {
      return folders
          .filter(Files::isDirectory)
          .sorted()
          .map(folder -> new CaseFolder(folder.getFileName().toString()))
          .toList();
    }
  }

  Path path() {
    return path;
  }

  List<String> section(String name) {
    return setup.getOrDefault(name, List.of());
  }

  List<Case> cases() throws IOException {
    try (Stream<Path> files = Files.list(path)) {
      return files
          .filter(file -> Files.isRegularFile(file) && !file.endsWith(SETUP))
          .sorted()
          .flatMap(file -> read(file).stream())
          .toList();
    }
  }

  private static List<Case> read(Path file) {
    List<Case> cases = new ArrayList<>();
    List<String> about = List.of();
    List<String> lines = lines(file);
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      String place = ROOT.relativize(file) + ":" + (i + 1);
      if (line.startsWith("[")) {
        about = List.of(heading(line).split(" "));
      } else if (line.matches("[+-]( .*)?")) {
        cases.add(
            new Case(
                String.valueOf(LAST_ID.incrementAndGet()),
                place + " " + about + " " + line,
                about,
                line.startsWith("+"),
                new ArrayList<>(),
                new ArrayList<>()));
      } else if (line.startsWith(INDENT + "> ")) {
        Case last = cases.get(cases.size() - 1);
        last.says().add(line.strip().substring(2).replace("$", last.id()));
      } else if (line.startsWith(INDENT)) {
        cases.get(cases.size() - 1).rows().add(line);
      } else if (!line.isBlank() && !line.startsWith("#")) {
        throw new IllegalArgumentException(place + " is neither a heading, a case nor a row");
      }
    }
    return cases;
  }

  private static String heading(String line) {
    return line.substring(1, line.indexOf(']'));
  }

  private static List<String> lines(Path file) {
    try {
      return Files.readAllLines(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
