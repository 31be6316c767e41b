package no.helserapport.account;

import no.helserapport.batch.Installation;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Checks passwords, and closes an account for longer and longer while the guesses go on. */
public final class Logins {
  /** An attempt counts before it is judged, so that many at once get no more tries. */
  private static final String ATTEMPT =
      """
      update ops.bruker set feilforsok = feilforsok + 1,
        stengt_til = case when feilforsok + 1 >= 5
          then now() + interval '1 minute' * least(30, 2 ^ least(feilforsok - 3, 5)) end
      where brukernavn = ? and passord is not null and not deaktivert
        and (stengt_til is null or stengt_til <= now())
      returning passord
      """;

  private final JdbcClient jdbc;
  private final Passwords passwords;

  public Logins(Installation installation) {
    this.jdbc = installation.store().jdbc();
    this.passwords = new Passwords(installation.settings());
  }

  /** Whether the password is right and the account open. */
  public boolean verify(String username, String password) {
    String hash = jdbc.sql(ATTEMPT).param(username).query(String.class).optional().orElse(null);
    if (!passwords.matches(password, hash)) {
      return false;
    }
    jdbc.sql("update ops.bruker set feilforsok = 0, stengt_til = null where brukernavn = ?")
        .param(username)
        .update();
    return true;
  }

  public void noteLogin(String username) {
    jdbc.sql("update ops.bruker set sist_innlogget = now() where brukernavn = ?")
        .param(username)
        .update();
  }
}
