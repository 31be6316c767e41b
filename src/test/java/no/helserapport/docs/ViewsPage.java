package no.helserapport.docs;

import static no.helserapport.docs.ReferencePages.code;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import no.helserapport.extract.Extract;
import no.helserapport.extract.ExtractTable;
import no.helserapport.support.Resources;
import no.helserapport.testing.TestSite;

/**
 * Writes the page of views and functions: shapes from a real store, and words from the comments.
 */
final class ViewsPage {
  /** In the same form as the SQL files, for what Java code creates. */
  private static final String MADE_BY_CODE = "docs/made-by-code.sql";

  private static final Pattern CREATE =
      Pattern.compile(
          "(?m)((?:^--.*\\n)*)^create (?:or replace )?(?:view|function|aggregate) (\\w+)");

  private static final String SHAPES =
      """
      select c.relname::text as name, 'view' as kind, c.oid,
        (select coalesce(string_agg(attname || ' ' || format_type(atttypid, null), ', ' order by attnum), '')
         from pg_attribute where attrelid = c.oid and attnum > 0) as shape
      from pg_class c where c.relnamespace = 'full_access'::regnamespace and c.relkind = 'v'
      union all
      select proname, 'function', oid,
        format('%s(%s) returns %s', proname, pg_get_function_arguments(oid), pg_get_function_result(oid))
      from pg_proc where pronamespace = 'full_access'::regnamespace
      order by oid
      """;

  /** A view's columns, or a function's signature. */
  private record Shape(boolean isView, String text) {}

  private final Map<String, List<Shape>> undescribed = new LinkedHashMap<>();
  private final StringBuilder page = new StringBuilder("# Views and functions\n\n");

  private ViewsPage(TestSite site) {
    site.jdbc()
        .sql(SHAPES)
        .query(
            row -> {
              undescribed
                  .computeIfAbsent(row.getString("name"), name -> new ArrayList<>())
                  .add(
                      new Shape(
                          row.getString("kind").equals("view"), shortened(row.getString("shape"))));
            });
  }

  static String text() {
    try (TestSite site = TestSite.empty()) {
      return new ViewsPage(site).write();
    }
  }

  private String write() {
    page.append(
            ReferencePages.GENERATED.formatted(
                "the schema and the comments in `sql/views` and `sql/functions`"))
        .append(Resources.text("docs/views-intro.md"));
    Stream.of("sql/views", "sql/functions")
        .flatMap(folder -> Resources.list(folder).stream().sorted())
        .forEach(
            file ->
                section(
                    Resources.stem(file).replaceFirst("^\\d+-", "").replace('-', ' ')
                        + " ("
                        + code(file)
                        + ")",
                    file));
    section("for every table, the user's access and holidays", MADE_BY_CODE);
    tables();
    // The function behind a view over every table is of no use by itself.
    assertThat(undescribed.keySet())
        .as("views and functions that have no comment, in their file or in " + MADE_BY_CODE)
        .allMatch(name -> name.endsWith("_rader"));
    return page.toString();
  }

  private void section(String title, String file) {
    page.append("\n## " + Character.toUpperCase(title.charAt(0)) + title.substring(1) + "\n");
    Map<String, String> comments = new LinkedHashMap<>();
    for (MatchResult create : CREATE.matcher(Resources.text(file)).results().toList()) {
      comments.merge(create.group(2), create.group(1), String::concat);
    }
    comments.forEach(
        (name, comment) -> {
          if (!comment.isEmpty() && undescribed.containsKey(name)) {
            page.append("\n### " + name + "\n\n" + prose(comment) + "\n");
            undescribed.remove(name).forEach(this::append);
          }
        });
  }

  private void append(Shape shape) {
    if (!shape.text().isEmpty()) {
      page.append(
          "\n"
              + (shape.isView() ? "Columns: " + columns(shape.text()) : code(shape.text()))
              + "\n");
    }
  }

  private void tables() {
    page.append("\n## The extract's tables\n");
    for (ExtractTable table : Extract.tables()) {
      String all = "alle_" + table.name();
      List<Shape> shapes = undescribed.remove(all);
      List<Shape> approved = undescribed.remove(table.name());
      assertThat(approved).as("the columns of " + table.name()).isIn(shapes, null);
      page.append(
          "\n### %s\n\n[%s](extract-tables.md#%s).\n"
              .formatted(
                  approved == null ? all : table.name() + ", " + all, table.title(), table.name()));
      shapes.forEach(this::append);
    }
  }

  /** A comment's indented lines explain columns, and keep their layout. */
  private static String prose(String comment) {
    StringBuilder text = new StringBuilder();
    boolean wasIndented = false;
    for (String line : comment.lines().map(each -> each.replaceFirst("^-- ?", "")).toList()) {
      boolean indented = line.startsWith(" ");
      text.append(indented == wasIndented ? "" : "\n")
          .append(indented ? "  " : "")
          .append(line)
          .append("\n");
      wasIndented = indented;
    }
    return text.toString().stripTrailing();
  }

  private static String columns(String shape) {
    return Stream.of(shape.split(", "))
        .map(column -> column.replaceFirst("^\\S+", "`$0`"))
        .collect(Collectors.joining(", ", "", "."));
  }

  private static String shortened(String shape) {
    return shape
        .replace("timestamp with time zone", "timestamptz")
        .replace("full_access.", "")
        .replace("TABLE(", "table(")
        .replace("SETOF", "setof");
  }
}
