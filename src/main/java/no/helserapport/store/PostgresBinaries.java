package no.helserapport.store;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import no.helserapport.support.Failure;
import no.helserapport.support.PrivateFiles;
import no.helserapport.support.Resources;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.tukaani.xz.XZInputStream;

/** The PostgreSQL programs packed in the jar, unpacked privately and run from there. */
final class PostgresBinaries {
  static final String VERSION = "18.7";

  private static final Duration TIME_LIMIT = Duration.ofMinutes(11);

  private static final String KEEP_MEMORY =
      "glibc.malloc.top_pad=16777216:glibc.malloc.mmap_threshold=33554432:glibc.malloc.trim_threshold=67108864";

  private final Path home;

  private PostgresBinaries(Path home) {
    this.home = home;
  }

  /** The caller holds the server's lock. */
  static PostgresBinaries unpackedIn(Path directory) throws IOException {
    Path home = directory.resolve("postgresql-" + VERSION);
    if (!Files.isDirectory(home)) {
      Path partial = directory.resolve("unpacking");
      PrivateFiles.deleteTree(partial);
      try {
        unpack(archive(), PrivateFiles.createDirectories(partial));
        PrivateFiles.rename(partial, home);
      } finally {
        PrivateFiles.deleteTree(partial);
      }
    }
    return new PostgresBinaries(home);
  }

  /** Runs a program to its end, and tells whether it succeeded. Its output replaces the log. */
  boolean run(Path log, String program, String... arguments) throws IOException {
    List<String> command = new ArrayList<>();
    if (new com.sun.security.auth.module.UnixSystem().getUid() == 0) {
      // PostgreSQL refuses to run as root; in a user namespace it is not.
      command.addAll(List.of("unshare", "-U"));
    }
    command.add(home.resolve("bin").resolve(program).toString());
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).directory(home.toFile());
    builder.environment().keySet().removeIf(name -> name.matches("(PG|LC_|LANG|HELSERAPPORT).*"));
    // Otherwise the C library hands memory back after each query, and the next must fault it in.
    builder.environment().putIfAbsent("GLIBC_TUNABLES", KEEP_MEMORY);
    Process process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    process.getOutputStream().close();
    try {
      return process.waitFor(TIME_LIMIT.toSeconds(), TimeUnit.SECONDS) && process.exitValue() == 0;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw Failure.system("Interrupted while waiting for " + program);
    }
  }

  private static String archive() {
    String platform = System.getProperty("os.name") + " " + System.getProperty("os.arch");
    return switch (platform) {
      case "Linux amd64" -> "postgres-linux-x86_64.txz";
      case "Linux aarch64" -> "postgres-linux-arm_64.txz";
      default ->
          throw Failure.system(
              "There is no embedded PostgreSQL for "
                  + platform
                  + "; set HELSERAPPORT_DB_URL to use an external server");
    };
  }

  private static void unpack(String archive, Path target) throws IOException {
    try (var tar =
        new TarArchiveInputStream(
            new XZInputStream(new BufferedInputStream(Resources.open(archive))))) {
      for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
        Path path = target.resolve(entry.getName()).normalize();
        PrivateFiles.createDirectories(Objects.requireNonNull(path.getParent()));
        if (entry.isSymbolicLink()) {
          Files.createSymbolicLink(path, Path.of(entry.getLinkName()));
        } else if (entry.isFile()) {
          Files.copy(tar, path);
          PrivateFiles.restrict(path);
        }
      }
    }
  }
}
