/** Runs the rule files on a snapshot and leaves their findings there as tables. */
@NullMarked
package no.helserapport.rules;

import org.jspecify.annotations.NullMarked;
