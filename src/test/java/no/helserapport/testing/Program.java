package no.helserapport.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs the packaged jar, or any other program, as a process of its own. */
public final class Program {
  public static final Path JAR = Path.of("target", "helserapport.jar").toAbsolutePath();

  private final Process process;
  private final Path out;
  private final Path err;

  private Program(Path directory, Map<String, String> environment, List<String> command)
      throws IOException {
    out = Files.createTempFile(JAR.getParent(), "program", ".out");
    err = Files.createTempFile(JAR.getParent(), "program", ".err");
    ProcessBuilder builder = new ProcessBuilder(command).directory(directory.toFile());
    builder.environment().keySet().removeIf(name -> name.startsWith("HELSERAPPORT"));
    builder.environment().putAll(environment);
    process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
  }

  public static Program start(Path directory, Map<String, String> environment, String... command)
      throws IOException {
    return new Program(directory, environment, List.of(command));
  }

  /** Starts a jar in the heap that the product is held to. */
  public static Program startJar(Path jar, Map<String, String> environment, String... arguments)
      throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        new ArrayList<>(
            List.of(java, "-Xmx256m", "-XX:TieredStopAtLevel=1", "-jar", jar.toString()));
    command.addAll(List.of(arguments));
    return new Program(jar.getParent(), environment, command);
  }

  public boolean isAlive() {
    return process.isAlive();
  }

  /** Waits until standard output has a match for the pattern, and gives it. */
  public String awaitOutput(String pattern) throws IOException, InterruptedException {
    while (true) {
      Matcher match = Pattern.compile(pattern).matcher(Files.readString(out));
      if (match.find()) {
        return match.group();
      }
      assertThat(process.isAlive())
          .as("still running; standard error was:%n%s", Files.readString(err))
          .isTrue();
      Thread.sleep(100);
    }
  }

  /** Ends it with SIGTERM, as a service manager does. */
  public Outcome terminate() throws IOException, InterruptedException {
    process.destroy();
    return outcome();
  }

  /** Ends it with SIGKILL. */
  public Outcome kill() throws IOException, InterruptedException {
    process.destroyForcibly();
    return outcome();
  }

  public Outcome outcome() throws IOException, InterruptedException {
    if (!process.waitFor(5, TimeUnit.MINUTES)) {
      process.destroyForcibly().waitFor();
    }
    Outcome outcome =
        new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
    Files.delete(out);
    Files.delete(err);
    return outcome;
  }
}
