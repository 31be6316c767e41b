package no.helserapport.intake;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import no.helserapport.extract.Field;
import no.helserapport.reader.Rejection;
import no.helserapport.reader.Sheet;
import no.helserapport.reader.TableReader;
import no.helserapport.store.Transaction;
import no.helserapport.support.Remark;
import no.helserapport.support.Sql;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/** Reads a table's sheets into its staging table, rejected rows and all. */
final class Stager implements TableReader.Rows {
  private static final long PROGRESS_EVERY = 250_000;

  private final StagedTable staged;
  private final Transaction transaction;
  private final Journal journal;
  private @Nullable BinaryCopy copy;
  private long firstPlace;

  Stager(StagedTable staged, Transaction transaction, Journal journal) {
    this.staged = staged;
    this.transaction = transaction;
    this.journal = journal;
  }

  void stage(TableReader.Vocabulary vocabulary) throws IOException {
    transaction.execute(
        staged.sql(
            "create unlogged table {staged} ("
                + staged.definition()
                + ") with (autovacuum_enabled = off)"));
    for (Feed.Part part : staged.parts) {
      Sheet sheet = part.sheet();
      long before = staged.read;
      try {
        TableReader.read(
            staged.table,
            sheet,
            part.fromMessage()
                ? new TableReader.Vocabulary(vocabulary.codes(), "", table -> true)
                : vocabulary,
            this);
        Objects.requireNonNull(copy).finish();
      } finally {
        if (copy != null) {
          copy.close();
        }
      }
      if (!part.fromMessage()) {
        journal.progress("Read " + sheet.label() + ": " + (staged.read - before) + " row(s)");
      }
      firstPlace += StagedTable.LINES_PER_SHEET;
    }
  }

  @Override
  public void columns(List<Field> delivered) {
    staged.delivered.addAll(delivered);
    List<String> columns = new ArrayList<>(List.of("_plass"));
    delivered.forEach(field -> columns.add(Sql.identifier(field.name())));
    columns.addAll(StagedTable.REJECTION_COLUMNS);
    copy = new BinaryCopy(transaction, staged.sql("{staged}"), columns);
  }

  @Override
  public void row(long line, @Nullable Object[] values, @Nullable Rejection rejection) {
    BinaryCopy out = Objects.requireNonNull(copy);
    out.startRow(1 + values.length + StagedTable.REJECTION_COLUMNS.size());
    out.add(firstPlace + line);
    for (Object value : values) {
      out.add(value);
    }
    if (rejection == null) {
      for (int i = 0; i < StagedTable.REJECTION_COLUMNS.size(); i++) {
        out.add(null);
      }
    } else {
      staged.rejected++;
      staged.refusedIds += rejection.refusedId() == null ? 0 : 1;
      out.add(rejection.cause().name());
      out.add(rejection.column());
      out.add(rejection.quote());
      out.add(JsonMapper.shared().writeValueAsString(rejection.content()));
      out.add(rejection.refusedId());
    }
    if (++staged.read % PROGRESS_EVERY == 0) {
      journal.progress("Reading " + staged.name() + ": " + staged.read + " rows so far");
    }
  }

  @Override
  public void deletion(long line, @Nullable Object[] values) {
    staged.deletions++;
    row(line, values, null);
  }

  @Override
  public void notice(Remark remark) {
    journal.notice(remark);
  }
}
