/** The append-only log of who did what, and which patients they were shown. */
@NullMarked
package no.helserapport.audit;

import org.jspecify.annotations.NullMarked;
