package no.helserapport.store;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import no.helserapport.extract.Extract;
import no.helserapport.extract.ExtractTable;

/**
 * A view of what some queries find in each table. It reads a function, which parses and plans the
 * queries only for tables that have rows: as one union, that took most of a small check.
 *
 * @param columns each column's name and type, with commas between
 */
record EveryTable(ViewSchema schema, String view, String columns) {
  /**
   * Like a view, the function reads with its owner's rights, and only the views of its own schema.
   */
  private static final String CREATE =
      """
      create function %1$s_rader() returns table (%2$s)
      language plpgsql stable security definer set search_path = %6$s, pg_temp rows 100 as $rader$
      #variable_conflict use_column
      begin
        if not (%3$s) then return; end if;
        %4$s
      end $rader$;
      create view %1$s as select %5$s from %1$s_rader();
      """;

  /** Nothing is read unless {@code possible} holds. */
  String sql(String possible, Function<ExtractTable, Stream<String>> queries) {
    String steps =
        Extract.tables().stream()
            .flatMap(table -> queries.apply(table).map(query -> step(table, query)))
            .collect(Collectors.joining("\n"));
    String selected =
        Arrays.stream(columns.split(", "))
            .map(
                column ->
                    column
                        .replaceFirst("^(\\w+) text$", "$1 collate \"C\" as $1")
                        .replaceFirst(" (text..|boolean)$", ""))
            .collect(Collectors.joining(", "));
    return CREATE.formatted(view, columns, possible, steps, selected, schema.schemaName());
  }

  private static String step(ExtractTable table, String query) {
    return "if pg_relation_size('store.%s') > 0 then return query %s; end if;"
        .formatted(table.name(), query);
  }
}
