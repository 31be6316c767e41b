package no.helserapport.site;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import no.helserapport.support.Failure;
import no.helserapport.support.PrivateFiles;

/** The data directory, with the site's settings and its own reports, rules and jobs. */
public record Site(Path directory, Settings settings) {

  /** Reads the settings; nothing is created until {@link #prepare}. */
  public static Site at(Path directory, Map<String, String> environment) {
    Path absolute = directory.toAbsolutePath().normalize();
    if (Files.exists(absolute) && !Files.isDirectory(absolute)) {
      throw Failure.usage("The data directory " + absolute + " is a file");
    }
    try {
      return new Site(absolute, new Settings(absolute, environment));
    } catch (IOException e) {
      throw Failure.of(e);
    }
  }

  /** Creates the data directory if it is missing, and closes it to other users. */
  public void prepare() throws IOException {
    PrivateFiles.restrict(PrivateFiles.createDirectories(directory));
  }

  /** The site's own files with this ending, at any depth in a folder of the data directory. */
  public List<Path> files(String folder, String ending) {
    Path root = directory.resolve(folder);
    if (!Files.isDirectory(root)) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(root)) {
      return files
          .filter(file -> Files.isRegularFile(file) && file.toString().endsWith(ending))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw Failure.of(e);
    }
  }
}
