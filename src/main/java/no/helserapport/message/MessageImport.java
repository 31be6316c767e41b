package no.helserapport.message;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javax.xml.namespace.QName;
import no.helserapport.intake.ImportExtension;
import no.helserapport.intake.Merge;
import no.helserapport.reader.Names;
import no.helserapport.support.Failure;
import no.helserapport.support.SafeXml;

/** The import's extension for national messages. Receipts belong to the deliveries' ledger. */
public final class MessageImport implements ImportExtension {

  @Override
  public boolean claims(Path file) throws IOException {
    boolean namedXml = file.toString().toLowerCase(Locale.ROOT).endsWith(".xml");
    // A message server often names its files by id alone.
    return SafeXml.root(file)
        .map(QName::getLocalPart)
        .filter(
            root ->
                namedXml
                    ? !root.equals("AppRec")
                    : root.equals("MsgHead") || root.equals("Message"))
        .isPresent();
  }

  @Override
  public void read(List<Path> files, Merge merge) throws IOException {
    if (files.isEmpty()) {
      return;
    }
    MessageStore store = new MessageStore(merge.transaction());
    store.begin();
    int refused = 0;
    for (int i = 0; i < files.size(); i++) {
      Message message;
      try {
        message = MessageReader.read(files.get(i));
      } catch (Failure unreadable) {
        merge.problem(files.get(i), unreadable.getMessage());
        refused++;
        continue;
      }
      store.stage(i, message);
    }
    MessageStore.Counts counts = store.merge();
    for (int conflict : counts.conflicts()) {
      merge.notice(
          Names.printable(files.get(conflict).toString())
              + ": another message has the same MsgId and other content; they count as one");
    }
    merge.result(
        "Messages: %d new, %d seen before%s, %d refused"
            .formatted(
                counts.added(),
                files.size() - refused - counts.added() - counts.deleted(),
                counts.deleted() == 0 ? "" : ", " + counts.deleted() + " deleted earlier",
                refused));
  }

  @Override
  public void deleted(Merge merge) {
    long purged = new MessageStore(merge.transaction()).purge();
    if (purged > 0) {
      merge.result("Messages: " + purged + " purged with their patients");
    }
  }
}
