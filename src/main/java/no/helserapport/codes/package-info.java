/** Imports a site's newer official code lists, and its mappings from local codes. */
@NullMarked
package no.helserapport.codes;

import org.jspecify.annotations.NullMarked;
