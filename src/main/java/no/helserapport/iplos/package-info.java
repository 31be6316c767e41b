/** The IPLOS message to Kommunalt pasient- og brukerregister. */
@NullMarked
package no.helserapport.iplos;

import org.jspecify.annotations.NullMarked;
