/** The control commission's work lists. */
@NullMarked
package no.helserapport.portal.commission;

import org.jspecify.annotations.NullMarked;
