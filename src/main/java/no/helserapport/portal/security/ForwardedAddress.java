package no.helserapport.portal.security;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Collections;
import no.helserapport.portal.web.PortalSettings;
import no.helserapport.site.Settings;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Behind proxies, the client's address is the one that the outermost of them added to {@code
 * X-Forwarded-For}. All before it is the client's own claim. The proxies are counted, since on an
 * intranet a private address does not tell them from a client.
 */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE)
class ForwardedAddress extends OncePerRequestFilter {
  private final int proxies;

  ForwardedAddress(PortalSettings portal, Settings settings) {
    this.proxies = portal.behindProxy() ? settings.integer("portal.proxies") : 0;
  }

  @Override
  protected void doFilterInternal(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    String[] hops =
        String.join(",", Collections.list(request.getHeaders("X-Forwarded-For"))).split(",");
    String client =
        proxies < 1 || hops.length < proxies
            ? ""
            : withoutPort(hops[hops.length - proxies].strip());
    chain.doFilter(
        client.matches("[0-9a-fA-F:.]{2,45}")
            ? new HttpServletRequestWrapper(request) {
              @Override
              public String getRemoteAddr() {
                return client;
              }
            }
            : request,
        response);
  }

  /** Some proxies add the client's port, which is new for each connection. */
  private static String withoutPort(String address) {
    return address.replaceFirst("^\\[(.*)](:\\d+)?$", "$1").replaceFirst("^([\\d.]+):\\d+$", "$1");
  }
}
