package no.helserapport.delivery.ledger;

import java.time.OffsetDateTime;
import java.util.List;
import no.helserapport.support.Period;
import org.jspecify.annotations.Nullable;

/**
 * An entry in the ledger.
 *
 * @param receiver {@code produksjon} or {@code validering}
 * @param state in bokmål: that of its least settled message
 * @param sendable whether it has messages that can go to the outbox and have not
 * @param purged whether a deletion has changed or removed any of its messages in the archive
 * @param volumeFall how its volume had fallen, if sharply
 * @param needsConfirmation whether it waits for approval with such a fall
 * @param inverted whether it has IPLOS's codes for grant and refusal the wrong way round, and no
 *     right delivery has replaced it
 */
public record Delivery(
    int id,
    String registry,
    String unitId,
    Period period,
    OffsetDateTime madeAt,
    String user,
    String receiver,
    String state,
    boolean blocked,
    boolean sendable,
    boolean purged,
    @Nullable String volumeFall,
    boolean needsConfirmation,
    boolean inverted,
    long inScope,
    long exported,
    long heldBack,
    long errors,
    List<File> files) {

  /**
   * A message, or the manifest, which has no type, serial number or state.
   *
   * @param reason what the receipt says is wrong
   * @param verdict the remark that was recorded with the registry's verdict
   * @param left whether it has been sent, or written to a folder without needing approval
   * @param purged whether it is gone from the archive
   * @param redactedSha256 the hash of the archive's copy, once deleted records are taken out of it
   */
  public record File(
      String name,
      @Nullable String type,
      @Nullable Integer serial,
      String sha256,
      long bytes,
      long packedBytes,
      String state,
      @Nullable String reason,
      @Nullable String verdict,
      boolean enveloped,
      boolean sent,
      boolean left,
      boolean purged,
      @Nullable String redactedSha256) {
    public boolean redacted() {
      return redactedSha256 != null && !purged;
    }
  }

  /** Whether the registry can have seen any of it. */
  public boolean hasLeft() {
    return files.stream().anyMatch(File::left);
  }

  /** The files that are messages. */
  public List<File> messages() {
    return files.stream().filter(file -> file.type() != null).toList();
  }
}
