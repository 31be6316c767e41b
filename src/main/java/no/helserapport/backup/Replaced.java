package no.helserapport.backup;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import no.helserapport.extract.Extract;
import no.helserapport.extract.ExtractTable;
import no.helserapport.store.ReaderGate;
import no.helserapport.store.Staging;
import no.helserapport.store.Transaction;
import no.helserapport.support.Failure;
import no.helserapport.support.Sql;

/**
 * The store that a restore replaces. What has happened cannot be undone by going back in time, so
 * its deletions, its ledger and its log go on into the restored one.
 */
final class Replaced {

  private static final String ASIDE =
      """
      alter schema store rename to replaced_store;
      alter schema ops rename to replaced_ops;
      create schema ops
      """;

  private static final String PROGRAM =
      """
      alter table replaced_ops.flyway_schema_history set schema ops;
      insert into ops.kode overriding user value select * from replaced_ops.kode where innebygd order by id;
      delete from ops.scheduled_tasks;
      insert into ops.scheduled_tasks select * from replaced_ops.scheduled_tasks
      """;

  private static final String LOG =
      """
      create temp table senere on commit drop as
      select r.*, nextval(pg_get_serial_sequence('ops.hendelse', 'id')) as ny_id
      from (select * from replaced_ops.hendelse order by id) r
      where not exists (select from ops.hendelse h where (h.tid, h.bruker, h.handling, h.emne) = (r.tid, r.bruker, r.handling, r.emne));
      insert into ops.hendelse overriding system value
      select (jsonb_populate_record(null::ops.hendelse, to_jsonb(s) || jsonb_build_object('id', ny_id))).* from senere s;
      insert into ops.vist_pasient
      select s.ny_id, v.pasient_id, v.sperret from replaced_ops.vist_pasient v join senere s on s.id = v.hendelse_id
      """;

  /** Each after those that it refers to. */
  private static final List<String> LEDGER =
      List.of(
          "leveranse",
          "leveranse_fil",
          "leveranse_arkiv",
          "leveranse_innhold",
          "leveranse_telling",
          "kvittering",
          "pasientnummer",
          "sendt_pasientnummer",
          "sendt_enhetsnummer",
          "iplos_vedtakskode",
          "funnfil");

  /** What either store has taken out of the archive stays out. */
  private static final String LEDGER_EVENTS =
      """
      insert into ops.leveranse_hendelse
      select * from replaced_ops.leveranse_hendelse except select * from ops.leveranse_hendelse;
      delete from ops.leveranse_arkiv a using ops.leveranse_hendelse h
      where (h.leveranse_id, h.navn, h.hendelse) = (a.leveranse_id, a.navn, 'slettet')
        or (h.leveranse_id, h.navn) = (a.leveranse_id, a.navn) and a.nr < h.forste_del;
      update ops.leveranse_innhold i set avtrykk = r.avtrykk from replaced_ops.leveranse_innhold r
      where (r.leveranse_id, r.meldingstype, r.pasient_id) = (i.leveranse_id, i.meldingstype, i.pasient_id)
        and 0 = any(r.avtrykk)
        and cardinality(array_positions(r.avtrykk, 0)) > cardinality(array_positions(i.avtrykk, 0))
      """;

  private final Transaction transaction;

  private Replaced(Transaction transaction) {
    this.transaction = transaction;
  }

  /**
   * Waits until nothing else uses the store, and leaves an empty schema {@code ops} in its place.
   */
  static Replaced moveAside(Transaction transaction, boolean replace) {
    transaction.lock(Staging.LOCK);
    ReaderGate.shut(transaction);
    List<String> tables =
        Catalogue.tables(transaction).stream()
            .map(table -> Sql.identifier(table.schema()) + "." + Sql.identifier(table.name()))
            .toList();
    transaction.execute("lock table " + String.join(", ", tables));
    List<String> withData =
        new ArrayList<>(List.of("ops.bruker", "ops.leveranse", "ops.avvist_rad", "ops.kodekart"));
    Extract.tables().forEach(table -> withData.add("store." + table.name()));
    if (!replace
        && withData.stream().anyMatch(table -> transaction.anyRow("select from " + table))) {
      throw Failure.usage(
          "The store is not empty; restore into a new data directory, or give --replace to lose what has been imported since the backup");
    }
    transaction.execute(ASIDE);
    return new Replaced(transaction);
  }

  /** Whether the backup was taken from this store, or from one that it was restored from. */
  boolean isOfTheSameSite() {
    return transaction.anyRow(
        "select from ops.pasientnummer_nokkel join replaced_ops.pasientnummer_nokkel using (nokkel)");
  }

  /** Drops the replaced store, and gives a query for its tombstones and those of the files. */
  String carryOver(List<Path> tombstoneFiles) throws IOException {
    transaction.execute(PROGRAM);
    transaction.execute(LOG);
    carryLedger();
    transaction.execute(
        "insert into ops.slettet_nummer select * from replaced_ops.slettet_nummer on conflict do nothing");
    transaction.execute(
        "create temp table gravstein on commit drop as select tabell, id, kilde, tid from replaced_ops.slettet");
    for (Path file : tombstoneFiles) {
      readTombstones(file);
    }
    transaction.execute("drop schema replaced_store, replaced_ops cascade");
    return "select * from gravstein g where not exists (select from ops.slettet s where (s.tabell, s.id) = (g.tabell, g.id))";
  }

  private void carryLedger() {
    boolean delivered = transaction.anyRow("select from replaced_ops.leveranse");
    boolean forked =
        transaction.anyRow(
            "select from ops.leveranse l join replaced_ops.leveranse r using (id) where l.tid <> r.tid");
    if (delivered && (forked || !isOfTheSameSite())) {
      throw Failure.usage(
          "This store has deliveries of its own that cannot be joined with the backup's ledger; restore into a new data directory");
    }
    for (String table : LEDGER) {
      transaction.execute(
          "insert into ops.%1$s select * from replaced_ops.%1$s on conflict do nothing"
              .formatted(table));
    }
    transaction.execute(LEDGER_EVENTS);
  }

  private void readTombstones(Path file) throws IOException {
    Failure unreadable =
        Failure.usage(file + " is not a file from 'helserapport backup --tombstones-only'");
    try (InputStream in = Files.newInputStream(file)) {
      transaction
          .copy()
          .copyIn("copy gravstein from stdin (format csv, delimiter ';', header match)", in);
    } catch (SQLException e) {
      throw String.valueOf(e.getSQLState()).startsWith("22") ? unreadable : Failure.of(e);
    }
    String tables = Sql.array(Extract.tables().stream().map(ExtractTable::name).toList());
    if (transaction.anyRow(
        "select from gravstein g where not g is not null or tabell <> all (" + tables + ")")) {
      throw unreadable;
    }
  }
}
