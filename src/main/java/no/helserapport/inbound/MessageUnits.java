package no.helserapport.inbound;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import no.helserapport.intake.Merge;
import no.helserapport.store.Transaction;
import no.helserapport.support.Remark;
import tools.jackson.databind.json.JsonMapper;

/**
 * The units that messages name. Each is stored under an id of its own until the site gives a unit
 * that matches it, which then takes over its records.
 */
final class MessageUnits {
  /** The number of the institution itself. */
  static final String TOP = "";

  private static final Map<String, String> COLUMNS =
      Map.of(
          "enhetID", "npr_enhetsnummer",
          "enhetLokal", "navn",
          "orgNr", "orgnr",
          "reshID", "resh_id",
          "nace", "naeringskode",
          "offAvdKode", "avdelingskode",
          "isfRefusjon", "isf_refusjon",
          "sektor", "sektor");

  /** A row of {@code ops.meldingsenhet}. */
  private static final class Unit {
    final String source;
    final String sender;
    final String number;
    String ownId;
    String id;
    Map<String, String> columns = Map.of();
    LocalDate until = LocalDate.EPOCH;

    /** A municipality has another id until its organisation number is known. */
    final Set<String> ownIds = new HashSet<>();

    /** As they were before this import. */
    Map<String, String> formerColumns = Map.of();

    boolean delivered;

    Unit(String source, String sender, String number, String ownId, String id) {
      this.source = source;
      this.sender = sender;
      this.number = number;
      this.ownId = ownId;
      ownIds.add(ownId);
      this.id = id;
    }
  }

  private final Merge merge;

  /** Sorted so that an institution comes before its units. */
  private final Map<String, Unit> units = new TreeMap<>();

  MessageUnits(Merge merge) {
    this.merge = merge;
    merge
        .transaction()
        .jdbc()
        .sql("select * from ops.meldingsenhet")
        .query(
            row -> {
              Unit unit =
                  new Unit(
                      row.getString("kilde"),
                      row.getString("avsender"),
                      row.getString("nummer"),
                      row.getString("egen_id"),
                      row.getString("enhet_id"));
              unit.columns = StoredUnits.columns(row.getString("verdier"));
              unit.formerColumns = unit.columns;
              unit.until = row.getObject("til", LocalDate.class);
              units.put(key(unit.source, unit.sender, unit.number), unit);
            });
  }

  /** The columns of {@code enhet} that an Enhet gives. */
  static Map<String, String> columns(MessageElement element) {
    Map<String, String> columns = new HashMap<>();
    COLUMNS.forEach(
        (attribute, column) ->
            Optional.ofNullable(element.take(attribute))
                .ifPresent(value -> columns.put(column, value)));
    return columns;
  }

  /** The id that a unit's records are to have. */
  String idOf(Head head, String number) {
    Unit known = units.get(key(merge.source(), head.sender, number));
    return known == null ? ownId(head, number) : known.id;
  }

  void take(Received message) {
    Head head = message.head;
    take(head, TOP, Map.of());
    message.units.forEach((number, columns) -> take(head, number, columns));
  }

  private void take(Head head, String number, Map<String, String> given) {
    String own = ownId(head, number);
    Unit unit =
        units.computeIfAbsent(
            key(merge.source(), head.sender, number),
            first -> new Unit(merge.source(), head.sender, number, own, own));
    Map<String, String> columns = new HashMap<>(number.equals(TOP) ? head.institution() : given);
    if (!number.equals(TOP)) {
      columns.put("npr_enhetsnummer", number);
    } else if (head.orgnr != null) {
      unit.ownId = own;
    }
    if (head.period.to().isBefore(unit.until)) {
      columns.putAll(unit.columns);
    } else {
      unit.columns.forEach(columns::putIfAbsent);
      unit.until = head.period.to();
    }
    columns.putIfAbsent("navn", number.equals(TOP) ? head.senderName() : "Enhet " + number);
    unit.columns = columns;
    unit.delivered = true;
    unit.ownIds.add(own);
  }

