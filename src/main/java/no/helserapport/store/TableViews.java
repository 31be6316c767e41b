package no.helserapport.store;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import no.helserapport.extract.Extract;
import no.helserapport.extract.ExtractTable;
import no.helserapport.extract.Field;
import no.helserapport.extract.ValueType;
import no.helserapport.support.Sql;
import org.jspecify.annotations.Nullable;

/**
 * Writes two views for each declared table. {@code alle_vedtak} has drafts too, and says which they
 * are; {@code vedtak} has only what counts. Both apply merged identities, local codes, secret names
 * and the user's access, and have {@code pasient_id} and {@code enhet_id} from the rows above.
 */
final class TableViews {
  /** These get their plain name in {@code sql/views}, with more to them. */
  private static final Set<String> COMPLETED_BY_HAND = Set.of("enhet", "pasient");

  private final ViewSchema schema;
  private final List<String> mappedLists;

  TableViews(ViewSchema schema, List<String> mappedLists) {
    this.schema = schema;
    this.mappedLists = mappedLists;
  }

  String sql() {
    StringBuilder sql = new StringBuilder(patientUnitsView());
    for (ExtractTable table : Extract.tables()) {
      String name = table.name();
      sql.append("create view alle_%s as %s;\n".formatted(name, allRows(table, true)));
      if (!COMPLETED_BY_HAND.contains(name)) {
        sql.append("create view %s as %s;\n".formatted(name, allRows(table, false)));
      }
    }
    return sql + rowsOfAllTables();
  }

  private static String rowsOfAllTables() {
    return Extract.tables().stream()
        .filter(ExtractTable::revisioned)
        .map(TableViews::commonColumns)
        .collect(Collectors.joining(" union all ", "create view alle_rader as ", ";\n"));
  }

  /** The date of a row {@code t}: the first date or time that it has. */
  static String dateOf(ExtractTable table) {
    return table.datingColumns().stream()
        .map(column -> "t." + Sql.identifier(column) + "::date, ")
        .collect(Collectors.joining("", "coalesce(", "null::date)"));
  }

  private static String commonColumns(ExtractTable table) {
    return """
        select '%s'::text as tabell, id, pasient_id, %s as enhet_id, %s as dato,
          kilde, revisjon, status, utkast, fjernet, sperret, %s as enhet_dato,
          forste_innlesing, siste_innlesing from alle_%1$s t
        """
        .formatted(
            table.name(),
            table.hasUnit() ? "enhet_id" : "null::text collate \"C\"",
            dateOf(table),
            table.hasUnit() ? "enhet_dato" : "null::date");
  }

  private String patientUnitsView() {
    String units =
        schema == ViewSchema.FULL
            ? patientUnits()
            : "select * from derived.pasient_enhet where ser_rad(pasient_id, enhet_id, enhet_dato, enhet_til_dato, false)";
    return "create view pasient_enhet as " + units + ";\n";
  }

  /** The units where a patient has any row, which is what makes the patient theirs. */
  static String patientUnits() {
    String rows =
        Extract.tables().stream()
            .filter(table -> table.has("pasient_id") && table.has("enhet_id"))
            .map(
                table ->
                    "select pasient_id, enhet_id, status, %s from store.%s t"
                        .formatted(Placement.of(table, "t").days(), table.name()))
            .collect(Collectors.joining(" union all "));
    return """
        select coalesce(s.pasient_id, t.pasient_id) as pasient_id, t.enhet_id, t.enhet_dato, t.enhet_til_dato
        from (%s) t left join derived.sammenslaing s on s.id = t.pasient_id
        where coalesce(t.status, '51') not in ('83', 'trukket')
        """
        .formatted(rows);
  }

