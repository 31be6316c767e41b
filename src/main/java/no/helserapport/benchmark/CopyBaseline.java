package no.helserapport.benchmark;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import no.helserapport.extract.Extract;
import no.helserapport.extract.ExtractTable;
import no.helserapport.extract.Field;
import no.helserapport.extract.ValueType;
import no.helserapport.store.Store;
import no.helserapport.store.Transaction;
import no.helserapport.support.Failure;
import no.helserapport.support.PrivateFiles;

/** Plain COPY of an extract's files into tables with the store's columns and indexes. */
final class CopyBaseline implements AutoCloseable {
  private static final String FORMAT = "(format csv, delimiter ';', header)";

  private final Store store;

  CopyBaseline(Store store) {
    this.store = store;
    try (Transaction transaction = store.begin()) {
      transaction.execute("create schema baseline");
      Extract.tables().forEach(table -> transaction.execute(create(table)));
      transaction.commit();
    }
  }

  /** Gives the number of rows. */
  long copy(Path extract) throws IOException {
    long rows = 0;
    try (Transaction transaction = store.begin()) {
      for (ExtractTable table : Extract.tables()) {
        String copy =
            "copy baseline.%s from stdin %s"
                .formatted(withColumns(table, CopyBaseline::column), FORMAT);
        try (InputStream in = Files.newInputStream(Extracts.file(extract, table.name()))) {
          rows += transaction.copy().copyIn(copy, in);
        }
      }
      transaction.commit();
    } catch (SQLException e) {
      throw Failure.of(e);
    }
    return rows;
  }

  /** Writes what the store holds as files for {@link #copy}. */
  static void writeStoredRows(Store store, Path folder) throws IOException {
    PrivateFiles.createDirectories(folder);
    try (Transaction transaction = store.begin()) {
      for (ExtractTable table : Extract.tables()) {
        String copy =
            "copy store.%s to stdout %s".formatted(withColumns(table, Field::name), FORMAT);
        try (OutputStream out =
            new BufferedOutputStream(Files.newOutputStream(Extracts.file(folder, table.name())))) {
          transaction.copy().copyOut(copy, out);
        }
      }
    } catch (SQLException e) {
      throw Failure.of(e);
    }
  }

  @Override
  public void close() {
    store.jdbc().sql("drop schema baseline cascade").update();
  }

  private static String withColumns(ExtractTable table, Function<Field, String> column) {
    return table.allFields().stream()
        .map(column)
        .collect(Collectors.joining(", ", table.name() + " (", ")"));
  }

  /**
   * COPY cannot read {@code ja} as a boolean or {@code A|B} as an array, so those go in as text.
   */
  private static String column(Field field) {
    return field.type() == ValueType.FLAG || field.type() == ValueType.CODES
        ? field.name() + "_as_text"
        : field.name();
  }

  private static String create(ExtractTable table) {
    List<String> changes = new ArrayList<>(List.of("alter kilde set default 'epj'"));
    for (Field field : table.allFields()) {
      if (!column(field).equals(field.name())) {
        changes.add("add " + column(field) + " text");
      }
      if (!field.required()) {
        changes.add("alter " + field.name() + " drop not null");
      }
    }
    return "create table baseline.%1$s (like store.%1$s including indexes); alter table baseline.%1$s %2$s"
        .formatted(table.name(), String.join(", ", changes));
  }
}
