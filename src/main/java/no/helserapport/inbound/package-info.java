/** Reads NPR's and IPLOS's messages as input, and holds another system's against our own. */
@NullMarked
package no.helserapport.inbound;

import org.jspecify.annotations.NullMarked;
