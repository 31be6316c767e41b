/** Finds out who is asking, and lets them in or refuses them. */
@NullMarked
package no.helserapport.portal.security;

import org.jspecify.annotations.NullMarked;
