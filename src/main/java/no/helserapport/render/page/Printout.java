package no.helserapport.render.page;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.sf.jasperreports.engine.JRException;
import net.sf.jasperreports.engine.JRPrintElement;
import net.sf.jasperreports.engine.JRPrintPage;
import net.sf.jasperreports.engine.JasperPrint;
import net.sf.jasperreports.engine.JasperReportsContext;
import net.sf.jasperreports.engine.base.JRBasePrintPage;
import no.helserapport.document.Document;

/** A document set on pages. Each page is read from the spool when an exporter asks for it. */
public final class Printout {

  /** Writes the pages in a file format. */
  @FunctionalInterface
  public interface Export {
    void write(JasperReportsContext context, JasperPrint print) throws JRException;
  }

  private Printout() {}

  public static void export(Document document, Path scratch, Export export)
      throws IOException, JRException {
    PageTemplate template = PageTemplate.get();
    try (PageSpool spool = new PageSpool(scratch)) {
      Pages pages = new Pages(template.width(), template.height(), spool);
      List<DocumentSetter.Reference> contents = DocumentSetter.set(document, pages);
      List<Pages.Bookmark> chapters =
          pages.bookmarks().stream().filter(bookmark -> bookmark.level() == 1).toList();
      JasperPrint print =
          template.fill(document.heading(), runningTitles(document, chapters, spool.size()));
      PrintElements elements = new PrintElements(template, print.getDefaultStyleProvider());
      List<JRPrintPage> frames = print.getPages();
      for (Pages.Bookmark bookmark : pages.bookmarks()) {
        frames.get(bookmark.place().page()).addElement(elements.bookmark(bookmark));
      }
      for (DocumentSetter.Reference reference : contents) {
        int target = chapters.get(reference.chapter()).place().page();
        frames.get(reference.line().page()).addElement(elements.reference(reference, target));
      }
      for (int i = 0; i < frames.size(); i++) {
        int page = i;
        frames.set(
            page,
            new SpooledPage(frames.get(page), () -> spool.get(page).stream().map(elements::of)));
      }
      export.write(template.context(), print);
    }
  }

  /** The report's title, and the chapter that each page starts in. */
  private static List<String> runningTitles(
      Document document, List<Pages.Bookmark> chapters, int count) {
    List<String> titles = new ArrayList<>(List.of(""));
    for (int page = 1; page < count; page++) {
      String chapter = "";
      for (Pages.Bookmark start : chapters) {
        if (start.place().page() < page || start.place().equals(new Pages.Place(page, 0))) {
          chapter = "  ·  " + start.title();
        }
      }
      titles.add(document.heading().title() + chapter);
    }
    return titles;
  }

  private static final class SpooledPage extends JRBasePrintPage {
    private static final long serialVersionUID = 1L;

    private final transient Supplier<Stream<JRPrintElement>> content;

    SpooledPage(JRPrintPage frame, Supplier<Stream<JRPrintElement>> content) {
      this.elements = frame.getElements();
      this.content = content;
    }

    @Override
    public List<JRPrintElement> getElements() {
      return Stream.concat(content.get(), elements.stream()).toList();
    }
  }
}
