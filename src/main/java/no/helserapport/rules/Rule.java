package no.helserapport.rules;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import no.helserapport.site.Site;
import no.helserapport.store.QueryText;
import no.helserapport.store.SqlFile;
import no.helserapport.support.Failure;
import no.helserapport.support.Period;
import no.helserapport.support.Yaml;
import org.jspecify.annotations.Nullable;

/**
 * One rule, as its file gives it.
 *
 * @param table the table of its findings, or {@code any} when the query says
 * @param examines a query that has rows when there is data; null when the query gives {@code funn}
 * @param scoped whether the period and unit of a check select among its findings
 * @param gravity 1 for the gravest, to 3
 * @param thresholds the query's own parameters, by name
 */
public record Rule(
    SqlFile file,
    String title,
    Severity severity,
    String table,
    List<Source> sources,
    String message,
    String action,
    String query,
    @Nullable String examines,
    boolean scoped,
    int gravity,
    Map<String, Threshold> thresholds) {

  /** A number that a site may set. */
  public record Threshold(String setting, BigDecimal fallback) {}

  /** A law or standard, and the days that it holds between. */
  public record Source(String cite, Period period) {
    boolean isDated() {
      return !period.equals(Period.ALWAYS);
    }

    public String describe() {
      return isDated() ? cite + " (" + period.describe().toLowerCase(Locale.ROOT) + ")" : cite;
    }
  }

  /** The built-in rules' files, then the site's own. */
  public static List<SqlFile> files(Site site) {
    return SqlFile.all(site, "rules");
  }

  /** The settings that the rules' thresholds are read from. */
  public static List<String> settings(Site site) {
    List<String> keys = new ArrayList<>();
    for (SqlFile file : files(site)) {
      try {
        read(file).thresholds().values().forEach(threshold -> keys.add(threshold.setting()));
      } catch (Failure unreadable) {
        // A check tells of it.
      }
    }
    return keys;
  }

  public static Rule read(SqlFile file) {
    SqlFile.Content content = file.read();
    Yaml header =
        content
            .header()
            .allowOnly(
                "title",
                "severity",
                "table",
                "source",
                "message",
                "action",
                "examines",
                "scope",
                "gravity",
                "settings");
    header.get("severity");
    header.get("source");
    if (!header.text("scope", "none").equals("none")) {
      throw header.get("scope").mistake("'scope' can only be none");
    }
    int gravity = header.integer("gravity", 2);
    if (gravity < 1 || gravity > 3) {
      throw header.get("gravity").mistake("'gravity' must be 1, 2 or 3");
    }
    Map<String, Threshold> thresholds = new LinkedHashMap<>();
    header
        .section("settings")
        .entries()
        .forEach((name, yaml) -> thresholds.put(name, threshold(yaml)));
    return new Rule(
        file,
        header.text("title"),
        header.choice("severity", Severity.FEIL),
        header.text("table"),
        header.list("source").stream().map(Rule::source).toList(),
        header.text("message"),
        header.text("action"),
        content.query(),
        header.optional("examines"),
        !header.has("scope"),
        gravity,
        thresholds);
  }

  private static Threshold threshold(Yaml yaml) {
    yaml.allowOnly("key", "default");
    try {
      return new Threshold(yaml.text("key"), new BigDecimal(yaml.text("default")));
    } catch (NumberFormatException e) {
      throw yaml.mistake("'default' must be a number");
    }
  }

  Rule raised() {
    return new Rule(
        file,
        title,
        Severity.FEIL,
        table,
        sources,
        message,
        action,
        query,
        examines,
        scoped,
        gravity,
        thresholds);
  }

  /** Whether what it finds, or whether it runs, depends on the period that is checked. */
  boolean usesPeriod() {
    return !Collections.disjoint(
        QueryText.parameters(query + "\n" + (examines == null ? "" : examines)),
        List.of("from", "to", "from_tid", "to_tid"));
  }

  private static Source source(Yaml yaml) {
    if (yaml.isText()) {
      return new Source(yaml.text(), Period.ALWAYS);
    }
    yaml.allowOnly("from", "until", "cite");
    return new Source(
        yaml.text("cite"),
        new Period(yaml.date("from", Period.EARLIEST), yaml.date("until", Period.LATEST)));
  }

  public String id() {
    return file.id();
  }

  public String describeSources() {
    return sources.stream().map(Source::describe).collect(Collectors.joining("; "));
  }
}
