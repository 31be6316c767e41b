package no.helserapport.store;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import no.helserapport.extract.Extract;
import no.helserapport.extract.ExtractTable;
import no.helserapport.extract.Field;
import no.helserapport.extract.ValueType;
import no.helserapport.support.Sql;

/**
 * Writes the views behind the rules that hold for every table, from the declarations: faulty codes,
 * dangling references, and ends before starts.
 */
final class CheckViews {
  /** These are written with or without a full stop, and have a view of their own. */
  private static final List<String> CLASSIFICATIONS = List.of("ICD-10", "ICPC-2");

  private static final String UNKNOWN =
      """
      (%1$s not in (select kode from ops.kode where kodeverk = any(%2$s)
                    union all select lokal_kode from ops.kodekart where kodeverk = any(%2$s))
       and exists (select from ops.kode where kodeverk = any(%2$s)))
      """;
  private static final String UNCONVERTIBLE =
      "%1$s in (select lokal_kode from ops.kodekart where kodeverk = any(%2$s) and kode is null)";
  private static final String OUTDATED =
      """
      (%1$s in (select kode from ops.kode
                where kodeverk = any(%2$s) and coalesce(gyldig_fra, gyldig_til) is not null)
       and %3$s is not null and not kode_gjaldt(%2$s, %1$s, %3$s))
      """;

  /** One column's test: when it fails, and the values to quote. */
  private record Probe(String column, String fails, String value, String detail) {}

  private final ViewSchema schema;

  CheckViews(ViewSchema schema) {
    this.schema = schema;
  }

  String sql() {
    String anyUnconvertible = "exists (select from ops.kodekart where kode is null)";
    String anyDated =
        "exists (select from ops.kode where coalesce(gyldig_fra, gyldig_til) is not null)";
    // A list that the store does not have, such as 3402 until it is imported, rejects nothing.
    return view("ukjent_kode", "kodeverk", "true", table -> codeProbes(table, UNKNOWN))
        + view(
            "lokal_kode_uten_offisiell",
            "kodeverk",
            anyUnconvertible,
            table -> codeProbes(table, UNCONVERTIBLE))
        + view(
            "kode_utenfor_gyldighet",
            "kodeverk",
            anyDated,
            table -> table.datingColumns().isEmpty() ? Stream.empty() : codeProbes(table, OUTDATED))
        + danglingReferences()
        + view("slutt_for_start", "start", "true", CheckViews::endsBeforeStarts)
        + beneathWithdrawn()
        + implausibleDates()
        + unknownStatuses()
        + anyRow()
        + EarlierValues.sql();
  }

  /** The approved rows with a date that cannot be right. */
  private String implausibleDates() {
    String select =
        """
        select d.tabell, d.id, d.kolonner, d.beskrivelse, d.uten_periode
        from derived.urimelig_dato d join %s t on t.id = d.id where d.tabell = '%s'
        """;
    return new EveryTable(
            schema,
            "urimelig_dato",
            "tabell text, rad_id text, kolonner text[], beskrivelse text, uten_periode boolean")
        .sql(
            "exists (select from derived.urimelig_dato)",
            table ->
                table.datingColumns().isEmpty()
                    ? Stream.empty()
                    : Stream.of(select.formatted(approvedRows(table), table.name())));
  }

  /** Such a row is taken as a draft, so it is among no table's approved rows. */
  private String unknownStatuses() {
    String select =
        """
        select '%1$s'::text, id, status from alle_%1$s
        where status not in (select kode from ops.kode where kodeverk = '9202')
        """;
    return new EveryTable(schema, "rad_med_ukjent_status", "tabell text, id text, status text")
        .sql(
            "exists (select from derived.uplassert where ukjent_status > 0)",
            table ->
                table.revisioned() ? Stream.of(select.formatted(table.name())) : Stream.empty());
  }

  /** Has rows when anything at all is stored. */
  private static String anyRow() {
    return Extract.tables().stream()
        .map(table -> "(select from store." + table.name() + " limit 1)")
        .collect(Collectors.joining(" union all ", "create view noe_lagret as ", ";\n"));
  }

  /** These rows are in no other view, so only a user whose access has no limits is shown them. */
  private String beneathWithdrawn() {
    String select =
        """
        select '%1$s'::text, t.id, '%2$s'::text, over.id
        from derived.unntak u
        join store.%2$s over on over.id = u.id and over.status = 'trukket'
        join store.%1$s t on t.%3$s = over.id
        where u.tabell = '%2$s' and u.fjernet and coalesce(t.status, '51') not in ('81', '83', 'trukket')
        """;
    return new EveryTable(
            schema, "under_trukket_rad", "tabell text, rad_id text, over_tabell text, over_id text")
        .sql(
            "ser_alle() and ser_sperret() and exists (select from derived.unntak where fjernet)",
            table ->
                table.parentTable().stream()
                    .map(
                        above ->
                            select.formatted(table.name(), above.name(), table.parentColumn())));
  }

