package no.helserapport.store;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import no.helserapport.site.Site;
import no.helserapport.support.Failure;
import no.helserapport.support.Resources;
import no.helserapport.support.Yaml;

/**
 * A report or rule as it is kept: a YAML header in a comment, above a query.
 *
 * @param area the folder that it lies in
 * @param siteOwn whether it comes from the data directory
 */
public record SqlFile(String id, String area, String path, boolean siteOwn) {
  private static final Pattern PARTS =
      Pattern.compile("\\A\\uFEFF?(\\s*)/\\*(.*?)^\\*/(.*)", Pattern.DOTALL | Pattern.MULTILINE);
  private static final Map<String, Content> BUILT_IN = new ConcurrentHashMap<>();

  /** The header, and the query, which is empty when the file has none. */
  public record Content(Yaml header, String query) {}

  /** The built-in files of {@code sql/<folder>}, then the site's own in {@code <folder>}. */
  public static List<SqlFile> all(Site site, String folder) {
    List<SqlFile> files = new ArrayList<>();
    for (String path : Resources.list("sql/" + folder)) {
      files.add(new SqlFile(Resources.stem(path), path.split("/")[2], path, false));
    }
    for (Path path : site.files(folder, ".sql")) {
      files.add(new SqlFile(Resources.stem(path.toString()), "site", path.toString(), true));
    }
    return files;
  }

  /** A site's own file can change while the program runs, so it is read anew each time. */
  public Content read() {
    return siteOwn ? parse() : BUILT_IN.computeIfAbsent(path, unread -> parse());
  }

  private Content parse() {
    Matcher parts = PARTS.matcher(text());
    if (!parts.matches()) {
      throw Failure.usage(
              "the file must start with a header between /* and */, each on a line of its own")
          .in(path);
    }
    return new Content(
        Yaml.parse(path, parts.group(1) + parts.group(2)),
        parts.group(3).strip().replaceFirst(";\\z", ""));
  }

  /**
   * Names this file as the cause of a failure in its SQL; any other failure stays as it is, and so
   * does one that a file has been blamed for.
   */
  public Failure blame(RuntimeException thrown) {
    Failure failure = Failure.of(thrown);
    return failure.isFaultOfQuery() ? fault(failure.getMessage()) : failure;
  }

  /** A fault in a site's own file is the user's to mend; one in a built-in file is ours. */
  public Failure fault(String cause) {
    return (siteOwn ? Failure.usage(cause) : Failure.system(cause)).in(path);
  }

  private String text() {
    try {
      return siteOwn ? Files.readString(Path.of(path)) : Resources.text(path);
    } catch (CharacterCodingException e) {
      throw fault("the file must be saved as UTF-8");
    } catch (IOException e) {
      throw Failure.of(e);
    }
  }
}
