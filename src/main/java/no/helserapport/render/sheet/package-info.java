/** Writes a document as the sheets and charts of a workbook. */
@NullMarked
package no.helserapport.render.sheet;

import org.jspecify.annotations.NullMarked;
