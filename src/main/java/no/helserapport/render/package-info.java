/** Writes a document in each file format. */
@NullMarked
package no.helserapport.render;

import org.jspecify.annotations.NullMarked;
