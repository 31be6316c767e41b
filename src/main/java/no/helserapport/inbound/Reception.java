package no.helserapport.inbound;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import no.helserapport.intake.Merge;
import no.helserapport.reader.Names;
import no.helserapport.store.Store;
import no.helserapport.store.Transaction;
import no.helserapport.support.Failure;
import no.helserapport.support.Remark;
import no.helserapport.support.Sha256;

/** Reads a delivery's files into the work table, each whole or not at all. */
record Reception(Store store, Merge merge, MessageLedger ledger, MessageUnits units) {
  private static final String TAKEN =
      """
      select count(*) from staging._rad r
      join store.%s s on s.id = r.id and s.status is distinct from 'trukket'
      where r.tabell = '%1$s' and r.melding_id = ? and not exists (
        select from ops.meldingsrad e
        where (e.tabell, e.id, e.kilde, e.avsender) = (r.tabell, r.id, ?, ?))
      """;

  /** The messages of the files that could be read; the others become the import's problems. */
  List<Received> read(List<Path> files) throws IOException {
    execute(RowWriter.TABLE);
    List<Received> messages = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (Path file : files) {
      String digest = Sha256.of(file);
      if (seen.add(digest)) {
        merge.attempt(file, () -> messages.addAll(load(file, digest)));
      }
    }
    messages.forEach(message -> ledger.expect(message.head));
    for (Received message : List.copyOf(messages)) {
      if (message.head.kind.equals(Head.IDE)
          && !merge.attempt(message.file, () -> place(message, messages))) {
        messages.remove(message);
        execute("delete from staging._rad where melding_id = " + message.id);
      }
    }
    return messages;
  }

  private void place(Received ide, List<Received> delivery) throws IOException {
    ledger.place(ide.head);
    try (Transaction transaction = store.begin();
        WorkRows rows = new WorkRows(transaction, "staging._rad")) {
      RowWriter writer = new RowWriter(rows, merge.prefix(), units);
      Contacts.ofIde(ide, delivery).forEach(contact -> writer.write(ide, null, contact));
      rows.finish();
      transaction.commit();
    }
  }

  private List<Received> load(Path file, String digest) throws IOException {
    try (Transaction transaction = store.begin();
        WorkRows rows = new WorkRows(transaction, "staging._rad")) {
      Loading loading =
          new Loading(file, digest, ledger, new RowWriter(rows, merge.prefix(), units));
      int others = MessageFile.read(file, new Outline(loading));
      rows.finish();
      transaction.execute(RowWriter.ANALYZE);
      loading.messages.forEach(message -> refuseTakenIds(transaction, message));
      transaction.commit();
      note(file, loading, others);
      return loading.messages;
    }
  }

  /** A message says less than an extract, and must not take the place of its rows. */
  private void refuseTakenIds(Transaction transaction, Received message) {
    for (String table : message.recordTables) {
      long taken =
          transaction
              .jdbc()
              .sql(TAKEN.formatted(table))
              .params(message.id, merge.source(), message.head.sender)
              .query(Long.class)
              .single();
      if (taken > 0) {
        throw Failure.data(
            "%d of its ids in %s are already stored, from an extract or another institution. Use `delivery compare` to hold it against the store, or import it as a --source with a prefix"
                .formatted(taken, table));
      }
    }
  }

  private void note(Path file, Loading loading, int others) {
    String label = Names.printable(file.toString());
    if (!loading.unread.isEmpty()) {
      String counts = loading.unread.listed();
      merge.notice(
          new Remark(
                  "unknown or unused elements and attributes, not imported: " + counts,
                  "ukjente eller ubrukte elementer og attributter, ikke lest inn: " + counts)
              .about(label));
    }
    loading.messages.stream()
        .flatMap(message -> message.reader.notes().stream())
        .forEach(remark -> merge.notice(remark.about(label)));
    if (others > 0) {
      merge.notice(
          new Remark(
                  others + " other file(s) in it are not imported",
                  others + " andre fil(er) i den er ikke lest inn")
              .about(label));
    }
  }

  private void execute(String sql) {
    try (Transaction transaction = store.begin()) {
      transaction.execute(sql);
      transaction.commit();
    }
  }
}
