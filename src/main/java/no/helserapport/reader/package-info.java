/** Reads tables as people save them: files to rows of cells, and cells to typed values. */
@NullMarked
package no.helserapport.reader;

import org.jspecify.annotations.NullMarked;
