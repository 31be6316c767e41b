/** Measured text, boxes and lines, and the charts and timelines that print and screen share. */
@NullMarked
package no.helserapport.render.drawing;

import org.jspecify.annotations.NullMarked;
