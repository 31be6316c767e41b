package no.helserapport.store;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import no.helserapport.extract.Extract;
import no.helserapport.extract.ExtractTable;
import no.helserapport.extract.Field;
import no.helserapport.support.Resources;
import no.helserapport.support.Sql;

/**
 * Writes the view {@code tidligere_verdi}: each change of a coercion row, with the row before and
 * after. Withdrawn and removed rows are in it too, so it cannot be built on the table views.
 */
public final class EarlierValues {
  private static final List<String> COERCION =
      Resources.list("tables/coercion").stream().map(Resources::stem).toList();

  /** Where one version of a row belongs, by the rows above it as they are now. */
  private static final String PLACE =
      """
      (select coalesce(s.pasient_id, {patient}) as pasient_id, {unit} as enhet_id, {days},
         exists (select from derived.unntak o where o.tabell = '{parent}' and o.id = t.{reference} and o.sperret) as sperret
       from {row} t {joins} left join derived.sammenslaing s on s.id = {patient})
      """;

  private static final String CHANGES =
      """
      select h.tabell, h.rad_id, h.innlesing_id, naa.pasient_id, naa.enhet_id, naa.enhet_dato, naa.enhet_til_dato,
        forrige.pasient_id as tidligere_pasient_id, forrige.enhet_id as tidligere_enhet_id,
        forrige.enhet_dato as tidligere_enhet_dato, forrige.enhet_til_dato as tidligere_enhet_til_dato,
        neste.pasient_id as ny_pasient_id,
        coalesce(u.sperret, false) or forrige.sperret or neste.sperret as sperret,
        coalesce(u.utkast, false) as utkast, coalesce(u.fjernet or u.redigert_bort, false) as fjernet,
        h.tidligere, h.ny, {personal} as personlige, {names} as navn, {addresses} as adresser,
        {lists}::jsonb as kodeverk
      from ops.tidligere_verdi h
      cross join lateral {present} naa
      cross join lateral {before} forrige
      cross join lateral {after} neste
      left join derived.unntak u on u.tabell = h.tabell and u.id = h.rad_id
      where h.tabell = '{table}'
      """;

  /** A unit that a row has left is shown the row as it was there, and no later values. */
  private static final String VIEW =
      """
      create view tidligere_verdi as
      select e.tabell, e.rad_id, e.innlesing_id, e.pasient_id, e.enhet_id, e.enhet_dato, e.enhet_til_dato,
        e.tidligere_enhet_id, e.tidligere_enhet_dato, e.tidligere_enhet_til_dato, e.sperret, e.utkast, e.fjernet,
        case when e.ny ->> 'status' = 'trukket' then 'trukket' else 'endret' end as hendelse,
        array(
          select kolonne from jsonb_object_keys(e.tidligere || e.ny) kolonne
          where e.tidligere -> kolonne is distinct from e.ny -> kolonne order by 1) as endrede,
        {earlier} as tidligere, case when ser.raden then {later} end as ny
      from ({changes}) e
      cross join lateral (select {seesRow} as raden, {seesEarlier} as tidligere) ser
      left join derived.hemmelig on hemmelig.pasient_id = e.pasient_id
      where (ser.raden or ser.tidligere) and (not e.sperret or ser_sperret())
        and ser_pasient(e.pasient_id);
      """;

  /** Personal text is left out of a removed row, and of a version that was another patient's. */
  private static final String SHOWN =
      """
      (select jsonb_object_agg(key, case
          when key = any (e.personlige) and jsonb_typeof(value) = 'string' and hemmelig.pasient_id is not null
            then to_jsonb(uten_hemmeligheter(value #>> '{}', e.pasient_id))
          when e.kodeverk -> key is null then value
          else (
            select case jsonb_typeof(value) when 'array' then jsonb_agg(kode order by n) else jsonb_agg(kode) -> 0 end
            from jsonb_array_elements_text('[]'::jsonb || value) with ordinality c (lokal, n),
              coalesce((
                select min(k.kode) from ops.kodekart k
                where k.lokal_kode = c.lokal and e.kodeverk -> key @> to_jsonb(k.kodeverk)), c.lokal) kode)
        end)
       from jsonb_each(e.%1$s)
       where key <> all (e.personlige)
         or (ser_personer() and e.%1$s_pasient_id = e.pasient_id and (not e.fjernet or ser_redigert_bort())
           and not (hemmelig.navn is true and key = any (e.navn))
           and not (hemmelig.adresse is true and key = any (e.adresser))))
      """;

  private EarlierValues() {}

  /** Whether an import keeps what this table's rows were before it changed them. */
  public static boolean keptFor(ExtractTable table) {
    return COERCION.contains(table.name()) && table.parent() != null && table.hasUnit();
  }

  static String sql() {
    String changes =
        Extract.tables().stream()
            .filter(EarlierValues::keptFor)
            .map(EarlierValues::changes)
            .collect(Collectors.joining("union all "));
    return VIEW.replace("{earlier}", SHOWN.formatted("tidligere"))
        .replace("{later}", SHOWN.formatted("ny"))
        .replace("{seesRow}", sees("e."))
        .replace("{seesEarlier}", sees("e.tidligere_"))
        .replace("{changes}", changes);
  }

  private static String sees(String place) {
    return "ser_sted(%1$senhet_id, %1$senhet_dato, %1$senhet_til_dato) is true".formatted(place);
  }

  private static String changes(ExtractTable table) {
    String stored = "store." + table.name();
    String version = "jsonb_populate_record(null::" + stored + ", h.%s)";
    String lists =
        table.fields().stream()
            .filter(field -> !field.codeLists().isEmpty())
            .map(field -> Sql.literal(field.name()) + ", " + Sql.array(field.codeLists()))
            .collect(Collectors.joining(", ", "jsonb_build_object(", ")"));
    return CHANGES
        .replace("{present}", place(table, "(select * from " + stored + " where id = h.rad_id)"))
        .replace("{before}", place(table, version.formatted("tidligere")))
        .replace("{after}", place(table, version.formatted("ny")))
        .replace("{personal}", columns(table, privacy -> privacy != Field.Privacy.NONE))
        .replace("{names}", columns(table, Field.Privacy.NAME::equals))
        .replace("{addresses}", columns(table, Field.Privacy.ADDRESS::equals))
        .replace("{lists}", lists)
        .replace("{table}", table.name());
  }

  private static String columns(ExtractTable table, Predicate<Field.Privacy> wanted) {
    return Sql.array(
        table.fields().stream()
            .filter(field -> wanted.test(field.privacy()))
            .map(Field::name)
            .toList());
  }

  private static String place(ExtractTable table, String row) {
    RowsAbove above = new RowsAbove(table);
    return PLACE
        .replace("{row}", row)
        .replace("{joins}", above.joins())
        .replace("{patient}", above.inherited("pasient_id"))
        .replace("{unit}", above.inherited("enhet_id"))
        .replace("{days}", above.placement().days())
        .replace("{parent}", table.parentTable().orElseThrow().name())
        .replace("{reference}", table.parentColumn());
  }
}
