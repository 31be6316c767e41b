/** The pages for choosing, running, showing and downloading reports. */
@NullMarked
package no.helserapport.portal.reports;

import org.jspecify.annotations.NullMarked;
