package no.helserapport.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import no.helserapport.extract.Extract;
import no.helserapport.store.QueryText;
import no.helserapport.support.Sql;

/** The statements that run one rule. */
final class RuleSql {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)}");

  private final Rule rule;
  private final Map<String, String> constants;

  RuleSql(Rule rule, Map<String, String> constants) {
    this.rule = rule;
    this.constants = constants;
  }

  /** The rule's findings, with the columns of the table {@code raa_funn}. */
  String findings() {
    String table = rule.table().equals("any") ? "r.tabell" : Sql.literal(rule.table());
    // Only findings outside the extract need these, and their queries may leave them out.
    String placing =
        Extract.find(rule.table()).isPresent()
            ? "null::text, null::text, null::date"
            : String.join(
                ", ",
                optional("pasient_id", "text"),
                optional("enhet_id", "text"),
                optional("dato", "date"));
    String from = optional("brudd_fra", "date");
    String breach =
        "%1$s, case when %1$s is not null then greatest(%1$s, %2$s) end"
            .formatted(from, optional("brudd_til", "date"));
    return "select %s, %s, %s, r.rad_id::text, %s, %s, %s, %s, %s, %s, %s, %s %s and %s"
        .formatted(
            Sql.literal(rule.id()),
            Sql.literal(rule.severity().word()),
            table,
            placing,
            text(rule.message()),
            text(rule.action()),
            source(),
            rule.scoped(),
            breach,
            rule.gravity(),
            rule.severity() == Severity.LOVKONTROLL ? "null" : optional("godtatt", "text"),
            judgedRows(),
            rule.examines() == null ? "r.funn" : "true");
  }

  /** A column that the query may leave out: the name then means the empty one further out. */
  private static String optional(String column, String type) {
    return "(select (select %1$s::%2$s from (select r.*) gitt) from (select null::%2$s as %1$s) tom)"
        .formatted(column, type);
  }

  /** A query that has rows when the rule had something to examine. */
  String examined(Scope scope, KeptScopes scopes) {
    if (rule.examines() != null) {
      return QueryText.bind(rule.examines(), constants);
    }
    String inScope =
        Extract.find(rule.table())
            .filter(table -> rule.scoped() && !scope.equals(Scope.EVERYTHING))
            .map(
                table ->
                    " and r.rad_id in (select t.id from alle_%s t where %s)"
                        .formatted(table.name(), scopes.condition(scope, table)))
            .orElse("");
    // Planned for its first row alone, it would get nested loops that are quadratic if none comes.
    return "with dom as materialized (select " + judgedRows() + inScope + ") select from dom";
  }

  private String judgedRows() {
    String held = rule.sources().stream().map(RuleSql::holds).collect(Collectors.joining(" or "));
    return "from (" + QueryText.bind(rule.query(), constants) + "\n) r where (" + held + ")";
  }

  private String source() {
    return rule.sources().stream()
        .map(
            source ->
                "case when %s then %s end".formatted(holds(source), Sql.literal(source.cite())))
        .collect(
            Collectors.joining(
                ", ",
                "coalesce("
                    + optional("kildehenvisning", "text")
                    + " collate \"default\", concat_ws('; ', ",
                "))"));
  }

  private static String holds(Rule.Source source) {
    return source.isDated()
        ? "coalesce(r.dato::date, naa()::date) between '%s' and '%s'"
            .formatted(source.period().from(), source.period().to())
        : "true";
  }

  private static String text(String template) {
    List<String> parts = new ArrayList<>();
    Matcher placeholder = PLACEHOLDER.matcher(template);
    int end = 0;
    while (placeholder.find()) {
      parts.add(Sql.literal(template.substring(end, placeholder.start())));
      parts.add("vis(r." + Sql.identifier(placeholder.group(1)) + ")");
      end = placeholder.end();
    }
    parts.add(Sql.literal(template.substring(end)));
    return "(" + String.join(" || ", parts) + ") collate \"default\"";
  }
}
