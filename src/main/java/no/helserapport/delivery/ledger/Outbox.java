package no.helserapport.delivery.ledger;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import no.helserapport.batch.Installation;
import no.helserapport.store.Transaction;
import no.helserapport.support.Failure;
import no.helserapport.support.PrivateFiles;

/** The folder that the site's message server sends from. */
public final class Outbox {
  private static final String FOLDER = "delivery.outbox";
  private static final String LIMIT = "delivery.max-packed-mb";

  private final Installation installation;

  public Outbox(Installation installation) {
    this.installation = installation;
  }

  /**
   * Puts there the messages that have not been sent. All are written under hidden names before the
   * first gets its own. After a crash one may go twice, which its unchanged MsgId makes harmless.
   *
   * @param again whether to send those that have been sent too
   * @param confirmed whether the user has confirmed a sharp fall in volume
   */
  public List<Path> send(int id, String user, boolean again, boolean confirmed) throws IOException {
    Path outbox = folder();
    try (Transaction transaction = installation.store().begin();
        OutputFolder folder = new OutputFolder(installation, outbox)) {
      transaction.lock(Ledger.LOCK);
      Delivery delivery = new Ledger(installation).withFiles(id);
      refuseUnfit(delivery, confirmed);
      for (Delivery.File file : due(delivery, again)) {
        Path part = Objects.requireNonNull(folder.stage(file.name()));
        PrivateFiles.write(part, out -> Archive.copy(transaction, id, file, out));
        if (installation.settings().flag("delivery.outbox-group-readable")) {
          Files.setPosixFilePermissions(part, PosixFilePermissions.fromString("rw-r-----"));
        }
        Archive.record(transaction.jdbc(), id, file.name(), "sendt", user);
      }
      List<Path> sent = folder.publish();
      transaction.commit();
      return sent;
    }
  }

  /** A folder that is missing may be a share that is not mounted, so it is never created. */
  public Path folder() {
    Path folder =
        installation
            .site()
            .directory()
            .resolve(
                installation
                    .settings()
                    .find(FOLDER)
                    .orElseThrow(
                        () ->
                            Failure.usage(
                                "Set "
                                    + FOLDER
                                    + " to the folder that the message server sends from")));
    if (!Files.isDirectory(folder)) {
      throw Failure.system("The outbox " + folder + " does not exist");
    }
    return folder;
  }

  /** Why a file is too large to send, if it is. */
  public Optional<String> tooLarge(String name, long packedBytes) {
    int limit = installation.settings().integer(LIMIT);
    return packedBytes <= limit * 1_000_000L
        ? Optional.empty()
        : Optional.of(
            "%s is %d MB packed, more than the %d MB that can be sent (%s); deliver the units one at a time"
                .formatted(name, (packedBytes + 999_999) / 1_000_000, limit, LIMIT));
  }

  private void refuseUnfit(Delivery delivery, boolean confirmed) {
    if (delivery.purged()) {
      throw Failure.data(
          "Delivery %d held a record that has since been deleted and purged from it, so it cannot be sent; make a new delivery"
              .formatted(delivery.id()));
    }
    if (delivery.inverted()
        && !installation.settings().text("iplos.granted-code", "").equals("1")) {
      throw Failure.data(
          "Delivery %d has tjVedtak the wrong way round, so every grant reads as a refusal; make a new delivery"
              .formatted(delivery.id()));
    }
    if (delivery.needsConfirmation() && !confirmed) {
      throw Failure.data(
          "The volume of delivery %d has fallen sharply (%s). If the extract is complete, send it with --confirm"
              .formatted(delivery.id(), delivery.volumeFall()));
    }
  }

  private List<Delivery.File> due(Delivery delivery, boolean again) {
    for (Delivery.File file : delivery.messages()) {
      if (!file.enveloped()) {
        throw Failure.usage(
            "Delivery "
                + delivery.id()
                + " was made with --bare, and has no envelope to send it by");
      }
      Optional<String> tooLarge = tooLarge(file.name(), file.packedBytes());
      if (tooLarge.isPresent()) {
        throw Failure.data(tooLarge.get());
      }
    }
    List<Delivery.File> due =
        delivery.messages().stream().filter(file -> again || !file.sent()).toList();
    if (due.isEmpty()) {
      throw Failure.usage(
          "Delivery " + delivery.id() + " has been sent already; --again sends it once more");
    }
    return due;
  }
}
