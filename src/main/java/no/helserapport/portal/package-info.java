/** The web portal: logins, each role's pages, and the endpoints for monitoring. */
@NullMarked
package no.helserapport.portal;

import org.jspecify.annotations.NullMarked;
