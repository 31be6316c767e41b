package no.helserapport.document;

import java.util.stream.Stream;

/** A section's rows. A long list streams from the database, and is read anew by each call. */
@FunctionalInterface
public interface Rows {

  /** The caller closes the stream. */
  Stream<Row> stream();
}
