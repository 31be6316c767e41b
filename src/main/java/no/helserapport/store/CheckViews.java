package no.helserapport.store;

import java.util.ArrayList;
import java.util.stream.Collectors;
import no.helserapport.extract.Extract;
import no.helserapport.extract.ExtractTable;
import no.helserapport.extract.Field;
import java.util.function.Function;
import java.util.List;
import java.util.Objects;
import no.helserapport.support.Sql;
import java.util.stream.Stream;
import no.helserapport.extract.ValueType;

/**
 * Writes the views behind the rules that hold for every table, from the declarations: unknown codes,
 * dangling references, and ends before starts. Each reads a table once.
 */
final class CheckViews {
  /** One column's test: when it fails, and the values to quote. */
  private record Probe(String column, String fails, String value, String detail) {}

  private CheckViews() {}

  static String sql() {
    return view("ukjent_kode", "kodeverk", CheckViews::unknownCodes)
        + view("lokal_kode_uten_offisiell", "kodeverk", CheckViews::unconvertibleCodes)
        + view("ukjent_referanse", "mal", CheckViews::danglingReferences)
        + view("slutt_for_start", "start", CheckViews::endsBeforeStarts);
  }

  private static String view(String name, String detail, Function<ExtractTable, Stream<Probe>> probes) {
    List<String> selects = new ArrayList<>();
    for (ExtractTable table : Extract.tables()) {
      List<Probe> tests = probes.apply(table).toList();
      if (!tests.isEmpty()) {
        selects.add(select(table, tests));
      }
    }
    return "create view %s (tabell, rad_id, kolonne, verdi, %s) as %s;\n"
        .formatted(name, detail, String.join("\nunion all\n", selects));
  }

  private static String select(ExtractTable table, List<Probe> probes) {
    String values =
        probes.stream()
            .map(probe -> "(%s, %s, (%s) collate \"C\", %s)"
                .formatted(probe.fails(), Sql.literal(probe.column()), probe.value(), probe.detail()))
            .collect(Collectors.joining(", "));
    String anyFails = probes.stream().map(probe -> "(" + probe.fails() + ")").collect(Collectors.joining(" or "));
    String source = table.name().equals("pasient") ? "identitet" : table.name();
    return """
        select '%s'::text, t.id, v.kolonne, v.verdi, v.detalj
        from %s t cross join lateral (values %s) v (feiler, kolonne, verdi, detalj)
        where (%s) and v.feiler
        """
        .formatted(table.name(), table.revisioned() ? source : "alle_" + source, values, anyFails);
  }

  /** A list that the store does not have, such as 3402 until it is imported, rejects nothing. */
  private static Stream<Probe> unknownCodes(ExtractTable table) {
    return codeProbes(
        table,
        """
        (%1$s not in (select kode from ops.kode where kodeverk = any(%2$s)
                      union all select lokal_kode from ops.kodekart where kodeverk = any(%2$s))
         and exists (select from ops.kode where kodeverk = any(%2$s)))
        """);
  }

  private static Stream<Probe> unconvertibleCodes(ExtractTable table) {
    return codeProbes(
        table, "%1$s in (select lokal_kode from ops.kodekart where kodeverk = any(%2$s) and kode is null)");
  }

  private static Stream<Probe> codeProbes(ExtractTable table, String test) {
    return table.fields().stream()
        .filter(field -> !field.codeLists().isEmpty())
        .map(field -> codeProbe(field, test));
  }

  private static Probe codeProbe(Field field, String test) {
    String lists = Sql.array(field.codeLists());
    String names = Sql.literal(String.join("/", field.codeLists()));
    String column = column(field.name());
    if (field.type() != ValueType.CODES) {
      return new Probe(field.name(), test.formatted(column, lists), column, names);
    }
    String failing = "from unnest(" + column + ") c where " + test.formatted("c", lists);
    return new Probe(
        field.name(),
        column + " is not null and exists (select " + failing + ")",
        "(select string_agg(c, ', ') " + failing + ")",
        names);
  }

  /** A withdrawn row is no longer there to be referred to, but a draft or a removed one is. */
  private static Stream<Probe> danglingReferences(ExtractTable table) {
    return table.fields().stream()
        .filter(field -> field.reference() != null)
        .map(
            field ->
                new Probe(
                    field.name(),
                    "%s is not null and not exists (select from store.%s mal where mal.id = %1$s and mal.status is distinct from 'trukket')"
                        .formatted(column(field.name()), field.reference()),
                    column(field.name()),
                    "'" + field.reference() + "'"));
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
                  quoted(table, field.name()),
                  Sql.literal(start + " ") + " || " + quoted(table, start));
            });
  }

  /** A date of birth is more than half of a person number. */
  private static String quoted(ExtractTable table, String name) {
    boolean birth = table.name().equals("pasient") && name.equals("fodselsdato");
    return birth ? "'(vises ikke)'" : "vis(" + column(name) + ")";
  }

  private static String column(String name) {
    return "t." + Sql.identifier(name);
  }
}
