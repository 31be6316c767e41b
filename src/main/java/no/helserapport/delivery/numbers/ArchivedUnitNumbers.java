package no.helserapport.delivery.numbers;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.zip.GZIPInputStream;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import no.helserapport.delivery.ledger.ChunkStream;
import no.helserapport.store.Snapshot;
import no.helserapport.support.Failure;
import no.helserapport.support.SafeXml;
import no.helserapport.support.Sql;
import org.jspecify.annotations.Nullable;

/**
 * Finds the unit numbers of an institution whose deliveries were all made before such numbers were
 * stored. Those messages numbered the units by their place in the tree, and do not hold their ids.
 */
final class ArchivedUnitNumbers {
  private record Earlier(int id, String sender, String orgnr, boolean production) {}

  /** A unit as a message lists it, with its number as the key, or as the store has it. */
  private record Named(String key, @Nullable String reshId, @Nullable String name) {}

  /** The last from each sending unit. Where two used the same number, the first here keeps it. */
  private static final String DELIVERIES =
      """
      select * from (
        select distinct on (orgnr, enhet_id) id, enhet_id, orgnr, produksjon from ops.leveranse l
        where register = 'npr' and not stoppet
          and not exists (select from ops.sendt_enhetsnummer s where s.orgnr = l.orgnr)
        order by orgnr, enhet_id, produksjon desc, id desc) siste
      order by produksjon desc, id desc
      """;

  private static final String FILES =
      """
      select navn from ops.leveranse_fil f
      where leveranse_id = %d and meldingstype <> 'NPR_IDE'
        and exists (select from ops.leveranse_arkiv a where (a.leveranse_id, a.navn) = (f.leveranse_id, f.navn))
      """;

  /** The ledger has each record's unit, and the message has the number that the record gave it. */
  private static final String RECORD_OF_EACH_UNIT =
      """
      select r.tabell || ' ' || min(r.id), r.enhet
      from ops.leveranse_innhold i, unnest(i.tabeller, i.ider, i.enheter) r (tabell, id, enhet)
      where i.leveranse_id = %d and r.tabell in ('episode', 'henvisning', 'vedtak', 'rettslig_grunnlag')
      group by r.tabell, r.enhet
      """;

  private static final String UNITS =
      """
      select id, resh_id, navn from enhet
      where id in (select enhet_id from enhet_tre where over_id = %s) or not %b
      order by id not in (select enhet_id from enhet_tre where over_id = %1$s), rekkefolge
      """;

  private static final String ADOPT =
      """
      insert into ops.sendt_enhetsnummer
      select ?, ?, ?, ?, ? where not exists (select from ops.sendt_enhetsnummer where orgnr = ? and enhet_id = ?)
      on conflict do nothing
      """;

  private static final String OWN_UNIT = "7";

  private final Snapshot snapshot;
  private final Earlier delivery;
  private final Map<String, String> unitByNumber = new LinkedHashMap<>();
  private final Map<String, Named> listed = new LinkedHashMap<>();

  private ArchivedUnitNumbers(Snapshot snapshot, Earlier delivery) {
    this.snapshot = snapshot;
    this.delivery = delivery;
  }

  static void adopt(Snapshot snapshot, List<String> notes) {
    snapshot
        .rows(
            DELIVERIES,
            row ->
                new Earlier(row.getInt(1), row.getString(2), row.getString(3), row.getBoolean(4)))
        .forEach(delivery -> new ArchivedUnitNumbers(snapshot, delivery).adopt(notes));
  }

