package no.helserapport.document;

import java.util.List;
import java.util.stream.Stream;

/** A section's rows. A long list streams from the database, and is read anew by each call. */
@FunctionalInterface
public interface Rows {

  /** The caller closes the stream. */
  Stream<Row> stream();

  /** How many there are, sums apart. None of them counts as shown. */
  default long count() {
    try (Stream<Row> all = stream()) {
      return all.filter(row -> row.kind() == Row.Kind.DATA).count();
    }
  }

  /** Some of the rows, and whether more follow. */
  record Page(List<Row> rows, boolean more) {}

  /** Only the rows on the page count as shown to the reader. */
  default Page page(long skip, int size) {
    try (Stream<Row> all = stream()) {
      List<Row> rows = all.skip(skip).limit(size + 1L).toList();
      return new Page(rows.subList(0, Math.min(size, rows.size())), rows.size() > size);
    }
  }
}
