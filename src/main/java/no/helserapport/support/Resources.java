package no.helserapport.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** The files packed into the jar. */
public final class Resources {
  private static final Map<String, List<String>> JAR_ENTRIES = new ConcurrentHashMap<>();

  private Resources() {}

  /** The sorted paths of all files at any depth under a folder such as {@code sql/reports}. */
  public static List<String> list(String folder) {
    URL url = Resources.class.getClassLoader().getResource(folder);
    if (url == null) {
      return List.of();
    }
    try {
      if (url.openConnection() instanceof JarURLConnection jar) {
        JarFile file = jar.getJarFile();
        return JAR_ENTRIES.computeIfAbsent(file.getName(), name -> entries(file)).stream()
            .filter(name -> name.startsWith(folder + "/"))
            .toList();
      }
      Path root = Path.of(url.toURI());
      try (Stream<Path> files = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
        return files
            .filter(Files::isRegularFile)
            .map(file -> folder + "/" + root.relativize(file).toString().replace('\\', '/'))
            .sorted()
            .toList();
      }
    } catch (IOException | URISyntaxException e) {
      throw Failure.of(e);
    }
  }

  public static InputStream open(String path) {
    InputStream in = Resources.class.getClassLoader().getResourceAsStream(path);
    if (in == null) {
      throw Failure.system("The program is incomplete: it lacks " + path);
    }
    return in;
  }

  public static String text(String path) {
    try (InputStream in = open(path)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw Failure.of(e);
    }
  }

  /** The file's name without folder and extension. */
  public static String stem(String path) {
    String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    return name.contains(".") ? name.substring(0, name.lastIndexOf('.')) : name;
  }

  public static String version() {
    return text("version.txt").strip();
  }

  private static List<String> entries(JarFile jar) {
    return jar.stream()
        .map(JarEntry::getName)
        .filter(name -> !name.endsWith("/") && !name.endsWith(".class"))
        .sorted()
        .toList();
  }
}
