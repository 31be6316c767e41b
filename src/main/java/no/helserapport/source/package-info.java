/** Reads the extract's tables straight from an EPJ's database or a data warehouse. */
@NullMarked
package no.helserapport.source;

import org.jspecify.annotations.NullMarked;
