/** Imports national XML messages: a log of them, and the facts in them that reporting uses. */
@NullMarked
package no.helserapport.message;

import org.jspecify.annotations.NullMarked;
