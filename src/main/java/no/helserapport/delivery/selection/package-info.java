/** Selects an export's rows, checks them, and holds back the faulty ones. */
@NullMarked
package no.helserapport.delivery.selection;

import org.jspecify.annotations.NullMarked;
