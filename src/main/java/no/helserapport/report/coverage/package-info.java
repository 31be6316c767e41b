/** Finds what the data behind a report lacks, so that no figure is wrong in silence. */
@NullMarked
package no.helserapport.report.coverage;

import org.jspecify.annotations.NullMarked;
