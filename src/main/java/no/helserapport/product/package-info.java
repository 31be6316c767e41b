/** The standard imports and exports, put together for the command line, schedules and portal. */
@NullMarked
package no.helserapport.product;

import org.jspecify.annotations.NullMarked;
