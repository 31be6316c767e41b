package no.helserapport.portal.security;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import no.helserapport.site.Settings;
import org.springframework.security.oauth2.core.OAuth2Error;
import org.springframework.security.oauth2.core.OAuth2TokenValidator;
import org.springframework.security.oauth2.core.OAuth2TokenValidatorResult;
import org.springframework.security.oauth2.jwt.Jwt;
import tools.jackson.databind.json.JsonMapper;

/**
 * How strong and how fresh a login must be. The request passes through the user's browser, which
 * can change it, so the answer is checked as well.
 *
 * @param levels the accepted values of the claim; empty for any
 * @param needsTime whether a token must say when the login happened
 */
record LoginDemands(String claim, List<String> levels, Duration maxAge, boolean needsTime)
    implements OAuth2TokenValidator<Jwt> {
  private static final String STANDARD_CLAIM = "acr";
  private static final String ENTRA_CLAIM = "acrs";
  private static final String MAX_AGE = "portal.oidc.max-age-seconds";
  private static final String TOO_WEAK = "too_weak_login";
  private static final String TOO_OLD = "too_old_login";

  /** The error codes of a login that falls short. */
  static final List<String> REFUSALS = List.of(TOO_WEAK, TOO_OLD);

  private static final Duration CLOCK_SKEW = Duration.ofSeconds(60);

  static LoginDemands of(Settings settings) {
    return new LoginDemands(
        settings.text("portal.oidc.acr-claim"),
        Arrays.stream(settings.text("portal.oidc.acr", "").split("[\\s,]+"))
            .filter(level -> !level.isEmpty())
            .toList(),
        Duration.ofSeconds(settings.integer(MAX_AGE)),
        settings.find(MAX_AGE).isPresent());
  }

  Map<String, Object> requestParameters() {
    Map<String, Object> parameters = new HashMap<>();
    // Otherwise the provider's own session would undo both logging out and the idle time-out.
    parameters.put("prompt", "login");
    parameters.put("max_age", String.valueOf(maxAge.toSeconds()));
    if (!levels.isEmpty() && claim.equals(STANDARD_CLAIM)) {
      parameters.put("acr_values", String.join(" ", levels));
    } else if (!levels.isEmpty() && claim.equals(ENTRA_CLAIM)) {
      Map<String, Object> wanted = Map.of("essential", true, "value", levels.get(0));
      parameters.put(
          "claims",
          JsonMapper.shared().writeValueAsString(Map.of("id_token", Map.of(claim, wanted))));
    }
    return parameters;
  }

  @Override
  public OAuth2TokenValidatorResult validate(Jwt token) {
    Object given = token.getClaim(claim);
    Collection<?> held =
        given instanceof Collection<?> several ? several : List.of(String.valueOf(given));
    if (!levels.isEmpty()
        && (given == null || held.stream().map(String::valueOf).noneMatch(levels::contains))) {
      return refused(TOO_WEAK);
    }
    Instant login = token.getClaimAsInstant("auth_time");
    boolean stale =
        login == null ? needsTime : login.plus(maxAge).plus(CLOCK_SKEW).isBefore(Instant.now());
    return stale ? refused(TOO_OLD) : OAuth2TokenValidatorResult.success();
  }

  private static OAuth2TokenValidatorResult refused(String code) {
    return OAuth2TokenValidatorResult.failure(new OAuth2Error(code, code, null));
  }
}
