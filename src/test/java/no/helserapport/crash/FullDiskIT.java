package no.helserapport.crash;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import no.helserapport.testing.Outcome;
import no.helserapport.testing.Program;
import no.helserapport.testing.TestSite;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Fills a small file system of the test's own. It is skipped where none can be mounted. */
class FullDiskIT {
  @TempDir Path root;
  private boolean mounted;

  @Test
  void fullOutputDiskLeavesNoFileAndUsesNoSerialNumber() throws Exception {
    mount("16k");
    try (TestSite site = TestSite.withSample()) {
      site.run("report", "vedtak", "--out", root.resolve("vedtak.json").toString())
          .refuses(3, "disk is full");
      site.run(("export npr --unit HF --from 2026-01-01 --to 2026-11-30 --out " + root).split(" "))
          .refuses(3, "disk is full");

      assertThat(root).isEmptyDirectory();
      assertThat(
              site.jdbc().sql("select count(*) from ops.leveranse_fil").query(Long.class).single())
          .isZero();
    }
  }

  @Test
  void fullDatabaseDiskLeavesTheStoreAsItWas(@TempDir Path elsewhere) throws Exception {
    mount("400m");
    try (EmbeddedSite site = EmbeddedSite.withSample(root)) {
      Path delivery = site.revision(2, elsewhere);
      Files.write(
          delivery.resolve("tilstand.csv"),
          Stream.concat(
                  Stream.of("id;episode_id;rekkefolge;kode"),
                  IntStream.range(0, 30_000).mapToObj(i -> "T" + i + ";EPI1;2;F20.0"))
              .toList());
      Path filler = root.resolve("filler");
      Files.write(filler, new byte[(int) Files.getFileStore(root).getUsableSpace() - 1_000_000]);

      site.run("import", delivery.toString()).refuses(3, "disk is full");
      Files.delete(filler);

      assertThat(site.revisions()).containsExactly("1");
      site.run("import", delivery.toString()).exits(0);
      assertThat(site.revisions()).containsExactly("2");
      site.assertWhole();
    }
  }

  @AfterEach
  void unmount() throws Exception {
    if (mounted) {
      Program.start(root.getParent(), Map.of(), "umount", "--lazy", root.toString()).outcome();
    }
  }

  private void mount(String size) throws Exception {
    Outcome mount =
        Program.start(
                root.getParent(),
                Map.of(),
                TestSite.installed("mount").toString(),
                "-t",
                "tmpfs",
                "-o",
                "size=" + size,
                "tmpfs",
                root.toString())
            .outcome();
    mounted = mount.status() == 0;
    TestSite.assume(mounted, "a file system cannot be mounted here: " + mount.err());
  }
}
