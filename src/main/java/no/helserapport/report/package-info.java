/** Turns a report file and a request into a document. */
@NullMarked
package no.helserapport.report;

import org.jspecify.annotations.NullMarked;
