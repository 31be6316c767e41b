package no.helserapport.cli;

import java.util.Locale;

/** Every command, in the order that the help lists them. */
enum Commands {
  DEMO("Import synthetic data into a store of its own and write one of each output."),
  IMPORT("Read extract tables, XML messages, receipts and code lists."),
  CHECK("Run the rules and list the findings."),
  FINDING("Accept or reopen a finding, or give it an owner and a comment."),
  REPORT("Produce a report, or list them."),
  EXPORT("Write a delivery to NPR or IPLOS."),
  DELIVERY("Fetch, send or compare a delivery, or record the registry's verdict."),
  REJECTED("List the rows that imports could not read."),
  WITHDRAWN("List or purge the rows that complete deliveries no longer had."),
  TEMPLATE("Write an empty extract workbook."),
  GENERATE("Write a synthetic extract."),
  RUN("Run a scheduled job now."),
  SERVE("Run the schedules and the web portal."),
  USER("Manage the portal's users and their roles."),
  BACKUP("Write the store and its files to one archive."),
  RESTORE("Read a backup into a data directory."),
  DOCTOR("Check the site's set-up, and say what to mend."),
  BENCHMARK("Measure speed beside plain PostgreSQL baselines.");

  private final String summary;

  Commands(String summary) {
    this.summary = summary;
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  String summary() {
    return summary;
  }

  Object create() {
    return switch (this) {
      case DEMO -> new DemoCommand();
      case IMPORT -> new ImportCommand();
      case CHECK -> new CheckCommand();
      case FINDING -> new FindingCommand();
      case REPORT -> new ReportCommand();
      case EXPORT -> new ExportCommand();
      case DELIVERY -> new DeliveryCommand();
      case REJECTED -> new RejectedCommand();
      case WITHDRAWN -> new WithdrawnCommand();
      case TEMPLATE -> new TemplateCommand();
      case GENERATE -> new GenerateCommand();
      case RUN -> new RunCommand();
      case SERVE -> new ServeCommand();
      case USER -> new UserCommand();
      case BACKUP -> new BackupCommand();
      case RESTORE -> new RestoreCommand();
      case DOCTOR -> new DoctorCommand();
      case BENCHMARK -> new BenchmarkCommand();
    };
  }
}
