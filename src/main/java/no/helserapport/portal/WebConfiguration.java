package no.helserapport.portal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import no.helserapport.account.Logins;
import no.helserapport.account.Users;
import no.helserapport.audit.AuditLog;
import no.helserapport.batch.Installation;
import no.helserapport.portal.security.ErrorPages;
import no.helserapport.portal.security.RoleGate;
import no.helserapport.store.Store;
import no.helserapport.support.PrivateFiles;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.security.autoconfigure.web.servlet.SecurityFilterAutoConfiguration;
import org.springframework.boot.servlet.autoconfigure.HttpEncodingAutoConfiguration;
import org.springframework.boot.servlet.autoconfigure.MultipartAutoConfiguration;
import org.springframework.boot.thymeleaf.autoconfigure.ThymeleafAutoConfiguration;
import org.springframework.boot.tomcat.autoconfigure.servlet.TomcatServletWebServerAutoConfiguration;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.error.ErrorPage;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.boot.webmvc.autoconfigure.DispatcherServletAutoConfiguration;
import org.springframework.boot.webmvc.autoconfigure.WebMvcAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Names the few parts of Spring Boot that the portal uses; nothing else is configured for it. */
@Configuration(proxyBeanMethods = false)
@ComponentScan
@ImportAutoConfiguration({
  TomcatServletWebServerAutoConfiguration.class,
  DispatcherServletAutoConfiguration.class,
  WebMvcAutoConfiguration.class,
  HttpEncodingAutoConfiguration.class,
  MultipartAutoConfiguration.class,
  ThymeleafAutoConfiguration.class,
  SecurityFilterAutoConfiguration.class
})
class WebConfiguration implements WebMvcConfigurer {
  private final RoleGate gate;

  WebConfiguration(RoleGate gate) {
    this.gate = gate;
  }

  @Override
  public void addInterceptors(InterceptorRegistry registry) {
    registry.addInterceptor(gate);
  }

  @Override
  public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
    resolvers.add(gate);
  }

  @Bean
  static AuditLog auditLog(Store store) {
    return new AuditLog(store);
  }

  @Bean
  static Users users(Store store) {
    return new Users(store.jdbc());
  }

  @Bean
  static Logins logins(Installation installation) {
    return new Logins(installation);
  }

  /** Tomcat would otherwise make folders in the system's temporary directory, and leave them. */
  @Bean
  static WebServerFactoryCustomizer<TomcatServletWebServerFactory> container(
      Installation installation) throws IOException {
    Path empty = PrivateFiles.createDirectories(installation.scratch().newPath("-root"));
    return factory -> {
      factory.setDocumentRoot(empty.toFile());
      factory.addErrorPages(new ErrorPage(ErrorPages.PATH));
    };
  }
}
