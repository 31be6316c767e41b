package no.helserapport.account;

import java.security.SecureRandom;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import no.helserapport.store.Store;
import org.jspecify.annotations.Nullable;

/**
 * Many providers give each application its own id for a user, which nobody knows beforehand. One
 * who logs in without an account is therefore given a code, which an administrator can enter.
 */
public final class LinkCodes {
  /** Without the characters that are mistaken for each other. */
  private static final String ALPHABET = "ABCDEFGHJKLMNPQRSTUVWXYZ23456789";

  private static final Pattern CODE = Pattern.compile("KOBLE-[A-Z0-9]{8}");
  private static final String EXPIRE =
      "delete from ops.koblingskode where tid < now() - interval '7 days'";
  private static final SecureRandom RANDOM = new SecureRandom();

  private final Store store;

  public LinkCodes(Store store) {
    this.store = store;
  }

  /** The code for an identity that the provider has proven; the same one until it expires. */
  public String issue(String externalId) {
    String code =
        RANDOM
            .ints(8, 0, ALPHABET.length())
            .mapToObj(i -> String.valueOf(ALPHABET.charAt(i)))
            .collect(Collectors.joining("", "KOBLE-", ""));
    store.jdbc().sql(EXPIRE).update();
    return store
        .jdbc()
        .sql(
            "insert into ops.koblingskode (kode, ekstern_id) values (?, ?) on conflict (ekstern_id) do update set tid = now() returning kode")
        .params(code, externalId)
        .query(String.class)
        .single();
  }

  /** The identity that a code stands for. Anything else is taken to be an identity itself. */
  @Nullable String resolve(@Nullable String typed) {
    if (typed == null || !CODE.matcher(typed.toUpperCase(Locale.ROOT)).matches()) {
      return typed;
    }
    store.jdbc().sql(EXPIRE).update();
    return store
        .jdbc()
        .sql("select ekstern_id from ops.koblingskode where kode = ?")
        .param(typed.toUpperCase(Locale.ROOT))
        .query(String.class)
        .optional()
        .orElseThrow(
            () ->
                new NotAllowed(
                    "That code is unknown or has expired; have the user log in again",
                    "Koden er ukjent eller utløpt. Be brukeren logge inn på nytt."));
  }
}
