package no.helserapport.render;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import no.helserapport.document.Document;
import no.helserapport.render.sheet.Book;
import org.apache.poi.util.DefaultTempFileCreationStrategy;
import org.apache.poi.util.TempFile;

/** XLSX, streamed through private temporary files. */
final class WorkbookRenderer {
  private WorkbookRenderer() {}

  static void write(Document document, OutputStream out, Path scratch) throws IOException {
    SystemFonts.doWithout(scratch);
    TempFile.setThreadLocalTempFileCreationStrategy(
        new DefaultTempFileCreationStrategy(scratch.toFile()));
    try {
      Book.write(document, out);
    } finally {
      TempFile.setThreadLocalTempFileCreationStrategy(null);
    }
  }
}
