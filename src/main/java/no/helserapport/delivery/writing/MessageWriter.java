package no.helserapport.delivery.writing;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.xml.bind.JAXBException;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Pattern;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import no.helserapport.delivery.content.MessageKind;
import no.helserapport.delivery.content.PartCursor;
import no.helserapport.delivery.content.PatientRows;
import no.helserapport.delivery.content.SourceRow;
import no.helserapport.delivery.ledger.OutputFolder;
import no.helserapport.delivery.ledger.PackedFile;
import no.helserapport.delivery.selection.ExportRequest;
import no.helserapport.delivery.selection.ExportRun;
import no.helserapport.delivery.selection.ExportSelection.Slot;
import no.helserapport.delivery.selection.MessageMapping;
import no.helserapport.support.Failure;
import no.helserapport.support.SafeXml;
import no.helserapport.support.Scratch;
import org.apache.commons.io.output.TeeOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes one message a patient at a time, from one cursor for each of its parts. Two other threads
 * validate the bytes, and hash, pack and store them, as they come.
 */
public final class MessageWriter {
  /**
   * A finished message.
   *
   * @param contents the file that {@link ContentsFile} wrote
   * @param exported the number of rows by table
   */
  public record Written(
      MessageKind message,
      int serial,
      @Nullable String messageId,
      PackedFile file,
      SchemaCheck validation,
      @Nullable String envelopeAgainst,
      @Nullable Path stylesheet,
      Path contents,
      Map<ContentsFile.Group, Long> counts,
      Map<String, Long> exported) {

    public String type() {
      return message.mapping().type();
    }
  }

  private static final Pattern PLACE =
      Pattern.compile(
          "<(?:[\\w.-]+:)?%1$s(?:\\s[^>]*)?(?:/>|></(?:[\\w.-]+:)?%1$s>)"
              .formatted(MessageKind.PATIENTS));
  private static final long PATIENTS_PER_REPORT = 50_000;

  private final ExportRun run;
  private final MessageKind message;
  private final MessageMapping mapping;
  private final MessageKind.Header header;
  private final MessageKind.Content content;
  private final @Nullable Path stylesheet;
  private final Marshalling marshalling;
  private final String opening;
  private final String closing;
  private final SchemaCheck validation;
  private final Map<String, Long> exported = new HashMap<>();

  public MessageWriter(
      ExportRun run, MessageKind message, MessageKind.Header header, Schemas schemas)
      throws IOException, JAXBException {
    this.run = run;
    this.message = message;
    this.mapping = message.mapping();
    this.header = header;
    this.content = message.begin(header);
    Path file =
        run.installation().site().directory().resolve("xslt").resolve(mapping.type() + ".xsl");
    this.stylesheet = Files.exists(file) ? file : null;
    this.marshalling = new Marshalling(message.namespace(), stylesheet);
    String frame = marshalling.text(content.frame());
    String[] halves = PLACE.split(frame, -1);
    if (halves.length != 2) {
      throw Failure.usage(
          file
              + " must keep the empty element "
              + MessageKind.PATIENTS
              + ", once: the patients go there");
    }
    this.opening = halves[0] + "\n";
    this.closing = halves[1];
    this.validation = schemas.of(message, root(frame));
  }

  public SchemaCheck validation() {
    return validation;
  }

  public Written write(OutputFolder folder, DeliveryValidation validations) throws Exception {
    Scratch scratch = run.installation().scratch();
    ExportRequest request = run.request();
    String name =
        "%s_%s_%d.xml".formatted(mapping.type(), header.sender().orgnr(), header.serial());
    Envelope envelope = validations.envelope(mapping.type());
    Path plain = folder.stage(name);
    Path gzip = run.temporary(scratch.newPath(".gz"));
    Path listed = run.temporary(scratch.newPath(".csv"));
    AtomicReference<@Nullable PackedFile> packed = new AtomicReference<>();
    AtomicReference<@Nullable SchemaErrors> errors = new AtomicReference<>();
    try (ThreadPipe file =
            new ThreadPipe("pack", in -> packed.set(PackedFile.of(name, in, gzip, plain)));
        ThreadPipe validator = new ThreadPipe("validate", in -> errors.set(validation.run(in)));
        ContentsFile contents = new ContentsFile(listed, run.id(), mapping, request.unit())) {
      file.write(envelope.before().getBytes(UTF_8));
      Writer out =
          new OutputStreamWriter(
              new BufferedOutputStream(new TeeOutputStream(file, validator), 1 << 16), UTF_8);
      out.write(opening);
      writePatients(out, contents);
      out.write(closing);
      out.flush();
      file.write(envelope.after().getBytes(UTF_8));
      validator.finish();
      file.finish();
      validations.add(validation, Objects.requireNonNull(errors.get()));
      return new Written(
          message,
          header.serial(),
          envelope.messageId(),
          Objects.requireNonNull(packed.get()),
          validation,
          validations.envelopeAgainst(),
          stylesheet,
          listed,
          contents.counts(),
          exported);
    }
  }

  private void writePatients(Writer out, ContentsFile contents) throws Exception {
    List<PartCursor> cursors = new ArrayList<>();
    for (Slot slot : run.selection().slots()) {
      if (slot.mapping().equals(mapping) && run.selection().inScope(slot) > 0) {
        Statement statement = run.snapshot().transaction().connection().createStatement();
        statement.closeOnCompletion();
        cursors.add(new PartCursor(statement, run.selection(), slot, run.defaults()));
      }
    }
    Optional<PartCursor> patients = cursors.stream().filter(PartCursor::isPatient).findFirst();
    for (long done = 1; patients.isPresent() && patients.get().hasRow(); done++) {
      int place = patients.get().nextPlace();
      String number = patients.get().number();
      Map<String, List<SourceRow>> byPart = new LinkedHashMap<>();
      for (PartCursor cursor : cursors) {
        byPart.put(cursor.name(), cursor.take(place));
      }
      contents.add(Objects.requireNonNull(byPart.get("pasient")).get(0), number, byPart);
      marshalling.write(content.patient().apply(new PatientRows(number, byPart, exported)), out);
      if (done % PATIENTS_PER_REPORT == 0) {
        run.progress().accept("%s: %d patients".formatted(mapping.type(), done));
      }
    }
  }

  private QName root(String frame) {
    try {
      XMLStreamReader reader = SafeXml.reader(new ByteArrayInputStream(frame.getBytes(UTF_8)));
      reader.nextTag();
      return reader.getName();
    } catch (XMLStreamException e) {
      throw Failure.usage(stylesheet + " does not give an XML document");
    }
  }
}
