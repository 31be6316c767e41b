/** The parts that set other reports' totals against earlier periods and targets. */
@NullMarked
package no.helserapport.report.keyfigures;

import org.jspecify.annotations.NullMarked;
