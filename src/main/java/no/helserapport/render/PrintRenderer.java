package no.helserapport.render;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import net.sf.jasperreports.engine.JRException;
import net.sf.jasperreports.engine.export.JRRtfExporter;
import net.sf.jasperreports.export.SimpleExporterInput;
import net.sf.jasperreports.export.SimpleOutputStreamExporterOutput;
import net.sf.jasperreports.export.SimpleWriterExporterOutput;
import net.sf.jasperreports.pdf.JRPdfExporter;
import net.sf.jasperreports.pdf.SimplePdfExporterConfiguration;
import net.sf.jasperreports.pdf.type.PdfaConformanceEnum;
import no.helserapport.document.Document;
import no.helserapport.render.page.PdfExporter;
import no.helserapport.render.page.Printout;
import no.helserapport.support.Failure;

/** PDF/A-2b and RTF, exported by JasperReports from the same pages. */
final class PrintRenderer {
  private PrintRenderer() {}

  static void writePdf(Document document, OutputStream out, Path scratch) throws IOException {
    SimplePdfExporterConfiguration about = new SimplePdfExporterConfiguration();
    about.setMetadataTitle(document.heading().title());
    about.setMetadataAuthor(document.heading().author());
    about.setDisplayMetadataTitle(true);
    about.setTagLanguage("nb-NO");
    about.setPdfaConformance(PdfaConformanceEnum.PDFA_2B);
    // PDF/A embeds a colour profile, which JasperReports takes only from a file.
    Path profile = Files.createTempFile(scratch, "srgb", ".icc");
    try {
      Files.write(profile, ICC_Profile.getInstance(ColorSpace.CS_sRGB).getData());
      about.setIccProfilePath(profile.toAbsolutePath().toString());
      write(
          document,
          scratch,
          (context, print) -> {
            JRPdfExporter exporter = new PdfExporter(context);
            exporter.setConfiguration(about);
            exporter.setExporterInput(new SimpleExporterInput(print));
            exporter.setExporterOutput(new SimpleOutputStreamExporterOutput(out));
            exporter.exportReport();
          });
    } finally {
      Files.deleteIfExists(profile);
    }
  }

  static void writeRtf(Document document, OutputStream out, Path scratch) throws IOException {
    Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.US_ASCII));
    write(
        document,
        scratch,
        (context, print) -> {
          JRRtfExporter exporter = new JRRtfExporter(context);
          exporter.setExporterInput(new SimpleExporterInput(print));
          exporter.setExporterOutput(new SimpleWriterExporterOutput(writer));
          exporter.exportReport();
        });
    writer.flush();
  }

  private static void write(Document document, Path scratch, Printout.Export export)
      throws IOException {
    SystemFonts.doWithout(scratch);
    try {
      Printout.export(document, scratch, export);
    } catch (JRException e) {
      throw Failure.of(e);
    }
  }
}
