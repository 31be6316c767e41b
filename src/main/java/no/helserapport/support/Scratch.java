package no.helserapport.support;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/**
 * One command's temporary files. They hold health data, so they are private, deleted on close, and
 * swept by the next command if this one is killed.
 */
public final class Scratch implements AutoCloseable {
  private static final String LOCK = ".lock";
  private static final String ELSEWHERE = ".elsewhere";

  /** Closing any channel to a file drops this process's lock on it, so ours are never probed. */
  private static final Set<Path> OPEN = ConcurrentHashMap.newKeySet();

  private final Path directory;
  private final FileChannel lock;

  private Scratch(Path directory, FileChannel lock) {
    this.directory = directory;
    this.lock = lock;
  }

  /** Makes a folder under {@code root}, and sweeps those of commands that no longer run. */
  public static synchronized Scratch open(Path root) throws IOException {
    Path real = PrivateFiles.createDirectories(root).toRealPath();
    try (FileChannel guard = PrivateFiles.open(real.resolve(LOCK))) {
      guard.lock();
      sweep(real);
      Path directory = PrivateFiles.createDirectories(real.resolve(UUID.randomUUID().toString()));
      FileChannel lock = PrivateFiles.open(directory.resolve(LOCK));
      lock.lock();
      OPEN.add(directory);
      return new Scratch(directory, lock);
    }
  }

  public Path directory() {
    return directory;
  }

  /** A fresh name in this folder. */
  public Path newPath(String suffix) {
    return directory.resolve(UUID.randomUUID() + suffix);
  }

  /** A fresh hidden name in the target's folder, for a file or folder to be renamed to it. */
  public synchronized Path beside(Path target) throws IOException {
    Path part = target.toAbsolutePath().resolveSibling("." + UUID.randomUUID() + ".part");
    PrivateFiles.createDirectories(Objects.requireNonNull(part.getParent()));
    Files.writeString(
        directory.resolve(ELSEWHERE),
        part.toUri() + "\n",
        StandardOpenOption.CREATE,
        StandardOpenOption.APPEND,
        StandardOpenOption.SYNC);
    return part;
  }

  /** Writes a private file that gets its name only when it is whole. */
  public void publish(Path target, PrivateFiles.Content content) throws IOException {
    if (Files.isDirectory(target)) {
      throw Failure.usage(target + " is a folder; name a file");
    }
    if (Files.exists(target) && !Files.isRegularFile(target)) {
      // A rename would replace the device or pipe itself.
      try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(target))) {
        content.writeTo(out);
      }
      return;
    }
    Path part = beside(target);
    try {
      PrivateFiles.write(part, content);
      PrivateFiles.rename(part, target);
    } finally {
      Files.deleteIfExists(part);
    }
  }

  @Override
  public void close() throws IOException {
    synchronized (Scratch.class) {
      try (lock;
          FileChannel guard = PrivateFiles.open(directory.resolveSibling(LOCK))) {
        guard.lock();
        delete(directory);
      } finally {
        OPEN.remove(directory);
      }
    }
  }

  private static void sweep(Path root) throws IOException {
    try (DirectoryStream<Path> folders = Files.newDirectoryStream(root, Files::isDirectory)) {
      for (Path folder : folders) {
        if (!OPEN.contains(folder) && isAbandoned(folder)) {
          delete(folder);
        }
      }
    }
  }

  private static boolean isAbandoned(Path folder) throws IOException {
    try (FileChannel probe = PrivateFiles.open(folder.resolve(LOCK))) {
      return probe.tryLock() != null;
    }
  }

  private static void delete(Path folder) throws IOException {
    Path elsewhere = folder.resolve(ELSEWHERE);
    if (Files.exists(elsewhere)) {
      for (String line : Files.readAllLines(elsewhere)) {
        // A line cut short by a crash could name the user's own folder.
        if (line.matches("file:.*/\\.[0-9a-f-]{36}\\.part")) {
          PrivateFiles.deleteTree(Path.of(URI.create(line)));
        }
      }
    }
    PrivateFiles.deleteTree(folder);
  }
}
