/** Takes deleted records out of the archived messages. */
@NullMarked
package no.helserapport.delivery.purge;

import org.jspecify.annotations.NullMarked;
