/**
 * Writes synthetic extracts of any size, the same for the same seed, and messages to go with them.
 */
@NullMarked
package no.helserapport.generate;

import org.jspecify.annotations.NullMarked;
