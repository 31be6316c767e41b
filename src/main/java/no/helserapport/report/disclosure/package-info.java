/** Rounds or hides the figures that rest on few people. */
@NullMarked
package no.helserapport.report.disclosure;

import org.jspecify.annotations.NullMarked;
