/** Runs a report's query under the user's selection, and gives its rows as a list. */
@NullMarked
package no.helserapport.report.records;

import org.jspecify.annotations.NullMarked;
