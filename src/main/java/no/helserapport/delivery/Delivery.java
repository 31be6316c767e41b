package no.helserapport.delivery;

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
 * @param purged whether a deletion has removed any of its messages from the archive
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
    long inScope,
    long exported,
    long heldBack,
    long errors,
    List<File> files) {

  /**
   * A message, or the manifest, which has no type, serial number or state.
   *
   * @param reason what the receipt says is wrong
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
      boolean enveloped,
      boolean sent,
      boolean purged) {}

  /** The files that are messages. */
  public List<File> messages() {
    return files.stream().filter(file -> file.type() != null).toList();
  }
}
