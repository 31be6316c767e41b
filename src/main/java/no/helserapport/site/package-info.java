/** One site's data directory and settings. */
@NullMarked
package no.helserapport.site;

import org.jspecify.annotations.NullMarked;
