package no.helserapport.commission;

import no.helserapport.intake.ImportExtension;
import no.helserapport.intake.Merge;

/**
 * Purges the marks and notes on deleted records, and what the packets remember of them. Of a record
 * that a packet showed, only that fact and its kind remain, so that the next packet can tell of it.
 */
public final class CommissionPurge implements ImportExtension {
  @Override
  public void deleted(Merge merge) {
    merge
        .transaction()
        .execute(
            """
            delete from ops.kommisjonsmerke m using slettet_na d where (d.tabell, d.id) = (m.tabell, m.rad_id);
            delete from ops.kommisjonsmerke m using slettet_na d where d.tabell = 'pasient' and d.id = m.pasient_id;
            delete from ops.utgavepunkt p using slettet_na d
            where (d.tabell, d.id) = (p.tabell, p.rad_id) and p.emne <> 'ny';
            with d as materialized (select tabell, id, gen_random_uuid()::text as anonym from slettet_na)
            update ops.utgavepunkt p set rad_id = d.anonym, slettet = true
            from d where (d.tabell, d.id) = (p.tabell, p.rad_id)
            """);
  }
}
