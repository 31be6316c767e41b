package no.helserapport.portal.security;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.factories.DefaultJWSSignerFactory;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.nimbusds.oauth2.sdk.auth.PrivateKeyJWT;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.ParseException;
import java.time.Instant;
import java.util.Date;
import java.util.UUID;
import no.helserapport.support.Failure;

/** The portal's own key, by which it proves itself to a provider (private_key_jwt, RFC 7523). */
final class ClientKey {
  /** HelseID refuses an assertion that lasts long. */
  private static final int SECONDS_VALID = 10;

  private final JWK key;
  private final String type;

  private ClientKey(JWK key, String type) {
    this.key = key;
    this.type = type;
  }

  static ClientKey read(Path file, String assertionType) {
    try {
      JWK key = JWK.parse(Files.readString(file));
      if (key.isPrivate() && (key instanceof RSAKey || key instanceof ECKey)) {
        return new ClientKey(key, assertionType);
      }
    } catch (IOException | ParseException unreadable) {
      // The parser's message could quote the key.
    }
    throw Failure.usage(
        "portal.oidc.client-key: " + file + " must hold a private RSA or EC key as a JWK");
  }

  PrivateKeyJWT assertion(String clientId, String issuer) {
    Instant now = Instant.now();
    JWSAlgorithm algorithm = algorithm();
    SignedJWT assertion =
        new SignedJWT(
            new JWSHeader.Builder(algorithm)
                .keyID(key.getKeyID())
                .type(new JOSEObjectType(type))
                .build(),
            new JWTClaimsSet.Builder()
                .issuer(clientId)
                .subject(clientId)
                .audience(issuer)
                .jwtID(UUID.randomUUID().toString())
                .issueTime(Date.from(now))
                .notBeforeTime(Date.from(now))
                .expirationTime(Date.from(now.plusSeconds(SECONDS_VALID)))
                .build());
    try {
      assertion.sign(new DefaultJWSSignerFactory().createJWSSigner(key, algorithm));
    } catch (JOSEException e) {
      throw Failure.usage("The key in portal.oidc.client-key cannot sign with " + algorithm);
    }
    return new PrivateKeyJWT(assertion);
  }

  private JWSAlgorithm algorithm() {
    if (key.getAlgorithm() != null) {
      return JWSAlgorithm.parse(key.getAlgorithm().getName());
    }
    return key instanceof ECKey ? JWSAlgorithm.ES256 : JWSAlgorithm.RS256;
  }
}
