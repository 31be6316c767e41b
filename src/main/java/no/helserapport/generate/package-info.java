/** Writes synthetic extracts of any size, the same for the same seed. */
@NullMarked
package no.helserapport.generate;

import org.jspecify.annotations.NullMarked;