  private String allRows(ExtractTable table, boolean withDrafts) {
    if (!table.revisioned()) {
      return "select %s from store.%s t where t.status is null"
          .formatted(String.join(", ", columns(table, "null")), table.name());
    }
    RowsAbove above = new RowsAbove(table);
    String patientRecord = above.patientRecord();
    String patient = "coalesce(s.pasient_id, " + patientRecord + ")";
    Placement place = table.hasUnit() ? above.placement() : null;

    List<String> columns = columns(table, patient);
    columns.add(patient + " as pasient_id");
    if (!table.has("enhet_id") && place != null) {
      columns.add(place.unit() + " as enhet_id");
    }
    columns.add("t.kilde, t.revisjon, t.status, coalesce(u.sperret, false) as sperret");
    columns.add("coalesce(u.utkast, false) as utkast, coalesce(u.redigert_bort, false) as fjernet");
    if (place != null) {
      columns.add(place.days());
    }
    columns.add("t.forste_innlesing, t.siste_innlesing, d.kolonner as urimelige_datoer");

    List<String> conditions = new ArrayList<>();
    // An anti-join, which the planner can estimate; on `u` it could only guess.
    conditions.add(
        "not exists (select from derived.unntak x where x.tabell = '%s' and x.id = t.id and (%s))"
            .formatted(table.name(), leftOut(withDrafts)));
    if (schema == ViewSchema.LIMITED) {
      conditions.add(isUsers(patient, place));
    }
    // Naming `kolonner` in its join lets "urimelige_datoer is null" be planned as an anti-join.
    return """
        select %s from store.%s t %s
        left join derived.sammenslaing s on s.id = %s
        left join derived.unntak u on u.tabell = '%2$s' and u.id = t.id
        left join derived.urimelig_dato d on d.tabell = '%2$s' and d.id = t.id and d.kolonner is not null
        where %s
        """
        .formatted(
            String.join(", ", columns),
            table.name(),
            above.joins(),
            patientRecord,
            String.join(" and ", conditions));
  }

  private static String leftOut(boolean withDrafts) {
    String unapproved =
        withDrafts
            ? "(x.redigert_bort and not ser_redigert_bort())"
            : "x.redigert_bort or x.utkast";
    return "x.fjernet or " + unapproved + " or (x.sperret and not ser_sperret())";
  }

  /** A row without a unit follows its patient. Blocking is judged with the row's other states. */
  private static String isUsers(String patient, @Nullable Placement place) {
    return place == null
        ? "ser_pasient(%s) and (ser_alle_enheter() or exists (select from pasient_enhet egen where egen.pasient_id = %1$s))"
            .formatted(patient)
        : "ser_rad(%s, %s, %s, %s, false)"
            .formatted(patient, place.unit(), place.firstDay(), place.lastDay());
  }

  private List<String> columns(ExtractTable table, String patient) {
    List<String> columns = new ArrayList<>();
    for (Field field : table.fields()) {
      if (!field.name().equals("pasient_id")) {
        columns.add(value(field, patient) + " as " + Sql.identifier(field.name()));
      }
    }
    return columns;
  }

  private String value(Field field, String patient) {
    if (field.name().equals("hemmelig_navn") || field.name().equals("hemmelig_adresse")) {
      return isSecret(patient, field.name().replace("hemmelig_", ""));
    }
    String value = official(field);
    if (field.privacy() == Field.Privacy.PERSONAL && field.type() == ValueType.TEXT) {
      value = "fritekst(%s, coalesce(%s, ''))".formatted(value, patient);
    }
    String shown =
        switch (field.privacy()) {
          case NONE -> "";
          case PERSONAL -> "ser_personer()";
          case NAME -> "ser_personer() and not " + isSecret(patient, "navn");
          case ADDRESS -> "ser_personer() and not " + isSecret(patient, "adresse");
        };
    return shown.isEmpty() ? value : "case when " + shown + " then " + value + " end";
  }

  private static String isSecret(String patient, String what) {
    return "(%s in (select h.pasient_id from derived.hemmelig h where h.%s))"
        .formatted(patient, what);
  }

  /** Only the lists that the site has mapped cost a look-up. */
  private String official(Field field) {
    String value = "t." + Sql.identifier(field.name());
    if (Collections.disjoint(field.codeLists(), mappedLists)) {
      return value;
    }
    String mapped =
        "coalesce((select min(k.kode) from ops.kodekart k where k.kodeverk = any(%s) and k.lokal_kode = %s), %2$s)";
    String lists = Sql.array(field.codeLists());
    return field.type() == ValueType.CODES
        ? "(select array_agg(%s order by n) from unnest(%s) with ordinality c (lokal, n))"
            .formatted(mapped.formatted(lists, "c.lokal"), value)
        : mapped.formatted(lists, value);
  }
}
