package no.helserapport.portal.security;

import jakarta.servlet.http.HttpServletRequest;
import no.helserapport.audit.AuditLog;
import no.helserapport.portal.web.PortalSettings;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configuration.EnableWebSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.csrf.CsrfFilter;
import org.springframework.security.web.header.writers.ReferrerPolicyHeaderWriter.ReferrerPolicy;

/**
 * Logins, the token in each form, and the headers of every answer. {@link RoleGate} judges roles.
 */
@Configuration(proxyBeanMethods = false)
@EnableWebSecurity
class SecurityConfiguration {
  static final String AUTHORIZATION = "/logg-inn/til";

  private static final String POLICY =
      "default-src 'none'; style-src 'self'; img-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

  private static final String[] OPEN_PATHS = {
    AccountPages.LOGIN,
    AccountPages.EXTERNAL_LOGIN,
    ErrorPages.PATH,
    "/portal.css",
    "/ikon.svg",
    "/health",
    "/metrics"
  };

  @Bean
  SecurityFilterChain chain(
      HttpSecurity http,
      PortalSettings settings,
      PasswordLogin passwords,
      IdentityProvider provider,
      ProviderFlow flow,
      LoginOutcomes outcomes,
      Sessions sessions,
      AuditLog log) {
    http.authorizeHttpRequests(
            routes -> routes.requestMatchers(OPEN_PATHS).permitAll().anyRequest().authenticated())
        .requestCache(cache -> cache.disable())
        .addFilterBefore(new UploadGuard(sessions, log, settings.uploadBytes()), CsrfFilter.class)
        .headers(
            headers ->
                headers
                    .contentSecurityPolicy(policy -> policy.policyDirectives(POLICY))
                    .referrerPolicy(referrer -> referrer.policy(ReferrerPolicy.NO_REFERRER))
                    .httpStrictTransportSecurity(
                        strict ->
                            strict
                                .includeSubDomains(false)
                                .requestMatcher(request -> settings.isSecure())))
        .exceptionHandling(
            failures ->
                failures
                    .authenticationEntryPoint(
                        (request, response, cause) ->
                            response.sendRedirect(
                                hasTimedOut(request)
                                    ? LoginNotice.ENDED.address()
                                    : AccountPages.LOGIN))
                    .accessDeniedHandler(
                        (request, response, cause) -> outcomes.withoutToken(request, response)))
        .logout(
            logout ->
                logout
                    .logoutUrl("/logg-ut")
                    .addLogoutHandler((request, response, who) -> outcomes.loggingOut(request))
                    .logoutSuccessUrl(LoginNotice.LOGGED_OUT.address()));
    if (provider.allowsPasswords()) {
      http.formLogin(
          login ->
              login
                  .loginPage(AccountPages.LOGIN)
                  .usernameParameter("brukernavn")
                  .passwordParameter("passord")
                  .successHandler(outcomes::proven)
                  .failureHandler(outcomes::wrongPassword));
    }
    if (provider.isConfigured()) {
      flow.addTo(http, outcomes);
    }
    return http.build();
  }

  private static boolean hasTimedOut(HttpServletRequest request) {
    return request.getRequestedSessionId() != null && !request.isRequestedSessionIdValid();
  }
}
