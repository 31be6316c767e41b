package no.helserapport.cli;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import no.helserapport.account.Grant;
import no.helserapport.account.Grants;
import no.helserapport.account.Right;
import no.helserapport.account.Role;
import no.helserapport.account.Terms;
import no.helserapport.account.Users;
import no.helserapport.batch.Installation;
import no.helserapport.report.definition.Catalog;
import no.helserapport.report.definition.Definition;
import no.helserapport.store.Access;
import no.helserapport.store.Snapshot;
import no.helserapport.store.Store;
import no.helserapport.support.Failure;
import no.helserapport.support.Oslo;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The parts of {@code user} that change a user's roles. */
final class UserGrantCommands {
  private UserGrantCommands() {}

  /** The options that say what a grant gives. */
  static final class TermsOptions {
    @Option(
        names = "--role",
        required = true,
        paramLabel = "ROLE",
        description = "registry, commission, leader, caseworker or administrator.")
    String role = "";

    @Option(
        names = "--unit",
        paramLabel = "ID",
        description = "The unit, with every unit beneath it.")
    @Nullable String unit;

    @Option(names = "--all-units", description = "Every unit, also those imported later.")
    boolean allUnits;

    @Option(
        names = "--until",
        paramLabel = "DATE",
        description = "The last day; the commission must have one.")
    @Nullable LocalDate until;

    @Option(
        names = "--patient",
        split = ",",
        paramLabel = "ID",
        description = "Limit a commission user to these patients.")
    @Nullable List<String> patients;

    Terms read(Installation installation) {
      if (allUnits == (unit != null)) {
        throw Failure.usage("Give either --unit or --all-units");
      }
      if (patients != null) {
        requireKnown(patients, installation.store());
      }
      Role chosen =
          Role.of(role)
              .orElseThrow(
                  () ->
                      Failure.usage(
                          "--role must be registry, commission, leader, caseworker or administrator"));
      return new Terms(chosen, unit, until, patients);
    }

    private static void requireKnown(List<String> ids, Store store) {
      try (Snapshot snapshot = store.snapshot(Access.full(""), Oslo.now())) {
        if (ids.isEmpty()
            || ids.stream().anyMatch(id -> snapshot.currentIds(List.of(id)).isEmpty())) {
          // The value is not quoted, since it may be a person number typed by mistake.
          throw Failure.usage("Unknown patient: --patient takes a pasient.id from the extract");
        }
      }
    }
  }

  /** A command about one of an account's grants. */
  abstract static class OnGrant extends UserCommand.OnAccount {
    @Parameters(
        index = "1",
        paramLabel = "GRANT",
        description = "The grant's number, as 'user list' gives it.")
    long number;

    final Grant grant(Installation installation) {
      return new Users(installation.store().jdbc())
          .get(username)
          .grant(number)
          .orElseThrow(
              () -> Failure.usage(username + " has no grant " + number + "; see 'user list'"));
    }
  }

  @Command(name = "grant", header = "Give a user another role or unit.")
  static final class Give extends UserCommand.OnAccount {
    @Mixin TermsOptions terms = new TermsOptions();

    @Override
    void change(Installation installation, Access actor) {
      console()
          .out()
          .println(
              "grant "
                  + new Grants(installation.store(), actor)
                      .add(username, terms.read(installation)));
    }
  }

  @Command(name = "revoke", header = "End one of a user's grants at once.")
  static final class Revoke extends OnGrant {
    @Override
    void change(Installation installation, Access actor) {
      new Grants(installation.store(), actor).revoke(grant(installation));
    }
  }

  @Command(
      name = "exact",
      header = "Let a leader's grant give exact figures, or rounded ones again.")
  static final class Exact extends OnGrant {
    @Option(names = "--reason", paramLabel = "TEXT", description = "Why this leader needs them.")
    @Nullable String reason;

    @Option(names = "--off", description = "Go back to rounded figures.")
    boolean off;

    @Override
    void change(Installation installation, Access actor) {
      if (off == (reason != null)) {
        throw Failure.usage("Give either --reason or --off");
      }
      new Grants(installation.store(), actor).markExact(grant(installation), reason);
    }
  }

  @Command(name = "rights", header = "Set one grant's right to one report.")
  static final class Rights extends OnGrant {
    @Parameters(index = "2", paramLabel = "REPORT", description = "The report's id.")
    String report = "";

    @Parameters(
        index = "3",
        arity = "0..1",
        paramLabel = "RIGHT",
        description = "none, view or download; without one, the role's own.")
    @Nullable Right right;

    @Override
    void change(Installation installation, Access actor) {
      Grant grant = grant(installation);
      Definition definition = new Catalog(installation.site()).find(report);
      if (right != null
          && grant
                  .with(Map.of(report, right))
                  .rightTo(
                      report,
                      definition.audience(),
                      definition.download(),
                      definition.listsPatients())
              != right) {
        throw Failure.usage(
            "The role " + grant.role().word() + " can never have that right to " + report);
      }
      new Grants(installation.store(), actor).override(grant, report, right);
    }
  }
}
