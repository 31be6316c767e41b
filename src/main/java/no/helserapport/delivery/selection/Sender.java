package no.helserapport.delivery.selection;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import no.helserapport.store.Snapshot;
import no.helserapport.support.Failure;
import no.helserapport.support.Spelling;
import no.helserapport.support.Sql;
import org.jspecify.annotations.Nullable;

/**
 * The unit that a delivery is for, with what it inherits.
 *
 * @param contacts its own first, then those of the units above and beneath, nearest first
 */
public record Sender(
    String unitId,
    String name,
    String organisation,
    String orgnr,
    @Nullable String municipality,
    List<Contact> contacts) {

  /** A contact person, with a type from code list 8471. */
  public record Contact(String type, String name, @Nullable String phone, @Nullable String email) {}

  private static final String CONTACTS =
      """
      select k.id, k.type, k.navn, k.telefon, k.epost
      from kontaktperson k
      join enhet_tre_periode t on (t.enhet_id, t.over_id) in ((%1$s, k.enhet_id), (k.enhet_id, %1$s))
        and '%2$s' between t.fra_dato and t.til_dato
      where not exists (select from holdt where tabell = 'kontaktperson' and id = k.id)
      order by t.enhet_id <> %1$s, t.avstand, length(k.type), k.type, k.id
      """;

  private static final String UNIT =
      """
      select e.navn, v.navn, e.orgnr, e.kommunenummer
      from enhet_periode e
      join enhet_periode v on v.id = e.virksomhet_id and '%2$s' between v.fra_dato and v.til_dato
      where e.id = %1$s and '%2$s' between e.fra_dato and e.til_dato
      """;

  /** The unit as it was on a day. */
  public static Sender read(Snapshot snapshot, String unit, LocalDate day) {
    String id = Sql.literal(unit);
    List<Contact> contacts = snapshot.rows(CONTACTS.formatted(id, day), Sender::contact);
    return snapshot.rows(UNIT.formatted(id, day), row -> sender(unit, row, contacts)).stream()
        .findFirst()
        .orElseThrow(() -> unknown(snapshot, unit));
  }

  private static Sender sender(String unit, ResultSet row, List<Contact> contacts)
      throws SQLException {
    String orgnr = row.getString(3);
    if (orgnr == null || !orgnr.matches("\\d{9}")) {
      throw Failure.data(
          "The unit %s has no organisation number of nine digits; give it, or a unit above it, an orgnr in the table enhet"
              .formatted(unit));
    }
    XmlText.require(row.getString(1), "enhet", unit, "navn");
    XmlText.require(row.getString(2), "enhet", unit, "navn of the top unit");
    return new Sender(unit, row.getString(1), row.getString(2), orgnr, row.getString(4), contacts);
  }

  private static Contact contact(ResultSet row) throws SQLException {
    for (String column : List.of("navn", "telefon", "epost")) {
      XmlText.require(row.getString(column), "kontaktperson", row.getString("id"), column);
    }
    return new Contact(
        row.getString("type"),
        row.getString("navn"),
        row.getString("telefon"),
        row.getString("epost"));
  }

  private static Failure unknown(Snapshot snapshot, String unit) {
    List<String> known = snapshot.rows("select id from enhet", row -> row.getString(1));
    return Failure.usage(
        "Unknown unit '"
            + unit
            + "'"
            + (known.isEmpty() ? "; no units have been imported" : Spelling.hint(unit, known)));
  }
}
