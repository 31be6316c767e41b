/** The command line: it starts jobs and shows what came of them. */
@NullMarked
package no.helserapport.cli;

import org.jspecify.annotations.NullMarked;
