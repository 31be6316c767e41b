package no.helserapport.portal.security;

import com.nimbusds.oauth2.sdk.AuthorizationRequest;
import com.nimbusds.oauth2.sdk.ParseException;
import com.nimbusds.oauth2.sdk.PushedAuthorizationRequest;
import com.nimbusds.oauth2.sdk.PushedAuthorizationResponse;
import com.nimbusds.oauth2.sdk.auth.ClientSecretBasic;
import com.nimbusds.oauth2.sdk.auth.PrivateKeyJWT;
import com.nimbusds.oauth2.sdk.auth.Secret;
import com.nimbusds.oauth2.sdk.http.HTTPRequest;
import com.nimbusds.oauth2.sdk.id.ClientID;
import java.io.IOException;
import java.net.URI;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import no.helserapport.portal.web.ServerLog;
import no.helserapport.site.Settings;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.oauth2.client.endpoint.RestClientAuthorizationCodeTokenResponseClient;
import org.springframework.security.oauth2.client.oidc.authentication.OidcIdTokenDecoderFactory;
import org.springframework.security.oauth2.client.oidc.authentication.OidcIdTokenValidator;
import org.springframework.security.oauth2.client.oidc.userinfo.OidcUserService;
import org.springframework.security.oauth2.client.registration.ClientRegistration;
import org.springframework.security.oauth2.client.web.DefaultOAuth2AuthorizationRequestResolver;
import org.springframework.security.oauth2.client.web.HttpSessionOAuth2AuthorizedClientRepository;
import org.springframework.security.oauth2.jose.jws.SignatureAlgorithm;
import org.springframework.security.oauth2.jwt.JwtDecoder;
import org.springframework.security.oauth2.jwt.JwtDecoderFactory;
import org.springframework.security.oauth2.jwt.JwtValidators;
import org.springframework.security.oauth2.jwt.NimbusJwtDecoder;
import org.springframework.stereotype.Component;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.web.util.UriComponentsBuilder;

/** The steps of a login at the provider: the request, the exchange of the code, and the token. */
@Component
class ProviderFlow implements JwtDecoderFactory<ClientRegistration> {
  private static final int TIMEOUT_MILLIS = 10_000;

  private final IdentityProvider provider;
  private final LoginDemands demands;
  private final boolean alwaysPush;
  private final ServerLog messages;
  private final Map<String, JwtDecoder> decoders = new ConcurrentHashMap<>();

  ProviderFlow(IdentityProvider provider, Settings settings, ServerLog messages) {
    this.provider = provider;
    this.demands = LoginDemands.of(settings);
    this.alwaysPush = settings.flag("portal.oidc.par");
    this.messages = messages;
  }

  void addTo(HttpSecurity http, LoginOutcomes outcomes) {
    var requests =
        new DefaultOAuth2AuthorizationRequestResolver(
            provider, SecurityConfiguration.AUTHORIZATION);
    requests.setAuthorizationRequestCustomizer(
        request -> request.additionalParameters(demands.requestParameters()));
    var tokens = new RestClientAuthorizationCodeTokenResponseClient();
    tokens.addParametersConverter(
        request ->
            new LinkedMultiValueMap<>(
                assertion().map(PrivateKeyJWT::toParameters).orElse(Map.of())));
    var users = new OidcUserService();
    users.setRetrieveUserInfo(request -> !request.getIdToken().hasClaim(provider.identityClaim()));
    http.oauth2Login(
        login ->
            login
                .loginPage(AccountPages.LOGIN)
                .authorizedClientRepository(new HttpSessionOAuth2AuthorizedClientRepository())
                .authorizationEndpoint(
                    endpoint ->
                        endpoint
                            .authorizationRequestResolver(requests)
                            .authorizationRedirectStrategy(
                                (request, response, address) ->
                                    response.sendRedirect(viaBackChannel(address))))
                .tokenEndpoint(endpoint -> endpoint.accessTokenResponseClient(tokens))
                .userInfoEndpoint(endpoint -> endpoint.oidcUserService(users))
                .redirectionEndpoint(endpoint -> endpoint.baseUri(IdentityProvider.CALLBACK))
                .successHandler(outcomes::proven)
                .failureHandler(outcomes::providerFailed));
  }

  /** Spring's own takes only RS256, and some national providers sign with PS256. */
  @Override
  public JwtDecoder createDecoder(ClientRegistration client) {
    return decoders.computeIfAbsent(
        client.getRegistrationId(),
        id -> {
          NimbusJwtDecoder decoder =
              NimbusJwtDecoder.withJwkSetUri(
                      Objects.requireNonNull(client.getProviderDetails().getJwkSetUri()))
                  .jwsAlgorithms(
                      accepted -> accepted.addAll(Arrays.asList(SignatureAlgorithm.values())))
                  .build();
          decoder.setClaimSetConverter(OidcIdTokenDecoderFactory.createDefaultClaimTypeConverter());
          decoder.setJwtValidator(
              JwtValidators.createDefaultWithValidators(
                  List.of(new OidcIdTokenValidator(client), demands)));
          return decoder;
        });
  }

  /** Hands the request to the provider first (RFC 9126), where it or the site demands that. */
  private String viaBackChannel(String address) {
    ClientRegistration client = provider.client();
    Map<String, Object> metadata = client.getProviderDetails().getConfigurationMetadata();
    if (!alwaysPush
        && !Boolean.TRUE.equals(metadata.get("require_pushed_authorization_requests"))) {
      return address;
    }
    Object endpoint = metadata.get("pushed_authorization_request_endpoint");
    String cause = "it has no address for them";
    try {
      if (endpoint != null) {
        PushedAuthorizationResponse answer = push(client, URI.create(endpoint.toString()), address);
        if (answer.indicatesSuccess()) {
          return UriComponentsBuilder.fromUriString(
                  Objects.requireNonNull(client.getProviderDetails().getAuthorizationUri()))
              .queryParam("client_id", "{client}")
              .queryParam("request_uri", "{request}")
              .encode()
              .buildAndExpand(client.getClientId(), answer.toSuccessResponse().getRequestURI())
              .toUriString();
        }
        cause = "it answered " + answer.toErrorResponse().getErrorObject().getCode();
      }
    } catch (IOException | ParseException e) {
      cause = e.getClass().getSimpleName();
    }
    messages.lines().accept("The provider did not take the pushed authorization request: " + cause);
    return LoginNotice.PROVIDER.address();
  }

  private PushedAuthorizationResponse push(ClientRegistration client, URI endpoint, String address)
      throws IOException, ParseException {
    AuthorizationRequest request = AuthorizationRequest.parse(URI.create(address));
    Optional<PrivateKeyJWT> signed = assertion();
    PushedAuthorizationRequest pushed;
    if (signed.isPresent()) {
      pushed = new PushedAuthorizationRequest(endpoint, signed.get(), request);
    } else if (client.getClientSecret().isEmpty()) {
      pushed = new PushedAuthorizationRequest(endpoint, request);
    } else {
      var secret =
          new ClientSecretBasic(
              new ClientID(client.getClientId()), new Secret(client.getClientSecret()));
      pushed = new PushedAuthorizationRequest(endpoint, secret, request);
    }
    HTTPRequest http = pushed.toHTTPRequest();
    http.setConnectTimeout(TIMEOUT_MILLIS);
    http.setReadTimeout(TIMEOUT_MILLIS);
    return PushedAuthorizationResponse.parse(http.send());
  }

  private Optional<PrivateKeyJWT> assertion() {
    return provider
        .key()
        .map(key -> key.assertion(provider.client().getClientId(), provider.issuer()));
  }
}
