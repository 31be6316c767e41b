/** Chooses which cells to hide so that no figure about a few people can be worked out. */
@NullMarked
package no.helserapport.suppress;

import org.jspecify.annotations.NullMarked;
