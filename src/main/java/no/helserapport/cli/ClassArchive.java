package no.helserapport.cli;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import no.helserapport.support.PrivateFiles;

/**
 * Saves the classes that this command loaded as an archive for Java's class-data sharing, from
 * which the launcher starts the next. The launcher asks for it when the command has none for this
 * jar.
 */
final class ClassArchive {
  /** The archive's path without its ending. Its name is the command, a hyphen and a checksum. */
  private static final String WANTED = "helserapport.archive";

  /** A command that only gave help, or was refused, has loaded too little. */
  private static final String SIGN_OF_WORK = "org/springframework/batch/core/job/SimpleStepHandler";

  private static final int MOST_SECONDS = 120;

  private ClassArchive() {}

  /** Never fails: without an archive, the program only starts more slowly. */
  static void saveIfWanted() {
    String stem = System.getProperty(WANTED);
    if (stem == null) {
      return;
    }
    String own = stem + "." + ProcessHandle.current().pid();
    Path list = Path.of(own + ".classes");
    try {
      if (Files.readString(list).contains(SIGN_OF_WORK)) {
        Path archive = Path.of(stem + ".jsa");
        save(list, Path.of(own + ".part"), archive);
        deleteOthers(archive);
      }
      Files.deleteIfExists(list);
    } catch (IOException | InterruptedException notSaved) {
      // The command's own work is done, and its exit status stands.
    }
  }

  private static void save(Path list, Path part, Path archive)
      throws IOException, InterruptedException {
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xshare:dump",
                "-Xmx256m",
                "-XX:SharedClassListFile=" + list,
                "-XX:SharedArchiveFile=" + part,
                "-cp",
                System.getProperty("java.class.path"))
            .directory(Objects.requireNonNull(list.getParent()).toFile())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    if (java.waitFor(MOST_SECONDS, TimeUnit.SECONDS) && java.exitValue() == 0) {
      try (FileChannel written = FileChannel.open(part)) {
        written.force(true);
      }
      PrivateFiles.rename(part, archive);
    } else {
      java.destroyForcibly().waitFor();
      // An empty archive tells the launcher not to ask again.
      PrivateFiles.open(archive).close();
    }
  }

  /** The same command's archives for earlier jars, and what killed commands have left. */
  private static void deleteOthers(Path archive) throws IOException {
    String name = archive.getFileName().toString();
    try (DirectoryStream<Path> files =
        Files.newDirectoryStream(
            Objects.requireNonNull(archive.getParent()), name.replaceFirst("-.*", "-*"))) {
      for (Path file : files) {
        if (!file.equals(archive)) {
          Files.deleteIfExists(file);
        }
      }
    }
  }
}