  private void adopt(List<String> notes) {
    List<String> files = snapshot.rows(FILES.formatted(delivery.id()), row -> row.getString(1));
    List<Named> units =
        snapshot.rows(
            UNITS.formatted(Sql.literal(delivery.sender()), files.isEmpty()),
            row -> new Named(row.getString(1), row.getString(2), row.getString(3)));
    if (files.isEmpty()) {
      units.forEach(unit -> unitByNumber.put(String.valueOf(unitByNumber.size() + 1), unit.key()));
      notes.add(
          "Delivery %d is purged from the archive, so its units' numbers were taken from their places in the tree. If units have come, gone or changed names since, give the numbers that NPR has in enhet.npr_enhetsnummer"
              .formatted(delivery.id()));
    } else {
      Map<String, String> unitByRecord = new HashMap<>();
      snapshot.rows(
          RECORD_OF_EACH_UNIT.formatted(delivery.id()),
          row -> unitByRecord.merge(row.getString(1), row.getString(2), (first, second) -> first));
      files.forEach(file -> read(file, unitByRecord));
      match(units, Named::reshId);
      match(units, Named::name);
    }
    // Numbers that are only inferred must not stand in the way of those that the site gives.
    boolean firm = delivery.production() && !files.isEmpty();
    unitByNumber.forEach(
        (number, unit) ->
            snapshot
                .transaction()
                .jdbc()
                .sql(ADOPT)
                .params(delivery.orgnr(), number, unit, firm, delivery.id(), delivery.orgnr(), unit)
                .update());
  }

  /** Pairs the numbers and units that are left, where they agree on a value. */
  private void match(List<Named> units, Function<Named, @Nullable String> value) {
    for (Named sent : listed.values()) {
      String wanted = value.apply(sent);
      if (wanted != null && !unitByNumber.containsKey(sent.key())) {
        units.stream()
            .filter(unit -> wanted.equals(value.apply(unit)))
            .filter(unit -> !unitByNumber.containsValue(unit.key()))
            .findFirst()
            .ifPresent(unit -> unitByNumber.put(sent.key(), unit.key()));
      }
    }
  }

  private void read(String file, Map<String, String> unitByRecord) {
    AtomicInteger next = new AtomicInteger();
    ChunkStream pieces = new ChunkStream(() -> piece(file, next.getAndIncrement()));
    try (InputStream in = new GZIPInputStream(pieces, 1 << 16)) {
      XMLStreamReader xml = SafeXml.reader(in);
      String unit = null;
      while (xml.hasNext()) {
        if (xml.next() != XMLStreamReader.START_ELEMENT) {
          continue;
        }
        String number = xml.getAttributeValue(null, "enhetID");
        String sent = recordAt(xml);
        if (sent != null) {
          unit = unitByRecord.get(sent);
        } else if (number != null && xml.getLocalName().equals("Enhet")) {
          String name = xml.getAttributeValue(null, "enhetLokal");
          listed.put(number, new Named(number, xml.getAttributeValue(null, "reshID"), name));
        } else if (unit != null && OWN_UNIT.equals(xml.getAttributeValue(null, "typeEnhet"))) {
          unitByNumber.putIfAbsent(number, unit);
          unit = null;
        }
      }
    } catch (IOException | XMLStreamException e) {
      throw Failure.system(
          "The archive's copy of %s in delivery %d is damaged, so the numbers that NPR knows the units by cannot be read; restore a backup"
              .formatted(file, delivery.id()));
    }
  }

  private byte[] piece(String file, int number) {
    String query =
        "select innhold from ops.leveranse_arkiv where (leveranse_id, navn, nr) = (%d, %s, %d)";
    return snapshot
        .rows(query.formatted(delivery.id(), Sql.literal(file), number), row -> row.getBytes(1))
        .stream()
        .findFirst()
        .orElse(ChunkStream.END);
  }

  /** The table and id of the record that an element starts. */
  private static @Nullable String recordAt(XMLStreamReader xml) {
    return switch (xml.getLocalName()) {
      case "Episode" -> "episode " + xml.getAttributeValue(null, "episodeID");
      case "Henvisningsperiode" ->
          "henvisning " + xml.getAttributeValue(null, "henvisningsperiodeID");
      case "Vedtak" -> "vedtak " + xml.getAttributeValue(null, "vedtakID");
      case "RettsligGrunnlag" -> "rettslig_grunnlag " + xml.getAttributeValue(null, "grunnlagID");
      default -> null;
    };
  }
}
