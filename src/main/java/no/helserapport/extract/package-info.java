/** The declarations of the extract's tables, which drive reading, views, checks and templates. */
@NullMarked
package no.helserapport.extract;

import org.jspecify.annotations.NullMarked;
