package no.helserapport.rules;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import no.helserapport.site.Site;
import no.helserapport.store.SqlFile;
import no.helserapport.support.Period;
import no.helserapport.support.Yaml;
import org.jspecify.annotations.Nullable;

/**
 * One rule, as its file gives it.
 *
 * @param table the table of its findings, or {@code any} when the query says
 * @param examines a query that has rows when there is data; null when the query gives {@code funn}
 * @param scoped whether the period and unit of a check select among its findings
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
    boolean scoped) {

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

  public static Rule read(SqlFile file) {
    SqlFile.Content content = file.read();
    Yaml header =
        content
            .header()
            .allowOnly(
                "title", "severity", "table", "source", "message", "action", "examines", "scope");
    header.get("severity");
    header.get("source");
    if (!header.text("scope", "none").equals("none")) {
      throw header.get("scope").mistake("'scope' can only be none");
    }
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
        !header.has("scope"));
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
