/** Takes in what a registry answers, and ties it to the delivery. */
@NullMarked
package no.helserapport.delivery.receipt;

import org.jspecify.annotations.NullMarked;
