/** Starts the web portal from its rooms, and serves the endpoints for monitoring. */
@NullMarked
package no.helserapport.portal;

import org.jspecify.annotations.NullMarked;
