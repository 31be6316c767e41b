/** Job files, their runs on time or by hand, the outputs they keep, expiry and e-mail. */
@NullMarked
package no.helserapport.schedule;

import org.jspecify.annotations.NullMarked;
