package no.helserapport.portal.officer;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import no.helserapport.account.Right;
import no.helserapport.account.Role;
import no.helserapport.batch.Installation;
import no.helserapport.portal.reports.ReportAccess;
import no.helserapport.portal.reports.RowLinks;
import no.helserapport.portal.reports.SearchResults;
import no.helserapport.portal.web.FlashNotices;
import no.helserapport.portal.web.ForRoles;
import no.helserapport.portal.web.Form;
import no.helserapport.portal.web.FormMistake;
import no.helserapport.portal.web.Refusal;
import no.helserapport.portal.web.Visitor;
import no.helserapport.report.Reports;
import no.helserapport.rules.FollowUp;
import no.helserapport.rules.Scope;
import no.helserapport.support.Failure;
import no.helserapport.support.Oslo;
import no.helserapport.support.Period;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.util.MultiValueMap;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import org.springframework.web.util.UriComponentsBuilder;

/** The officer's findings: a summary, the trend, and a work list to accept or hand out from. */
@Controller
@ForRoles(Role.REGISTRY)
@RequestMapping("/funn")
class FindingPages {
  private static final String OVERVIEW = "funnoversikt";

  /** The address holds these, none of which says anything about a patient. */
  private static final List<String> FILTERS = List.of("unit", "rule", "alvor", "godtatte");

  private final Installation installation;
  private final ReportAccess reports;
  private final SearchResults results;

  FindingPages(Installation installation, ReportAccess reports, SearchResults results) {
    this.installation = installation;
    this.reports = reports;
    this.results = results;
  }

  @GetMapping
  String show(
      Visitor visitor,
      @RequestParam MultiValueMap<String, String> fields,
      @RequestParam(defaultValue = "1") int side,
      Model model) {
    reports.require(visitor, Reports.FINDINGS, Right.VIEW);
    Form form = new Form(fields);
    Map<String, String> options = filters(visitor, form);
    String address = address(options);
    options.put("to", Period.LATEST.toString());
    RowLinks links = RowLinks.of(visitor, reports, OVERVIEW);
    try {
      model.addAttribute(
          "found",
          results
              .read(
                  visitor,
                  OVERVIEW,
                  options,
                  document -> FindingScreen.of(document, Math.max(1, side), links))
              .value());
    } catch (Failure failure) {
      throw asMistake(failure);
    }
    model.addAttribute("form", form);
    model.addAttribute("address", address + (address.contains("?") ? "&" : "?"));
    model.addAttribute("filters", FILTERS);
    return "findings";
  }

  @PostMapping
  String follow(
      Visitor visitor,
      @RequestParam MultiValueMap<String, String> fields,
      RedirectAttributes flash) {
    reports.require(visitor, Reports.FINDINGS, Right.VIEW);
    Form form = new Form(fields);
    return FlashNotices.after(
        flash,
        address(filters(visitor, form)),
        () -> {
          try {
            return act(visitor, form);
          } catch (Failure failure) {
            throw asMistake(failure);
          }
        });
  }

  private String act(Visitor visitor, Form form) {
    FollowUp followUp = new FollowUp(installation, visitor.access(), Oslo.now());
    FollowUp.Choice choice = choice(form);
    FollowUp.Note note = new FollowUp.Note(form.optional("ansvarlig"), form.optional("kommentar"));
    return switch (form.text("handling")) {
      case "godta" ->
          followUp.accept(
                  choice, form.text("begrunnelse"), form.date("til", "Godtatt til og med"), note)
              + " funn er godtatt.";
      case "gjenapne" -> followUp.reopen(choice, note) + " funn er åpnet igjen.";
      default -> "Lagret på " + followUp.annotate(choice, note) + " funn.";
    };
  }

  private static FollowUp.Choice choice(Form form) {
    String rule = form.optional("rule");
    String unit = form.optional("unit");
    if (rule != null && form.has("alle", "ja")) {
      return FollowUp.Choice.ofRule(
          rule, new Scope(Period.ALWAYS, unit == null ? null : List.of(unit), null));
    }
    List<String> keys = form.fields().getOrDefault("funn", List.of());
    if (keys.isEmpty()) {
      throw new FormMistake("Kryss av for minst ett funn.");
    }
    return FollowUp.Choice.ofKeys(keys);
  }

  private static Map<String, String> filters(Visitor visitor, Form form) {
    Map<String, String> options = new HashMap<>();
    FILTERS.stream()
        .filter(name -> form.optional(name) != null)
        .forEach(name -> options.put(name, form.text(name)));
    String unit = options.get("unit");
    if (unit != null && !visitor.hasHad(unit)) {
      throw Refusal.notFound();
    }
    return options;
  }

  private static String address(Map<String, String> filters) {
    UriComponentsBuilder address = UriComponentsBuilder.fromPath("/funn");
    FILTERS.stream()
        .filter(filters::containsKey)
        .forEach(name -> address.queryParam(name, "{" + name + "}"));
    return address.encode().buildAndExpand(filters).toUriString();
  }

  private static RuntimeException asMistake(Failure failure) {
    if (failure.exitStatus() == Failure.SYSTEM) {
      return failure;
    }
    String bokmal = failure.remark().bokmal();
    return new FormMistake(
        bokmal != null ? bokmal : "Gi driftsansvarlig denne meldingen: " + failure.getMessage());
  }
}
