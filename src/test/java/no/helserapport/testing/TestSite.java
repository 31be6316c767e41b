package no.helserapport.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import no.helserapport.batch.Installation;
import no.helserapport.cli.Console;
import no.helserapport.cli.Main;
import no.helserapport.site.Site;
import no.helserapport.support.PrivateFiles;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;
import org.springframework.jdbc.core.simple.JdbcClient;

/** A data directory and a database of its own, used through the command line as a user would. */
public final class TestSite implements AutoCloseable {
  /** The sample's answers are given for this moment. */
  public static final String AS_OF = "2026-12-01T00:00";

  public static final Path SAMPLE = Path.of("src", "test", "resources", "sample");

  private static String sampleDatabase;

  private final String database;
  private final Path root;
  private final Map<String, String> environment;

  private TestSite(String template) {
    database = TestServer.createDatabase(template);
    root = Path.of("target", "test-sites", database).toAbsolutePath();
    environment = new HashMap<>(TestServer.environment(database));
    environment.put("HELSERAPPORT_DATA", dataDirectory().toString());
  }

  public static TestSite empty() {
    return new TestSite(TestServer.migrated());
  }

  /** A site that holds the sample's first delivery. */
  public static synchronized TestSite withSample() {
    if (sampleDatabase == null) {
      TestSite first = empty();
      first.run("import", SAMPLE.resolve("extract").toString()).exits(0);
      sampleDatabase = first.database;
    }
    return new TestSite(sampleDatabase);
  }

  /** A new site with a copy of this one's database, which nobody may be connected to. */
  public TestSite copy() {
    return new TestSite(database);
  }

  /** The published schemas and examples; the test is skipped where they are not at hand. */
  public static Path official() {
    Path official = Path.of("..", "shared", "official");
    assume(Files.isDirectory(official), "the official files are not at hand");
    return official.toAbsolutePath().normalize();
  }

  /** A program by its name on the PATH or its full path; the test is skipped without it. */
  public static Path installed(String program) {
    Optional<Path> found =
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
            .map(folder -> Path.of(folder).resolve(program))
            .filter(Files::isExecutable)
            .findFirst();
    assume(found.isPresent(), program + " is not installed");
    return found.orElseThrow();
  }

  /** In CI nothing may be skipped. Elsewhere the reason is printed, since Maven only counts. */
  public static void assume(boolean met, String otherwise) {
    if (!met) {
      Assertions.assertNull(System.getenv("CI"), otherwise);
      System.out.println("Skipped: " + callingTest() + ", since " + otherwise);
      Assumptions.abort(otherwise);
    }
  }

  private static String callingTest() {
    return Arrays.stream(new Throwable().getStackTrace())
        .filter(frame -> frame.getClassName().matches("no\\.helserapport\\..*(Test|IT)"))
        .reduce((inner, outer) -> outer)
        .map(frame -> frame.getClassName().replaceFirst(".*\\.", "") + "." + frame.getMethodName())
        .orElse("a test");
  }

  /** Gives a setting, by its variable's name, to every later command. */
  public TestSite with(String variable, String value) {
    environment.put(variable, value);
    return this;
  }

  public Map<String, String> environment() {
    return environment;
  }

  public Path dataDirectory() {
    return root.resolve("data");
  }

  /** A place for the test's own files. */
  public Path path(String name) {
    return root.resolve(name);
  }

  public Path write(String name, String text) {
    try {
      Files.createDirectories(path(name).getParent());
      return Files.writeString(path(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Imports one delivery, given as pairs of a table's name and its CSV text. */
  public Outcome deliver(String... tablesAndTexts) {
    String folder = "delivery-" + UUID.randomUUID();
    for (int i = 0; i < tablesAndTexts.length; i += 2) {
      write(folder + "/" + tablesAndTexts[i] + ".csv", tablesAndTexts[i + 1]);
    }
    return run("import", path(folder).toString());
  }

  public Outcome run(String... arguments) {
    return run(environment, arguments);
  }

  /** Runs a command in this process, with exactly these variables. */
  public static Outcome run(Map<String, String> environment, String... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console =
        new Console(
            environment,
            InputStream.nullInputStream(),
            new PrintStream(out, true, UTF_8),
            new PrintStream(err, true, UTF_8));
    int status = Main.run(console, arguments);
    return new Outcome(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Runs a command line, split at spaces, with JSON output at {@link #AS_OF}. */
  public Outcome json(String commandLine) {
    return run((commandLine + " --format json --as-of " + AS_OF).split(" +"));
  }

  public Installation open() {
    return Installation.open(Site.at(dataDirectory(), environment));
  }

  public JdbcClient jdbc() {
    return TestServer.jdbc(database);
  }

  /** The first column of a query's rows. */
  public List<String> texts(String query) {
    return jdbc().sql(query).query((row, number) -> row.getString(1)).list();
  }

  @Override
  public void close() {
    TestServer.dropDatabase(database);
    try {
      PrivateFiles.deleteTree(root);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
