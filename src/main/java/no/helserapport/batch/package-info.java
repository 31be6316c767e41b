/** Runs Spring Batch jobs on an open installation, with their history in PostgreSQL. */
@NullMarked
package no.helserapport.batch;

import org.jspecify.annotations.NullMarked;
