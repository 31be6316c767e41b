package no.helserapport.portal.reports;

import jakarta.servlet.http.HttpSession;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import no.helserapport.account.Right;
import no.helserapport.account.Role;
import no.helserapport.portal.web.ForRoles;
import no.helserapport.portal.web.Form;
import no.helserapport.portal.web.MenuReports;
import no.helserapport.portal.web.Visitor;
import no.helserapport.report.definition.Definition;
import no.helserapport.support.Oslo;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.servlet.ModelAndView;

/** The menu's short cuts to the reports that each role uses most. */
@Controller
class ShortcutPages {

  private static final List<String> PROTOCOLS =
      List.of(
          "tvangsmidler-protokoll",
          "skjerming-protokoll",
          "tvangsbehandling-protokoll",
          "tvangsmedisinering",
          "vedtak",
          "klager",
          "gjennomfort-tvang",
          "innlagt-uten-samtykke",
          "dokumentkontroll",
          "kommisjonens-arsrapport",
          "kontrollkommisjon");

  private final ReportAccess reports;
  private final SearchResults results;
  private final StoredFilePages files;

  ShortcutPages(ReportAccess reports, SearchResults results, StoredFilePages files) {
    this.reports = reports;
    this.results = results;
    this.files = files;
  }

  @ForRoles(Role.COMMISSION)
  @GetMapping("/kommisjon")
  String commission(Visitor visitor, Model model) {
    LocalDate today = Oslo.today();
    model.addAttribute(
        "form",
        Form.of(
            Map.of(
                "from",
                today.minusMonths(1).withDayOfMonth(1).toString(),
                "to",
                today.toString())));
    model.addAttribute(
        "protocols",
        PROTOCOLS.stream()
            .filter(id -> reports.allows(visitor, id, Right.VIEW))
            .map(id -> reports.require(visitor, id, Right.VIEW))
            .toList());
    model.addAttribute("files", files.available(visitor).stream().limit(5).toList());
    return "commission";
  }

  @ForRoles(Role.COMMISSION)
  @GetMapping("/kontrollpunkter")
  ModelAndView checkpoints(Visitor visitor, HttpSession session) {
    return open(visitor, MenuReports.CHECKPOINTS, session);
  }

  @ForRoles({Role.COMMISSION, Role.CASEWORKER})
  @GetMapping("/pasienter")
  ModelAndView patients(Visitor visitor) {
    return results.form(
        visitor, reports.require(visitor, MenuReports.PATIENTS, Right.VIEW), Form.of(Map.of()));
  }

  private ModelAndView open(Visitor visitor, String id, HttpSession session) {
    Definition report = reports.require(visitor, id, Right.VIEW);
    return results.screen(
        visitor,
        results.begin(visitor, report, ReportForm.initial(report), session),
        session,
        null,
        1);
  }
}
