package no.helserapport.portal.admin;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import no.helserapport.account.Grant;
import no.helserapport.account.Grants;
import no.helserapport.account.Right;
import no.helserapport.account.Role;
import no.helserapport.account.Users;
import no.helserapport.portal.reports.ReportAccess;
import no.helserapport.portal.reports.ReportGroup;
import no.helserapport.portal.web.FlashNotices;
import no.helserapport.portal.web.ForRoles;
import no.helserapport.portal.web.Form;
import no.helserapport.portal.web.Visitor;
import no.helserapport.report.definition.Definition;
import no.helserapport.store.Store;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.util.MultiValueMap;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/**
 * The administrator's page for one grant's rights, report by report (K7.197, K7.200, PL7.33-34).
 */
@Controller
@ForRoles(Role.ADMINISTRATOR)
@RequestMapping("/brukere/{bruker}/roller/{tildeling}")
class RightsPages {
  private final Store store;
  private final Users users;
  private final ReportAccess reports;

  /** A report with the role's own right to it, and those that the grant can be given. */
  record Entry(Definition report, Right own, Right held, List<Right> possible) {}

  RightsPages(Store store, Users users, ReportAccess reports) {
    this.store = store;
    this.users = users;
    this.reports = reports;
  }

  @GetMapping
  String show(
      Visitor visitor, @PathVariable String bruker, @PathVariable long tildeling, Model model) {
    Grant grant = new AdministratorScope(visitor, users).grantToChange(bruker, tildeling);
    model.addAttribute("grant", grant).addAttribute("entries", entries(grant));
    return "rights";
  }

  @PostMapping
  String save(
      Visitor visitor,
      @PathVariable String bruker,
      @PathVariable long tildeling,
      @RequestParam MultiValueMap<String, String> fields,
      RedirectAttributes flash) {
    Grant grant = new AdministratorScope(visitor, users).grantToChange(bruker, tildeling);
    Grants grants = new Grants(store, visitor.access());
    Form form = new Form(fields);
    for (Entry entry : entries(grant)) {
      entry.possible().stream()
          .filter(
              right -> right != entry.held() && right.word().equals(form.text(entry.report().id())))
          .forEach(
              right ->
                  grants.override(grant, entry.report().id(), right == entry.own() ? null : right));
    }
    return FlashNotices.after(flash, "/brukere/" + grant.user(), () -> "Rettighetene er lagret.");
  }

  @PostMapping("/eksakt")
  String markExact(
      Visitor visitor,
      @PathVariable String bruker,
      @PathVariable long tildeling,
      @RequestParam MultiValueMap<String, String> fields,
      RedirectAttributes flash) {
    Grant grant = new AdministratorScope(visitor, users).grantToChange(bruker, tildeling);
    Form form = new Form(fields);
    boolean exact = form.has("tall", "eksakte");
    return FlashNotices.after(
        flash,
        "/brukere/" + grant.user(),
        () -> {
          new Grants(store, visitor.access())
              .markExact(grant, exact ? form.text("begrunnelse") : null);
          return exact ? "Lederen får nå eksakte tall." : "Lederen får nå avrundede tall.";
        });
  }

  private List<Entry> entries(Grant grant) {
    return ReportGroup.of(reports.all()).stream()
        .flatMap(group -> group.reports().stream())
        .map(report -> entry(grant, report))
        .filter(entry -> entry.possible().size() > 1)
        .toList();
  }

  private static Entry entry(Grant grant, Definition report) {
    List<Right> possible =
        Arrays.stream(Right.values())
            .filter(
                right ->
                    ReportAccess.right(grant.with(Map.of(report.id(), right)), report) == right)
            .toList();
    return new Entry(
        report,
        ReportAccess.right(grant.with(Map.of()), report),
        ReportAccess.right(grant, report),
        possible);
  }
}
