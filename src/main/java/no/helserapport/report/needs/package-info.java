/** Works out from PostgreSQL's parse trees which tables and columns a query cannot do without. */
@NullMarked
package no.helserapport.report.needs;

import org.jspecify.annotations.NullMarked;