  /** Stores the units, and hands over those that the site has now given one of its own for. */
  void settle() {
    if (units.isEmpty()) {
      return;
    }
    StoredUnits stored = new StoredUnits(merge);
    Set<String> made =
        units.values().stream().flatMap(unit -> unit.ownIds.stream()).collect(Collectors.toSet());
    UnitMatch match = new UnitMatch(stored.present(), made);
    Map<String, String> moves = new HashMap<>();
    List<Unit> matched = new ArrayList<>();
    for (Unit unit : units.values()) {
      String target =
          (unit.number.equals(TOP)
                  ? match.top(unit.columns, unit.sender.matches("\\d{4}00"))
                  : match.unit(unit.sender, unit.number, unit.columns))
              .orElse(
                  !made.contains(unit.id) && stored.present().containsKey(unit.id)
                      ? unit.id
                      : unit.ownId);
      boolean moved = !target.equals(unit.id);
      if (target.equals(unit.ownId) && (unit.delivered || moved)) {
        stored.write(unit.source, target, withPlace(unit), unit.formerColumns);
      } else if (moved) {
        matched.add(unit);
      }
      if (moved && !stored.present().containsKey(unit.id)) {
        moves.put(unit.id, target);
      }
      if (moved || unit.ownIds.size() > 1) {
        unit.ownIds.stream().filter(id -> !id.equals(target)).forEach(id -> moves.put(id, target));
      }
      if (!unit.number.equals(TOP) && (unit.delivered || moved)) {
        stored.keepNumber(unit.sender, unit.number, unit.id, target);
      }
      unit.id = target;
      if (unit.delivered || moved) {
        save(merge.transaction(), unit);
      }
    }
    stored.move(moves);
    report(stored, matched.size());
  }

  private void report(StoredUnits stored, int matched) {
    if (stored.added() + matched > 0) {
      merge.result(
          "Units in messages: %d new, %d matched to the site's own"
              .formatted(stored.added(), matched));
    }
    long withoutSector =
        units.values().stream()
            .filter(unit -> !unit.number.equals(TOP) && (unit.delivered || matched > 0))
            .filter(unit -> !stored.hasSector(unit.id))
            .count();
    if (withoutSector > 0) {
      merge.notice(
          new Remark(
              withoutSector
                  + " unit(s) in the messages have no sector. Give the tree and the sectors in the table enhet, with resh_id or npr_enhetsnummer",
              withoutSector
                  + " enhet(er) i meldingene mangler sektor. Oppgi treet og sektorene i tabellen enhet, med resh_id eller npr_enhetsnummer"));
    }
  }

  private Map<String, String> withPlace(Unit unit) {
    Map<String, String> columns = new HashMap<>(unit.columns);
    if (!unit.number.equals(TOP)) {
      Unit top = Objects.requireNonNull(units.get(key(unit.source, unit.sender, TOP)));
      columns.put("overordnet_id", top.id);
    }
    return columns;
  }

  private String ownId(Head head, String number) {
    String top = head.orgnr == null ? "kommune-" + head.sender.replaceFirst("00$", "") : head.orgnr;
    return merge.prefix() + top + (number.equals(TOP) ? "" : "-" + number);
  }

  private static void save(Transaction transaction, Unit unit) {
    transaction
        .jdbc()
        .sql(
            """
            insert into ops.meldingsenhet values (?, ?, ?, ?, ?, ?::jsonb, ?)
            on conflict (kilde, avsender, nummer) do update
            set (egen_id, enhet_id, verdier, til) = (excluded.egen_id, excluded.enhet_id, excluded.verdier, excluded.til)
            """)
        .params(unit.source, unit.sender, unit.number, unit.ownId, unit.id)
        .params(JsonMapper.shared().writeValueAsString(unit.columns), unit.until)
        .update();
  }

  private static String key(String source, String sender, String number) {
    return source + "\n" + sender + "\n" + number;
  }
}
