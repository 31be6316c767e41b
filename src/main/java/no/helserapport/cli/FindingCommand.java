package no.helserapport.cli;

import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import no.helserapport.batch.Installation;
import no.helserapport.rules.FollowUp;
import no.helserapport.store.Access;
import no.helserapport.support.Failure;
import no.helserapport.support.Oslo;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "",
      "An accepted finding leaves the work list until its record changes. A record with an accepted",
      "feil is held back from every delivery. A lovkontroll cannot be accepted. All of it is logged."
    })
final class FindingCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "ACTION", description = "accept, reopen or note.")
  String action = "";

  @Parameters(index = "1", paramLabel = "REGEL", description = "The rule, as check lists it.")
  String rule = "";

  @Parameters(index = "2..*", arity = "1..*", paramLabel = "RAD_ID", description = "The rows' ids.")
  List<String> rows = new ArrayList<>();

  @Option(names = "--reason", paramLabel = "TEXT", description = "Why it is accepted.")
  @Nullable String reason;

  @Option(names = "--until", paramLabel = "DATE", description = "The last day that it is accepted.")
  @Nullable LocalDate until;

  @Option(names = "--owner", paramLabel = "NAME", description = "Who is to mend it; '' for nobody.")
  @Nullable String owner;

  @Option(names = "--comment", paramLabel = "TEXT", description = "A comment for the work list.")
  @Nullable String comment;

  @Option(
      names = "--table",
      paramLabel = "NAME",
      description = "The rows' table, where the rule has findings on one id in several.")
  @Nullable String table;

  @Option(names = "--as-of", paramLabel = "DATETIME", description = "The moment taken as now.")
  @Nullable OffsetDateTime asOf;

  @Override
  public Integer call() {
    if (!List.of("accept", "reopen", "note").contains(action)) {
      throw Failure.usage("Use 'finding accept', 'finding reopen' or 'finding note'");
    }
    if (action.equals("accept") && reason == null) {
      throw Failure.usage("'finding accept' needs --reason");
    }
    if (!action.equals("accept") && until != null) {
      throw Failure.usage("--until goes with 'finding accept'");
    }
    FollowUp.Choice choice = FollowUp.Choice.ofRows(rule, table, rows);
    // A reason for anything but accepting is kept as the comment.
    FollowUp.Note note =
        new FollowUp.Note(owner, comment != null || action.equals("accept") ? comment : reason);
    try (Installation installation = open()) {
      FollowUp followUp =
          new FollowUp(installation, Access.full(user()), asOf == null ? Oslo.now() : asOf);
      console()
          .out()
          .println(
              switch (action) {
                    case "accept" ->
                        "Accepted " + followUp.accept(choice, String.valueOf(reason), until, note);
                    case "reopen" -> "Reopened " + followUp.reopen(choice, note);
                    default -> "Noted on " + followUp.annotate(choice, note);
                  }
                  + " finding(s)");
    }
    return 0;
  }
}
