package no.helserapport.portal.web;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import no.helserapport.account.Role;

/**
 * The roles that may use a route. A route with neither this nor {@link WithoutLogin} is closed to
 * all.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface ForRoles {
  Role[] value() default {
    Role.REGISTRY, Role.COMMISSION, Role.LEADER, Role.CASEWORKER, Role.ADMINISTRATOR
  };
}
