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
import java.security.MessageDigest;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.CRC32;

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

  /**
   * Changes with any file under these folders, classes too. A jar's own checksums make it quick.
   */
  public static String digest(List<String> folders) {
    Map<String, Long> checksums = new TreeMap<>();
    try {
      Path program =
          Path.of(Resources.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      if (Files.isDirectory(program)) {
        for (String folder : folders) {
          addChecksums(program, folder, checksums);
        }
      } else {
        List<String> starts = folders.stream().map(folder -> folder + "/").toList();
        try (JarFile jar = new JarFile(program.toFile())) {
          jar.stream()
              .filter(entry -> !entry.isDirectory() && startsWithAny(entry.getName(), starts))
              .forEach(entry -> checksums.put(entry.getName(), entry.getCrc()));
        }
      }
    } catch (IOException | URISyntaxException e) {
      throw Failure.of(e);
    }
    MessageDigest digest = Sha256.start();
    digest.update(checksums.toString().getBytes(UTF_8));
    return Sha256.finish(digest);
  }

  private static boolean startsWithAny(String name, List<String> starts) {
    for (String start : starts) {
      if (name.startsWith(start)) {
        return true;
      }
    }
    return false;
  }

  private static void addChecksums(Path root, String folder, Map<String, Long> checksums)
      throws IOException {
    try (Stream<Path> files = Files.walk(root.resolve(folder), FileVisitOption.FOLLOW_LINKS)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        CRC32 checksum = new CRC32();
        checksum.update(Files.readAllBytes(file));
        checksums.put(root.relativize(file).toString().replace('\\', '/'), checksum.getValue());
      }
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
