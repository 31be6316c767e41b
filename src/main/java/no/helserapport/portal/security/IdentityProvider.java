package no.helserapport.portal.security;

import java.util.Optional;
import no.helserapport.site.Settings;
import no.helserapport.support.Failure;
import org.jspecify.annotations.Nullable;
import org.springframework.security.oauth2.client.registration.ClientRegistration;
import org.springframework.security.oauth2.client.registration.ClientRegistrationRepository;
import org.springframework.security.oauth2.client.registration.ClientRegistrations;
import org.springframework.security.oauth2.core.ClientAuthenticationMethod;
import org.springframework.security.oauth2.core.oidc.user.OidcUser;
import org.springframework.stereotype.Component;

/**
 * The site's OpenID Connect provider, if it has one. It is first asked when someone logs in, so the
 * schedules start even while it is down.
 */
@Component
public class IdentityProvider implements ClientRegistrationRepository {
  static final String ID = "oidc";
  static final String CALLBACK = "/logg-inn/svar";

  private final Settings settings;
  private final Optional<ClientKey> key;
  private @Nullable ClientRegistration discovered;

  public IdentityProvider(Settings settings) {
    this.settings = settings;
    this.key =
        settings
            .find("portal.oidc.client-key")
            .map(
                file ->
                    ClientKey.read(
                        settings.resolve(file), settings.text("portal.oidc.assertion-type")));
    if (isConfigured()) {
      required("portal.oidc.client-id");
      if (!required("portal.oidc.issuer")
          .matches("https://\\S+|http://(localhost|127\\.0\\.0\\.1|\\[::1])(:\\d+)?(/\\S*)?")) {
        throw Failure.usage("The setting portal.oidc.issuer must be an https address");
      }
    } else if (!allowsPasswords()) {
      throw Failure.usage("With portal.oidc.only and no portal.oidc.issuer, nobody can log in");
    }
  }

  public final boolean isConfigured() {
    return settings.find("portal.oidc.issuer").isPresent();
  }

  final boolean allowsPasswords() {
    return !settings.flag("portal.oidc.only");
  }

  String label() {
    return settings.text("portal.oidc.label");
  }

  /** The value that an account's external id must have. */
  Optional<String> identity(OidcUser user) {
    return Optional.ofNullable(user.getClaimAsString(identityClaim()));
  }

  String identityClaim() {
    return settings.text("portal.oidc.claim");
  }

  String issuer() {
    return required("portal.oidc.issuer");
  }

  Optional<ClientKey> key() {
    return key;
  }

  @Override
  public @Nullable ClientRegistration findByRegistrationId(String id) {
    return id.equals(ID) ? client() : null;
  }

  public synchronized ClientRegistration client() {
    if (discovered == null) {
      String secret = settings.text("portal.oidc.client-secret", "");
      ClientRegistration.Builder registration =
          ClientRegistrations.fromOidcIssuerLocation(issuer())
              .registrationId(ID)
              .clientId(required("portal.oidc.client-id"))
              .clientSecret(secret)
              .scope(("openid " + settings.text("portal.oidc.scopes", "")).strip().split("[\\s,]+"))
              .redirectUri(
                  settings.text("portal.url", "{baseUrl}").replaceFirst("/$", "") + CALLBACK);
      if (key.isPresent()) {
        registration.clientAuthenticationMethod(ClientAuthenticationMethod.PRIVATE_KEY_JWT);
      } else if (secret.isEmpty()) {
        registration.clientAuthenticationMethod(ClientAuthenticationMethod.NONE);
      }
      discovered = registration.build();
    }
    return discovered;
  }

  private String required(String key) {
    return settings
        .find(key)
        .orElseThrow(() -> Failure.usage("OpenID Connect needs the setting " + key));
  }
}
