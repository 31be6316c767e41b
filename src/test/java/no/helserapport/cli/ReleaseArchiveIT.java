package no.helserapport.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipFile;
import no.helserapport.support.Resources;
import no.helserapport.testing.TestSite;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;

class ReleaseArchiveIT {
  private static final String NAME = "helserapport-" + Resources.version();

  @Test
  void holdsTheJarTheUnitAndEveryLibrarysLicence() throws IOException {
    Path file = Path.of("target", NAME + "-release.zip");
    TestSite.assume(
        Files.exists(file) || System.getProperty("quick") == null,
        "a quick build makes no archive");
    try (ZipFile archive = new ZipFile(file.toFile())) {
      assertThat(archive.getEntry(NAME + "/helserapport.jar").getSize())
          .isEqualTo(Files.size(Path.of("target", "helserapport.jar")));
      assertThat(text(archive, "helserapport")).startsWith("#!/bin/sh");
      assertThat(text(archive, "helserapport.service"))
          .contains("LANG=C.UTF-8", "helserapport.jar serve");
      assertThat(text(archive, "third-party/licences/lgpl_v3/license.txt"))
          .contains("LESSER GENERAL PUBLIC");
      assertThat(text(archive, "third-party/libraries.txt"))
          .contains("jasperreports", "openpdf")
          .doesNotContain("Unknown license", "junit");
      assertThat(
              JsonMapper.shared()
                  .readTree(text(archive, "sbom.json"))
                  .get("components")
                  .valueStream())
          .map(component -> component.get("name").asString())
          .contains("jasperreports", "postgresql", "poi-ooxml")
          .doesNotContain("junit-jupiter");
    }
  }

  private static String text(ZipFile archive, String name) throws IOException {
    return new String(
        archive.getInputStream(archive.getEntry(NAME + "/" + name)).readAllBytes(), UTF_8);
  }
}
