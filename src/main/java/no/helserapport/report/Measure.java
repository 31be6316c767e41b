package no.helserapport.report;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import no.helserapport.support.Yaml;
import org.jspecify.annotations.Nullable;

/**
 * How a figure is computed from the records behind it.
 *
 * @param of the expression that is aggregated; empty for a count and a share
 * @param where the condition on the records that contribute
 * @param parts for a share, the keys of its numerator and denominator
 */
record Measure(
    Kind kind, String of, String where, List<String> parts, @Nullable String unlessMixed) {

  enum Kind {
    COUNT,
    DISTINCT,
    SUM,
    MEAN,
    MEDIAN,
    MIN,
    MAX,
    SHARE
  }

  static @Nullable Measure parse(Yaml yaml) {
    List<Kind> given = Arrays.stream(Kind.values()).filter(kind -> yaml.has(key(kind))).toList();
    if (given.isEmpty()) {
      return null;
    }
    if (given.size() > 1) {
      throw yaml.mistake("a column can be only one kind of figure");
    }
    Kind kind = given.get(0);
    if (kind == Kind.SHARE && yaml.texts("share").size() != 2) {
      throw yaml.mistake("'share' takes a numerator and a denominator");
    }
    Measure measure =
        new Measure(
            kind,
            kind == Kind.COUNT || kind == Kind.SHARE ? "" : yaml.text(key(kind)),
            yaml.text("where", "true"),
            yaml.texts("share"),
            yaml.optional("unless_mixed"));
    return kind == Kind.COUNT ? measure.and(yaml.text("count")) : measure;
  }

  private static String key(Kind kind) {
    return kind.name().toLowerCase(Locale.ROOT);
  }

  Measure and(String condition) {
    return new Measure(kind, of, "(" + where + ") and (" + condition + ")", parts, unlessMixed);
  }

  /** The aggregate; a share is worked out afterwards, from its parts. */
  String sql() {
    String filter = " filter (where " + where + ")";
    String aggregate =
        switch (kind) {
          case COUNT -> "count(*)" + filter;
          case DISTINCT -> "count(distinct " + of + ")" + filter;
          case SUM -> "coalesce(sum(" + of + ")" + filter + ", 0)";
          case MEAN -> "avg(" + of + ")" + filter;
          case MEDIAN -> "percentile_cont(0.5) within group (order by " + of + ")" + filter;
          case MIN -> "min(" + of + ")" + filter;
          case MAX -> "max(" + of + ")" + filter;
          case SHARE -> "null::numeric";
        };
    if (unlessMixed == null) {
      return aggregate;
    }
    String unit =
        "(coalesce((%s)::text, '')) filter (where (%s) and (%s) is not null)"
            .formatted(unlessMixed, where, of);
    return "case when min%1$s is not distinct from max%1$s then %2$s end"
        .formatted(unit, aggregate);
  }
}
