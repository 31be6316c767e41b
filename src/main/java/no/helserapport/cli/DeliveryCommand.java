package no.helserapport.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import no.helserapport.batch.Installation;
import no.helserapport.delivery.ledger.Delivery;
import no.helserapport.delivery.receipt.Verdict;
import no.helserapport.product.Exports;
import no.helserapport.support.Failure;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
    description = {
      "",
      "'report pasientnummer' looks up a patient number that the registry quotes."
    },
    subcommands = {
      DeliveryCommand.Fetch.class,
      DeliveryCommand.Send.class,
      DeliveryCommand.Judge.class,
      DeliveryCompareCommand.class
    })
final class DeliveryCommand extends Subcommand {
  // A script may give these before the action.
  @Option(names = "--out", hidden = true)
  @Nullable Path out;

  @Option(names = "--again", hidden = true)
  boolean again;

  @Override
  public Integer call() {
    throw Failure.usage(
        "'delivery' needs a command, such as fetch, send, verdict or compare (see 'helserapport delivery --help')");
  }

  /** A command about one delivery. */
  abstract static class OnDelivery extends Subcommand {
    @ParentCommand DeliveryCommand parent = new DeliveryCommand();

    @Parameters(
        index = "0",
        paramLabel = "NUMBER",
        description = "The delivery's number, as 'report leveranser' lists it.")
    int id;

    @Override
    public final Integer call() {
      try (Installation installation = open()) {
        act(new Exports(installation));
      }
      return 0;
    }

    abstract void act(Exports exports);
  }

  @Command(name = "fetch", header = "Write an earlier delivery's files to a folder.")
  static final class Fetch extends OnDelivery {
    @Option(
        names = "--out",
        paramLabel = "DIR",
        description = "The folder to fetch the files into.")
    @Nullable Path out;

    @Override
    void act(Exports exports) {
      Path folder = out == null ? parent.out : out;
      if (folder == null) {
        throw Failure.usage("Use 'delivery fetch NUMBER --out DIR'");
      }
      exports.fetch(id, folder, user()).forEach(console().out()::println);
      for (Delivery.File file : exports.find(id).orElseThrow().messages()) {
        if (file.purged()) {
          console().err().println(file.name() + " was purged whole after a deletion");
        } else if (file.redacted()) {
          console()
              .err()
              .println(
                  file.name()
                      + " is no longer the bytes that were sent: deleted records have been removed. The manifest has the original's SHA-256; this copy's is "
                      + file.redactedSha256());
        }
      }
    }
  }

  @Command(name = "send", header = "Put a delivery's messages in the outbox.")
  static final class Send extends OnDelivery {
    @Option(names = "--again", description = "Send also the messages that have been sent before.")
    boolean again;

    @Option(names = "--confirm", description = "Send it although its volume has fallen sharply.")
    boolean confirm;

    @Override
    void act(Exports exports) {
      exports.send(id, user(), again || parent.again, confirm).forEach(console().out()::println);
    }
  }

  @Command(name = "verdict", header = "Record what the registry made of a delivery's content.")
  static final class Judge extends OnDelivery {
    @Parameters(index = "1", paramLabel = "VERDICT", description = "approved, errors or rejected.")
    String word = "";

    @Option(
        names = "--messages",
        split = ",",
        paramLabel = "NAME",
        description = "Only these, such as ord.")
    List<String> messages = new ArrayList<>();

    @Option(
        names = "--comment",
        paramLabel = "TEXT",
        description = "A remark for the ledger. It cannot be removed, so leave patients out of it.")
    String comment = "";

    @Override
    void act(Exports exports) {
      Verdict verdict =
          Verdict.named(word)
              .orElseThrow(() -> Failure.usage("The verdict must be approved, errors or rejected"));
      exports.judge(id, verdict, messages, comment, user());
      console().out().println("Delivery " + id + ": " + exports.find(id).orElseThrow().state());
    }
  }
}
