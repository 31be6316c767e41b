package no.helserapport.delivery;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import no.helserapport.delivery.Mapping.Part;
import no.helserapport.extract.Field;
import no.helserapport.store.QueryText;
import no.helserapport.store.Snapshot;
import no.helserapport.support.Sql;

/**
 * The rows of one delivery, as temporary tables in its snapshot: one for each part of each message,
 * {@code valgt_enhet}, and {@code holdt} for what is held back.
 */
final class Selection {
  /** One part of one message. */
  record Slot(Mapping mapping, Part part) {
    String table() {
      return mapping.selected(part.name());
    }

    @Override
    public String toString() {
      return table();
    }
  }

  private static final String UNITS =
      """
      create temp table valgt_enhet on commit drop as
      select e.* from enhet e where e.id = any(%s) or e.id in (%s)
      """;

  private final Snapshot snapshot;
  private final List<Slot> slots;
  private final List<String> units;
  private final Map<String, String> constants;
  private final Map<String, Long> inScope = new HashMap<>();
  private final Map<String, Long> heldBack = new HashMap<>();

  Selection(
      Snapshot snapshot, ExportRequest request, List<Mapping> mappings, Map<String, String> own) {
    this.snapshot = snapshot;
    this.slots =
        mappings.stream()
            .flatMap(mapping -> mapping.parts().stream().map(part -> new Slot(mapping, part)))
            .toList();
    this.units = snapshot.unitsBeneath(List.of(request.unit()));
    this.constants = QueryText.standard(request.period(), request.now());
    constants.putAll(own);
    // A row whose unit is unknown might belong here; its finding then stops the delivery.
    constants.put(
        "in_units",
        "t.enhet_id = any(%s) or t.enhet_id not in (select id from alle_enhet)"
            .formatted(Sql.array(units)));
    constants.put("patients", patients());
    snapshot
        .transaction()
        .execute(
            """
            create temp table holdt (
              tabell text collate "C", id text collate "C", grunn text, primary key (tabell, id)
            ) on commit drop
            """);
  }

  void select() {
    for (Slot slot : slots) {
      String create = "create temp table %s on commit drop as %s".formatted(slot, query(slot));
      inScope.put(slot.table(), snapshot.transaction().execute(create));
      snapshot.transaction().execute("analyze %s (id, pasient_id)".formatted(slot));
    }
    String named =
        slots.stream()
            .flatMap(
                slot ->
                    references(slot, "enhet")
                        .map(column -> "select distinct %s from %s".formatted(column, slot)))
            .collect(Collectors.joining(" union "));
    snapshot.transaction().execute(UNITS.formatted(Sql.array(units), named));
  }

  /** Takes out the rows in {@code holdt}, and those that were selected only for their sake. */
  void removeHeld() {
    for (Slot slot : slots) {
      String remove =
          """
          with fjernet as (
            delete from %1$s rad
            where exists (select from holdt h where h.tabell = '%2$s' and h.id = rad.id)
              or not exists (select from (select t.id from %1$s t where %3$s) kvar where kvar.id = rad.id)
            returning id
          ), listet as (
            insert into fulgte_med select '%2$s', id from fjernet
          )
          select count(*) from fjernet
          """
              .formatted(slot, slot.part().name(), condition(slot));
      heldBack.put(slot.table(), snapshot.rows(remove, row -> row.getLong(1)).get(0));
    }
  }

  List<Slot> slots() {
    return slots;
  }

  /** The names of the extract tables that the delivery draws on. */
  Set<String> tables() {
    Set<String> tables = new TreeSet<>(List.of("enhet", "kontaktperson"));
    slots.forEach(slot -> tables.add(slot.part().name()));
    return tables;
  }

  /** A query for the patients of every message but the one with the identities. */
  String patients() {
    return slots.stream()
        .filter(slot -> slot.part().isPatient() && !slot.mapping().holdsIdentities())
        .map(slot -> "select id from " + slot)
        .collect(Collectors.joining(" union "));
  }

  List<Message.Unit> units() {
    return snapshot.rows(
        """
        select id, navn, orgnr, resh_id, sektor from valgt_enhet
        where id not in (select id from holdt where tabell = 'enhet') order by rekkefolge
        """,
        row -> {
          XmlText.require(row.getString(2), "enhet", row.getString(1), "navn");
          return new Message.Unit(
              row.getString(1),
              row.getString(2),
              row.getString(3),
              row.getString(4),
              row.getString(5));
        });
  }

  long inScope(Slot slot) {
    return inScope.getOrDefault(slot.table(), 0L);
  }

  long inScope() {
    return slots.stream().mapToLong(this::inScope).sum();
  }

  long heldBack(Slot slot) {
    return heldBack.getOrDefault(slot.table(), 0L);
  }

  long heldBack() {
    return slots.stream().mapToLong(this::heldBack).sum();
  }

  boolean isEmpty(Mapping mapping) {
    return slots.stream()
        .filter(slot -> slot.mapping().equals(mapping))
        .allMatch(slot -> inScope(slot) == heldBack(slot));
  }

  /** Puts the period, the units and the registry's constants into a part's SQL. */
  String bind(Part part, String sql) {
    Map<String, String> all = new HashMap<>(constants);
    all.put(
        "in_period",
        QueryText.bind(Objects.requireNonNullElse(part.table().inPeriod(), "true"), constants));
    return QueryText.bind(sql, all);
  }

  /** The part's columns that refer to a table. */
  static Stream<String> references(Slot slot, String target) {
    return slot.part().table().fields().stream()
        .filter(field -> target.equals(field.reference()))
        .map(Field::name);
  }

  private String query(Slot slot) {
    Part part = slot.part();
    if (part.where() == null) {
      // Taking the patient and unit from the row above spares the view its own joins.
      return "select %s, o.pasient_id, o.enhet_id from %s t join %s o on o.id = t.%s"
          .formatted(
              withoutFreeText(part), part.source(), above(slot), part.table().parentColumn());
    }
    boolean plain = part.source().equals(part.name()) && part.table().has("enhet_id");
    return "select %s from %s t where %s"
        .formatted(plain ? withoutFreeText(part) : "t.*", part.source(), condition(slot));
  }

  private static String withoutFreeText(Part part) {
    return part.table().fields().stream()
        .filter(field -> field.privacy() == Field.Privacy.NONE)
        .map(field -> "t." + Sql.identifier(field.name()))
        .collect(Collectors.joining(", "));
  }

  private String condition(Slot slot) {
    Part part = slot.part();
    return part.where() == null
        ? "t.%s in (select id from %s)".formatted(part.table().parentColumn(), above(slot))
        : bind(part, part.where());
  }

  private static String above(Slot slot) {
    return slot.mapping().selected(slot.part().table().parentTable().orElseThrow().name());
  }
}
