package no.helserapport.portal.security;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import no.helserapport.account.Role;
import no.helserapport.audit.AuditLog;
import no.helserapport.portal.web.Visitor;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Judges an upload before its body is read. Looking for the form's token would otherwise write the
 * files to disk for anyone who sends them.
 */
public final class UploadGuard extends OncePerRequestFilter {
  private final Sessions sessions;
  private final AuditLog log;
  private final long limit;

  UploadGuard(Sessions sessions, AuditLog log, long limit) {
    this.sessions = sessions;
    this.log = log;
    this.limit = limit;
  }

  /** An extract can change or delete any unit's rows, so it takes the role on every unit. */
  public static boolean mayUpload(Visitor visitor) {
    return visitor.role() == Role.REGISTRY && visitor.hasEveryUnit();
  }

  @Override
  protected boolean shouldNotFilter(HttpServletRequest request) {
    return !String.valueOf(request.getContentType())
        .strip()
        .toLowerCase(Locale.ROOT)
        .startsWith("multipart/");
  }

  @Override
  protected void doFilterInternal(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    Optional<Visitor> visitor = sessions.visitor(request);
    if (visitor.isEmpty()) {
      response.sendRedirect(LoginNotice.ENDED.address());
    } else if (!mayUpload(visitor.get())) {
      log.record(
          visitor.get().access(),
          "avslag",
          "POST /opplasting",
          Map.of("grunn", "kan ikke laste opp"),
          Map.of());
      response.sendError(HttpServletResponse.SC_FORBIDDEN);
    } else if (request.getContentLengthLong() > limit) {
      response.sendError(HttpServletResponse.SC_REQUEST_ENTITY_TOO_LARGE);
    } else {
      chain.doFilter(request, response);
    }
  }
}
