package no.helserapport.crash;

import java.io.IOException;
import java.io.InputStream;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.stream.Collectors;
import java.util.zip.ZipFile;
import org.flywaydb.core.Flyway;
import org.postgresql.PGConnection;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The tables and rows of a store that the first release made, with a delivery to each registry. */
final class ReleasedStore {
  static final String BACKUP = "src/test/resources/deliveries/schema-13-with-iplos.zip";

  private ReleasedStore() {}

  /** Puts it in place of the site's own store, without opening it. */
  static void replace(EmbeddedSite site) throws IOException, SQLException {
    SavedSite.copyDatabase(site, "template0", "postgres");
    Flyway.configure()
        .dataSource(site.dataSource())
        .schemas("ops")
        .locations("classpath:sql/migrations")
        .placeholderReplacement(false)
        .target("13")
        .load()
        .migrate();
    JdbcClient jdbc = site.jdbc();
    // The backup lists its tables by name, and not in the order of their foreign keys.
    jdbc.sql("set session_replication_role = replica").update();
    try (ZipFile zip = new ZipFile(BACKUP);
        Connection connection = site.dataSource().getConnection()) {
      JsonNode manifest =
          JsonMapper.shared().readTree(zip.getInputStream(zip.getEntry("manifest.json")));
      for (JsonNode table : manifest.get("tables")) {
        String name = table.get("schema").asString() + "." + table.get("name").asString();
        String columns =
            table
                .get("columns")
                .valueStream()
                .map(JsonNode::asString)
                .collect(Collectors.joining(", "));
        jdbc.sql("delete from " + name).update();
        try (InputStream rows = zip.getInputStream(zip.getEntry("tables/" + name + ".tsv"))) {
          connection
              .unwrap(PGConnection.class)
              .getCopyAPI()
              .copyIn("copy %s (%s) from stdin".formatted(name, columns), rows);
        }
      }
      manifest
          .get("sequences")
          .forEachEntry(
              (name, value) ->
                  jdbc.sql("select setval(?::regclass, ?)")
                      .params(name, value.asLong())
                      .query()
                      .singleValue());
    }
    jdbc.sql("reset session_replication_role").update();
  }
}
