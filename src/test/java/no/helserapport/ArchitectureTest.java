package no.helserapport;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import no.helserapport.cli.Main;
import org.junit.jupiter.api.Test;

/** Holds the packages and their rooms to the order of the tables in docs/architecture.md. */
class ArchitectureTest {
  private static final String ROOT = "no.helserapport.";
  private static final Path SOURCES = Path.of("src/main/java/no/helserapport");

  @Test
  void packagesAndRoomsUseOnlyThoseInEarlierRows() throws IOException {
    Map<String, Integer> rows = documentedRows();
    List<String> breaches = new ArrayList<>();
    URL classes = Main.class.getProtectionDomain().getCodeSource().getLocation();
    int checked = 0;
    for (JavaClass origin :
        new ClassFileImporter().importUrl(new URL(classes, "no/helserapport/"))) {
      if (!Files.exists(sourceOf(origin))) {
        continue;
      }
      checked++;
      for (Dependency dependency : origin.getDirectDependenciesFromSelf()) {
        JavaClass target = dependency.getTargetClass().getBaseComponentType();
        if (target.getName().startsWith(ROOT) && !mayUse(room(origin), room(target), rows)) {
          breaches.add(dependency.getDescription());
        }
      }
    }
    assertThat(checked).isGreaterThan(rows.size());
    assertThat(breaches).isEmpty();
  }

  @Test
  void everyPackageAndRoomIsDocumentedAndSaysItsJob() throws IOException {
    List<Path> folders = sources().stream().map(Path::getParent).distinct().toList();
    assertThat(folders)
        .map(folder -> SOURCES.relativize(folder).toString().replace(File.separatorChar, '.'))
        .containsExactlyInAnyOrderElementsOf(documentedRows().keySet());
    assertThat(folders)
        .allSatisfy(
            folder ->
                assertThat(folder.resolve("package-info.java"))
                    .content()
                    .contains("/**", "@NullMarked"));
  }

  @Test
  void noTwoClassesHaveTheSameName() throws IOException {
    assertThat(sources())
        .map(file -> file.getFileName().toString())
        .filteredOn(name -> !name.equals("package-info.java"))
        .isNotEmpty()
        .doesNotHaveDuplicates();
  }

  private static boolean mayUse(String from, String to, Map<String, Integer> rows) {
    if (!area(from).equals(area(to))) {
      return rows.get(area(to)) < rows.get(area(from));
    }
    return from.equals(to)
        || from.equals(area(from))
        || (!to.equals(area(to)) && rows.get(to) < rows.get(from));
  }

  private static List<Path> sources() throws IOException {
    try (Stream<Path> files = Files.walk(SOURCES)) {
      return files.filter(Files::isRegularFile).toList();
    }
  }

  private static Map<String, Integer> documentedRows() throws IOException {
    String page = Files.readString(Path.of("docs/architecture.md"));
    List<String> lines =
        page.substring(page.indexOf("## Packages"), page.indexOf("## The store"))
            .lines()
            .filter(line -> line.startsWith("| `"))
            .toList();
    Map<String, Integer> rows = new HashMap<>();
    for (String line : lines) {
      Arrays.stream(line.split("\\|")[1].split(","))
          .forEach(name -> rows.put(name.replace("`", "").strip(), lines.indexOf(line)));
    }
    return rows;
  }

  private static Path sourceOf(JavaClass type) {
    return SOURCES.resolve(
        type.getName().substring(ROOT.length()).replaceFirst("\\$.*", "").replace('.', '/')
            + ".java");
  }

  private static String room(JavaClass type) {
    return type.getPackageName().substring(ROOT.length());
  }

  private static String area(String room) {
    return room.split("\\.")[0];
  }
}
