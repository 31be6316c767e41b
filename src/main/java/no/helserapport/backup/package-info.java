/** Writes the store and the site's own files to one archive, and reads it back. */
@NullMarked
package no.helserapport.backup;

import org.jspecify.annotations.NullMarked;
