package no.helserapport.report.definition;

import java.util.ArrayList;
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
 * @param parts for a share, the keys of its numerator and denominator; with one key, the
 *     denominator is the sum row above
 * @param per makes a share a rate: a plain number, for so many of the denominator
 */
public record Measure(
    Kind kind, String of, String where, List<String> parts, @Nullable String unlessMixed, int per) {

  /** The {@code per} of all but a rate. */
  public static final int PERCENT = 0;

  /** How the records are brought together into one figure. */
  public enum Kind {
    COUNT,
    DISTINCT,
    SUM,
    MEAN,
    MEDIAN,
    MIN,
    MAX,
    SHARE
  }

  /**
   * A value taken from each record.
   *
   * @param fold the aggregate that lets records be merged beforehand; null if they must stay apart
   */
  public record Term(String name, String value, @Nullable String fold) {}

  static @Nullable Measure parse(Yaml yaml) {
    List<Kind> given = Arrays.stream(Kind.values()).filter(kind -> yaml.has(key(kind))).toList();
    if (yaml.has("rate")) {
      if (!given.isEmpty() || yaml.texts("rate").size() != 2 || yaml.integer("per", 1) < 1) {
        throw yaml.mistake(
            "'rate' takes a numerator and a denominator, and 'per' a number above 0");
      }
      return new Measure(Kind.SHARE, "", "true", yaml.texts("rate"), null, yaml.integer("per", 1));
    }
    if (yaml.has("per")) {
      throw yaml.get("per").mistake("'per' belongs with 'rate'");
    }
    if (given.isEmpty()) {
      return null;
    }
    if (given.size() > 1) {
      throw yaml.mistake("a column can be only one kind of figure");
    }
    Kind kind = given.get(0);
    if (kind == Kind.SHARE && !List.of(1, 2).contains(yaml.texts("share").size())) {
      throw yaml.mistake("'share' takes a numerator and a denominator, or one column");
    }
    Measure measure =
        new Measure(
            kind,
            kind == Kind.COUNT || kind == Kind.SHARE ? "" : yaml.text(key(kind)),
            yaml.text("where", "true"),
            yaml.texts("share"),
            yaml.optional("unless_mixed"),
            PERCENT);
    return kind == Kind.COUNT ? measure.and(yaml.text("count")) : measure;
  }

  private static String key(Kind kind) {
    return kind.name().toLowerCase(Locale.ROOT);
  }

  public static Measure count(String condition) {
    return new Measure(Kind.COUNT, "", "true", List.of(), null, PERCENT).and(condition);
  }

  public boolean isPercent() {
    return kind == Kind.SHARE && per == PERCENT;
  }

  /** Aggregates that are equal for two sets of records only if those add the same to the figure. */
  public List<String> fingerprint(String eachOf) {
    String sum = "round(coalesce(sum(" + value() + "), 0)::numeric, 6)";
    String codes = "array_agg(distinct (" + eachOf + ")::text)";
    return switch (kind) {
      case COUNT, SUM -> List.of(sum, codes);
      case MEAN, MEDIAN -> List.of(sum, "count(" + value() + ")", codes);
      case DISTINCT, MIN, MAX ->
          List.of("array_remove(array_agg(distinct (" + value() + ")::text), null)", codes);
      case SHARE -> List.of();
    };
  }

  /** Whether it is 0, and not empty, where there is nothing to count. */
  public boolean addsUp() {
    return kind == Kind.COUNT || kind == Kind.DISTINCT || kind == Kind.SUM;
  }

  /** The condition in a form that is the same however it was put together. */
  public String condition() {
    return where.replaceAll("[()\\s]", "").replaceAll("^(trueand)+", "");
  }

  public Measure and(String condition) {
    return new Measure(
        kind, of, "(" + where + ") and (" + condition + ")", parts, unlessMixed, per);
  }

  /** SQL for whether a record adds anything. */
  public String adds() {
    return kind == Kind.SUM ? "coalesce(" + value() + " <> 0, false)" : value() + " is not null";
  }

  /** The figure in words that a reader of SQL knows. */
  public String describe() {
    return kind == Kind.SHARE
        ? String.join(" / ", parts)
        : key(kind)
            + "("
            + of
            + ")"
            + (where.equals("true") ? "" : " where " + where.replace("(true) and ", ""));
  }

  /** The expression, where the record contributes. */
  public String value() {
    return "case when %s then %s end".formatted(where, kind == Kind.COUNT ? "1" : of);
  }

  public boolean countsPatients() {
    return kind == Kind.DISTINCT && of.strip().equals("pasient_id");
  }

  /** Whether it comes out the same when each person's records are merged first. */
  public boolean canBeMergedByPerson() {
    return kind != Kind.MEDIAN && (kind != Kind.DISTINCT || countsPatients());
  }

  /** What the figure needs of each record, as columns whose names start with {@code name}. */
  public List<Term> terms(String name, boolean byPerson) {
    List<Term> terms = new ArrayList<>();
    switch (kind) {
      case COUNT, SUM, MEAN -> terms.add(new Term(name, value(), "sum"));
      case MIN, MAX -> terms.add(new Term(name, value(), key(kind)));
      case DISTINCT ->
          terms.add(
              byPerson ? new Term(name, whenPresent("1"), "min") : new Term(name, value(), null));
      case MEDIAN -> terms.add(new Term(name, value(), null));
      case SHARE -> {}
    }

    if (kind == Kind.MEAN) {
      terms.add(new Term(name + "n", whenPresent("1"), "sum"));
    }
    if (unlessMixed != null) {
      String unit = whenPresent("coalesce((" + unlessMixed + ")::text, '')");
      terms.add(new Term(name + "a", unit, "min"));
      terms.add(new Term(name + "z", unit, "max"));
    }
    return terms;
  }

  /** The aggregate over its terms; a share is worked out afterwards, from its parts. */
  public String sql(String name, boolean byPerson) {
    String aggregate =
        switch (kind) {
          case COUNT, SUM -> "coalesce(sum(%s), 0)".formatted(name);
          case DISTINCT -> (byPerson ? "count(%s)" : "count(distinct %s)").formatted(name);
          case MEAN -> "sum(%s)::numeric / sum(%1$sn)".formatted(name);
          case MEDIAN -> "percentile_cont(0.5) within group (order by %s)".formatted(name);
          case MIN, MAX -> key(kind) + "(" + name + ")";
          case SHARE -> "null::numeric";
        };
    return unlessMixed == null
        ? aggregate
        : "case when min(%sa) is not distinct from max(%1$sz) then %s end"
            .formatted(name, aggregate);
  }

  private String whenPresent(String result) {
    return "case when " + value() + " is not null then " + result + " end";
  }
}
