package no.helserapport.store;

import java.util.List;
import java.util.stream.Collectors;
import no.helserapport.extract.ExtractTable;
import no.helserapport.support.Sql;

/**
 * The SQL for where and when a row lies in the organisation. An undated row lies in the present.
 */
record Placement(String unit, String firstDay, String lastDay) {
  /** For a row of a table that has {@code enhet_id}, under this alias. */
  static Placement of(ExtractTable table, String alias) {
    List<String> columns = table.placedBy().isEmpty() ? table.datingColumns() : table.placedBy();
    String first =
        columns.stream()
            .map(column -> alias + "." + Sql.identifier(column) + "::date, ")
            .collect(Collectors.joining("", "coalesce(", "'infinity'::date)"));
    String until = table.lastsUntil();
    return new Placement(
        alias + ".enhet_id",
        first,
        until == null
            ? first
            : "greatest(%s, (%s)::date)"
                .formatted(first, until.replaceAll("\\bt\\.", alias + ".")));
  }

  /** The two days as a view's columns. */
  String days() {
    return firstDay + " as enhet_dato, " + lastDay + " as enhet_til_dato";
  }
}
