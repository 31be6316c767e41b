package no.helserapport.render.page;

import com.lowagie.text.pdf.PdfContentByte;
import net.sf.jasperreports.engine.JRPrintText;
import net.sf.jasperreports.engine.JasperReportsContext;
import net.sf.jasperreports.pdf.JRPdfExporter;
import net.sf.jasperreports.pdf.classic.ClassicPdfProducer;
import no.helserapport.render.drawing.Font;
import no.helserapport.render.drawing.Shape;

/**
 * Writes lines that are already wrapped straight to the page; wrapping them again took most of the
 * time.
 */
public final class PdfExporter extends JRPdfExporter {
  private static final char FIRST_RIGHT_TO_LEFT = '\u0590';
  private static final char FIRST_AFTER_THEM = '\u0800';

  public PdfExporter(JasperReportsContext context) {
    super(context);
  }

  @Override
  public void exportText(JRPrintText element) {
    if (!(element instanceof SetText set)
        || element.getAnchorName() != null
        || element.getHyperlinkPage() != null
        || element
            .getOriginalText()
            .chars()
            .anyMatch(c -> c >= FIRST_RIGHT_TO_LEFT && c < FIRST_AFTER_THEM)) {
      super.exportText(element);
      return;
    }
    Shape.Text text = set.shape();
    Font font = text.font();
    PdfContentByte page = ((ClassicPdfProducer) pdfProducer).getPdfContentByte();
    float baseline = pageFormat.getPageHeight() - element.getY() - font.ascent();
    int left = element.getX() + text.align().shift(element.getWidth() - text.width());
    page.saveState();
    page.setColorFill(element.getForecolor());
    page.beginText();
    page.setFontAndSize(font.face(), font.size());
    for (String line : text.lines()) {
      float spare =
          text.align() == Shape.Align.LEFT
              ? 0
              : text.width() - font.face().getWidthPoint(line, font.size());
      page.setTextMatrix(left + (text.align() == Shape.Align.CENTRE ? spare / 2 : spare), baseline);
      page.showText(line);
      baseline -= font.leading();
    }
    page.endText();
    page.restoreState();
  }
}
