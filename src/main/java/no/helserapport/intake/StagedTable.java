package no.helserapport.intake;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import no.helserapport.extract.ExtractTable;
import no.helserapport.extract.Field;
import no.helserapport.extract.ValueType;
import no.helserapport.reader.Sheet;
import no.helserapport.support.Sql;

/**
 * One table of a delivery on its way into the store: its staging table, and the counts so far.
 *
 * <p>Besides the table's own columns, a staged row has {@code _plass} (its sheet and line) and, if
 * it is rejected, {@code _feil} (the cause), {@code _kolonne}, {@code _verdi}, {@code _innhold} and
 * {@code _nektet_id}.
 */
final class StagedTable {
  /** {@code _plass} is the sheet's number times this, plus the line. */
  static final long LINES_PER_SHEET = 1L << 40;

  static final List<String> REJECTION_COLUMNS =
      List.of("_feil", "_kolonne", "_verdi", "_innhold", "_nektet_id");

  final ExtractTable table;
  final Source source;
  final List<Feed.Part> parts = new ArrayList<>();
  final Set<Field> delivered = new LinkedHashSet<>();

  /** Whether the store had no rows of the table, so that there is nothing to compare with. */
  boolean firstRows;

  long read;
  long deletions;
  long refusedIds;
  long added;
  long changed;
  long unchanged;
  long stale;
  long rejected;
  long deleted;
  long withdrawn;

  StagedTable(ExtractTable table, Source source) {
    this.table = table;
    this.source = source;
  }

  String name() {
    return table.name();
  }

  long size() {
    return sheets().stream().mapToLong(Sheet::size).sum();
  }

  List<Sheet> sheets() {
    return parts.stream().map(Feed.Part::sheet).toList();
  }

  /** Whether the delivery has it as a table, which {@code --replace} takes for the whole. */
  boolean isWhole() {
    return parts.stream().anyMatch(part -> !part.fromMessage());
  }

  String definition() {
    Stream<String> own =
        table.allFields().stream()
            .map(field -> Sql.identifier(field.name()) + " " + stagingType(field));
    // A register's rows are staged as revision 1 with no status, so that one query serves all
    // tables.
    Stream<String> implied =
        table.revisioned() ? Stream.of() : Stream.of("revisjon integer default 1", "status text");
    Stream<String> rejection =
        REJECTION_COLUMNS.stream().map(column -> column + " text collate \"C\"");
    return Stream.of(Stream.of("_plass bigint"), own, implied, rejection)
        .flatMap(part -> part)
        .collect(Collectors.joining(", "));
  }

  private static String stagingType(Field field) {
    return switch (field.type()) {
      case FLAG -> "boolean default false";
      case INTEGER -> field.name().equals("revisjon") ? "integer default 1" : "integer";
      case DATE, TIME -> field.type().sqlType();
      case CODES -> "text[] collate \"C\"";
      default -> "text collate \"C\"";
    };
  }

  /** These columns of the staged row {@code s}, as the store has them. */
  static String values(Collection<Field> fields) {
    return fields.stream()
        .map(
            field ->
                "s."
                    + Sql.identifier(field.name())
                    + (field.type() == ValueType.DECIMAL ? "::numeric" : ""))
        .collect(Collectors.joining(", "));
  }

  static String columns(String alias, Collection<Field> fields) {
    return fields.stream()
        .map(field -> alias + Sql.identifier(field.name()))
        .collect(Collectors.joining(", "));
  }

  /** Fills in the names that most statements about this table need. */
  String sql(String template) {
    return template
        .replace("{staged}", "staging." + name())
        .replace("{differing}", "staging._ulik_" + name())
        .replace("{stored}", "store." + name())
        .replace("{table}", Sql.literal(name()))
        .replace("{revision}", table.revisioned() ? "t.revisjon" : "1")
        .replace("{source}", Sql.literal(source.name()))
        .replace("{prefix}", Sql.literal(source.prefix()));
  }

  TableCounts counts() {
    return new TableCounts(name(), added, changed, unchanged, stale, rejected, deleted, withdrawn);
  }
}
