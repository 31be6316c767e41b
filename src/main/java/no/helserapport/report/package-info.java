/** Runs a report as a job, and puts its document together from what the rooms make. */
@NullMarked
package no.helserapport.report;

import org.jspecify.annotations.NullMarked;
