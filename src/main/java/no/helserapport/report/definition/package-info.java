/** Reads and checks report files, and says what a user may ask of them. */
@NullMarked
package no.helserapport.report.definition;

import org.jspecify.annotations.NullMarked;
