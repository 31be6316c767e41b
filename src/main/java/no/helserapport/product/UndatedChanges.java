package no.helserapport.product;

import java.util.List;
import no.helserapport.intake.ImportExtension;
import no.helserapport.intake.Merge;
import no.helserapport.support.Remark;

/** Tells when an import moves a unit or a person without saying when, and so rewrites the past. */
final class UndatedChanges implements ImportExtension {
  private static final int MOST_NAMED = 10;

  /**
   * The derived tables still show the tree as it was. Filling in what was unknown, or stating what
   * was inherited, changes nothing.
   */
  private static final String RECORD =
      """
      with endret as materialized (
        select e.id, k.kolonne, k.fra, k.til, nullif(v.fra_dato, '-infinity') - 1
        from store.enhet e
        join derived.enhetsversjon v on v.id = e.id and v.til_dato = 'infinity'
        join derived.enhet_periode p on p.id = e.id and p.til_dato = 'infinity'
        left join derived.enhet_periode o on o.id = v.overordnet_id and o.til_dato = 'infinity'
        cross join lateral (values
          ('overordnet_id', v.overordnet_id, e.overordnet_id, true),
          ('sektor', v.sektor, e.sektor, p.sektor <> coalesce(e.sektor, o.sektor, '')),
          ('orgnr', v.orgnr, e.orgnr, p.orgnr <> coalesce(e.orgnr, o.orgnr, ''))) k (kolonne, fra, til, merkes)
        where e.status is null and e.kilde = v.kilde and k.fra is distinct from k.til and k.merkes)
      insert into ops.omorganisering (enhet_id, kolonne, fra, til, historikk_til)
      select * from endret e
      where (
        select true from derived.enhet_tre_periode t join derived.pasient_enhet r using (enhet_id)
        where t.over_id = e.id limit 1)
      returning id
      """;

  private static final String UNEXPLAINED =
      """
      select enhet_id || ' (' || string_agg(kolonne, ', ' order by kolonne) || ')'
      from full_access.udatert_omorganisering where id = any(?::bigint[]) group by enhet_id order by 1
      """;

  private static final String MOVED =
      """
      select count(*) from flyttet p
      where not exists (
        select from store.bostedshistorikk h where h.pasient_id = p.id and h.kommunenummer = p.kommunenummer)
      """;

  private boolean patientsChanged;

  /** A new address is far more often a move than a correction, but only the EPJ can tell. */
  @Override
  public void merging(Merge merge) {
    merge
        .changes("pasient")
        .ifPresent(
            changed ->
                merge
                    .transaction()
                    .execute(
                        """
                        create temp table flyttet on commit drop as
                        select p.id, p.kommunenummer from %s ny join store.pasient p using (id)
                        where p.kommunenummer <> ny.kommunenummer
                        """
                            .formatted(changed)));
    patientsChanged = merge.changes("pasient").isPresent();
  }

  @Override
  public void merged(Merge merge) {
    noteUnits(merge);
    if (patientsChanged) {
      notePatients(merge);
    }
  }

  private static void notePatients(Merge merge) {
    long moved = merge.transaction().jdbc().sql(MOVED).query(Long.class).single();
    if (moved > 0) {
      merge.notice(
          new Remark(
              moved
                  + " patient(s) changed kommunenummer. The change applies to all time, earlier episodes and IPLOS years too. To date a move, deliver a row in bostedshistorikk with the earlier municipality, and its last day as til_dato",
              moved
                  + " pasient(er) har fått nytt kommunenummer. Endringen gjelder all tid, også tidligere episoder og IPLOS-år. For å datere en flytting leverer du en rad i bostedshistorikk med den gamle kommunen, og siste dag der som til_dato"));
    }
  }

  private static void noteUnits(Merge merge) {
    List<Long> changes =
        merge.transaction().jdbc().sql(RECORD).query((row, number) -> row.getLong(1)).list();
    if (changes.isEmpty()) {
      return;
    }
    List<String> units =
        merge
            .transaction()
            .jdbc()
            .sql(UNEXPLAINED)
            .param(changes.toArray(Long[]::new))
            .query((row, number) -> row.getString(1))
            .list();
    if (!units.isEmpty()) {
      String named =
          String.join(", ", units.subList(0, Math.min(MOST_NAMED, units.size())))
              + (units.size() > MOST_NAMED ? " ..." : "");
      merge.notice(
          new Remark(
              units.size()
                  + " unit(s) with records changed: "
                  + named
                  + ". The change applies to all time, earlier years too. To date it, deliver a row in enhetshistorikk with the earlier values, and their last day as til_dato",
              units.size()
                  + " enhet(er) med registreringer er endret: "
                  + named
                  + ". Endringen gjelder all tid, også tidligere år. For å datere den leverer du en rad i enhetshistorikk med de gamle verdiene, og siste dag for dem som til_dato"));
    }
  }
}
