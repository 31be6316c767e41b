/** The messages to Norsk pasientregister, and the identity message that IPLOS shares with it. */
@NullMarked
package no.helserapport.npr;

import org.jspecify.annotations.NullMarked;
