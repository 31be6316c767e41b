/** Writes a message in its envelope, and validates it as it is written. */
@NullMarked
package no.helserapport.delivery.writing;

import org.jspecify.annotations.NullMarked;
