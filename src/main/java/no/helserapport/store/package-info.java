/**
 * The PostgreSQL store: its server, schema and views, and consistent reading under a user's access.
 */
@NullMarked
package no.helserapport.store;

import org.jspecify.annotations.NullMarked;
