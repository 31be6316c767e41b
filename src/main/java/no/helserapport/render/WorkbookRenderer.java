package no.helserapport.render;

import no.helserapport.document.Document;
import no.helserapport.support.Failure;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;

final class WorkbookRenderer {
  private WorkbookRenderer() {}

  static void write(Document document, OutputStream out, Path scratch) throws IOException {
    throw Failure.usage("XLSX is not built yet");
  }
}
