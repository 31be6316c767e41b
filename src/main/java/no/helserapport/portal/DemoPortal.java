package no.helserapport.portal;

import java.io.PrintStream;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import no.helserapport.account.Accounts;
import no.helserapport.account.Grants;
import no.helserapport.account.Passwords;
import no.helserapport.account.Role;
import no.helserapport.account.Terms;
import no.helserapport.account.User;
import no.helserapport.account.Users;
import no.helserapport.batch.Installation;
import no.helserapport.store.Access;
import no.helserapport.support.Oslo;

/** The portal with one user for each role, to try it on synthetic data. */
public final class DemoPortal {
  private static final Map<Role, String> USERNAMES =
      Map.of(
          Role.REGISTRY, "register",
          Role.COMMISSION, "kommisjon",
          Role.LEADER, "leder",
          Role.CASEWORKER, "saksbehandler",
          Role.ADMINISTRATOR, "administrator");

  private DemoPortal() {}

  /**
   * Makes or resets the users, prints their passwords, and serves on loopback until stopped. Jobs
   * run only when a user starts them.
   *
   * @param units each role's unit; a role that is left out gets every unit
   */
  public static void serve(
      Installation installation, int port, Map<Role, String> units, PrintStream out) {
    try (Portal portal = Portal.start(installation, "127.0.0.1", port, out::println)) {
      Map<Role, String> passwords = createUsers(installation, units);
      out.printf("%nThe portal is at %s (Ctrl-C stops it)%n%n", portal.url());
      out.printf("  %-15s%-15s%s%n", "Role", "User", "Password");
      passwords.forEach(
          (role, password) ->
              out.printf("  %-15s%-15s%s%n", role.word(), username(role), password));
      portal.awaitStop();
    }
  }

  static String username(Role role) {
    return Objects.requireNonNull(USERNAMES.get(role));
  }

  /** Gives each role's new password. */
  static Map<Role, String> createUsers(Installation installation, Map<Role, String> units) {
    Access actor = Access.full(System.getProperty("user.name"));
    Accounts accounts = new Accounts(installation, actor);
    Grants grants = new Grants(installation.store(), actor);
    Map<Role, String> passwords = new EnumMap<>(Role.class);
    for (Role role : Role.values()) {
      String username = username(role);
      Accounts.Secret secret = new Accounts.Secret(Passwords.generate(), false);
      LocalDate until = role == Role.COMMISSION ? Oslo.today().plusDays(30) : null;
      Terms terms = new Terms(role, units.get(role), until, null);
      Optional<User> earlier = new Users(installation.store().jdbc()).find(username);
      if (earlier.isPresent()) {
        earlier.get().currentGrants().forEach(grants::revoke);
        grants.add(username, terms);
        accounts.setDisabled(username, false);
        accounts.setPassword(username, secret);
      } else {
        accounts.create(username, "Demobruker", secret, null, terms);
      }
      passwords.put(role, secret.password());
    }
    return passwords;
  }
}
