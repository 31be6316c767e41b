/** Runs the export job for every registry, and enters its result in the ledger. */
@NullMarked
package no.helserapport.delivery;

import org.jspecify.annotations.NullMarked;
