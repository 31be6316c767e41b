package no.helserapport.delivery.selection;

import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import no.helserapport.support.Period;
import org.jspecify.annotations.Nullable;

/**
 * What to deliver.
 *
 * @param registry {@code npr} or {@code iplos}
 * @param out the folder for the files; null to put them only in the archive
 * @param messages short names such as {@code ord}; empty for all the registry's messages
 * @param versions the message versions; empty for those of the settings
 * @param schemas the folder of the site's XSDs; null for that of the settings
 * @param occasion what {@code Ledger.madeFor} finds the delivery by; null if nothing will ask
 */
public record ExportRequest(
    String registry,
    String unit,
    Period period,
    OffsetDateTime now,
    String user,
    @Nullable Path out,
    Set<Choice> choices,
    List<String> messages,
    List<String> versions,
    @Nullable Path schemas,
    @Nullable String occasion) {

  /** Departures from a plain delivery to the registry's validation service. */
  public enum Choice {
    /** Leave out the envelope. */
    BARE,
    /** Leave out faulty records rather than stop. */
    HOLD_BACK,
    /** Write the files, but use no serial number and enter nothing in the ledger. */
    DRY_RUN,
    PRODUCTION,
    /** The delivery counts as having left only when someone has sent it to the outbox. */
    AWAIT_APPROVAL,
    /** Put the messages in the outbox at once. */
    SEND,
    /** Nobody is watching, so a delivery whose volume has fallen sharply waits for approval. */
    UNATTENDED,
    /** A bare dry run of all that is in scope, without rules, validation or manifest. */
    PREVIEW
  }

  public static ExportRequest of(
      String registry,
      String unit,
      Period period,
      OffsetDateTime now,
      String user,
      @Nullable Path out) {
    return new ExportRequest(
        registry, unit, period, now, user, out, Set.of(), List.of(), List.of(), null, null);
  }

  public ExportRequest with(Choice choice) {
    Set<Choice> more = EnumSet.of(choice);
    more.addAll(choices);
    return new ExportRequest(
        registry, unit, period, now, user, out, more, messages, versions, schemas, occasion);
  }

  public ExportRequest withMessages(List<String> names) {
    return new ExportRequest(
        registry, unit, period, now, user, out, choices, names, versions, schemas, occasion);
  }

  public ExportRequest withOccasion(String key) {
    return new ExportRequest(
        registry, unit, period, now, user, out, choices, messages, versions, schemas, key);
  }

  public boolean has(Choice choice) {
    return choices.contains(choice)
        || (choices.contains(Choice.PREVIEW)
            && (choice == Choice.DRY_RUN || choice == Choice.BARE));
  }
}
