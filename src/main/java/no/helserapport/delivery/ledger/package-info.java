/** Keeps what was delivered: the ledger, the archive, the outbox and the output folder. */
@NullMarked
package no.helserapport.delivery.ledger;

import org.jspecify.annotations.NullMarked;
