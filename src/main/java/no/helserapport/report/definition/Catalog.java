package no.helserapport.report.definition;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import no.helserapport.site.Site;
import no.helserapport.store.SqlFile;
import no.helserapport.support.Failure;
import no.helserapport.support.Spelling;
import no.helserapport.support.Sql;
import no.helserapport.support.Yaml;

/** The built-in reports and the site's own. A file is read only when it is asked for. */
public final class Catalog {
  private static final int DEEPEST_EXTENSION = 10;

  private final Map<String, SqlFile> files = new TreeMap<>();
  private final Site site;
  private final List<Failure> clashes = new ArrayList<>();

  /** The reports that can be read, and what is wrong with the others. */
  public record Listing(List<Definition> reports, List<Failure> mistakes) {}

  /** A header with what it inherits, and the file that its query comes from. */
  private record Resolved(Yaml header, String query) {}

  public Catalog(Site site) {
    this.site = site;
    for (SqlFile file : SqlFile.all(site, "reports")) {
      if (files.putIfAbsent(file.id(), file) != null) {
        clashes.add(Failure.usage(file.path() + ": another report has this id; rename the file"));
      }
    }
  }

  public Listing list() {
    List<Definition> reports = new ArrayList<>();
    List<Failure> mistakes = new ArrayList<>(clashes);
    for (String id : ids()) {
      try {
        reports.add(find(id));
      } catch (Failure mistake) {
        mistakes.add(mistake);
      }
    }
    return new Listing(reports, mistakes);
  }

  public Definition find(String id) {
    if (!ids().contains(id)) {
      throw Failure.usage(
          "Unknown report '"
              + id
              + "'"
              + Spelling.hint(id, ids())
              + " ('helserapport report' lists them)");
    }
    SqlFile file = Objects.requireNonNull(files.get(id));
    Resolved resolved = resolve(file, 0);
    resolved.header().get("title");
    resolved.header().get("definition");
    Definition report = define(id, file, resolved);
    HeaderCheck.run(report, this);
    return report;
  }

  List<SqlFile> ruleFiles() {
    return SqlFile.all(site, "rules");
  }

  /** The report that a part's entry names, as a part of the given file. */
  public Definition referredTo(Yaml name, SqlFile from) {
    return define(name.text(), from, resolve(named(name), 0));
  }

  /** A header's list, in which {@code include} stands for the same list in another file. */
  public List<Yaml> entries(Yaml header, String key) {
    return header.list(key).stream()
        .flatMap(entry -> entry.has("include") ? included(entry, key) : Stream.of(entry))
        .toList();
  }

  private Stream<Yaml> included(Yaml include, String key) {
    Yaml name =
        include.allowOnly("include", "with", "when", "suffix", "optional", "months").get("include");
    Yaml header = resolve(named(name), 0).header();
    if (!header.has(key)) {
      throw name.mistake("'" + name.text() + "' has no '" + key + "' to include");
    }
    return entries(header, key).stream().map(entry -> handedDown(include, entry));
  }

  /** What else an {@code include} says holds for each entry that does not say otherwise. */
  private static Yaml handedDown(Yaml include, Yaml entry) {
    Map<String, Yaml> entries = new LinkedHashMap<>(include.entries());
    entries.remove("include");
    entries.putAll(entry.entries());
    if (include.has("with") && entry.has("with")) {
      entries.put("with", merge(include.get("with"), entry.get("with")));
    }
    return entry.withEntries(entries);
  }

  private List<String> ids() {
    return files.keySet().stream().filter(id -> !id.startsWith("_")).toList();
  }

  private Definition define(String id, SqlFile file, Resolved resolved) {
    List<Definition> parts = new ArrayList<>();
    for (Yaml part : entries(resolved.header(), "parts")) {
      Resolved whole = inherit(part, "", 0);
      if (whole.header().has("parts")) {
        throw part.mistake("a part cannot have parts of its own");
      }
      String title = whole.header().text("title") + " " + whole.header().text("suffix", "");
      parts.add(define(part.text("id", slug(title)), file, whole));
    }
    return new Definition(id, file, resolved.header(), resolved.query(), List.copyOf(parts));
  }

  private Resolved resolve(SqlFile file, int depth) {
    SqlFile.Content content = file.read();
    return inherit(content.header(), content.query(), depth);
  }

  private Resolved inherit(Yaml header, String query, int depth) {
    if (!header.has("extends")) {
      return new Resolved(header, query);
    }
    if (depth > DEEPEST_EXTENSION) {
      throw header.get("extends").mistake("the files extend each other in a circle");
    }
    Resolved base = resolve(named(header.get("extends")), depth + 1);
    Map<String, Yaml> entries = new LinkedHashMap<>(base.header().entries());
    header
        .entries()
        .forEach(
            (key, value) ->
                entries.put(
                    key,
                    key.equals("columns") || key.equals("parameters")
                        ? merge(base.header().section(key), value)
                        : value));
    entries.remove("extends");
    if (entries.remove("print") != null) {
      entries.put(
          "columns",
          PrintedColumns.only(header.list("print"), header.withEntries(entries).get("columns")));
    }
    Yaml table = entries.remove("from");
    String own = table == null ? query : "select * from " + Sql.identifier(table.text());
    return new Resolved(header.withEntries(entries), own.isEmpty() ? base.query() : own);
  }

  private static Yaml merge(Yaml inherited, Yaml own) {
    Map<String, Yaml> entries = new LinkedHashMap<>(inherited.entries());
    if (!own.isMapping()) {
      throw own.mistake("expected keys with values");
    }
    for (Map.Entry<String, Yaml> entry : own.entries().entrySet()) {
      String key = entry.getKey();
      Yaml value = entry.getValue();
      if (!value.isText() || !value.text().equals("omit")) {
        entries.put(key, value);
      } else if (entries.remove(key) == null) {
        throw value.mistake(
            "there is no '" + key + "' to omit" + Spelling.hint(key, entries.keySet()));
      }
    }
    return own.withEntries(entries);
  }

  private SqlFile named(Yaml name) {
    SqlFile file = files.get(name.text());
    if (file == null) {
      throw name.mistake(
          "there is no report '" + name.text() + "'" + Spelling.hint(name.text(), files.keySet()));
    }
    return file;
  }

  private static String slug(String title) {
    String ascii =
        title.toLowerCase(Locale.ROOT).replace("æ", "ae").replace('ø', 'o').replace('å', 'a');
    return ascii.replaceAll("[^a-z0-9]+", "-").replaceAll("^-|-$", "");
  }
}
