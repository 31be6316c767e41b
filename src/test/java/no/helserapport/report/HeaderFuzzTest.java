package no.helserapport.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import no.helserapport.report.definition.Catalog;
import no.helserapport.site.Site;
import no.helserapport.support.Failure;
import no.helserapport.support.Resources;
import no.helserapport.testing.Mutations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HeaderFuzzTest {
  private static final int TRIES = Integer.getInteger("fuzz.tries", 400);
  private static final List<String> PIECES =
      List.of(
          "\n",
          "  ",
          "\t",
          ": ",
          ", ",
          "{",
          "}",
          "[",
          "]",
          "[]",
          "{}",
          "\"",
          "'",
          "- ",
          "&a ",
          "*a",
          "!!x ",
          "-1",
          "99999999999",
          "%s",
          "\0",
          "\nextends: egen\n",
          "\nparts: [{extends: egen}]\n",
          "\nsort: {}\n");

  @Test
  void aDamagedHeaderIsReadOrRefusedWithItsFile(@TempDir Path data) throws IOException {
    List<String> originals = Resources.list("sql/reports");
    Path file = Files.createDirectories(data.resolve("reports")).resolve("egen.sql");
    Catalog catalog =
        new Catalog(Site.at(Files.writeString(file, "").getParent().getParent(), Map.of()));
    Random random = new Random(20261221);
    int refused = 0;
    for (int i = 0; i < TRIES; i++) {
      String original = Resources.text(originals.get(random.nextInt(originals.size())));
      int end = original.indexOf("\n*/");
      String header = Mutations.of(original.substring(0, end), PIECES, random);
      Files.writeString(file, header + original.substring(end));
      try {
        assertThat(catalog.find("egen").id()).isEqualTo("egen");
      } catch (Failure failure) {
        refused++;
        assertThat(failure.exitStatus()).as(header).isEqualTo(Failure.USAGE);
        assertThat(failure.getMessage()).as(header).contains(".sql");
      } catch (RuntimeException | StackOverflowError e) {
        throw new AssertionError(header, e);
      }
    }
    assertThat(refused).isStrictlyBetween(0, TRIES);
  }
}
