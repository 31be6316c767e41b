/** Measures speed on generated data, beside what plain PostgreSQL needs for the same work. */
@NullMarked
package no.helserapport.benchmark;

import org.jspecify.annotations.NullMarked;
