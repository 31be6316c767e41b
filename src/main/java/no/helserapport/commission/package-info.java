/** What the control commission has marked as dealt with or controlled, and its notes. */
@NullMarked
package no.helserapport.commission;

import org.jspecify.annotations.NullMarked;
