package no.helserapport.account;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Reads accounts. Nothing is cached, so a change holds from the next request. */
public final class Users {
  private final JdbcClient jdbc;

  public Users(JdbcClient jdbc) {
    this.jdbc = jdbc;
  }

  public List<User> all() {
    return read("true", "");
  }

  public Optional<User> find(String username) {
    return read("brukernavn = :key", username).stream().findFirst();
  }

  /** The account that is tied to this identity at the OpenID Connect provider. */
  public Optional<User> findExternal(String externalId) {
    return read("ekstern_id = :key", externalId).stream().findFirst();
  }

  public User get(String username) {
    return find(username)
        .orElseThrow(
            () ->
                new NotAllowed("There is no such user; see 'user list'", "Brukeren finnes ikke."));
  }

  private List<User> read(String condition, String key) {
    Map<String, List<Grant>> grants =
        jdbc
            .sql(
                """
                select t.*,
                  array(select rapport from ops.rapportrett where tildeling_id = t.id order by rapport) as rapporter,
                  array(select rett from ops.rapportrett where tildeling_id = t.id order by rapport) as retter
                from ops.tildeling t join ops.bruker using (brukernavn) where %s order by t.id
                """
                    .formatted(condition))
            .param("key", key)
            .query((row, number) -> grant(row))
            .list()
            .stream()
            .collect(Collectors.groupingBy(Grant::user));
    return jdbc.sql(
            "select *, stengt_til > now() as stengt from ops.bruker where "
                + condition
                + " order by brukernavn")
        .param("key", key)
        .query(
            (row, number) -> user(row, grants.getOrDefault(row.getString("brukernavn"), List.of())))
        .list();
  }

  private static User user(ResultSet row, List<Grant> grants) throws SQLException {
    return new User(
        row.getString("brukernavn"),
        row.getString("navn"),
        row.getString("passord") != null,
        row.getBoolean("passord_midlertidig"),
        row.getString("ekstern_id") != null,
        row.getBoolean("deaktivert"),
        row.getBoolean("stengt"),
        row.getInt("generasjon"),
        row.getObject("sist_innlogget", OffsetDateTime.class),
        grants);
  }

  private static Grant grant(ResultSet row) throws SQLException {
    List<String> reports = texts(row, "rapporter");
    List<String> rights = texts(row, "retter");
    Map<String, Right> overrides = new TreeMap<>();
    for (int i = 0; i < reports.size(); i++) {
      overrides.put(reports.get(i), Right.valueOf(rights.get(i).toUpperCase(Locale.ROOT)));
    }
    Terms terms =
        new Terms(
            Role.of(row.getString("rolle")).orElseThrow(),
            row.getString("enhet_id"),
            row.getObject("til_dato", LocalDate.class),
            row.getArray("pasienter") == null ? null : texts(row, "pasienter"));
    return new Grant(
        row.getLong("id"),
        row.getString("brukernavn"),
        terms,
        overrides,
        row.getString("eksakt_fordi"));
  }

  private static List<String> texts(ResultSet row, String column) throws SQLException {
    return List.of((String[]) row.getArray(column).getArray());
  }
}
