package no.helserapport.intake;

import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import no.helserapport.testing.Outcome;
import no.helserapport.testing.TestSite;

/** A site with short ways to deliver tables and to look at what the store holds. */
final class ImportSite implements AutoCloseable {
  final TestSite site = TestSite.empty();

  /** Imports pairs of a table's name and its CSV text, with these options. */
  Outcome deliver(String options, String... tablesAndTexts) {
    String folder = "delivery-" + UUID.randomUUID().toString().substring(0, 8);
    for (int i = 0; i < tablesAndTexts.length; i += 2) {
      site.write(folder + "/" + tablesAndTexts[i] + ".csv", tablesAndTexts[i + 1]);
    }
    return site.run(("import " + site.path(folder) + " " + options).strip().split(" "));
  }

  List<String> texts(String query) {
    return site.texts(query);
  }

  /** The counts of one table that are not zero, such as {@code 2 new, 1 stale}. */
  static String counts(Outcome outcome, String table) {
    List<String[]> lines = outcome.out().lines().map(line -> line.split(" +")).toList();
    String[] row = lines.stream().filter(cells -> cells[0].equals(table)).findFirst().orElseThrow();
    return IntStream.range(1, row.length)
        .filter(i -> !row[i].equals("0"))
        .mapToObj(i -> row[i] + " " + lines.get(0)[i])
        .collect(Collectors.joining(", "));
  }

  @Override
  public void close() {
    site.close();
  }
}
