package no.helserapport.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import no.helserapport.testing.Outcome;
import no.helserapport.testing.Program;
import no.helserapport.testing.TestSite;
import org.junit.jupiter.api.Test;

/** The launcher beside the jar, as the release archive has them. */
class LauncherIT {
  @Test
  void theFirstReportLeavesClassesForTheNextAndDamageToThemIsHarmless() throws Exception {
    try (TestSite site = TestSite.withSample()) {
      Path release = Files.createDirectories(site.path("med mellomrom"));
      Files.copy(Path.of("helserapport"), release.resolve("helserapport"));
      Files.createSymbolicLink(release.resolve("helserapport.jar"), Program.JAR);

      launch(site, "report", "--help");
      assertThat(cached(site)).as("help is no work to learn from").isEmpty();

      String[] report = {"report", "tvangsmidler-per-enhet", "--format", "csv"};
      Outcome first = launch(site, report);
      assertThat(first.out()).contains("\n");
      assertThat(sourceOfDriver(site)).contains("helserapport.jar");
      assertThat(cached(site)).singleElement().asString().endsWith(".jsa");

      assertThat(launch(site, report)).isEqualTo(first);
      assertThat(sourceOfDriver(site)).contains("shared objects file");

      Path archive = cached(site).get(0);
      byte[] bytes = Files.readAllBytes(archive);
      for (int i = bytes.length / 4; i < bytes.length / 2; i++) {
        bytes[i] ^= 1;
      }
      Files.delete(archive);
      Files.write(archive, bytes);
      assertThat(launch(site, report)).isEqualTo(first);
      assertThat(sourceOfDriver(site)).contains("helserapport.jar");
    }
  }

  private static Outcome launch(TestSite site, String... arguments) throws Exception {
    Map<String, String> environment = new HashMap<>(site.environment());
    environment.put("XDG_CACHE_HOME", site.path("cache").toAbsolutePath().toString());
    environment.put(
        "JAVA_OPTS", "-XX:TieredStopAtLevel=1 -Xlog:class+load:file=loaded.log::filecount=0");
    String[] command =
        Stream.concat(Stream.of("sh", "med mellomrom/helserapport"), Stream.of(arguments))
            .toArray(String[]::new);
    return Program.start(site.path(""), environment, command).outcome().exits(0);
  }

  private static String sourceOfDriver(TestSite site) throws IOException {
    return Files.readAllLines(site.path("loaded.log")).stream()
        .filter(line -> line.contains(" org.postgresql.Driver "))
        .findFirst()
        .orElseThrow();
  }

  private static List<Path> cached(TestSite site) throws IOException {
    try (Stream<Path> files = Files.walk(site.path("cache"))) {
      return files.filter(Files::isRegularFile).toList();
    }
  }
}
