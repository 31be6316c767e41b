package no.helserapport.delivery.purge;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import no.helserapport.delivery.ledger.Archive;
import org.apache.commons.text.StringEscapeUtils;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * Copies an archived message without the records in {@code levert_slettet}. Each patient starts a
 * line, so the others are copied as they stand, without being parsed.
 */
final class Redaction implements Archive.Rewrite {
  /** A message in the archive, with the hash that it was delivered with. */
  record Target(int delivery, String name, String type, String sha256) {}

  private static final String MARK = "<!-- Helserapport: ";
  private static final Pattern PATIENT =
      Pattern.compile(
          "\\s*<((?:[\\w.-]+:)?(?:Objektholder|PERSON|PasientIdent))\\s(?:[^>]*?\\s)?(?:pasientNr|pePeID|pid)=\"([^\"]*)\"[^>]*?(/?)>");

  /** A merge moves a number to the later identity. Where two claim a number, the last row wins. */
  private static final String PATIENTS =
      """
      select s.pasient_id, n.nummer
      from (select distinct d.pasient_id, unnest(array[d.pasient_id, d.person_id, m.pasient_id]) as id
            from levert_slettet d left join derived.sammenslaing m on m.id = d.pasient_id
            where leveranse_id = :id and meldingstype = :type) s
      left join ops.sendt_pasientnummer n on n.pasient_id = s.id
        and n.register = (select register from ops.leveranse where id = :id)
      order by s.id = s.pasient_id, n.leveranse_id <= :id, n.leveranse_id
      """;

  private static final String RECORDS =
      """
      select r.tabell, r.id, s.id is not null
      from ops.leveranse_innhold i
      cross join unnest(i.tabeller, i.ider, i.avtrykk) with ordinality r (tabell, id, avtrykk, plass)
      left join (select distinct plass, id from levert_slettet
                 where (leveranse_id, meldingstype, pasient_id) = (:id, :type, :patient)) s on s.plass = r.plass
      where (i.leveranse_id, i.meldingstype, i.pasient_id) = (:id, :type, :patient) and r.avtrykk <> 0
      order by r.plass
      """;

  private final JdbcClient jdbc;
  private final Target file;

  Redaction(JdbcClient jdbc, Target file) {
    this.jdbc = jdbc;
    this.file = file;
  }

  /** Fails when a patient cannot be found, as when a stylesheet has renamed the elements. */
  @Override
  public boolean apply(InputStream archived, OutputStream rest) throws IOException {
    Map<String, String> byNumber = new HashMap<>();
    Set<String> missing = new HashSet<>();
    query(PATIENTS)
        .query(
            row -> {
              missing.add(row.getString(1));
              byNumber.put(row.getString(2), row.getString(1));
            });
    RecordPlaces places = new RecordPlaces(jdbc, file.type());
    BufferedReader in = new BufferedReader(new InputStreamReader(archived, UTF_8), 1 << 16);
    Writer out = new BufferedWriter(new OutputStreamWriter(rest, UTF_8), 1 << 16);
    out.write(in.readLine() + "\n" + MARK);
    out.write(
        "deleted records have been removed, so these are no longer the bytes that were sent (SHA-256 %s) -->\n"
            .formatted(file.sha256()));
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      Matcher start = PATIENT.matcher(line);
      String patient =
          start.lookingAt() ? byNumber.get(StringEscapeUtils.unescapeXml(start.group(2))) : null;
      if (patient != null) {
        missing.remove(patient);
        String element =
            start.group(3).isEmpty() ? through("</" + start.group(1) + ">", line, in) : line;
        out.write(places.without(element, records(patient)));
        out.write('\n');
      } else if (!line.startsWith(MARK)) {
        out.write(line);
        out.write('\n');
      }
    }
    out.flush();
    return missing.isEmpty();
  }

  private static String through(String end, String first, BufferedReader in) throws IOException {
    StringBuilder element = new StringBuilder(first);
    for (String line = first; !line.contains(end); element.append('\n').append(line)) {
      line = in.readLine();
      if (line == null) {
        throw new EOFException();
      }
    }
    return element.toString();
  }

  private List<RecordPlaces.Held> records(String patient) {
    return query(RECORDS)
        .param("patient", patient)
        .query(
            (row, number) ->
                new RecordPlaces.Held(row.getString(1), row.getString(2), row.getBoolean(3)))
        .list();
  }

  private JdbcClient.StatementSpec query(String sql) {
    return jdbc.sql(sql).param("id", file.delivery()).param("type", file.type());
  }
}
