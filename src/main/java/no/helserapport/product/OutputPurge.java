package no.helserapport.product;

import no.helserapport.intake.ImportExtension;
import no.helserapport.intake.Merge;

/** Removes the stored outputs that show a patient of whom something was deleted. */
final class OutputPurge implements ImportExtension {
  @Override
  public void deleted(Merge merge) {
    merge
        .transaction()
        .execute(
            """
        delete from ops.utdata where id in (
          select utdata_id from ops.utdata_pasient
          where pasient_id in (
            select pasient_id from slettet_na
            union
            select s.pasient_id from slettet_na d join derived.sammenslaing s on s.id = d.pasient_id))
        """);
  }
}
