/** The import job: stages a delivery, then merges it into the store in one transaction. */
@NullMarked
package no.helserapport.intake;

import org.jspecify.annotations.NullMarked;
