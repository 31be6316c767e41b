package no.helserapport.crash;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import javax.sql.DataSource;
import no.helserapport.store.EmbeddedServer;
import no.helserapport.store.Login;
import no.helserapport.support.PrivateFiles;
import no.helserapport.support.Resources;
import no.helserapport.support.Sha256;
import no.helserapport.testing.Outcome;
import no.helserapport.testing.Program;
import no.helserapport.testing.TestSite;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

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
  private SingleConnectionDataSource kept;
  private int outputs;

  private EmbeddedSite(Path root) throws IOException {
    this.root = root;
    this.server = EmbeddedServer.in(data().resolve("postgres"));
  }

  /** Copies a site that is made once for each build, since that is much quicker than making it. */
  static EmbeddedSite withSample(Path root) throws IOException, InterruptedException {
    Path home = PrivateFiles.createDirectories(Program.JAR.resolveSibling("test-embedded"));
    Path original = home.resolve("site");
    Path made = original.resolve("made-" + Files.getLastModifiedTime(Program.JAR).toMillis());
    try (FileChannel turn = PrivateFiles.open(home.resolve("lock"))) {
      turn.lock();
      if (!Files.exists(made)) {
        PrivateFiles.deleteTree(original);
        try (EmbeddedSite site = new EmbeddedSite(original)) {
          // What a killed process has written is safe with the kernel, synced or not.
          site.jdbc().sql("alter system set fsync = off").update();
          site.jdbc().sql("select pg_reload_conf()").query().singleValue();
          site.run("import", TestSite.SAMPLE.resolve("extract").toString()).exits(0);
        }
        Files.createFile(made);
      }
    }
    Program.start(original, Map.of(), "cp", "-a", "data", root.toString()).outcome().exits(0);
    return new EmbeddedSite(root);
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

  /** Runs a command line as {@link #arguments} reads it. */
  Outcome command(String line) {
    return run(arguments(line));
  }

  /** Fills in the site's {root}, a new folder for {out}, and the sample's period for {year}. */
  String[] arguments(String line) {
    outputs += line.contains("{out}") ? 1 : 0;
    return Stream.of(line.replace("{year}", "--from 2026-01-01 --to 2026-11-30").split(" "))
        .map(word -> word.replace("{root}", root.toString()))
        .map(word -> word.replace("{out}", lastOutput().toString()))
        .toArray(String[]::new);
  }

  Path lastOutput() {
    return path("out/" + outputs);
  }

  void write(String name, String text) throws IOException {
    Files.createDirectories(path(name).getParent());
    Files.writeString(path(name), text);
  }

  JdbcClient jdbc() {
    return JdbcClient.create(dataSource());
  }

  /** One connection that is kept, since tests poll. */
  DataSource dataSource() {
    if (kept == null) {
      kept = connect("postgres");
    }
    return kept;
  }

  SingleConnectionDataSource connect(String database) {
    try {
      Login login = server.start();
      return new SingleConnectionDataSource(
          login.url().replaceFirst("postgres$", database), login.user(), login.password(), true);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void disconnect() {
    if (kept != null) {
      kept.destroy();
      kept = null;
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
    disconnect();
    long pid =
        Long.parseLong(Files.readAllLines(data().resolve("postgres/data/postmaster.pid")).get(0));
    ProcessHandle postmaster = ProcessHandle.of(pid).orElseThrow();
    List<ProcessHandle> children = postmaster.children().toList();
    postmaster.destroyForcibly();
    children.forEach(ProcessHandle::destroyForcibly);
    // The signal takes a moment, in which the server would still be taken for a live one.
    while (Files.exists(Path.of("/proc", String.valueOf(pid), "cwd"))) {
      LockSupport.parkNanos(1_000_000);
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
    // KPR_IDE shares its number with KPR_IPL.
    String outOfTurn =
        """
        select navn from (
          select navn, lopenr, row_number() over (partition by register, orgnr order by lopenr) as turn
          from ops.leveranse_fil f join ops.leveranse l on l.id = f.leveranse_id
          where lopenr is not null and meldingstype <> 'KPR_IDE') t
        where lopenr <> turn
        """;
    assertThat(texts(outOfTurn)).isEmpty();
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
    disconnect();
    server.close();
  }
}
