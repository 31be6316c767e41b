/** Small tools with no knowledge of health care: failures, time, private files, YAML, SQL text. */
@NullMarked
package no.helserapport.support;

import org.jspecify.annotations.NullMarked;
