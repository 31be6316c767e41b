/** The registry officer's deadlines, runs, findings, deliveries and uploads. */
@NullMarked
package no.helserapport.portal.officer;

import org.jspecify.annotations.NullMarked;
