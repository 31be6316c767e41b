package no.helserapport.backup;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import no.helserapport.support.Resources;
import no.helserapport.testing.TestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Every later version must open these backups, so never remake or remove one. Each holds the sample
 * with its corrections, a user, a job with a kept report, and a delivery.
 */
class EarlierBackupsTest {
  private static final Path FOLDER = Path.of("src", "test", "resources", "backups");

  static Stream<Path> backups() {
    return Stream.of(FOLDER.toFile().list()).sorted().map(FOLDER::resolve);
  }

  @ParameterizedTest
  @MethodSource("backups")
  void opensWithItsRecordsUsersAndLedger(Path backup) {
    try (TestSite site = TestSite.empty()) {
      site.run("restore", backup.toString()).exits(0);
      assertHasTheSample(site);
      assertThat(site.run("user", "list").exits(0).out()).contains("kari", "PHV");
      assertThat(site.run("run").exits(0).out()).contains("Egen jobb");
      assertThat(
              site.jdbc()
                  .sql("select jobb || ' ' || tilstand from ops.kjoring")
                  .query(String.class)
                  .list())
          .containsExactly("egen DONE");
      site.run("delivery", "fetch", "1", "--out", site.path("fetched").toString()).exits(0);
      assertThat(site.path("fetched").toFile().list()).hasSize(3).contains("manifest.json");
    }
  }

  @Test
  void aBackupFromBeforeAMigrationIsMigratedOn() throws IOException {
    try (TestSite site = TestSite.empty()) {
      Path older =
          Files.copy(
              FOLDER.resolve("schema-12.zip"),
              site.write("older.zip", ""),
              StandardCopyOption.REPLACE_EXISTING);
      try (FileSystem zip = FileSystems.newFileSystem(older)) {
        Path entry = zip.getPath(Manifest.ENTRY);
        ObjectNode manifest = (ObjectNode) JsonMapper.shared().readTree(Files.readString(entry));
        String twelfth = Resources.text("sql/migrations/V12__schedule.sql");
        ((ArrayNode) manifest.get("tables"))
            .removeIf(
                table ->
                    twelfth.contains("create table ops." + table.get("name").asString() + " "));
        ((ObjectNode) manifest.get("sequences"))
            .remove(List.of("ops.kjoring_id_seq", "ops.utdata_id_seq"));
        Files.writeString(entry, manifest.put("schema", 11).toString());
      }
      site.run("restore", older.toString()).exits(0);
      assertHasTheSample(site);
      assertThat(site.run("run", "opprydding").exits(0).out()).startsWith("Run 1 ");
    }
  }

  private static void assertHasTheSample(TestSite site) {
    assertThat(site.jdbc().sql("select count(*) from store.pasient").query(Long.class).single())
        .isEqualTo(169);
    assertThat(site.json("report aktivitet --from 2026-01-01 --to 2026-11-30").exits(0).rows())
        .isNotEmpty();
  }
}
