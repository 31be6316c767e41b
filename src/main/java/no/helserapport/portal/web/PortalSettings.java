package no.helserapport.portal.web;

import java.io.IOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import no.helserapport.site.Settings;
import no.helserapport.site.Site;
import no.helserapport.support.Failure;
import org.jspecify.annotations.Nullable;

/**
 * Where and how the portal listens.
 *
 * @param behindProxy whether the site says that a proxy in front ends TLS
 * @param keystore the certificate and key, when the portal ends TLS itself
 */
public record PortalSettings(
    InetAddress address,
    int port,
    boolean behindProxy,
    @Nullable Path keystore,
    int idleMinutes,
    int uploadMegabytes) {

  private static final int MOST_FILES = 10_000;

  /** Options win over settings. Refuses a set-up that would send patient data in the clear. */
  public static PortalSettings of(Site site, @Nullable String address, @Nullable Integer port) {
    Settings settings = site.settings();
    PortalSettings chosen =
        new PortalSettings(
            resolve(address == null ? settings.text("portal.address") : address),
            port == null ? settings.integer("portal.port") : port,
            settings.flag("portal.behind-tls-proxy"),
            settings.find("portal.tls.keystore").map(site.directory()::resolve).orElse(null),
            positive(settings, "portal.idle-minutes"),
            positive(settings, "portal.upload-limit-mb"));
    if (chosen.port < 0 || chosen.port > 65_535) {
      throw Failure.usage("The port must be from 0 to 65535");
    }
    if (!chosen.address.isLoopbackAddress() && !chosen.isSecure()) {
      throw Failure.usage(
          "The portal does not serve plain HTTP off loopback: set portal.tls.keystore, or portal.behind-tls-proxy=true if a proxy ends TLS");
    }
    if (chosen.keystore != null) {
      requireKey(chosen.keystore, settings.text("portal.tls.password", ""));
    }
    return chosen;
  }

  /** Whether browsers reach the portal over TLS. */
  public boolean isSecure() {
    return behindProxy || keystore != null;
  }

  public long uploadBytes() {
    return uploadMegabytes * 1024L * 1024;
  }

  public String url(int boundPort) {
    String host = address.getHostAddress();
    return (keystore == null ? "http://" : "https://")
        + (host.contains(":") ? "[" + host + "]" : host)
        + ":"
        + boundPort;
  }

  /** The whole of Spring Boot's configuration; it reads no file or variable of its own. */
  public Map<String, Object> springProperties(Settings settings, Path temporary) {
    Map<String, Object> spring = new HashMap<>();
    spring.put("spring.config.location", "optional:classpath:/portal/");
    spring.put("server.address", address.getHostAddress());
    spring.put("server.port", port);
    spring.put("server.shutdown", "immediate");
    spring.put("server.forward-headers-strategy", behindProxy ? "native" : "none");
    spring.put("server.tomcat.use-relative-redirects", true);
    // Tomcat takes the scheme and host from the proxy; ForwardedAddress takes the address.
    spring.put("server.tomcat.remoteip.remote-ip-header", "X-Helserapport-Unused");
    spring.put("server.tomcat.max-part-count", MOST_FILES);
    spring.put("server.tomcat.max-parameter-count", MOST_FILES);
    spring.put("server.servlet.session.timeout", idleMinutes + "m");
    spring.put("server.servlet.session.tracking-modes", "cookie");
    spring.put(
        "server.servlet.session.cookie.name", isSecure() ? "__Host-helserapport" : "helserapport");
    spring.put("server.servlet.session.cookie.secure", isSecure());
    spring.put("server.servlet.session.cookie.same-site", "lax");
    spring.put("spring.servlet.multipart.max-file-size", uploadBytes());
    spring.put("spring.servlet.multipart.max-request-size", uploadBytes());
    spring.put("spring.mvc.servlet.load-on-startup", 1);
    spring.put("spring.web.resources.add-mappings", false);
    spring.put("spring.web.locale", "nb_NO");
    spring.put("spring.web.locale-resolver", "fixed");
    spring.put("spring.thymeleaf.prefix", "classpath:/portal/");
    // A page that fails halfway must become an error page, never half a report.
    spring.put("spring.thymeleaf.servlet.produce-partial-output-while-processing", false);
    spring.put("server.tomcat.basedir", temporary.toString());
    if (keystore != null) {
      spring.put("server.ssl.key-store", keystore.toUri().toString());
      spring.put("server.ssl.key-store-password", settings.text("portal.tls.password", ""));
      spring.put("server.ssl.enabled-protocols", "TLSv1.3,TLSv1.2");
    }
    return spring;
  }

  private static InetAddress resolve(String address) {
    try {
      return InetAddress.getAllByName(address)[0];
    } catch (UnknownHostException e) {
      throw Failure.usage("The address " + address + " is not known");
    }
  }

  private static int positive(Settings settings, String key) {
    int value = settings.integer(key);
    if (value < 1) {
      throw Failure.usage("The setting " + key + " must be at least 1");
    }
    return value;
  }

  private static void requireKey(Path file, String password) {
    try {
      KeyStore keys = KeyStore.getInstance(file.toFile(), password.toCharArray());
      for (String alias : Collections.list(keys.aliases())) {
        if (keys.isKeyEntry(alias)) {
          return;
        }
      }
    } catch (IOException | GeneralSecurityException | IllegalArgumentException e) {
      throw Failure.usage(
          "The keystore "
              + file
              + " is missing, is not PKCS #12, or has another password than portal.tls.password");
    }
    throw Failure.usage("The keystore " + file + " holds no private key");
  }
}
