/** The administrator's pages for accounts, grants and rights. */
@NullMarked
package no.helserapport.portal.admin;

import org.jspecify.annotations.NullMarked;
