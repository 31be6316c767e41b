package no.helserapport.inbound;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import no.helserapport.audit.AuditLog;
import no.helserapport.batch.Installation;
import no.helserapport.delivery.ExportResult;
import no.helserapport.delivery.selection.ExportRequest;
import no.helserapport.document.Heading;
import no.helserapport.reader.Names;
import no.helserapport.render.Format;
import no.helserapport.store.Transaction;
import no.helserapport.support.Failure;
import no.helserapport.support.Oslo;
import no.helserapport.support.Sql;

/** Holds another system's message against the one that we would send. It stores nothing. */
public final class Comparison {
  /**
   * What to compare.
   *
   * @param now the moment taken as now
   */
  public record Request(Path file, String unit, OffsetDateTime now, String user) {}

  /** How the records came out. */
  public record Result(
      long same, long differing, long onlyThere, long onlyHere, List<String> warnings) {
    public boolean agrees() {
      return differing + onlyThere + onlyHere == 0;
    }
  }

  private final Installation installation;
  private final Function<ExportRequest, ExportResult> export;

  public Comparison(Installation installation, Function<ExportRequest, ExportResult> export) {
    this.installation = installation;
    this.export = export;
  }

  /** Compares, and writes what differs to a file. */
  public Result write(Request request, Format format, Path target) throws IOException {
    String label = Names.printable(request.file().toString());
    if (!Files.isRegularFile(request.file())) {
      throw Failure.usage("No such file: " + label);
    }
    try (Transaction transaction = installation.store().begin()) {
      transaction.execute("set local idle_in_transaction_session_timeout = 0;" + Flattening.TABLE);
      Flattening theirs = load(transaction, request.file(), false);
      List<String> warnings = new ArrayList<>();
      if (!theirs.unread.isEmpty()) {
        warnings.add("Ikke sammenlignet, siden vi ikke sender det: " + theirs.unread.listed());
      }
      Set<String> senders = loadOurs(transaction, request, theirs.heads);
      chooseInstitution(transaction, theirs.heads, senders, warnings);
      Differences differences = new Differences(transaction);
      Heading heading = heading(request, theirs.heads, senders, warnings);
      installation
          .scratch()
          .publish(
              target,
              out ->
                  format.write(
                      differences.document(heading), out, installation.scratch().directory()));
      new AuditLog(installation.store())
          .record(
              request.user(),
              "sammenligning",
              "leveranse",
              request.unit() + ", " + label,
              Map.of());
      return differences.result(warnings);
    } catch (Failure failure) {
      // The status for errors in the data is kept for messages that differ.
      throw failure.exitStatus() == Failure.DATA_ERRORS
          ? Failure.usage(label + " cannot be compared: " + failure.getMessage())
          : failure;
    }
  }

  /** Loads our message for each kind and period in the file, and tells who they are from. */
  private Set<String> loadOurs(Transaction transaction, Request request, List<Head> theirs)
      throws IOException {
    boolean municipal = theirs.stream().anyMatch(Head::isMunicipal);
    Set<String> made = new HashSet<>();
    Set<String> senders = new HashSet<>();
    for (Head head : theirs) {
      if (made.add(Flattening.key(head))) {
        ExportRequest preview =
            new ExportRequest(
                municipal && head.kind.equals(Head.IDE) ? "iplos" : head.registry,
                request.unit(),
                head.period,
                request.now(),
                request.user(),
                installation.scratch().newPath(""),
                Set.of(),
                List.of(head.kind),
                "3.5".equals(head.version) ? List.of("3.5") : List.of(),
                null,
                null);
        for (Path file : export.apply(preview.with(ExportRequest.Choice.PREVIEW)).files()) {
          if (file.toString().endsWith(".xml")) {
            load(transaction, file, true).heads.forEach(ours -> senders.add(ours.sender));
          }
        }
      }
    }
    return senders;
  }

  /** Of several institutions in the file, only ours is compared. */
  private static void chooseInstitution(
      Transaction transaction, List<Head> theirs, Set<String> ours, List<String> warnings) {
    Set<String> others =
        theirs.stream()
            .map(head -> head.sender)
            .filter(sender -> !ours.isEmpty() && !ours.contains(sender))
            .collect(Collectors.toSet());
    String listed = others.stream().sorted().collect(Collectors.joining(", "));
    if (theirs.stream().allMatch(head -> others.contains(head.sender))) {
      throw Failure.usage(
          "The file is from %s, but the unit would send as %s; choose the file's institution with --unit"
              .formatted(listed, String.join(", ", ours)));
    }
    if (!others.isEmpty()) {
      warnings.add("Filen har også data fra " + listed + ", som ikke er sammenlignet.");
      transaction.execute("delete from post where avsender = any(" + Sql.array(others) + ")");
    }
  }

  private static Flattening load(Transaction transaction, Path file, boolean ours)
      throws IOException {
    try (WorkRows rows = new WorkRows(transaction, "post")) {
      Flattening flattening = new Flattening(ours, rows);
      MessageFile.read(file, new Outline(flattening));
      rows.finish();
      return flattening;
    }
  }

  private static Heading heading(
      Request request, List<Head> theirs, Set<String> senders, List<String> warnings) {
    return new Heading(
        "Sammenligning med et annet systems melding",
        "",
        "Postene i filen («der») holdt mot dem vi ville ha sendt for samme periode («her»). Meldingshodet, kontaktpersonene, rekkefølgen og skrivemåten sammenlignes ikke.",
        theirs.get(0).period,
        Map.of("Fil", Names.printable(String.valueOf(request.file().getFileName()))),
        senders.stream().sorted().findFirst().orElse(theirs.get(0).sender),
        request.unit(),
        request.user(),
        Oslo.now(),
        null,
        true,
        warnings);
  }
}
