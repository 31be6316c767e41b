package no.helserapport.report.records;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import no.helserapport.batch.Installation;
import no.helserapport.report.definition.Catalog;
import no.helserapport.report.definition.Definition;
import no.helserapport.report.definition.ReportRequest;
import no.helserapport.store.Access;
import no.helserapport.store.Snapshot;
import no.helserapport.testing.TestSite;

/** One small generated store, read in one snapshot, for tests that ask thousands of questions. */
public final class GeneratedTrust implements AutoCloseable {
  public static final OffsetDateTime NOW = OffsetDateTime.parse("2026-12-01T00:00+01:00");

  private static TestSite shared;

  final Installation installation = site().open();
  public final Snapshot snapshot = installation.store().snapshot(Access.full("u"), NOW);
  public final Catalog catalog = new Catalog(installation.site());

  static synchronized TestSite site() {
    if (shared == null) {
      shared = TestSite.empty().with("HELSERAPPORT_REPORTS_CHECK_BELOW_ROWS", "0");
      String folder = shared.path("extract").toString();
      shared
          .run(
              "generate",
              "--patients",
              "300",
              "--seed",
              "1",
              "--until",
              "2026-11-30",
              "--out",
              folder)
          .exits(0);
      shared.run("import", folder).exits(0);
    }
    return shared;
  }

  public Selection selection(Definition report, Map<String, String> options) {
    return Selection.of(
        new ReportRequest(report.id(), options, snapshot.access(), NOW), report, snapshot);
  }

  /**
   * The same records, kept in a table, since planning the query anew each time would take minutes.
   */
  public Records kept(Records records) {
    snapshot
        .transaction()
        .execute(
            "drop table if exists poster; create temp table poster as select "
                + columns(records)
                + " from ("
                + records.sql().replace("??", "?")
                + ") r");
    Definition own = records.definition();
    return records.listedAs(
        new Definition(own.id(), own.file(), own.header(), "select * from poster", List.of()));
  }

  private static String columns(Records records) {
    return Stream.concat(
            records.types().entrySet().stream()
                .filter(column -> !column.getValue().equals("ambiguous"))
                .map(Map.Entry::getKey),
            Stream.of(UnitTree.DAY).filter(day -> records.selection().tree().hasHistory()))
        .distinct()
        .collect(Collectors.joining(", "));
  }

  @Override
  public void close() {
    snapshot.close();
    installation.close();
  }
}
