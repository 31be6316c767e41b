/** Looks over a site's set-up, and says what to mend. */
@NullMarked
package no.helserapport.doctor;

import org.jspecify.annotations.NullMarked;
