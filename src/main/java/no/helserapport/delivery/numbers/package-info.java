/** Gives patients and units the numbers that a registry knows them by. */
@NullMarked
package no.helserapport.delivery.numbers;

import org.jspecify.annotations.NullMarked;
