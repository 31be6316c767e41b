/** The portal's users, their passwords, and the roles that they hold on units. */
@NullMarked
package no.helserapport.account;

import org.jspecify.annotations.NullMarked;
