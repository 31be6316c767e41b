/** The export job for every registry, with its ledger, archive, outbox and receipts. */
@NullMarked
package no.helserapport.delivery;

import org.jspecify.annotations.NullMarked;
