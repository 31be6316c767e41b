package no.helserapport.delivery.ledger;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.regex.Pattern;
import no.helserapport.support.Sha256;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Tells the workbooks of findings that exports wrote from a user's own or annotated ones. */
record WrittenWorkbooks(JdbcClient jdbc) {
  private static final Pattern NAMES = Pattern.compile("funn(-\\d+)?\\.xlsx");

  /** Called before the file gets its name, and kept whatever becomes of the export. */
  void remember(Path file) throws IOException {
    jdbc.sql("insert into ops.funnfil values (?) on conflict do nothing")
        .param(Sha256.of(file))
        .update();
  }

  boolean isOurs(Path file) throws IOException {
    return NAMES.matcher(String.valueOf(file.getFileName())).matches()
        && Files.isRegularFile(file)
        && Files.isReadable(file)
        && jdbc.sql("select exists (select from ops.funnfil where sha256 = ?)")
            .param(Sha256.of(file))
            .query(Boolean.class)
            .single();
  }

  /** The first name that is free, or that only a workbook of ours has. */
  String nameIn(Path folder) throws IOException {
    for (int number = 1; ; number++) {
      String name = number == 1 ? "funn.xlsx" : "funn-" + number + ".xlsx";
      Path file = folder.resolve(name);
      if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS) || isOurs(file)) {
        return name;
      }
    }
  }
}
