/** What every page uses: the visitor, forms, refusals and settings. */
@NullMarked
package no.helserapport.portal.web;

import org.jspecify.annotations.NullMarked;
