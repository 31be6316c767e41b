package no.helserapport.cli;

import java.io.IOException;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import no.helserapport.batch.Installation;
import no.helserapport.report.Reports;
import no.helserapport.report.definition.Catalog;
import no.helserapport.report.definition.Definition;
import no.helserapport.report.definition.Parameter;
import no.helserapport.report.definition.ReportRequest;
import no.helserapport.rules.CheckResult;
import no.helserapport.support.Failure;
import org.apache.commons.text.WordUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Unmatched;

@Command(modelTransformer = ReportCommand.OwnHelp.class)
final class ReportCommand extends Subcommand {
  private static final int WIDTH = 96;

  @Parameters(
      arity = "0..1",
      index = "0",
      paramLabel = "ID",
      description = "The report; without it they are listed.")
  @Nullable String id;

  @Mixin ReportOptions options = new ReportOptions();

  @Option(
      names = "--records",
      paramLabel = "COLUMN",
      description = "List the records behind this figure, with what each adds.")
  @Nullable String records;

  @Option(
      names = "--row",
      paramLabel = "KEY",
      description =
          "With --records: the figure's row, with commas between its keys (default: the total).")
  @Nullable String row;

  @Option(
      names = "--part",
      paramLabel = "ID",
      description = "The part that --records or --sort is about (default: the first that fits).")
  @Nullable String part;

  @Option(names = "--sql", description = "Print the report's query instead of running it.")
  boolean sql;

  /** A report's own parameters, which only its file knows. */
  @Unmatched List<String> rest = new ArrayList<>();

  /** Help depends on the report, so the command gives it itself. */
  static final class OwnHelp implements CommandLine.IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec spec) {
      OptionSpec help = spec.findOption("--help");
      return spec.remove(help).addOption(help.toBuilder().usageHelp(false).build());
    }
  }

  @Override
  public Integer call() throws IOException {
    if (help) {
      explain();
      return 0;
    }
    if (id == null) {
      return list();
    }
    if (sql) {
      ReportRequest request = options.request(this, id, ownParameters());
      try (Installation installation = open()) {
        console().out().print(new Reports(installation).sql(request));
      }
      return 0;
    }
    Optional<CheckResult> check = options.run(this, id, ownParameters()).check();
    check.ifPresent(
        ran ->
            ran.failures()
                .values()
                .forEach(
                    failure -> console().err().println("Could not run " + failure.getMessage())));
    return 0;
  }

  private int list() {
    if (!rest.isEmpty()) {
      throw Failure.usage("Unknown option " + rest.get(0) + " (see 'helserapport report --help')");
    }
    Catalog.Listing listing = new Catalog(site()).list();
    Map<String, List<Definition>> byArea =
        listing.reports().stream()
            .collect(
                Collectors.groupingBy(
                    report -> report.file().area(), TreeMap::new, Collectors.toList()));
    byArea.forEach(
        (area, reports) -> {
          console().out().println(area);
          reports.forEach(
              report -> console().out().printf("  %-32s %s%n", report.id(), report.title()));
        });
    listing
        .mistakes()
        .forEach(mistake -> console().err().println("Cannot be used: " + mistake.getMessage()));
    return 0;
  }

  private void explain() {
    PrintStream out = console().out();
    if (id != null) {
      Definition report = new Catalog(site()).find(id);
      out.println(report.title() + (report.source().isEmpty() ? "" : " (" + report.source() + ")"));
      out.printf("%n%s%n%n", WordUtils.wrap(report.explanation(), WIDTH));
      out.println(
          report.parameters().isEmpty()
              ? "It has no parameters of its own."
              : "Its own parameters:");
      report
          .parameters()
          .forEach(
              parameter -> out.printf("  --%-22s %s%n", parameter.name(), describe(parameter)));
      for (Definition section : report.sections()) {
        out.printf(
            "%n%s:%n",
            section.equals(report) ? "Columns" : section.title() + " (" + section.id() + ")");
        section.columnLabels().forEach((key, label) -> out.printf("  %-24s %s%n", key, label));
      }
      out.println();
    }
    Objects.requireNonNull(spec).commandLine().usage(out);
  }

  private static String describe(Parameter parameter) {
    return Stream.of(
            parameter.label(),
            parameter.help(),
            String.join("|", parameter.choices()),
            parameter.codeLists().isEmpty()
                ? ""
                : "codes of " + String.join(", ", parameter.codeLists()),
            parameter.fallback() == null ? "" : "default " + parameter.fallback(),
            parameter.required() ? "required" : "")
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining("; "));
  }

  private Map<String, String> ownParameters() {
    Map<String, String> parameters = new HashMap<>();
    Optional.ofNullable(records).ifPresent(value -> parameters.put("records", value));
    Optional.ofNullable(row).ifPresent(value -> parameters.put("row", value));
    Optional.ofNullable(part).ifPresent(value -> parameters.put("part", value));
    Iterator<String> words = rest.iterator();
    while (words.hasNext()) {
      String[] option = words.next().split("=", 2);
      if (!option[0].startsWith("--") || (option.length == 1 && !words.hasNext())) {
        throw Failure.usage(
            "Unknown option, or one without its value: "
                + option[0]
                + " (see 'helserapport report "
                + id
                + " --help')");
      }
      parameters.put(option[0].substring(2), option.length == 2 ? option[1] : words.next());
    }
    return parameters;
  }
}
