package no.helserapport.reader;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.stax.WstxInputFactory;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import no.helserapport.support.Failure;
import no.helserapport.support.Oslo;
import no.helserapport.support.Remark;
import no.helserapport.support.SafeXml;
import no.helserapport.support.Scratch;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackageAccess;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.usermodel.XSSFRelation;
import org.codehaus.stax2.XMLInputFactory2;
import org.jspecify.annotations.Nullable;

/** An XLSX workbook, read as a stream: neither its sheets nor its texts are held in memory. */
public final class Workbook implements AutoCloseable {
  /** The parts that describe the workbook, which POI does read into memory. */
  private static final Pattern DESCRIPTIVE =
      Pattern.compile("(?i).*(\\.rels|content_types]\\.xml|workbook\\.xml|core\\.xml)");

  private static final int DESCRIPTIVE_BYTES = 4 << 20;

  private final OPCPackage parts;
  private final XSSFReader reader;
  private final SharedTexts texts;
  private final Map<String, Sheet> sheets = new LinkedHashMap<>();
  private @Nullable NumberFormats formats;

  private Workbook(String label, OPCPackage parts, Scratch scratch)
      throws IOException, OpenXML4JException {
    this.parts = parts;
    reader = new XSSFReader(parts, true);
    texts = new SharedTexts(scratch);
    XSSFReader.SheetIterator iterator = reader.getSheetIterator();
    while (iterator.hasNext()) {
      iterator.next().close();
      String name = iterator.getSheetName();
      sheets.put(
          name, new Worksheet(label + ", sheet " + Names.printable(name), iterator.getSheetPart()));
    }
  }

  /** Opens the file, or throws a {@link Failure} that says why it is no workbook to read. */
  public static Workbook open(Path file, Scratch scratch) {
    String label = Names.printable(file.toString());
    OPCPackage parts = null;
    try {
      // Where no locale is set, java.io.File cannot name a file with æøå.
      Path reachable = file.toFile().exists() ? file : Files.copy(file, scratch.newPath(".xlsx"));
      checkSizes(reachable, label);
      parts = OPCPackage.open(reachable.toFile(), PackageAccess.READ);
      return new Workbook(label, parts, scratch);
    } catch (IOException | OpenXML4JException | RuntimeException e) {
      if (parts != null) {
        parts.revert();
      }
      throw explain(label, e);
    }
  }

  /** The sheets by name, in the workbook's order. */
  public Map<String, Sheet> sheets() {
    return sheets;
  }

  @Override
  public void close() throws IOException {
    parts.revert();
    texts.close();
  }

  private static void checkSizes(Path file, String label) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      long total = 0;
      long descriptive = 0;
      for (ZipEntry entry : Collections.list(zip.entries())) {
        total += Math.min(Math.max(0, entry.getSize()), Limits.WORKBOOK_BYTES + 1);
        if (DESCRIPTIVE.matcher(entry.getName()).matches()) {
          try (InputStream in = zip.getInputStream(entry)) {
            descriptive += in.readNBytes(DESCRIPTIVE_BYTES + 1).length;
          }
        }
        if (total > Limits.WORKBOOK_BYTES || descriptive > DESCRIPTIVE_BYTES) {
          throw tooLarge(label);
        }
      }
    }
  }

  private static Failure tooLarge(String label) {
    return Failure.usage(
        new Remark(
            "%s is too large unpacked: the limit is %d MB and 100 times its packed size; save the tables as CSV"
                .formatted(label, Limits.WORKBOOK_BYTES >> 20),
            label + " er for stor når den pakkes ut; lagre tabellene som CSV"));
  }

  /** A parser's own message may quote the data. */
  private static Failure explain(String label, Exception thrown) {
    for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
      String message = String.valueOf(cause.getMessage());
      if (cause instanceof Failure failure) {
        return failure;
      }
      if (message.contains("Zip bomb") || message.contains("document characters limit")) {
        return tooLarge(label);
      }
      if (message.contains("Text size limit")) {
        return Failure.usage(
            new Remark(
                "%s has a cell longer than the limit of %d characters"
                    .formatted(label, Limits.CELL_CHARACTERS),
                "%s har en celle med mer enn %d tegn".formatted(label, Limits.CELL_CHARACTERS)));
      }
    }
    return Failure.usage(
        new Remark(
            label
                + " cannot be read as an XLSX workbook: it is damaged, has a password, or is another kind of file",
            label
                + " kan ikke leses som arbeidsbok: den er skadet, har passord eller er en annen slags fil"));
  }

  /** The texts and formats are read when the first sheet is, and serve them all. */
  private synchronized NumberFormats formats()
      throws IOException, OpenXML4JException, XMLStreamException {
    if (formats == null) {
      try (InputStream shared = partOfType(XSSFRelation.SHARED_STRINGS);
          InputStream styles = partOfType(XSSFRelation.STYLES);
          InputStream book = reader.getWorkbookData()) {
        if (shared != null) {
          texts.load(xml(shared));
        }
        formats = new NumberFormats(xml(book), styles == null ? null : xml(styles));
      }
    }
    return formats;
  }

  /** By content type, since a Strict workbook names its relations otherwise. */
  private @Nullable InputStream partOfType(XSSFRelation kind) throws IOException {
    List<PackagePart> found = parts.getPartsByContentType(kind.getContentType());
    return found.isEmpty() ? null : found.get(0).getInputStream();
  }

  private static XMLStreamReader xml(InputStream in) throws XMLStreamException {
    XMLInputFactory factory = new WstxInputFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
    factory.setProperty(WstxInputProperties.P_MAX_ELEMENT_DEPTH, SafeXml.MAX_DEPTH);
    factory.setProperty(WstxInputProperties.P_MAX_TEXT_LENGTH, Limits.ROW_CHARACTERS);
    factory.setProperty(WstxInputProperties.P_MAX_CHARACTERS, Limits.WORKBOOK_BYTES);
    return factory.createXMLStreamReader(in);
  }

  private final class Worksheet implements Sheet {
    private final String name;
    private final PackagePart part;
    private @Nullable List<MergedCells.Range> merged;

    Worksheet(String name, PackagePart part) {
      this.name = name;
      this.part = part;
    }

    @Override
    public String label() {
      return name;
    }

    @Override
    public long size() {
      return Math.max(0, part.getSize());
    }

    /** Known once reading has begun. */
    @Override
    public DateSystem dates() {
      return new DateSystem(Oslo.ZONE, formats != null && formats.from1904());
    }

    private List<MergedCells.Range> merged() throws IOException, XMLStreamException {
      if (merged == null) {
        try (InputStream bytes = part.getInputStream();
            InputStream in = part.getInputStream()) {
          merged = MergedCells.mayBeIn(bytes) ? MergedCells.rangesIn(xml(in), name) : List.of();
        }
      }
      return merged;
    }

    @Override
    public void read(Sheet.Sink sink) {
      try (InputStream in = part.getInputStream()) {
        new WorksheetRows(name, xml(in), texts, formats(), new MergedCells(merged())).read(sink);
      } catch (IOException
          | OpenXML4JException
          | XMLStreamException
          | IllegalArgumentException
          | DateTimeException e) {
        throw explain(name, e);
      }
    }
  }
}
