package no.helserapport.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import no.helserapport.account.Accounts;
import no.helserapport.account.Grant;
import no.helserapport.account.Terms;
import no.helserapport.account.User;
import no.helserapport.account.Users;
import no.helserapport.batch.Installation;
import no.helserapport.store.Access;
import no.helserapport.support.Failure;
import no.helserapport.support.Oslo;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    subcommands = {
      UserCommand.Add.class,
      UserGrantCommands.Give.class,
      UserGrantCommands.Revoke.class,
      UserGrantCommands.Rights.class,
      UserGrantCommands.Exact.class,
      UserCommand.Password.class,
      UserCommand.Link.class,
      UserCommand.Disable.class,
      UserCommand.Enable.class,
      UserCommand.Listing.class
    })
final class UserCommand extends Subcommand {
  @Override
  public Integer call() {
    throw Failure.usage(
        "'user' needs a command, such as add or list (see 'helserapport user --help')");
  }

  /** A command about one account. */
  abstract static class OnAccount extends Subcommand {
    @Parameters(index = "0", paramLabel = "USER", description = "The user name.")
    String username = "";

    @Override
    public final Integer call() throws IOException {
      try (Installation installation = open()) {
        change(installation, Access.full(user()));
      }
      return 0;
    }

    abstract void change(Installation installation, Access actor) throws IOException;

    /** A password is never an argument, which other users of the machine could read. */
    final Accounts.Secret secret(boolean fromInput) throws IOException {
      if (!fromInput) {
        return Accounts.Secret.generated();
      }
      String line = new BufferedReader(new InputStreamReader(console().in(), UTF_8)).readLine();
      return new Accounts.Secret(line == null ? "" : line, false);
    }

    final void tell(Accounts.Secret secret) {
      if (secret.temporary()) {
        console()
            .err()
            .println("This password is shown once, and must be changed at the first login:");
        console().out().println(secret.password());
      }
    }
  }

  @Command(name = "add", header = "Make a user with a first role, and print a generated password.")
  static final class Add extends OnAccount {
    @Option(
        names = "--name",
        paramLabel = "TEXT",
        description = "The full name (default: the user name).")
    @Nullable String name;

    @Mixin UserGrantCommands.TermsOptions terms = new UserGrantCommands.TermsOptions();

    @Option(names = "--password-stdin", description = "Read the password from standard input.")
    boolean fromInput;

    @Option(
        names = "--external-id",
        paramLabel = "ID",
        description = "The user's id at the OpenID Connect provider; no password is then made.")
    @Nullable String externalId;

    @Override
    void change(Installation installation, Access actor) throws IOException {
      Accounts.Secret secret = externalId == null || fromInput ? secret(fromInput) : null;
      new Accounts(installation, actor)
          .create(
              username,
              name == null ? username : name,
              secret,
              externalId,
              terms.read(installation));
      if (secret != null) {
        tell(secret);
      }
    }
  }

  @Command(
      name = "password",
      header = "Set a new password, open a locked account and end its sessions.")
  static final class Password extends OnAccount {
    @Option(names = "--password-stdin", description = "Read the password from standard input.")
    boolean fromInput;

    @Override
    void change(Installation installation, Access actor) throws IOException {
      Accounts.Secret secret = secret(fromInput);
      new Accounts(installation, actor).setPassword(username, secret);
      tell(secret);
    }
  }

  @Command(name = "link", header = "Tie a user to an id at the OpenID Connect provider.")
  static final class Link extends OnAccount {
    @Parameters(
        index = "1",
        arity = "0..1",
        paramLabel = "ID",
        description =
            "The id, or the code that the login page gave the user; without one, the tie is removed.")
    @Nullable String externalId;

    @Override
    void change(Installation installation, Access actor) {
      new Accounts(installation, actor).link(username, externalId);
    }
  }

  @Command(name = "disable", header = "Stop a user from logging in, and end their sessions.")
  static final class Disable extends OnAccount {
    @Override
    void change(Installation installation, Access actor) {
      new Accounts(installation, actor).setDisabled(username, true);
    }
  }

  @Command(name = "enable", header = "Let a disabled or locked user log in again.")
  static final class Enable extends OnAccount {
    @Override
    void change(Installation installation, Access actor) {
      new Accounts(installation, actor).setDisabled(username, false);
    }
  }

  @Command(name = "list", header = "List the users with their numbered grants.")
  static final class Listing extends Subcommand {
    @Override
    public Integer call() {
      try (Installation installation = open()) {
        for (User account : new Users(installation.store().jdbc()).all()) {
          String state =
              (account.disabled() ? ", disabled" : "")
                  + (account.locked() ? ", locked" : "")
                  + (account.external() ? ", OpenID Connect" : "");
          console().out().printf("%s (%s)%s%n", account.username(), account.name(), state);
          account
              .grants()
              .forEach(
                  grant -> console().out().printf("  grant %d: %s%n", grant.id(), describe(grant)));
        }
      }
      return 0;
    }

    private static String describe(Grant grant) {
      Terms terms = grant.terms();
      List<String> facts =
          new ArrayList<>(
              List.of(
                  terms.role().word()
                      + " on "
                      + Objects.requireNonNullElse(terms.unit(), "all units")));
      if (terms.until() != null) {
        facts.add((terms.holdsOn(Oslo.today()) ? "until " : "ended ") + terms.until());
      }
      if (terms.patients() != null) {
        facts.add("patients " + String.join(" ", terms.patients()));
      }
      if (grant.exactReason() != null) {
        facts.add("exact figures");
      }
      grant.overrides().forEach((report, right) -> facts.add(report + "=" + right.word()));
      return String.join(", ", facts);
    }
  }
}
