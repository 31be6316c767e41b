/** What a registry implements to fill its messages, and the rows that it is given. */
@NullMarked
package no.helserapport.delivery.content;

import org.jspecify.annotations.NullMarked;
