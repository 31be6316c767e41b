package no.helserapport.store;

import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import no.helserapport.support.Failure;
import no.helserapport.support.Period;
import no.helserapport.support.Spelling;
import no.helserapport.support.Sql;
import org.jspecify.annotations.Nullable;

/** SQL from a report or rule file, with its {@code :parameters}. */
public final class QueryText {
  /**
   * Comments, strings, quoted names and casts come first, so that nothing inside them is touched.
   */
  private static final Pattern TOKEN =
      Pattern.compile(
          "--[^\\n]*|/\\*.*?\\*/|'[^']*'|\"[^\"]*\"|\\$\\$.*?\\$\\$|::|;|\\?|(?<![\\w\\]]):([a-z_]\\w*)",
          Pattern.DOTALL);

  private QueryText() {}

  /** The parameters that every query may use. */
  public static Map<String, String> standard(Period period, OffsetDateTime now) {
    Map<String, String> values = new HashMap<>();
    values.put("from", constant(period.from().toString(), "date"));
    values.put("to", constant(period.to().toString(), "date"));
    values.put("from_tid", constant(period.from().toString(), "timestamptz"));
    values.put("to_tid", constant(period.to().plusDays(1).toString(), "timestamptz"));
    values.put("now", constant(now.toString(), "timestamptz"));
    return values;
  }

  /** A typed, quoted constant. */
  public static String constant(@Nullable String value, String type) {
    return (value == null ? "null" : Sql.literal(value)) + "::" + type;
  }

  /** The names of the parameters that the SQL uses. */
  public static Set<String> parameters(String sql) {
    return TOKEN
        .matcher(sql)
        .results()
        .map(token -> token.group(1))
        .filter(Objects::nonNull)
        .collect(Collectors.toSet());
  }

  /** Puts constants in the parameters' places, so that the planner sees their values. */
  public static String bind(String sql, Map<String, String> constants) {
    return TOKEN
        .matcher(sql)
        .replaceAll(token -> Matcher.quoteReplacement(replacement(token, constants)));
  }

  private static String replacement(MatchResult token, Map<String, String> constants) {
    String name = token.group(1);
    if (name != null) {
      String constant = constants.get(name);
      if (constant == null) {
        throw Failure.syntax(
            "The query uses :"
                + name
                + ", which is no parameter"
                + Spelling.hint(name, constants.keySet()));
      }
      return "(" + constant + ")";
    }
    if (token.group().equals(";")) {
      throw Failure.syntax("The file may hold only one query");
    }
    // JDBC would take a lone question mark for a parameter of its own.
    return token.group().equals("?") ? "??" : token.group();
  }
}
