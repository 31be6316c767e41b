package no.helserapport.account;

import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import no.helserapport.audit.AuditLog;
import no.helserapport.batch.Installation;
import no.helserapport.store.Access;
import no.helserapport.store.Store;
import no.helserapport.store.Transaction;
import org.jspecify.annotations.Nullable;

/** Makes and changes accounts on behalf of one user, and logs each change. */
public final class Accounts {
  /** A name stands in addresses and in the log, so it can never hold a person number. */
  private static final Pattern USERNAME = Pattern.compile("(?!.*\\d{9})[a-z][a-z0-9._@-]{1,63}");

  private static final int MAX_TEXT = 200;

  private final Store store;
  private final Passwords passwords;
  private final Access actor;

  public Accounts(Installation installation, Access actor) {
    this.store = installation.store();
    this.passwords = new Passwords(installation.settings());
    this.actor = actor;
  }

  /** A password, and whether the user must replace it at the first login. */
  public record Secret(String password, boolean temporary) {
    public static Secret generated() {
      return new Secret(Passwords.generate(), true);
    }

    @Override
    public String toString() {
      return "Secret";
    }
  }

  public static boolean isUsername(String text) {
    return USERNAME.matcher(text).matches();
  }

  /** Makes an account with its first grant. It logs in by password, by OpenID Connect, or both. */
  public void create(
      String username,
      String name,
      @Nullable Secret secret,
      @Nullable String identityOrCode,
      Terms terms) {
    String externalId = new LinkCodes(store).resolve(identityOrCode);
    if (!isUsername(username)) {
      throw new NotAllowed(
          "A user name is 2 to 64 of a-z, 0-9, '.', '_', '@' and '-', starts with a letter and holds no long number",
          "Brukernavnet må ha 2 til 64 tegn, begynne med en bokstav og bestå av a–z, sifre, punktum, @ og streker. Det kan ikke inneholde et langt tall.");
    }
    if (name.isBlank() || name.length() > MAX_TEXT) {
      throw new NotAllowed(
          "The user's full name is missing or too long", "Navnet mangler eller er for langt.");
    }
    String hash = secret == null ? null : passwords.hash(username, secret.password());
    try (Transaction transaction = store.begin()) {
      transaction.lock(Grants.LOCK);
      requireFree(transaction, externalId, username);
      int added =
          transaction
              .jdbc()
              .sql(
                  """
                  insert into ops.bruker (brukernavn, navn, passord, passord_midlertidig, ekstern_id)
                  values (?, ?, ?, ?, ?) on conflict do nothing
                  """)
              .params(username, name.strip())
              .param(hash)
              .param(secret != null && secret.temporary())
              .param(externalId)
              .update();
      if (added == 0) {
        throw new NotAllowed("The user " + username + " already exists", "Brukernavnet er i bruk.");
      }
      Grants.insert(transaction, username, terms);
      log("ny bruker", username, terms.criteria());
      transaction.commit();
    }
  }

  /** Sets the password, opens a locked account and ends the user's sessions. */
  public void setPassword(String username, Secret secret) {
    String hash = passwords.hash(username, secret.password());
    change(
        "nytt passord",
        username,
        "passord = ?, passord_midlertidig = "
            + secret.temporary()
            + ", feilforsok = 0, stengt_til = null",
        hash);
  }

  public void setDisabled(String username, boolean disabled) {
    change(
        disabled ? "bruker deaktivert" : "bruker aktivert",
        username,
        "deaktivert = ?, feilforsok = 0, stengt_til = null",
        disabled);
  }

  /** Ties the account to an identity at the OpenID Connect provider; null unties it. */
  public void link(String username, @Nullable String identityOrCode) {
    String externalId = new LinkCodes(store).resolve(identityOrCode);
    change(
        "ekstern identitet endret",
        username,
        "ekstern_id = ?",
        externalId,
        transaction -> requireFree(transaction, externalId, username));
  }

  private void change(String action, String username, String assignments, Object value) {
    change(action, username, assignments, value, transaction -> {});
  }

  private void change(
      String action,
      String username,
      String assignments,
      @Nullable Object value,
      Consumer<Transaction> check) {
    try (Transaction transaction = store.begin()) {
      transaction.lock(Grants.LOCK);
      User user = new Users(transaction.jdbc()).get(username);
      check.accept(transaction);
      transaction
          .jdbc()
          .sql(
              "update ops.bruker set "
                  + assignments
                  + ", generasjon = generasjon + 1 where brukernavn = ?")
          .param(value)
          .param(user.username())
          .update();
      log(action, username, Map.of());
      transaction.commit();
    }
  }

  private static void requireFree(
      Transaction transaction, @Nullable String externalId, String username) {
    if (externalId == null) {
      return;
    }
    if (externalId.isBlank() || externalId.length() > MAX_TEXT) {
      throw new NotAllowed(
          "The external id is empty or too long",
          "Den eksterne identiteten er tom eller for lang.");
    }
    if (new Users(transaction.jdbc())
        .findExternal(externalId)
        .filter(user -> !user.username().equals(username))
        .isPresent()) {
      throw new NotAllowed(
          "Another user has that external id", "En annen bruker har denne eksterne identiteten.");
    }
  }

  /** Called before the commit, so that no change can stand without its line in the log. */
  private void log(String action, String username, Map<String, String> criteria) {
    new AuditLog(store).record(actor, action, username, criteria, Map.of());
  }
}
