package no.helserapport.crash;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import no.helserapport.store.EmbeddedServer;
import no.helserapport.store.Login;
import no.helserapport.testing.Outcome;
import no.helserapport.testing.TestSite;
import org.springframework.jdbc.core.simple.JdbcClient;

/** A data directory with its own embedded server, which a test may kill. It holds the sample. */
final class EmbeddedSite implements AutoCloseable {
  private final Path root;
  private final EmbeddedServer server;

  EmbeddedSite(Path root) throws IOException {
    this.root = root;
    this.server = EmbeddedServer.in(data().resolve("postgres"));
    server.start();
    run("import", TestSite.SAMPLE.resolve("extract").toString()).exits(0);
  }

  Path path(String name) {
    return root.resolve(name);
  }

  Path data() {
    return path("data");
  }

  Map<String, String> environment() {
    return Map.of("HELSERAPPORT_DATA", data().toString());
  }

  Outcome run(String... arguments) {
    return TestSite.run(environment(), arguments);
  }

  JdbcClient jdbc() {
    try {
      Login login = server.start();
      return JdbcClient.create(
          new org.springframework.jdbc.datasource.DriverManagerDataSource(
              login.url(), login.user(), login.password()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  List<String> texts(String query) {
    return jdbc().sql(query).query(String.class).list();
  }

  /** Sends SIGKILL to the server and all its processes, as a power cut would end them. */
  void killServer() throws IOException {
    long pid =
        Long.parseLong(Files.readAllLines(data().resolve("postgres/data/postmaster.pid")).get(0));
    ProcessHandle postmaster = ProcessHandle.of(pid).orElseThrow();
    List<ProcessHandle> children = postmaster.children().toList();
    postmaster.destroyForcibly();
    children.forEach(ProcessHandle::destroyForcibly);
  }

  /** Writes a delivery that gives every row of three of the sample's tables this revision. */
  Path revision(int number, Path folder) throws IOException {
    Files.createDirectories(folder);
    for (String table : List.of("episode.csv", "henvisning.csv", "klage.csv")) {
      List<String> lines = new ArrayList<>();
      for (String line : Files.readAllLines(TestSite.SAMPLE.resolve("extract").resolve(table))) {
        lines.add(line + ";" + (lines.isEmpty() ? "revisjon" : number));
      }
      Files.write(folder.resolve(table), lines);
    }
    return folder;
  }

  /** The revisions in the tables that {@link #revision} delivers; a whole store has one. */
  List<String> revisions() {
    return texts(
        "select revisjon from store.episode union select revisjon from store.henvisning union select revisjon from store.klage");
  }

  /** The files that no command should leave behind. */
  List<Path> leftovers() throws IOException {
    try (Stream<Path> all = Files.walk(root)) {
      return all.filter(
              path -> path.toString().endsWith(".part") || path.startsWith(data().resolve("tmp")))
          .filter(path -> !path.endsWith("tmp") && !path.endsWith("tmp/.lock"))
          .toList();
    }
  }

  @Override
  public void close() throws IOException {
    server.close();
  }
}
