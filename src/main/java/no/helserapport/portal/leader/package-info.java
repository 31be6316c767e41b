/** The leader's key figures. */
@NullMarked
package no.helserapport.portal.leader;

import org.jspecify.annotations.NullMarked;
