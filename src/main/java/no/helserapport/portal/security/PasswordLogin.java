package no.helserapport.portal.security;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import no.helserapport.account.Accounts;
import no.helserapport.account.Logins;
import no.helserapport.account.User;
import no.helserapport.account.Users;
import no.helserapport.site.Settings;
import org.jspecify.annotations.Nullable;
import org.springframework.security.authentication.AuthenticationProvider;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.authentication.LockedException;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.web.authentication.WebAuthenticationDetails;
import org.springframework.stereotype.Component;

/** Logs in a local account. */
@Component
class PasswordLogin implements AuthenticationProvider {
  private final Logins logins;
  private final Users users;
  private final AddressThrottle throttle;

  PasswordLogin(Logins logins, Users users, Settings settings) {
    this.logins = logins;
    this.users = users;
    this.throttle = new AddressThrottle(settings.integer("portal.failed-logins-per-address"));
  }

  /** What was typed, if it can be a user name at all; else a text that no account has. */
  static String username(@Nullable String typed) {
    String name = typed == null ? "" : typed.strip().toLowerCase(Locale.ROOT);
    return Accounts.isUsername(name) ? name : "";
  }

  @Override
  public Authentication authenticate(Authentication attempt) {
    String address =
        attempt.getDetails() instanceof WebAuthenticationDetails web ? web.getRemoteAddress() : "";
    if (!throttle.admit(address, Instant.now())) {
      throw new LockedException("Too many failed logins from one address");
    }
    String username = username(attempt.getName());
    // Read first: if the password is replaced meanwhile, the session belongs to the old generation.
    Optional<User> user = users.find(username);
    if (!logins.verify(username, String.valueOf(attempt.getCredentials())) || user.isEmpty()) {
      throw new BadCredentialsException("Wrong user name or password");
    }
    throttle.forgive(address);
    return UsernamePasswordAuthenticationToken.authenticated(user.get(), null, List.of());
  }

  @Override
  public boolean supports(Class<?> type) {
    return type == UsernamePasswordAuthenticationToken.class;
  }
}
