package no.helserapport.delivery;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What came of an export.
 *
 * @param id the delivery's number in the ledger; 0 for a dry run or an empty period
 * @param blocked whether no message was made; the first note then says why
 * @param files what was written to the folder, the manifest last
 * @param findings the workbook, written when there were errors and a folder
 * @param errors the findings of severity {@code feil} in the delivery's scope
 * @param volumeFall how the volume has fallen since an earlier delivery, if sharply
 * @param notes what the sender should know, as in the manifest
 */
public record ExportResult(
    int id,
    boolean blocked,
    List<Path> files,
    @Nullable Path findings,
    long errors,
    long inScope,
    long exported,
    long heldBack,
    @Nullable String volumeFall,
    List<String> notes) {

  /** Whether it was blocked because the period has no records. */
  public boolean isEmpty() {
    return inScope == 0;
  }
}
