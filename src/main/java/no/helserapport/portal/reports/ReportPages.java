package no.helserapport.portal.reports;

import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.util.Map;
import no.helserapport.account.Right;
import no.helserapport.account.Role;
import no.helserapport.portal.web.ForRoles;
import no.helserapport.portal.web.Form;
import no.helserapport.portal.web.FormMistake;
import no.helserapport.portal.web.MenuReports;
import no.helserapport.portal.web.Refusal;
import no.helserapport.portal.web.Visitor;
import no.helserapport.render.Format;
import no.helserapport.report.definition.Definition;
import no.helserapport.support.Period;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.util.MultiValueMap;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** Every report from one page (PL8.32), on screen or as a file (PL8.35). */
@ForRoles
@Controller
class ReportPages {
  private final ReportAccess reports;
  private final SearchResults results;
  private final RelevantReports relevance;

  ReportPages(ReportAccess reports, SearchResults results, RelevantReports relevance) {
    this.reports = reports;
    this.results = results;
    this.relevance = relevance;
  }

  @GetMapping("/rapporter")
  String list(Visitor visitor, Model model) {
    model.addAttribute(
        "groups", ReportGroup.of(relevance.offered(visitor, reports.runnable(visitor))));
    return "reports";
  }

  @GetMapping("/rapporter/{rapport}")
  ModelAndView form(Visitor visitor, @PathVariable String rapport) {
    Definition report = reports.require(visitor, rapport, Right.VIEW);
    return results.form(visitor, report, ReportForm.initial(report));
  }

  @PostMapping("/rapporter/{rapport}")
  ModelAndView search(
      Visitor visitor,
      @PathVariable String rapport,
      @RequestParam MultiValueMap<String, String> fields,
      HttpSession session) {
    Definition report = reports.require(visitor, rapport, Right.VIEW);
    Form form = new Form(fields);
    try {
      String file =
          SearchResults.FORMATS.stream()
              .map(Format::extension)
              .filter(form.text("format")::equals)
              .map(extension -> "/" + extension)
              .findFirst()
              .orElse("");
      return new ModelAndView(
          "redirect:/resultater/" + results.begin(visitor, report, form, session) + file);
    } catch (FormMistake mistake) {
      ModelAndView again =
          results.form(visitor, report, form).addObject("problem", mistake.getMessage());
      again.setStatus(HttpStatus.BAD_REQUEST);
      return again;
    }
  }

  /**
   * Opens a figure, or the decision or the patient of a row, whatever period the row was found in.
   */
  @ForRoles({Role.REGISTRY, Role.COMMISSION, Role.CASEWORKER})
  @PostMapping("/apne")
  String open(
      Visitor visitor, @RequestParam MultiValueMap<String, String> fields, HttpSession session) {
    Form row = new Form(fields);
    if (row.optional("tall") != null) {
      return "redirect:/resultater/"
          + results.vary(visitor, row.text("sok"), RowLinks.opening(row.text("tall")), session);
    }
    boolean decision = row.optional("vedtak") != null;
    if (!decision && row.optional("pasient") == null) {
      throw Refusal.notFound();
    }
    String id =
        decision
            ? RowLinks.DECISION
            : RowLinks.patientReport(visitor, reports).orElse(MenuReports.TIMELINE);
    Form form =
        Form.of(
            decision
                ? Map.of("vedtak", row.text("vedtak"), "to", Period.LATEST.toString())
                : Map.of("patient", row.text("pasient")));
    return "redirect:/resultater/"
        + results.begin(visitor, reports.require(visitor, id, Right.VIEW), form, session);
  }

  @GetMapping("/resultater/{sok}")
  ModelAndView show(
      Visitor visitor,
      @PathVariable String sok,
      @RequestParam(required = false) @Nullable Integer del,
      @RequestParam(defaultValue = "1") int side,
      @RequestParam(required = false) @Nullable String sorter,
      @RequestParam(defaultValue = "") String tabell,
      HttpSession session) {
    if (sorter != null) {
      if (!(sorter + tabell).matches("[\\p{L}\\d_:-]{1,200}")) {
        throw Refusal.notFound();
      }
      String sorted = results.vary(visitor, sok, Map.of("sort", sorter, "part", tabell), session);
      return new ModelAndView(
          "redirect:/resultater/" + sorted + (del == null ? "" : "?del=" + del));
    }
    return results.screen(visitor, sok, session, del, Math.max(1, side));
  }

  @GetMapping("/resultater/{sok}/{format}")
  void download(
      Visitor visitor,
      @PathVariable String sok,
      @PathVariable String format,
      HttpSession session,
      HttpServletResponse response)
      throws IOException {
    results.download(visitor, Searches.of(session).get(sok, visitor), format, response);
  }
}
