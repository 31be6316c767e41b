package no.helserapport.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Map;
import no.helserapport.batch.Installation;
import no.helserapport.store.Access;
import no.helserapport.store.QueryText;
import no.helserapport.store.Snapshot;
import no.helserapport.support.Failure;
import no.helserapport.support.Period;
import no.helserapport.support.PrivateFiles;
import no.helserapport.support.Resources;
import no.helserapport.support.Sql;

/** NPR_ORD as one query would write it, and xmllint's validation of that file. */
final class XmlBaseline {
  private final Installation installation;

  XmlBaseline(Installation installation) {
    this.installation = installation;
  }

  /** The patients and units must have their numbers from an export. */
  void write(String unit, Period period, Path file) throws IOException {
    Map<String, String> constants = QueryText.standard(period, period.end());
    constants.put("unit", Sql.literal(unit));
    constants.put("program", Sql.literal("Helserapport " + Resources.version()));
    String query = QueryText.bind(Resources.text("benchmark/npr-ord.sql"), constants);
    try (Snapshot snapshot =
        installation.store().snapshot(Access.full("benchmark"), period.end())) {
      PrivateFiles.write(
          file,
          out -> {
            try {
              // No text holds the two control characters, so the XML comes out unquoted.
              snapshot
                  .transaction()
                  .copy()
                  .copyOut(
                      "copy ("
                          + query
                          + ") to stdout (format csv, delimiter E'\\x01', quote E'\\x02')",
                      out);
            } catch (SQLException e) {
              throw Failure.of(e);
            }
          });
    }
  }

  void validate(Path file) throws IOException, InterruptedException {
    Path folder = PrivateFiles.createDirectories(installation.scratch().newPath(""));
    for (String path : Resources.list("registries")) {
      Files.writeString(
          folder.resolve(path.substring(path.indexOf('/') + 1)), Resources.text(path));
    }
    Process xmllint;
    try {
      xmllint =
          new ProcessBuilder(
                  "xmllint",
                  "--nonet",
                  "--noout",
                  "--stream",
                  "--schema",
                  folder.resolve("npr-ord.xsd").toString(),
                  file.toString())
              .redirectErrorStream(true)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start();
    } catch (IOException missing) {
      throw Failure.system("xmllint is not installed; on Debian it is in libxml2-utils");
    }
    if (xmllint.waitFor() != 0) {
      throw Failure.system("xmllint did not find the baseline's file valid");
    }
  }
}
