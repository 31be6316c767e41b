package no.helserapport.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import no.helserapport.support.Failure;

/**
 * Starts this program again, in the heap that the targets are set for.
 *
 * @param java the command that starts Java on this program
 * @param launcher the script that started this run; empty if none did
 */
public record Processes(List<String> java, String launcher) {
  public static final String HEAP = "-Xmx256m";

  /** For work that is timed from within. */
  ProcessBuilder worker(String... arguments) {
    return process(java, arguments);
  }

  /** Started the way that the user started the benchmark. */
  ProcessBuilder command(String... arguments) {
    ProcessBuilder builder =
        process(launcher.isEmpty() ? java : List.of("sh", launcher), arguments);
    builder.environment().merge("JAVA_OPTS", HEAP, (given, heap) -> given + " " + heap);
    return builder;
  }

  void run(String... arguments) throws IOException, InterruptedException {
    int status =
        command(arguments)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start()
            .waitFor();
    if (status != 0) {
      throw Failure.system("'" + String.join(" ", arguments) + "' ended with status " + status);
    }
  }

  void importInto(Path site, Path delivery) throws IOException, InterruptedException {
    run("import", delivery.toString(), "--data-dir", site.toString());
  }

  private static ProcessBuilder process(List<String> program, String... arguments) {
    ProcessBuilder builder =
        new ProcessBuilder(Stream.concat(program.stream(), Stream.of(arguments)).toList());
    // Above all, the site's own database must not be touched.
    builder.environment().keySet().removeIf(name -> name.startsWith("HELSERAPPORT_"));
    return builder;
  }
}
