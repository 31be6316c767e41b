package no.helserapport.delivery.selection;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import no.helserapport.delivery.selection.MessageMapping.Part;
import no.helserapport.extract.Field;
import no.helserapport.rules.Scope;
import no.helserapport.store.QueryText;
import no.helserapport.store.Snapshot;
import no.helserapport.support.Failure;
import no.helserapport.support.Sql;

/**
 * The rows of one delivery, as temporary tables in its snapshot: one for each part of each message,
 * {@code valgt_enhet}, and {@code holdt} for what is held back.
 */
public final class ExportSelection {
  /** One part of one message. */
  public record Slot(MessageMapping mapping, Part part) {
    String table() {
      return mapping.selected(part.name());
    }

    @Override
    public String toString() {
      return table();
    }
  }

  /**
   * The units that lay beneath the sender in the period and were not closed before it, as they were
   * on their last day there; and those that a record names, as they were when the period ended.
   */
  private static final String UNITS =
      """
      create temp table valgt_enhet on commit drop as
      with navngitt (id) as (%s), under as (
        select t.enhet_id as id, least(max(t.til_dato), :to) as dag
        from enhet_tre_periode t join alle_enhet e on e.id = t.enhet_id
        where t.over_id = :unit and t.fra_dato <= :to and t.til_dato >= :from
          and (coalesce(e.nedlagt_dato, :from) >= :from or e.id = :unit)
        group by 1
      )
      select e.*, navngitt.id is not null as navngitt
      from under full join navngitt on navngitt.id = under.id
      join enhet_periode e on e.id = coalesce(under.id, navngitt.id)
        and coalesce(under.dag, :to) between e.fra_dato and e.til_dato
      """;

  private static final String RESIDENCES =
      """
      create temp table valgt_bosted on commit drop as
      select * from bosted_periode where pasient_id in (select pasient_id from valgt_nummer);
      analyze valgt_bosted
      """;

  /**
   * The last day in the period on which the sender had another organisation number than at its end.
   */
  private static final String OTHER_INSTITUTION =
      """
      select p.til_dato from enhet_periode p join enhet_periode e using (id)
      where id = :unit and :to between e.fra_dato and e.til_dato
        and p.til_dato >= :from and p.til_dato < :to and p.orgnr <> e.orgnr
      order by 1 desc
      """;

  private final Snapshot snapshot;
  private final List<Slot> slots;
  private final String unit;
  private final Map<String, String> constants;
  private final Map<String, Long> inScope = new HashMap<>();
  private final Map<String, Long> heldBack = new HashMap<>();

  public ExportSelection(
      Snapshot snapshot,
      ExportRequest request,
      List<MessageMapping> mappings,
      Map<String, String> own) {
    this.snapshot = snapshot;
    this.slots =
        mappings.stream()
            .flatMap(mapping -> mapping.parts().stream().map(part -> new Slot(mapping, part)))
            .toList();
    this.unit = request.unit();
    this.constants = QueryText.standard(request.period(), request.now());
    constants.putAll(own);
    // A row whose unit is unknown might belong here; its finding then stops the delivery.
    Scope scope = new Scope(request.period(), List.of(unit), null);
    constants.put("in_units", scope.inUnits("t.enhet_id", scope.day("t"), scope.day("t")));
    constants.put("unit", Sql.literal(unit));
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

  public void select() {
    refuseTwoInstitutions();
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
    snapshot.transaction().execute(QueryText.bind(UNITS.formatted(named), constants));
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

  /** Refuses a default that a part could not use. */
  public void examine(Part part, DefaultedValues defaults) {
    part.defaults()
        .forEach(
            (name, builtIn) ->
                part.column(name)
                    .ifPresent(column -> defaults.requireCode(snapshot, name, builtIn, column)));
  }

  public List<Slot> slots() {
    return slots;
  }

  /** The names of the extract tables that the delivery draws on. */
  Set<String> tables() {
    Set<String> tables = new TreeSet<>(List.of("enhet", "kontaktperson"));
    slots.forEach(slot -> tables.add(slot.part().name()));
    return tables;
  }

  /** A query for the patients of every message but the one with the identities. */
  public String patients() {
    return slots.stream()
        .filter(slot -> slot.part().isPatient() && !slot.mapping().holdsIdentities())
        .map(slot -> "select id from " + slot)
        .collect(Collectors.joining(" union "));
  }

  /** Puts the numbered patients' residences over time in {@code valgt_bosted}. */
  public void locatePatients() {
    snapshot.transaction().execute(RESIDENCES);
  }

  public long inScope(Slot slot) {
    return inScope.getOrDefault(slot.table(), 0L);
  }

  public long inScope() {
    return slots.stream().mapToLong(this::inScope).sum();
  }

  public long heldBack(Slot slot) {
    return heldBack.getOrDefault(slot.table(), 0L);
  }

  public long heldBack() {
    return slots.stream().mapToLong(this::heldBack).sum();
  }

  public boolean isEmpty(MessageMapping mapping) {
    return slots.stream()
        .filter(slot -> slot.mapping().equals(mapping))
        .allMatch(slot -> inScope(slot) == heldBack(slot));
  }

  /** Puts the period, the units and the registry's constants into a part's SQL. */
  public String bind(Part part, String sql) {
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

  /** A message names one institution, and a record belongs to the one that it was made in. */
  private void refuseTwoInstitutions() {
    List<String> days =
        snapshot.rows(QueryText.bind(OTHER_INSTITUTION, constants), row -> row.getString(1));
    if (!days.isEmpty()) {
      throw Failure.data(
          "The unit %s had another organisation number up to and including %s, and a delivery is for one institution; export the institution that it belonged to, or one period on each side of that day"
              .formatted(unit, days.get(0)));
    }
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
        .formatted(
            plain ? withoutFreeText(part) + ", t.enhet_dato, t.enhet_til_dato" : "t.*",
            part.source(),
            condition(slot));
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
