package no.helserapport.source;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import no.helserapport.extract.Extract;
import no.helserapport.extract.ExtractTable;
import no.helserapport.intake.Source;
import no.helserapport.reader.Names;
import no.helserapport.site.Settings;
import no.helserapport.support.Failure;
import no.helserapport.support.Oslo;
import no.helserapport.support.Remark;
import no.helserapport.support.Yaml;
import org.jspecify.annotations.Nullable;

/**
 * A file that names a source database and one query for each table.
 *
 * @param passwordVariable the environment variable that holds the password; empty for none
 * @param timeoutSeconds how long the database may stay silent before it is given up
 * @param zone where the times without an offset were read off the clock
 */
public record SourceFile(
    Source source,
    String url,
    String user,
    String passwordVariable,
    int timeoutSeconds,
    ZoneId zone,
    Isolation isolation,
    List<Query> queries) {

  /**
   * Long enough for a transaction still open at the last import, and for the autumn's clock change.
   */
  static final int DEFAULT_OVERLAP_SECONDS = 7200;

  /**
   * One table's query.
   *
   * @param watermark the result's column that grows when a row changes; null to read all each time
   * @param overlap how far behind the watermark to start; negative for the default
   */
  record Query(
      ExtractTable table, String sql, @Nullable String watermark, int overlap, ZoneId zone) {
    int overlapSeconds() {
      return overlap < 0 ? DEFAULT_OVERLAP_SECONDS : overlap;
    }
  }

  public static boolean isOne(Path path) {
    return Files.isRegularFile(path)
        && path.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.ya?ml");
  }

  /** Reads the file; {@code givenName} is the name that the user gave the source, if any. */
  public static SourceFile read(Path path, @Nullable String givenName, Settings settings) {
    Yaml yaml = Yaml.parse(path.toString(), text(path));
    if (yaml.has("password")
        || yaml.text("url", "")
            .matches("(?is).*([?&;](password|pwd)=|:thin:[^@]+/[^@]+@|//[^/;?]+:[^/;?]+@).*")) {
      throw yaml.mistake(
          "a source file must not hold a password; name an environment variable in 'password_env'");
    }
    yaml.allowOnly(
        "source",
        "prefix",
        "url",
        "user",
        "password_env",
        "timeout_seconds",
        "timezone",
        "isolation",
        "tables");
    if (givenName != null && !givenName.equals(yaml.text("source", givenName))) {
      throw yaml.get("source")
          .mistake(
              "the file names the source '"
                  + yaml.text("source")
                  + "', but --source says '"
                  + givenName
                  + "'");
    }
    Source named = Source.named(givenName == null ? yaml.optional("source") : givenName, settings);
    String prefix = yaml.text("prefix", named.prefix());
    if (!named.prefix().isEmpty() && !named.prefix().equals(prefix)) {
      throw yaml.get("prefix")
          .mistake(
              "the setting source." + named.name() + ".prefix gives this source another prefix");
    }
    ZoneId zone = zone(yaml, Oslo.ZONE);
    List<Query> queries = new ArrayList<>();
    yaml.get("tables").entries().forEach((table, query) -> queries.add(query(table, query, zone)));
    if (queries.isEmpty()) {
      throw yaml.get("tables").mistake("'tables' must give a query for at least one table");
    }
    int timeout = yaml.integer("timeout_seconds", 3600);
    if (timeout < 1 || timeout > 86_400) {
      throw yaml.get("timeout_seconds").mistake("'timeout_seconds' must be from 1 to 86400");
    }
    return new SourceFile(
        new Source(named.name(), prefix),
        yaml.text("url"),
        yaml.text("user", ""),
        yaml.text("password_env", ""),
        timeout,
        zone,
        yaml.choice("isolation", Isolation.SNAPSHOT),
        queries);
  }

  private static Query query(String name, Yaml yaml, ZoneId zone) {
    ExtractTable table =
        Extract.find(name)
            .orElseThrow(
                () ->
                    yaml.mistake(
                        Names.withTableHint(Remark.inEnglish("unknown table '" + name + "'"), name)
                            .english()));
    if (!yaml.isText()) {
      yaml.allowOnly("query", "watermark", "overlap", "timezone");
    }
    String sql = (yaml.isText() ? yaml.text() : yaml.text("query")).replaceFirst(";\\s*$", "");
    if (sql.isEmpty()) {
      throw yaml.mistake("the query for " + name + " is empty");
    }
    String watermark = yaml.optional("watermark");
    if (watermark != null && !watermark.matches("\\p{L}[\\p{L}\\d_]*")) {
      throw yaml.get("watermark")
          .mistake("'watermark' must be the plain name of a column in the query's result");
    }
    return new Query(table, sql, watermark, yaml.integer("overlap", -1), zone(yaml, zone));
  }

  private static ZoneId zone(Yaml yaml, ZoneId fallback) {
    String name = yaml.text("timezone", fallback.getId());
    return ZoneId.getAvailableZoneIds().stream()
        .filter(name::equalsIgnoreCase)
        .findFirst()
        .map(ZoneId::of)
        .orElseThrow(
            () ->
                yaml.get("timezone")
                    .mistake("'timezone' must name a zone, such as UTC or Europe/Oslo"));
  }

  private static String text(Path path) {
    try {
      return Files.readString(path);
    } catch (CharacterCodingException e) {
      throw Failure.usage(path + " is not UTF-8 text");
    } catch (IOException e) {
      throw Failure.of(e);
    }
  }
}
