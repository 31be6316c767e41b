package no.helserapport.portal.security;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import no.helserapport.account.Grant;
import no.helserapport.account.User;
import no.helserapport.account.Users;
import no.helserapport.portal.web.OrganisationChart;
import no.helserapport.portal.web.Visitor;
import no.helserapport.store.Store;
import org.springframework.stereotype.Component;

/** A session remembers only who logged in and which grant they chose; the rest is read anew. */
@Component
class Sessions {
  private static final String SIGNED_IN = "signedIn";

  /** However busy it is, a session does not outlast a shift. */
  private static final Duration LONGEST = Duration.ofHours(12);

  private final Store store;
  private final Users users;

  private record SignedIn(
      String username, int generation, long grant, boolean byPassword, Instant since) {}

  Sessions(Store store, Users users) {
    this.store = store;
    this.users = users;
  }

  void begin(HttpServletRequest request, User user, Grant grant, boolean byPassword) {
    request
        .getSession()
        .setAttribute(
            SIGNED_IN,
            new SignedIn(
                user.username(), user.generation(), grant.id(), byPassword, Instant.now()));
  }

  /** Goes on under another grant, or after the user's own change of password. */
  void continueAs(HttpServletRequest request, User user, Grant grant) {
    SignedIn before = signedIn(request).orElseThrow();
    request
        .getSession()
        .setAttribute(
            SIGNED_IN,
            new SignedIn(
                user.username(),
                user.generation(),
                grant.id(),
                before.byPassword(),
                before.since()));
  }

  void end(HttpServletRequest request) {
    HttpSession session = request.getSession(false);
    if (session != null) {
      session.invalidate();
    }
  }

  /** Empty when nobody is logged in, or the account or all its grants have ended since. */
  Optional<Visitor> visitor(HttpServletRequest request) {
    return signedIn(request)
        .filter(signed -> signed.since().plus(LONGEST).isAfter(Instant.now()))
        .flatMap(
            signed ->
                users
                    .find(signed.username())
                    .filter(user -> !user.disabled() && user.generation() == signed.generation())
                    .flatMap(user -> acting(user, signed.grant())));
  }

  boolean mustChangePassword(HttpServletRequest request, Visitor visitor) {
    return visitor.user().mustChangePassword()
        && signedIn(request).filter(SignedIn::byPassword).isPresent();
  }

  private Optional<Visitor> acting(User user, long chosen) {
    List<Grant> current = user.currentGrants();
    return current.stream()
        .filter(grant -> grant.id() == chosen)
        .findFirst()
        .or(() -> current.stream().findFirst())
        .map(grant -> new Visitor(user, grant, OrganisationChart.read(store)));
  }

  private static Optional<SignedIn> signedIn(HttpServletRequest request) {
    return Optional.ofNullable(request.getSession(false))
        .map(session -> (SignedIn) session.getAttribute(SIGNED_IN));
  }
}
