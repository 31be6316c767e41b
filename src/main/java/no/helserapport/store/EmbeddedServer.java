package no.helserapport.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import no.helserapport.support.PrivateFiles;
import org.jspecify.annotations.Nullable;

/**
 * A share in a data directory's own PostgreSQL. The first command to need it starts it and the last
 * stops it; file locks keep the count, so that a killed command counts no longer.
 */
public final class EmbeddedServer implements AutoCloseable {
  /** File locks belong to the whole process, so shares within it are counted here. */
  private static final Map<Path, EmbeddedServer> SHARED = new HashMap<>();

  private final Path directory;
  private final FileChannel users;
  private @Nullable FileLock share;
  private int holders;

  private EmbeddedServer(Path directory) throws IOException {
    this.directory = directory;
    this.users = PrivateFiles.open(directory.resolve("users.lock"));
  }

  /** Takes a share, which {@link #close} gives back. */
  public static EmbeddedServer in(Path directory) throws IOException {
    Path real = PrivateFiles.createDirectories(directory).toRealPath();
    synchronized (SHARED) {
      EmbeddedServer server = SHARED.get(real);
      if (server == null) {
        server = new EmbeddedServer(real);
        SHARED.put(real, server);
      }
      server.holders++;
      return server;
    }
  }

  /** Starts the server unless it is up. Its port is new after each start. */
  public Login start() throws IOException {
    synchronized (SHARED) {
      try (FileChannel control = control()) {
        control.lock();
        if (share == null) {
          share = users.lock(0, Long.MAX_VALUE, true);
        }
        return new PostgresCluster(directory).start();
      }
    }
  }

  @Override
  public void close() throws IOException {
    synchronized (SHARED) {
      if (--holders > 0) {
        return;
      }
      SHARED.remove(directory);
      try (FileChannel control = control();
          users) {
        control.lock();
        if (share != null) {
          share.release();
        }
        if (users.tryLock() != null && Files.exists(directory.resolve("data/postmaster.pid"))) {
          new PostgresCluster(directory).stop();
        }
      }
    }
  }

  private FileChannel control() throws IOException {
    return PrivateFiles.open(directory.resolve("control.lock"));
  }
}
