package no.helserapport.render;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import no.helserapport.document.Document;

/** The formats that every report can be written in. */
public enum Format {
  TABLE("txt", "text/plain;charset=UTF-8"),
  XLSX("xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
  PDF("pdf", "application/pdf"),
  RTF("rtf", "application/rtf"),
  CSV("csv", "text/csv;charset=UTF-8"),
  JSON("json", "application/json");

  private final String extension;
  private final String mediaType;

  Format(String extension, String mediaType) {
    this.extension = extension;
    this.mediaType = mediaType;
  }

  /** The format that a file's name implies; a table when it implies none. */
  public static Format of(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return Arrays.stream(values())
        .filter(format -> name.endsWith("." + format.extension))
        .findFirst()
        .orElse(TABLE);
  }

  public String extension() {
    return extension;
  }

  public String mediaType() {
    return mediaType;
  }

  /** Writes the document; {@code scratch} is a private folder for temporary files. */
  public void write(Document document, OutputStream out, Path scratch) throws IOException {
    switch (this) {
      case TABLE -> TerminalRenderer.write(document, out);
      case XLSX -> WorkbookRenderer.write(document, out, scratch);
      case PDF -> PrintRenderer.writePdf(document, out, scratch);
      case RTF -> PrintRenderer.writeRtf(document, out, scratch);
      case CSV -> CsvRenderer.write(document, out);
      case JSON -> JsonRenderer.write(document, out);
    }
  }
}
