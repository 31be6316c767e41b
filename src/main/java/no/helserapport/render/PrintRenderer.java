package no.helserapport.render;

import no.helserapport.document.Document;
import no.helserapport.support.Failure;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;

final class PrintRenderer {
  private PrintRenderer() {}

  static void writePdf(Document document, OutputStream out, Path scratch) throws IOException {
    throw Failure.usage("PDF is not built yet");
  }

  static void writeRtf(Document document, OutputStream out, Path scratch) throws IOException {
    throw Failure.usage("RTF is not built yet");
  }
}
