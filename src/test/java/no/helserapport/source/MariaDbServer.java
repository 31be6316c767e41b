package no.helserapport.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import no.helserapport.testing.TestSite;

/** The installed MariaDB, started on loopback with its data in a folder of its own. */
final class MariaDbServer implements AutoCloseable {
  static final String USER = "rapport";
  static final String PASSWORD = "bare-for-test";

  private static final int MOST_TRIES = 1200;

  private final Process process;
  private final int port;

  MariaDbServer(Path home) throws IOException, InterruptedException {
    Optional<String> program =
        Stream.of("/usr/sbin/mariadbd", "/usr/bin/mariadbd", "/usr/local/bin/mariadbd")
            .filter(path -> Files.isExecutable(Path.of(path)))
            .findFirst();
    TestSite.assume(program.isPresent(), "MariaDB is not installed");
    String installer = TestSite.installed("mariadb-install-db").toString();
    List<String> options =
        List.of(
            "--no-defaults",
            "--datadir=" + home.resolve("data"),
            "--user=" + System.getProperty("user.name"),
            "--innodb-log-file-size=4M",
            "--innodb-flush-method=nosync");
    Path log = home.resolve("log");
    assertThat(start(installer, options, log, "--skip-test-db").waitFor())
        .as(Files.readString(log))
        .isZero();
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    Path setUp =
        Files.writeString(
            home.resolve("init.sql"),
            """
            create database epj character set utf8mb4;
            grant all on epj.* to '%s'@'127.0.0.1' identified by '%s';
            """
                .formatted(USER, PASSWORD));
    process =
        start(
            program.get(),
            options,
            log,
            "--bind-address=127.0.0.1",
            "--skip-name-resolve",
            "--port=" + port,
            "--socket=" + home.resolve("socket"),
            "--init-file=" + setUp);
    awaitLogin(log);
  }

  private static Process start(String program, List<String> options, Path log, String... more)
      throws IOException {
    List<String> command =
        Stream.of(List.of(program), options, List.of(more)).flatMap(List::stream).toList();
    return new ProcessBuilder(command)
        .redirectErrorStream(true)
        .redirectOutput(log.toFile())
        .start();
  }

  private void awaitLogin(Path log) throws IOException, InterruptedException {
    for (int tries = 0; tries < MOST_TRIES && process.isAlive(); tries++) {
      try {
        connect().close();
        return;
      } catch (SQLException notYet) {
        Thread.sleep(100);
      }
    }
    close();
    throw new IOException("MariaDB did not start: " + Files.readString(log));
  }

  String url() {
    return "jdbc:mariadb://127.0.0.1:" + port + "/epj";
  }

  Connection connect() throws SQLException {
    return DriverManager.getConnection(url() + "?allowMultiQueries=true", USER, PASSWORD);
  }

  void execute(String statements) throws SQLException {
    try (Connection connection = connect()) {
      connection.createStatement().execute(statements);
    }
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