  /** No table is read unless {@code possible} holds. */
  private String view(
      String name, String detail, String possible, Function<ExtractTable, Stream<Probe>> probes) {
    return new EveryTable(
            schema, name, "tabell text, rad_id text, kolonne text, verdi text, " + detail + " text")
        .sql(
            possible,
            table -> {
              List<Probe> tests = probes.apply(table).toList();
              return tests.isEmpty() ? Stream.empty() : Stream.of(select(table, tests));
            });
  }

  private static String select(ExtractTable table, List<Probe> probes) {
    String values =
        probes.stream()
            .map(
                probe ->
                    "(%s, %s, (%s) collate \"C\", %s)"
                        .formatted(
                            probe.fails(),
                            Sql.literal(probe.column()),
                            probe.value(),
                            probe.detail()))
            .collect(Collectors.joining(", "));
    String anyFails =
        probes.stream().map(probe -> "(" + probe.fails() + ")").collect(Collectors.joining(" or "));
    return """
        select '%s'::text, t.id, v.kolonne, v.verdi, v.detalj
        from %s t cross join lateral (values %s) v (feiler, kolonne, verdi, detalj)
        where (%s) and v.feiler
        """
        .formatted(table.name(), approvedRows(table), values, anyFails);
  }

  private static Stream<Probe> codeProbes(ExtractTable table, String test) {
    return table.fields().stream()
        .filter(field -> !field.codeLists().isEmpty())
        .filter(
            field ->
                !test.equals(UNKNOWN) || Collections.disjoint(field.codeLists(), CLASSIFICATIONS))
        .map(field -> codeProbe(field, test, TableViews.dateOf(table)));
  }

  private static Probe codeProbe(Field field, String test, String date) {
    String lists = Sql.array(field.codeLists());
    String names = Sql.literal(String.join("/", field.codeLists()));
    String column = column(field.name());
    if (field.type() != ValueType.CODES) {
      return new Probe(
          field.name(),
          column + " is not null and " + test.formatted(column, lists, date),
          column,
          names);
    }
    String failing = "from unnest(" + column + ") c where " + test.formatted("c", lists, date);
    return new Probe(
        field.name(),
        column + " is not null and exists (select " + failing + ")",
        "(select string_agg(c, ', ') " + failing + ")",
        names);
  }

  /** A withdrawn row is no longer there to be referred to, but a draft or a removed one is. */
  private String danglingReferences() {
    // An anti-join for each column: within an OR, each row would be looked up by itself.
    String select =
        """
        select '%1$s'::text, t.id, '%2$s'::text, %3$s, '%4$s'::text from %5$s t
        where %3$s is not null and not exists (
          select from store.%4$s mal where mal.id = %3$s and mal.status is distinct from 'trukket')
        """;
    return new EveryTable(
            schema,
            "ukjent_referanse",
            "tabell text, rad_id text, kolonne text, verdi text, mal text")
        .sql(
            "true",
            table ->
                table.fields().stream()
                    .filter(field -> field.reference() != null)
                    .map(
                        field ->
                            select.formatted(
                                table.name(),
                                field.name(),
                                column(field.name()),
                                field.reference(),
                                approvedRows(table))));
  }

  private static String approvedRows(ExtractTable table) {
    if (!table.revisioned()) {
      return "alle_" + table.name();
    }
    return table.name().equals("pasient") ? "identitet" : table.name();
  }

  private static Stream<Probe> endsBeforeStarts(ExtractTable table) {
    return table.fields().stream()
        .filter(field -> field.notBefore() != null)
        .map(
            field -> {
              String start = Objects.requireNonNull(field.notBefore());
              String cast = field.type() == ValueType.DATE ? "::date" : "";
              return new Probe(
                  field.name(),
                  column(field.name()) + " < " + column(start) + cast,
                  quoted(field.name()),
                  Sql.literal(start + " ") + " || " + quoted(start));
            });
  }

  /** A date of birth is more than half of a person number. */
  private static String quoted(String name) {
    return name.equals("fodselsdato") ? "'(vises ikke)'" : "vis(" + column(name) + ")";
  }

  private static String column(String name) {
    return "t." + Sql.identifier(name);
  }
}
