/** What a finished report is, apart from any file format. */
@NullMarked
package no.helserapport.document;

import org.jspecify.annotations.NullMarked;
