package no.helserapport.product;

import java.util.List;
import no.helserapport.intake.ImportExtension;
import no.helserapport.intake.Merge;

/** Forgets the findings on deleted rows, and what officers wrote about them. */
final class FindingPurge implements ImportExtension {
  private static final String PURGE =
      """
      delete from %s f
      where (f.tabell, split_part(f.rad_id, chr(31), 1)) in (select tabell, id from slettet_na)
        or f.pasient_id in (select id from slettet_na where tabell = 'pasient')
      """;

  @Override
  public void deleted(Merge merge) {
    merge.transaction().lock("findings");
    for (String table : List.of("ops.funn", "ops.funnbehandling", "ops.kjent_feil")) {
      merge.transaction().execute(PURGE.formatted(table));
    }
  }
}
