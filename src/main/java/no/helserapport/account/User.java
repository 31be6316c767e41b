package no.helserapport.account;

import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import no.helserapport.support.Oslo;
import org.jspecify.annotations.Nullable;

/**
 * One account, with every grant that it has or has had.
 *
 * @param external whether it is tied to an identity at the OpenID Connect provider
 * @param locked whether failed logins have closed it for a while
 * @param generation a session that began under another has ended
 */
public record User(
    String username,
    String name,
    boolean hasPassword,
    boolean mustChangePassword,
    boolean external,
    boolean disabled,
    boolean locked,
    int generation,
    @Nullable OffsetDateTime lastLogin,
    List<Grant> grants) {

  /** The grants that hold today. */
  public List<Grant> currentGrants() {
    LocalDate today = Oslo.today();
    return grants.stream().filter(grant -> grant.terms().holdsOn(today)).toList();
  }

  public Optional<Grant> grant(long id) {
    return grants.stream().filter(grant -> grant.id() == id).findFirst();
  }
}
