package no.helserapport.portal.security;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.crypto.RSASSAVerifier;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.nimbusds.oauth2.sdk.util.URLUtils;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.text.ParseException;
import java.time.Instant;
import java.util.Date;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import tools.jackson.databind.json.JsonMapper;

/**
 * A provider as strict as the national ones: it takes only pushed requests and signed assertions,
 * signs with PS256, and has a UserInfo address that refuses everyone.
 */
final class StandInProvider implements AutoCloseable {
  static final String CLIENT = "helserapport";

  final RSAKey clientKey =
      new RSAKeyGenerator(2048).keyID("klient").algorithm(JWSAlgorithm.PS256).generate();

  /** The last request that was pushed, and the claims that the next token gets. */
  volatile Map<String, List<String>> pushed = Map.of();

  volatile Map<String, Object> claims = Map.of();

  private final RSAKey ownKey = new RSAKeyGenerator(2048).keyID("egen").generate();
  private final Set<String> usedAssertions = new HashSet<>();
  private final HttpServer server =
      HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);

  StandInProvider() throws IOException, JOSEException {
    server.createContext("/", this::answer);
    server.start();
  }

  String issuer() {
    return "http://127.0.0.1:" + server.getAddress().getPort();
  }

  @Override
  public void close() {
    server.stop(0);
  }

  private void answer(HttpExchange exchange) throws IOException {
    Map<String, List<String>> form =
        URLUtils.parseParameters(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
    String path = exchange.getRequestURI().getPath();
    try {
      if (path.startsWith("/.well-known")) {
        send(exchange, 200, configuration());
      } else if (path.equals("/keys")) {
        send(exchange, 200, new JWKSet(ownKey).toJSONObject());
      } else if (!isFromClient(form)) {
        send(exchange, 401, Map.of("error", "invalid_client"));
      } else if (path.equals("/par")) {
        pushed = form;
        send(
            exchange,
            201,
            Map.of("request_uri", "urn:ietf:params:oauth:request_uri:1", "expires_in", 60));
      } else {
        send(
            exchange,
            200,
            Map.of("access_token", "x", "token_type", "Bearer", "id_token", idToken()));
      }
    } catch (ParseException | JOSEException e) {
      throw new IOException(e);
    }
  }

  private Map<String, Object> configuration() {
    Map<String, Object> metadata = new HashMap<>();
    metadata.put("issuer", issuer());
    metadata.put("authorization_endpoint", issuer() + "/authorize");
    metadata.put("token_endpoint", issuer() + "/token");
    metadata.put("userinfo_endpoint", issuer() + "/userinfo");
    metadata.put("jwks_uri", issuer() + "/keys");
    metadata.put("pushed_authorization_request_endpoint", issuer() + "/par");
    metadata.put("require_pushed_authorization_requests", true);
    metadata.put("token_endpoint_auth_methods_supported", List.of("private_key_jwt"));
    metadata.put("subject_types_supported", List.of("pairwise"));
    metadata.put("response_types_supported", List.of("code"));
    metadata.put("id_token_signing_alg_values_supported", List.of("PS256"));
    return metadata;
  }

  private boolean isFromClient(Map<String, List<String>> form)
      throws ParseException, JOSEException {
    if (!form.containsKey("client_assertion") || form.containsKey("client_secret")) {
      return false;
    }
    SignedJWT assertion = SignedJWT.parse(form.get("client_assertion").get(0));
    JWTClaimsSet said = assertion.getJWTClaimsSet();
    return assertion.verify(new RSASSAVerifier(clientKey))
        && said.getAudience().equals(List.of(issuer()))
        && said.getSubject().equals(CLIENT)
        && said.getExpirationTime().toInstant().isBefore(Instant.now().plusSeconds(60))
        && usedAssertions.add(said.getJWTID());
  }

  private String idToken() throws JOSEException {
    JWTClaimsSet.Builder said =
        new JWTClaimsSet.Builder()
            .issuer(issuer())
            .audience(CLIENT)
            .issueTime(Date.from(Instant.now()))
            .expirationTime(Date.from(Instant.now().plusSeconds(60)))
            .claim("nonce", pushed.get("nonce").get(0));
    claims.forEach(said::claim);
    SignedJWT token =
        new SignedJWT(
            new JWSHeader.Builder(JWSAlgorithm.PS256).keyID("egen").build(), said.build());
    token.sign(new RSASSASigner(ownKey));
    return token.serialize();
  }

  private static void send(HttpExchange exchange, int status, Object body) throws IOException {
    byte[] json = JsonMapper.shared().writeValueAsBytes(body);
    exchange.getResponseHeaders().set("Content-Type", "application/json");
    exchange.sendResponseHeaders(status, json.length);
    try (exchange) {
      exchange.getResponseBody().write(json);
    }
  }
}
