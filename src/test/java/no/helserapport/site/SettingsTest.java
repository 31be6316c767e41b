package no.helserapport.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import no.helserapport.testing.Outcome;
import no.helserapport.testing.TestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SettingsTest {
  @Test
  void settingThatNothingReadsIsAWarningWithItsLineAndTheNearestName(@TempDir Path data)
      throws IOException {
    Files.writeString(
        data.resolve("helserapport.properties"),
        "\uFEFFmail.commission.PHV = kk@example.org\n# Små tall\nsuppress.treshold = 10\negen.grense = 3\n");
    Files.writeString(
        Files.createDirectory(data.resolve("rules")).resolve("egen.sql"),
        "/*\ntitle: a\nseverity: feil\ntable: episode\nsource: b\nmessage: c\naction: d\nsettings: {n: {key: egen.grense, default: 1}}\n*/\nselect");

    Outcome listed =
        TestSite.run(
            Map.of(
                "HELSERAPPORT_DATA", data.toString(),
                "HELSERAPPORT_MAIL_COMMISSION_HF", "kk@example.org",
                "HELSERAPPORT_DB_PASWORD", "hemmelig"),
            "report");

    assertThat(listed.exits(0).err().lines().filter(line -> line.startsWith("Warning")))
        .containsExactly(
            "Warning: unknown setting HELSERAPPORT_DB_PASWORD in the environment; the nearest is 'HELSERAPPORT_DB_PASSWORD'",
            "Warning: "
                + data.resolve("helserapport.properties")
                + ", line 3: unknown setting 'suppress.treshold'; the nearest is 'suppress.threshold'");
  }
}
