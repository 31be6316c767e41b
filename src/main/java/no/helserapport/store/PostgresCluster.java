package no.helserapport.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.SecureRandom;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.OptionalInt;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import no.helserapport.support.Failure;
import no.helserapport.support.PrivateFiles;

/** The embedded server's files and process. Its caller sees to it that one call runs at a time. */
final class PostgresCluster {
  static final String USER = "helserapport";

  private static final int START_ATTEMPTS = 20;
  private static final Duration LONGEST_STOP = Duration.ofMinutes(10);
  private static final String SETTINGS =
      """
      listen_addresses = '127.0.0.1'
      unix_socket_directories = ''
      fsync = on
      shared_buffers = 256MB
      max_wal_size = 4GB
      wal_level = minimal
      max_wal_senders = 0
      # Errors and statements can quote patient data, so only fatal ones are logged.
      log_min_messages = fatal
      log_min_error_statement = panic
      log_error_verbosity = terse
      log_checkpoints = off
      """;

  /** A restore locks some 7,300 objects. Given at each start, so that older stores get it too. */
  private static final String MORE_LOCKS = "-c max_locks_per_transaction=256";

  private final Path directory;
  private final Path data;
  private final Path pidFile;
  private final Path log;
  private final PostgresBinaries binaries;

  PostgresCluster(Path directory) throws IOException {
    this.directory = directory;
    this.data = directory.resolve("data");
    this.pidFile = data.resolve("postmaster.pid");
    this.log = directory.resolve("control.log");
    this.binaries = PostgresBinaries.unpackedIn(directory);
  }

  /** Creates and starts the server as needed. */
  Login start() throws IOException {
    if (!Files.isDirectory(data)) {
      create();
    }
    requireSameMajorVersion();
    String password = Files.readString(directory.resolve("password")).strip();
    // A killed server's processes linger for a moment, and a free port can be taken meanwhile.
    for (int attempt = 0; attempt < START_ATTEMPTS; attempt++) {
      OptionalInt port = readyPort();
      if (port.isPresent()) {
        String url = "jdbc:postgresql://127.0.0.1:" + port.getAsInt() + "/postgres";
        return new Login(url, USER, password);
      }
      if (!launch()) {
        LockSupport.parkNanos(Duration.ofMillis(50L * (attempt + 1)).toNanos());
      }
    }
    throw failure("start", directory.resolve("server.log"));
  }

  /** Waits here, since pg_ctl looks only ten times a second. */
  void stop() throws IOException {
    if (!binaries.run(log, "pg_ctl", "stop", "-D", data.toString(), "-m", "fast", "--no-wait")) {
      return;
    }
    Instant limit = Instant.now().plus(LONGEST_STOP);
    while (isRunning() && Instant.now().isBefore(limit)) {
      LockSupport.parkNanos(Duration.ofMillis(5).toNanos());
    }
  }

  private boolean isRunning() throws IOException {
    List<String> lines = pidLines();
    return !lines.isEmpty() && isPostgres(Long.parseLong(lines.get(0)));
  }

  private List<String> pidLines() throws IOException {
    try {
      return Files.readAllLines(pidFile);
    } catch (NoSuchFileException notRunning) {
      return List.of();
    }
  }

  private boolean launch() throws IOException {
    int port;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    String serverLog = directory.resolve("server.log").toString();
    return binaries.run(
        log,
        "pg_ctl",
        "start",
        "-D",
        data.toString(),
        "-l",
        serverLog,
        "-t",
        "600",
        "-o",
        "-p " + port + " " + MORE_LOCKS);
  }

  /** The port of a server that is up, whichever command started it. */
  private OptionalInt readyPort() throws IOException {
    List<String> lines = pidLines();
    if (lines.size() < 8) {
      return OptionalInt.empty();
    }
    if (!isPostgres(Long.parseLong(lines.get(0)))) {
      // PostgreSQL would take a zombie or a reused pid for a live server. The rest of the file
      // stays, since it lets a new server wait for lingering backends.
      Files.write(pidFile, Stream.concat(Stream.of(unusedPid()), lines.stream().skip(1)).toList());
      return OptionalInt.empty();
    }
    return lines.get(7).startsWith("ready")
        ? OptionalInt.of(Integer.parseInt(lines.get(3)))
        : OptionalInt.empty();
  }

  /** One above the highest pid that Linux can give. */
  private static String unusedPid() {
    return String.valueOf((1 << 22) + 1);
  }

  /** A live server's working directory is its data directory. */
  private boolean isPostgres(long pid) {
    try {
      return Files.isSameFile(Path.of("/proc", String.valueOf(pid), "cwd"), data);
    } catch (IOException goneOrNotOurs) {
      return false;
    }
  }

  private void create() throws IOException {
    byte[] secret = new byte[24];
    new SecureRandom().nextBytes(secret);
    Path password = directory.resolve("password");
    PrivateFiles.write(
        password, out -> out.write(HexFormat.of().formatHex(secret).getBytes(UTF_8)));
    // A fresh name, since the initdb of a killed command may still be writing to its own.
    Path partial = directory.resolve("creating-" + UUID.randomUUID());
    boolean created =
        binaries.run(
            log,
            "initdb",
            "-D",
            partial.toString(),
            "-U",
            USER,
            "--pwfile=" + password,
            "--auth=scram-sha-256",
            // Stretching adds nothing to 192 random bits, and would slow every connection.
            "--set=scram_iterations=1",
            "--encoding=UTF8",
            "--locale=C",
            "--locale-provider=icu",
            "--icu-locale=nb-NO",
            "--data-checksums");
    if (!created) {
      throw failure("be created", log);
    }
    Files.writeString(
        partial.resolve("postgresql.conf"),
        SETTINGS,
        StandardOpenOption.APPEND,
        StandardOpenOption.SYNC);
    PrivateFiles.rename(partial, data);
  }

  private void requireSameMajorVersion() throws IOException {
    String stored = Files.readString(data.resolve("PG_VERSION")).strip();
    if (!PostgresBinaries.VERSION.startsWith(stored + ".")) {
      throw Failure.system(
          "The store was made by PostgreSQL %s and this program has %s; back it up with the program that made it, and restore it with this one"
              .formatted(stored, PostgresBinaries.VERSION));
    }
  }

  private Failure failure(String what, Path preferredLog) throws IOException {
    Path source = Files.exists(preferredLog) ? preferredLog : log;
    List<String> lines = new String(Files.readAllBytes(source), UTF_8).lines().toList();
    String cause =
        lines.stream()
            .filter(line -> line.matches(".*(FATAL|PANIC|error|unshare).*"))
            .reduce((earlier, later) -> later)
            .orElse("see " + source);
    boolean full = Files.getFileStore(directory).getUsableSpace() < 1 << 20;
    return Failure.system(
        "The embedded PostgreSQL could not "
            + what
            + ": "
            + (full || cause.contains("No space left") ? "the disk is full" : cause));
  }
}
