/**
 * Sets a document on pages for JasperReports to export. Text is wrapped and pages are broken here,
 * with the embedded font's own widths, because JasperReports can cut what it has measured too
 * short.
 */
@NullMarked
package no.helserapport.render.page;

import org.jspecify.annotations.NullMarked;
