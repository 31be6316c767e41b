package no.helserapport.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import no.helserapport.delivery.selection.ExportRequest;
import no.helserapport.generate.Generator;
import no.helserapport.store.Access;
import no.helserapport.store.QueryText;
import no.helserapport.store.Snapshot;
import no.helserapport.store.Store;
import no.helserapport.support.Failure;
import no.helserapport.support.PrivateFiles;
import no.helserapport.support.Resources;
import no.helserapport.support.Scratch;
import no.helserapport.support.Sql;

/** A message as one query would write it, and xmllint's validation of that file. */
enum XmlBaseline {
  NPR_ORD("npr", Generator.TRUST),
  KPR_IPL("iplos", Generator.MUNICIPALITY);

  private final String registry;
  private final String unit;

  XmlBaseline(String registry, String unit) {
    this.registry = registry;
    this.unit = unit;
  }

  /** The export of all the registry's messages. */
  ExportRequest delivery(Path out) {
    return ExportRequest.of(registry, unit, Worker.YEAR, Worker.YEAR.end(), Worker.USER, out);
  }

  /** The export that writes the same XML as the query. */
  ExportRequest request(Path out) {
    return delivery(out).withMessages(List.of(name())).with(ExportRequest.Choice.BARE);
  }

  /** The patients and units must have their numbers from an export. */
  void write(Store store, Path file) throws IOException {
    Map<String, String> constants = QueryText.standard(Worker.YEAR, Worker.YEAR.end());
    constants.put("unit", Sql.literal(unit));
    constants.put("program", Sql.literal("Helserapport " + Resources.version()));
    String query = QueryText.bind(Resources.text("benchmark/" + stem() + ".sql"), constants);
    try (Snapshot snapshot = store.snapshot(Access.full(Worker.USER), Worker.YEAR.end())) {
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

  void validate(Path file, Scratch scratch) throws IOException, InterruptedException {
    Path folder = PrivateFiles.createDirectories(scratch.newPath(""));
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
                  folder.resolve(stem() + ".xsd").toString(),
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

  private String stem() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
