package no.helserapport.portal.security;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Objects;
import no.helserapport.portal.web.ForRoles;
import no.helserapport.portal.web.Refusal;
import no.helserapport.portal.web.Visitor;
import no.helserapport.portal.web.WithoutLogin;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.stereotype.Component;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.HandlerInterceptor;

/**
 * Stands before every route: finds who is asking, as of now, and lets only the route's roles in.
 */
@Component
public class RoleGate implements HandlerInterceptor, HandlerMethodArgumentResolver {
  /** The templates read the visitor under this name too. */
  static final String VISITOR = "visitor";

  private final Sessions sessions;

  RoleGate(Sessions sessions) {
    this.sessions = sessions;
  }

  @Override
  public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler)
      throws IOException {
    request.setAttribute("texts", TemplateTexts.INSTANCE);
    request.setAttribute("path", request.getRequestURI());
    if (!(handler instanceof HandlerMethod route)) {
      throw Refusal.notFound();
    }
    if (find(route, WithoutLogin.class) != null) {
      return true;
    }
    Visitor visitor = sessions.visitor(request).orElse(null);
    if (visitor == null) {
      sessions.end(request);
      response.sendRedirect(LoginNotice.ENDED.address());
      return false;
    }
    request.setAttribute(VISITOR, visitor);
    if (sessions.mustChangePassword(request, visitor)
        && !request.getRequestURI().equals(AccountPages.PASSWORD)) {
      response.sendRedirect(AccountPages.PASSWORD);
      return false;
    }
    ForRoles allowed = find(route, ForRoles.class);
    if (allowed == null || !List.of(allowed.value()).contains(visitor.role())) {
      throw Refusal.forbidden("Rollen din gir ikke tilgang til denne siden.");
    }
    return true;
  }

  @Override
  public boolean supportsParameter(MethodParameter parameter) {
    return parameter.getParameterType() == Visitor.class;
  }

  @Override
  public Object resolveArgument(
      MethodParameter parameter,
      @Nullable ModelAndViewContainer container,
      NativeWebRequest request,
      @Nullable WebDataBinderFactory binders) {
    return Objects.requireNonNull(request.getAttribute(VISITOR, RequestAttributes.SCOPE_REQUEST));
  }

  private static <A extends Annotation> @Nullable A find(HandlerMethod route, Class<A> type) {
    A own = route.getMethodAnnotation(type);
    return own == null ? route.getBeanType().getAnnotation(type) : own;
  }
}
