/** Counts tables of figures from the records, and finds the records behind a figure again. */
@NullMarked
package no.helserapport.report.figures;

import org.jspecify.annotations.NullMarked;
