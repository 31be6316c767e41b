package no.helserapport.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import no.helserapport.site.Site;
import no.helserapport.support.Failure;
import no.helserapport.support.Scratch;

/** The files that a site has put in its data directory, as a backup holds them. */
final class SiteFiles {
  private static final String SETTINGS = "helserapport.properties";
  private static final List<String> FOLDERS =
      List.of("reports", "rules", "jobs", "sources", "drivers", "schemas", "xslt");

  private SiteFiles() {}

  /** Paths within the data directory, with forward slashes. */
  static List<String> list(Site site) {
    Stream<Path> settings =
        Stream.of(site.directory().resolve(SETTINGS)).filter(Files::isRegularFile);
    return Stream.concat(
            settings, FOLDERS.stream().flatMap(folder -> site.files(folder, "").stream()))
        .map(file -> site.directory().relativize(file).toString().replace(File.separatorChar, '/'))
        .toList();
  }

  static void copy(Site site, String name, OutputStream out) throws IOException {
    Path file = site.directory().resolve(name);
    if (name.equals(SETTINGS)) {
      out.write(withoutDatabase(Files.readString(file)).getBytes(UTF_8));
    } else {
      Files.copy(file, out);
    }
  }

  /** Refuses a name that would put a file anywhere else. */
  static Path place(Site site, String name) {
    Path file = site.directory().resolve(name).normalize();
    boolean known =
        name.equals(SETTINGS)
            || FOLDERS.stream()
                .map(site.directory()::resolve)
                .anyMatch(folder -> file.startsWith(folder) && !file.equals(folder));
    if (!known) {
      throw Failure.usage("The backup names a file outside the site's own folders: " + name);
    }
    return file;
  }

  /**
   * Puts a file in place. A different one that is there is kept, and the backup's is put beside it.
   */
  static void restore(Path copy, Path target, Scratch scratch, Consumer<String> messages)
      throws IOException {
    if (!Files.exists(target)) {
      scratch.publish(target, out -> Files.copy(copy, out));
    } else if (Files.mismatch(copy, target) >= 0) {
      Path beside = target.resolveSibling(target.getFileName() + ".restored");
      scratch.publish(beside, out -> Files.copy(copy, out));
      messages.accept(
          "Kept "
              + target
              + ", which differs from the backup's; that one is "
              + beside.getFileName());
    }
  }

  /** A restored copy must never point at the database that the backup came from. */
  private static String withoutDatabase(String settings) {
    return settings.replaceAll("(?m)^[ \\t]*db\\.(url|user|password)\\b(.*\\\\\\R)*.*\\R?", "");
  }
}
