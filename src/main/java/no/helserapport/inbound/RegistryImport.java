package no.helserapport.inbound;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import no.helserapport.extract.Extract;
import no.helserapport.extract.ExtractTable;
import no.helserapport.extract.Field;
import no.helserapport.intake.Feed;
import no.helserapport.intake.ImportExtension;
import no.helserapport.intake.Merge;
import no.helserapport.reader.Names;
import no.helserapport.store.Store;
import no.helserapport.store.Transaction;
import no.helserapport.support.Remark;
import org.jspecify.annotations.Nullable;

/**
 * The import's extension for NPR's and IPLOS's messages. Their rows go to work tables, where it is
 * decided which stand, and from there through the import as any table's do.
 */
public final class RegistryImport implements ImportExtension {
  private final Store store;
  private List<Received> messages = List.of();
  private @Nullable MessageUnits units;

  public RegistryImport(Store store) {
    this.store = store;
  }

  @Override
  public boolean claims(Path file) throws IOException {
    return MessageFile.isOne(file);
  }

  @Override
  public List<Feed.Part> parts(List<Path> files, Merge merge) throws IOException {
    MessageLedger ledger = new MessageLedger(merge.transaction(), merge.source());
    units = new MessageUnits(merge);
    messages = new Reception(store, merge, ledger, units).read(files);
    if (messages.isEmpty()) {
      return List.of();
    }
    messages.forEach(units::take);
    try (Transaction transaction = store.begin()) {
      transaction.execute(RowWriter.ANALYZE);
      ledger.stage(transaction, messages);
      Patients.resolve(transaction, merge.prefix());
      Succession.decide(transaction, merge.source());
      transaction.execute("create index on staging._rad (tabell); " + RowWriter.ANALYZE);
      explain(transaction, merge);
      List<Feed.Part> parts = sheets(transaction);
      transaction.commit();
      return parts;
    }
  }

  @Override
  public void merged(Merge merge) {
    if (!messages.isEmpty()) {
      MessageLedger.record(merge.transaction());
      Succession.apply(merge);
      Patients.keepNumbers(merge.transaction());
      SituationReader.applyEndings(merge);
    }
    Objects.requireNonNullElseGet(units, () -> new MessageUnits(merge)).settle();
  }

  @Override
  public void deleted(Merge merge) {
    Succession.forgetDeleted(merge.transaction());
  }

  /** A sheet for each table and file, and an empty one for a table that no file has rows for. */
  private List<Feed.Part> sheets(Transaction transaction) {
    Map<String, Set<String>> carried = new HashMap<>();
    for (Received message : messages) {
      message
          .reader
          .layout()
          .columns()
          .forEach(
              (table, columns) ->
                  carried.computeIfAbsent(table, first -> new LinkedHashSet<>()).addAll(columns));
      carried
          .computeIfAbsent("pasient", first -> new LinkedHashSet<>())
          .addAll(List.of("id", Patients.numberColumn(message.head)));
    }
    Map<String, Long> sizes = new HashMap<>();
    transaction
        .jdbc()
        .sql("select tabell || melding_id, count(*) from staging._rad group by tabell, melding_id")
        .query(
            row -> {
              sizes.put(row.getString(1), row.getLong(2));
            });
    Map<Path, List<Integer>> files = new LinkedHashMap<>();
    messages.forEach(
        each -> files.computeIfAbsent(each.file, first -> new ArrayList<>()).add(each.id));
    List<Feed.Part> parts = new ArrayList<>();
    carried.forEach(
        (name, columns) -> {
          ExtractTable table = Extract.table(name);
          List<Field> kept = MessageSheet.filledBySite(transaction, table, columns);
          List<MessageSheet> all = new ArrayList<>();
          files.forEach(
              (file, ids) -> {
                long rows = ids.stream().mapToLong(id -> sizes.getOrDefault(name + id, 0L)).sum();
                String label = Names.printable(file.toString()) + " (" + name + ")";
                all.add(new MessageSheet(store, label, rows, table, ids, columns, kept));
              });
          List<MessageSheet> filled = all.stream().filter(sheet -> sheet.size() > 0).toList();
          (filled.isEmpty() ? all.subList(0, 1) : filled)
              .forEach(sheet -> parts.add(new Feed.Part(table, sheet, true)));
        });
    return parts;
  }

  private void explain(Transaction transaction, Merge merge) {
    for (Received message : messages) {
      Head head = message.head;
      merge.result(
          "%s from %s, %s to %s"
              .formatted(head.type(), head.sender, head.period.from(), head.period.to()));
    }
    for (int overtaken : Succession.overtaken(transaction)) {
      messages.stream()
          .filter(message -> message.id == overtaken && !message.head.kind.equals(Head.IDE))
          .forEach(
              message ->
                  merge.notice(
                      new Remark(
                              "a message that was made later has days of the same period, and holds for those",
                              "en melding som er laget senere, har dager i samme periode, og gjelder for dem")
                          .about(Names.printable(message.file.toString()))));
    }
    long open = Succession.leftOpen(transaction);
    if (open > 0) {
      merge.notice(
          new Remark(
              open
                  + " record(s) were open at the end of one message's period, and a later period's lacks them; they still count as open",
              open
                  + " post(er) var åpne ved slutten av én meldings periode, og mangler i en senere periodes; de regnes fortsatt som åpne"));
    }
    if (Succession.standsBeside(transaction)) {
      merge.notice(
          new Remark(
              "An earlier message for the same days is about other units, and its records are kept",
              "En tidligere melding for de samme dagene gjelder andre enheter, og postene i den beholdes"));
    }
  }
}
