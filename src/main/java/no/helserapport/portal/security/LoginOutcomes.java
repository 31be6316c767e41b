package no.helserapport.portal.security;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import no.helserapport.account.Grant;
import no.helserapport.account.LinkCodes;
import no.helserapport.account.Logins;
import no.helserapport.account.User;
import no.helserapport.account.Users;
import no.helserapport.audit.AuditLog;
import no.helserapport.portal.web.Visitor;
import no.helserapport.store.Access;
import no.helserapport.store.Store;
import org.springframework.security.authentication.LockedException;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.oauth2.core.OAuth2AuthenticationException;
import org.springframework.security.oauth2.core.OAuth2Error;
import org.springframework.security.oauth2.core.oidc.user.OidcUser;
import org.springframework.security.oauth2.jwt.JwtValidationException;
import org.springframework.stereotype.Component;

/** Begins or refuses the session once a login has been judged, and logs what came of it. */
@Component
class LoginOutcomes {
  /** People type passwords and person numbers as their name, so an unknown one is never kept. */
  private static final String UNKNOWN = "(ukjent)";

  /** The session attribute for the code that the login page shows to one without an account. */
  static final String LINK_CODE = "koblingskode";

  private final LinkCodes codes;
  private final Users users;
  private final Logins logins;
  private final Sessions sessions;
  private final IdentityProvider provider;
  private final AuditLog log;

  LoginOutcomes(
      Users users,
      Logins logins,
      Sessions sessions,
      IdentityProvider provider,
      AuditLog log,
      Store store) {
    this.codes = new LinkCodes(store);
    this.users = users;
    this.logins = logins;
    this.sessions = sessions;
    this.provider = provider;
    this.log = log;
  }

  void proven(HttpServletRequest request, HttpServletResponse response, Authentication proof)
      throws IOException {
    boolean byPassword = proof.getPrincipal() instanceof User;
    Optional<User> account =
        proof.getPrincipal() instanceof OidcUser external
            ? provider.identity(external).flatMap(users::findExternal)
            : Optional.ofNullable((User) proof.getPrincipal());
    if (account.isEmpty() || account.get().disabled() || account.get().currentGrants().isEmpty()) {
      sessions.end(request);
      if (account.isEmpty() && proof.getPrincipal() instanceof OidcUser stranger) {
        provider
            .identity(stranger)
            .ifPresent(id -> request.getSession().setAttribute(LINK_CODE, codes.issue(id)));
      }
      response.sendRedirect(
          (account.isEmpty() ? LoginNotice.PROVIDER : LoginNotice.NO_GRANT).address());
      logRefused(request, account, byPassword, "ingen konto med gyldig rolle");
      return;
    }
    User user = account.get();
    Grant grant = user.currentGrants().get(0);
    log.record(grant.access(), "innlogging", "", criteria(request, byPassword), Map.of());
    logins.noteLogin(user.username());
    sessions.begin(request, user, grant, byPassword);
    response.sendRedirect("/");
  }

  void wrongPassword(
      HttpServletRequest request, HttpServletResponse response, AuthenticationException cause)
      throws IOException {
    boolean throttled = cause instanceof LockedException;
    Optional<User> account = users.find(PasswordLogin.username(request.getParameter("brukernavn")));
    String reason =
        account.filter(User::locked).isPresent()
            ? "kontoen er stengt en stund"
            : "feil brukernavn eller passord";
    logRefused(request, account, true, throttled ? "for mange forsøk fra adressen" : reason);
    response.sendRedirect((throttled ? LoginNotice.THROTTLED : LoginNotice.WRONG).address());
  }

  void providerFailed(
      HttpServletRequest request, HttpServletResponse response, AuthenticationException cause)
      throws IOException {
    String code =
        cause instanceof OAuth2AuthenticationException oauth ? oauth.getError().getErrorCode() : "";
    if (cause.getCause() instanceof JwtValidationException invalid) {
      code =
          invalid.getErrors().stream()
              .map(OAuth2Error::getErrorCode)
              .filter(LoginDemands.REFUSALS::contains)
              .findFirst()
              .orElse(code);
    }
    logRefused(
        request, Optional.empty(), false, code.matches("[a-z_]{1,40}") ? code : "ugyldig svar");
    response.sendRedirect(LoginNotice.PROVIDER.address());
  }

  void loggingOut(HttpServletRequest request) {
    sessions
        .visitor(request)
        .ifPresent(visitor -> log.record(visitor.access(), "utlogging", "", Map.of(), Map.of()));
  }

  /** A form without its token comes from another site, or from a session that has timed out. */
  void withoutToken(HttpServletRequest request, HttpServletResponse response) throws IOException {
    Optional<Visitor> visitor = sessions.visitor(request);
    if (visitor.isEmpty()) {
      response.sendRedirect(LoginNotice.ENDED.address());
      return;
    }
    Map<String, String> criteria =
        Map.of("grunn", "skjemaet mangler gyldig nøkkel", "sti", request.getRequestURI());
    log.record(visitor.get().access(), "avslag", request.getMethod(), criteria, Map.of());
    response.sendError(HttpServletResponse.SC_FORBIDDEN);
  }

  private void logRefused(
      HttpServletRequest request, Optional<User> account, boolean byPassword, String reason) {
    Map<String, String> criteria = criteria(request, byPassword);
    criteria.put("grunn", reason);
    // Under the newest grant, so that the administrator of its unit sees the attempt.
    Access who =
        account
            .flatMap(user -> user.grants().stream().reduce((earlier, later) -> later))
            .map(Grant::access)
            .orElse(Access.full(UNKNOWN));
    log.record(who, "avvist innlogging", "", criteria, Map.of());
  }

  private static Map<String, String> criteria(HttpServletRequest request, boolean byPassword) {
    return new HashMap<>(
        Map.of(
            "metode",
            byPassword ? "passord" : "OpenID Connect",
            "adresse",
            request.getRemoteAddr()));
  }
}
