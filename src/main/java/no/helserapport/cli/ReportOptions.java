package no.helserapport.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import no.helserapport.batch.Installation;
import no.helserapport.render.Format;
import no.helserapport.report.Reports;
import no.helserapport.report.definition.ReportRequest;
import no.helserapport.store.Access;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that {@code check} and {@code report} share, and the running of either. */
final class ReportOptions {
  @Option(
      names = "--from",
      paramLabel = "DATE",
      description = "The period's first day (default: no limit).")
  @Nullable LocalDate from;

  @Option(
      names = "--to",
      paramLabel = "DATE",
      description = "The period's last day (default for a report: today).")
  @Nullable LocalDate to;

  @Option(
      names = "--unit",
      paramLabel = "ID",
      description = "This unit and every unit beneath it (default: all).")
  @Nullable String unit;

  @Option(names = "--patient", paramLabel = "ID", description = "One patient, by pasient.id.")
  @Nullable String patient;

  @Option(
      names = "--cohort",
      paramLabel = "GROUP",
      description = "The members of one statistikkgruppe.")
  @Nullable String cohort;

  @Option(names = "--type", paramLabel = "CODES", description = "These types, with commas between.")
  @Nullable String type;

  @Option(
      names = "--decided-by",
      paramLabel = "ID",
      description = "Decisions by one tjenesteyter.id.")
  @Nullable String decidedBy;

  @Option(
      names = "--sort",
      paramLabel = "KEYS",
      description = "Up to three keys, as key or key:desc.")
  List<String> sort = new ArrayList<>();

  @Option(
      names = "--levels",
      paramLabel = "lowest|all",
      description =
          "Sums for the units that rows name (default), or for every unit with all beneath it.")
  @Nullable String levels;

  @Option(names = "--suppress", description = "Hide the figures that rest on few people.")
  boolean suppress;

  @Option(
      names = "--round",
      description =
          "Round the figures, hide those that rest on few people, and keep to whole months.")
  boolean round;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "table, xlsx, pdf, rtf, csv or json (default: from the name of --out, else table).")
  @Nullable Format format;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "The file to write (default: standard output).")
  @Nullable Path out;

  @Option(names = "--as-of", paramLabel = "DATETIME", description = "The moment taken as now.")
  @Nullable OffsetDateTime asOf;

  /** Runs the report, with its own parameters or defaults in {@code more}. */
  Reports.Result<Path> run(Subcommand command, String id, Map<String, String> more)
      throws IOException {
    ReportRequest request = request(command, id, more);
    Format chosen = format != null ? format : out == null ? Format.TABLE : Format.of(out);
    try (Installation installation = command.open()) {
      Path target = out == null ? installation.scratch().newPath("") : out;
      Reports.Result<Path> result = new Reports(installation).write(request, chosen, target);
      Console console = command.console();
      if (out == null) {
        Files.copy(target, console.out());
      } else {
        console.err().println("Wrote " + out);
      }
      if (out != null || chosen != Format.TABLE) {
        result.heading().warnings().forEach(warning -> console.err().println("Merk: " + warning));
      }
      return result;
    }
  }

  /** Refuses wrong usage before a store is opened. */
  ReportRequest request(Subcommand command, String id, Map<String, String> more) {
    Map<String, String> options = new HashMap<>(more);
    options.putAll(given());
    ReportRequest request = new ReportRequest(id, options, Access.full(command.user()), asOf);
    Reports.checkUsage(command.site(), request);
    return request;
  }

  private Map<String, String> given() {
    Map<String, String> options = new HashMap<>();
    BiConsumer<String, @Nullable Object> add =
        (name, value) -> {
          if (value != null) {
            options.put(name, value.toString());
          }
        };
    add.accept("from", from);
    add.accept("to", to);
    add.accept("unit", unit);
    add.accept("patient", patient);
    add.accept("cohort", cohort);
    add.accept("type", type);
    add.accept("decided-by", decidedBy);
    add.accept("sort", sort.isEmpty() ? null : String.join(",", sort));
    add.accept("levels", levels);
    add.accept("round", round ? true : null);
    add.accept("suppress", suppress ? true : null);
    return options;
  }
}
