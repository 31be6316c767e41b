package no.helserapport.crash;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import no.helserapport.store.EmbeddedServer;
import no.helserapport.store.Login;
import no.helserapport.support.Resources;
import no.helserapport.support.Sha256;
import no.helserapport.testing.Outcome;
import no.helserapport.testing.TestSite;
import org.springframework.jdbc.core.simple.JdbcClient;

/** A data directory with its own embedded server, which a test may kill. It holds the sample. */
final class EmbeddedSite implements AutoCloseable {
  /** It is next due in 2044, so it runs only when a test says so. */
  private static final String JOB =
      """
      title: Import, leveranse og rapport
      cron: "0 0 29 2 MON"
      period: year-to-previous-month
      steps:
        - import: inbox
        - {export: npr, units: [HF]}
        - {report: tvangsmidler-protokoll, for: commission, formats: [csv], units: [PHV]}
      """;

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

  /** Leaves one job, which imports the inbox, makes a delivery and stores a report. */
  void defineJob(String id) throws IOException {
    Files.createDirectories(data().resolve("jobs"));
    for (String builtIn : Resources.list("jobs")) {
      Files.writeString(data().resolve(builtIn), "enabled: false");
    }
    Files.writeString(data().resolve("jobs/" + id + ".yaml"), JOB);
  }

  /** Sends SIGKILL to the server and all its processes, as a power cut would end them. */
  void killServer() throws IOException {
    // The trap's sequences must outlive the crash.
    jdbc().sql("checkpoint").update();
    long pid =
        Long.parseLong(Files.readAllLines(data().resolve("postgres/data/postmaster.pid")).get(0));
    ProcessHandle postmaster = ProcessHandle.of(pid).orElseThrow();
    List<ProcessHandle> children = postmaster.children().toList();
    postmaster.destroyForcibly();
    children.forEach(ProcessHandle::destroyForcibly);
    // The signal takes a moment, in which the server would still be taken for a live one.
    while (Files.exists(Path.of("/proc", String.valueOf(pid), "cwd"))) {
      Thread.onSpinWait();
    }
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

  /** No temporary file, staged row, gap in the serial numbers or partial output is left. */
  void assertWhole() throws IOException {
    assertThat(leftovers()).isEmpty();
    assertThat(texts("select nspname from pg_namespace")).doesNotContain("staging");
    List<String> serials =
        texts("select lopenr from ops.leveranse_fil where lopenr is not null order by 1");
    assertThat(serials)
        .isEqualTo(IntStream.rangeClosed(1, serials.size()).mapToObj(String::valueOf).toList());
    assertThat(
            texts(
                "select id from ops.utdata u where storrelse is distinct from (select sum(length(innhold)) from ops.utdata_innhold where utdata_id = u.id)"))
        .isEmpty();
    List<String> archived = texts("select sha256 from ops.leveranse_fil");
    try (Stream<Path> files = Files.walk(Files.createDirectories(path("out")))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        assertThat(Sha256.of(file)).as("%s", file).isIn(archived);
      }
    }
  }

  /** The files that no command should leave behind. */
  private List<Path> leftovers() throws IOException {
    return filesBeneath(root).stream()
        .filter(path -> path.toString().endsWith(".part") || path.startsWith(data().resolve("tmp")))
        .filter(path -> !path.endsWith("tmp") && !path.endsWith("tmp/.lock"))
        .toList();
  }

  /** Not the running server's own, which come and go while they are listed. */
  private List<Path> filesBeneath(Path folder) throws IOException {
    List<Path> found = new ArrayList<>();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      for (Path entry : entries) {
        found.add(entry);
        if (Files.isDirectory(entry) && !entry.equals(data().resolve("postgres/data"))) {
          found.addAll(filesBeneath(entry));
        }
      }
    }
    return found;
  }

  @Override
  public void close() throws IOException {
    server.close();
  }
}
