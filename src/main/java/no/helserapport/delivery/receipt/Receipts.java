package no.helserapport.delivery.receipt;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import no.helserapport.intake.ImportExtension;
import no.helserapport.intake.Merge;
import no.helserapport.reader.Names;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * Takes in application receipts during an import, and ties each to the message that it answers. The
 * registry's other feedback is named for someone to read.
 */
public final class Receipts implements ImportExtension {
  private int fresh;
  private int seen;
  private int foreign;

  /** The receipts and feedback in a folder, which may hold other things too. */
  public static List<Path> in(Path folder) throws IOException {
    List<Path> receipts = new ArrayList<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, Files::isRegularFile)) {
      for (Path file : files) {
        if (isAnswer(file)) {
          receipts.add(file);
        }
      }
    }
    return receipts;
  }

  @Override
  public boolean claims(Path file) throws IOException {
    return isAnswer(file);
  }

  private static boolean isAnswer(Path file) throws IOException {
    return AppRec.isOne(file) || RegistryFeedback.typeOf(file).isPresent();
  }

  @Override
  public void read(List<Path> files, Merge merge) throws IOException {
    for (Path file : files) {
      if (AppRec.isOne(file)) {
        merge.attempt(file, () -> store(AppRec.read(file), merge));
      } else {
        name(file, RegistryFeedback.typeOf(file).orElseThrow(), merge);
      }
    }
    if (fresh + seen > 0) {
      merge.result(
          "Receipts: %d new, %d seen before%s"
              .formatted(
                  fresh,
                  seen,
                  foreign == 0
                      ? ""
                      : "; %d of the new answer no delivery of ours".formatted(foreign)));
    }
  }

  private static void name(Path file, String type, Merge merge) {
    merge.result(
        "%s is the registry's feedback on %s errors (%s), which the program cannot read: open it, and record the verdict in the portal or with 'helserapport delivery verdict'"
            .formatted(
                Names.printable(String.valueOf(file.getFileName())),
                type.equals("NPR_VAL") ? "schema" : "content",
                type));
  }

  private void store(AppRec receipt, Merge merge) {
    JdbcClient jdbc = merge.transaction().jdbc();
    int added =
        jdbc.sql(
                "insert into ops.kvittering values (?, ?, ?::text, ?, ?, ?::text, ?::text, ?::text) on conflict do nothing")
            .params(receipt.id(), receipt.messageId())
            .param(receipt.messageType())
            .params(receipt.time(), receipt.status())
            .param(receipt.reason())
            .param(receipt.sender())
            .param(receipt.receiver())
            .update();
    if (added == 0) {
      seen++;
      return;
    }
    fresh++;
    Optional<String> message =
        jdbc.sql(
                "select meldingstype || ' of delivery ' || leveranse_id from ops.leveranse_fil where melding_id = ?")
            .param(receipt.messageId())
            .query(String.class)
            .optional();
    if (message.isEmpty()) {
      foreign++;
    } else if (!receipt.status().equals("1")) {
      merge.notice(
          "%s was %s; 'helserapport report leveranser' gives the reason"
              .formatted(
                  message.get(),
                  receipt.status().equals("2") ? "rejected" : "received with errors"));
    }
  }
}
