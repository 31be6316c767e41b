package no.helserapport.portal.reports;

import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import no.helserapport.account.Right;
import no.helserapport.audit.AuditLog;
import no.helserapport.batch.Installation;
import no.helserapport.document.Document;
import no.helserapport.document.Heading;
import no.helserapport.document.Section;
import no.helserapport.portal.web.Downloads;
import no.helserapport.portal.web.Form;
import no.helserapport.portal.web.Refusal;
import no.helserapport.portal.web.Visitor;
import no.helserapport.render.Format;
import no.helserapport.report.Reports;
import no.helserapport.report.definition.Definition;
import no.helserapport.report.definition.ReportRequest;
import no.helserapport.support.Failure;
import no.helserapport.support.Oslo;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.ModelAndView;

/** Runs a visitor's search, for the screen or as a file. Rights are judged anew each time. */
@Component
public class SearchResults {
  static final List<Format> FORMATS =
      List.of(Format.XLSX, Format.PDF, Format.RTF, Format.CSV, Format.JSON);

  private final Installation installation;
  private final ReportAccess reports;

  /** A report holds several connections, so too many at once would wait for each other for ever. */
  private final Semaphore turns;

  SearchResults(Installation installation, ReportAccess reports) {
    this.installation = installation;
    this.reports = reports;
    this.turns = new Semaphore(Math.max(1, installation.store().mostConnections() / 6), true);
  }

  /** Reads the form and remembers the search; gives its key. */
  String begin(Visitor visitor, Definition report, Form form, HttpSession session) {
    Map<String, String> options = SearchCriteria.read(form, report, visitor, installation.store());
    Form kept = form.with("patient", options.getOrDefault("patient", ""));
    return Searches.of(session)
        .add(new Searches.Search(visitor.grant().id(), report.id(), options, kept));
  }

  /** Remembers an earlier search with another sorting, or with a figure opened; gives its key. */
  String vary(Visitor visitor, String key, Map<String, String> changes, HttpSession session) {
    Searches.Search search = Searches.of(session).get(key, visitor);
    Map<String, String> options = new HashMap<>(search.options());
    options.remove("sort");
    options.putAll(changes);
    return Searches.of(session)
        .add(new Searches.Search(visitor.grant().id(), search.report(), options, search.form()));
  }

  ModelAndView form(Visitor visitor, Definition report, Form form) {
    return new ModelAndView("report")
        .addObject("report", report)
        .addObject("form", form)
        .addObject("fields", ReportForm.of(report, visitor, installation))
        .addObject("downloads", downloads(visitor, report))
        .addObject("path", visitor.menuPath(report.id()));
  }

  /** The first page of every section, or one page of one section alone. */
  ModelAndView screen(
      Visitor visitor, String key, HttpSession session, @Nullable Integer section, int page) {
    Searches.Search search = Searches.of(session).get(key, visitor);
    Definition report = reports.require(visitor, search.report(), Right.VIEW);
    RowLinks all = RowLinks.of(visitor, reports, report.id());
    RowLinks links =
        Stream.of("suppress", "round").anyMatch(name -> "true".equals(search.options().get(name)))
            ? all.withoutFigures()
            : all;
    ModelAndView view = form(visitor, report, search.form());
    try {
      Reports.Result<List<ScreenSection>> result =
          inTurn(
              visitor,
              search,
              () ->
                  reports
                      .engine()
                      .read(
                          request(visitor, search),
                          document ->
                              sections(
                                  document,
                                  section,
                                  page,
                                  links,
                                  new Sorting(search.options(), true))));
      return view.addObject("key", key)
          .addObject("heading", result.heading())
          .addObject("exemption", Heading.EXEMPTION)
          .addObject("sections", result.value())
          .addObject("oneOfSeveral", section != null && report.sections().size() > 1);
    } catch (Failure failure) {
      if (failure.exitStatus() == Failure.SYSTEM) {
        throw failure;
      }
      view.setStatus(HttpStatus.BAD_REQUEST);
      return view.addObject("problem", "Rapporten kan ikke lages med dette utvalget.")
          .addObject("detail", failure.remark());
    }
  }

  /** Runs a report for a page that shows it in its own way. */
  public <T> Reports.Result<T> read(
      Visitor visitor, String report, Map<String, String> options, Function<Document, T> reader) {
    reports.require(visitor, report, Right.VIEW);
    Searches.Search search =
        new Searches.Search(visitor.grant().id(), report, options, Form.of(options));
    return inTurn(visitor, search, () -> reports.engine().read(request(visitor, search), reader));
  }

  /** The file is whole, and logged, before its first byte is sent. */
  void download(
      Visitor visitor, Searches.Search search, String extension, HttpServletResponse response)
      throws IOException {
    reports.require(visitor, search.report(), Right.DOWNLOAD);
    Format format =
        FORMATS.stream()
            .filter(each -> each.extension().equals(extension))
            .findFirst()
            .orElseThrow(Refusal::notFound);
    Path file = installation.scratch().newPath("." + extension);
    try {
      inTurn(visitor, search, () -> reports.engine().write(request(visitor, search), format, file));
      String name = search.report() + "-" + Oslo.today() + "." + extension;
      Downloads.send(
          response, name, format.mediaType(), Files.size(file), out -> Files.copy(file, out));
    } finally {
      Files.deleteIfExists(file);
    }
  }

  private static List<Format> downloads(Visitor visitor, Definition report) {
    return ReportAccess.right(visitor.grant(), report).includes(Right.DOWNLOAD)
        ? FORMATS
        : List.of();
  }

  private static ReportRequest request(Visitor visitor, Searches.Search search) {
    return new ReportRequest(search.report(), search.options(), visitor.access(), null);
  }

  private static List<ScreenSection> sections(
      Document document, @Nullable Integer only, int page, RowLinks links, Sorting sorting) {
    return IntStream.rangeClosed(1, document.sections().size())
        .filter(number -> only == null || only == number)
        .mapToObj(
            number ->
                ScreenSection.of(
                    number,
                    document.heading(),
                    document.sections().get(number - 1),
                    only == null ? 1 : page,
                    links,
                    sorting))
        .sorted(
            Comparator.comparing(
                shown ->
                    document.sections().get(shown.number() - 1).layout() != Section.Layout.AGENDA))
        .toList();
  }

  /** The engine logs what it makes; a search that it refuses is logged here. */
  private <T> T inTurn(Visitor visitor, Searches.Search search, Supplier<T> work) {
    turns.acquireUninterruptibly();
    try {
      return work.get();
    } catch (Failure failure) {
      if (failure.exitStatus() != Failure.SYSTEM) {
        new AuditLog(installation.store())
            .record(visitor.access(), "avslag", search.report(), search.options(), Map.of());
      }
      throw failure;
    } finally {
      turns.release();
    }
  }
}
