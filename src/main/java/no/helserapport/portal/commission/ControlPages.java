package no.helserapport.portal.commission;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import no.helserapport.account.Role;
import no.helserapport.batch.Installation;
import no.helserapport.commission.Marks;
import no.helserapport.document.Rows;
import no.helserapport.document.Section;
import no.helserapport.portal.reports.ScreenSection;
import no.helserapport.portal.reports.SearchResults;
import no.helserapport.portal.web.ForRoles;
import no.helserapport.portal.web.Form;
import no.helserapport.portal.web.FormMistake;
import no.helserapport.portal.web.Visitor;
import no.helserapport.support.Oslo;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.util.MultiValueMap;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Where the commission marks checkpoints as dealt with and decisions as controlled (§ 47). */
@ForRoles(Role.COMMISSION)
@Controller
class ControlPages {
  private static final String PATH = "/kommisjon/kontroll";
  private static final int LONGEST_NOTE = 2000;

  /** One page of a list. */
  record Shown(List<ControlList.Entry> entries, List<String> warnings, boolean more) {}

  private final SearchResults results;
  private final Marks marks;

  ControlPages(SearchResults results, Installation installation) {
    this.results = results;
    this.marks = new Marks(installation.store());
  }

  @GetMapping(PATH)
  ModelAndView show(Visitor visitor, @RequestParam MultiValueMap<String, String> fields) {
    Form form = new Form(fields);
    return page(form, read(visitor, form));
  }

  /** The list is read again, so only what the visitor may see, as it now stands, can be marked. */
  @PostMapping(PATH)
  ModelAndView mark(
      Visitor visitor,
      @RequestParam MultiValueMap<String, String> fields,
      RedirectAttributes flash) {
    Form form = new Form(fields);
    Shown shown = read(visitor, form);
    try {
      flash.addFlashAttribute("notice", apply(visitor, form, ticked(form, shown)));
    } catch (FormMistake mistake) {
      ModelAndView again = page(form, shown).addObject("problem", mistake.getMessage());
      again.setStatus(HttpStatus.BAD_REQUEST);
      return again;
    }
    return new ModelAndView("redirect:" + address(form));
  }

  private String apply(Visitor visitor, Form form, List<Marks.Matter> matters) {
    if (showsMarked(form)) {
      marks.withdraw(visitor.access(), matters);
      return matters.size() + " er åpnet igjen.";
    }
    LocalDate day = form.date("dato", "Dato");
    if (day == null || day.isAfter(Oslo.today())) {
      throw new FormMistake("Oppgi datoen for kontrollen. Den kan ikke være fram i tid.");
    }
    if (form.text("notat").length() > LONGEST_NOTE) {
      throw new FormMistake("Notatet kan ha høyst " + LONGEST_NOTE + " tegn.");
    }
    marks.add(visitor.access(), matters, day, form.optional("notat"));
    return matters.size() + " er merket som " + ControlList.of(form).done() + ".";
  }

  private static List<Marks.Matter> ticked(Form form, Shown shown) {
    Set<String> tokens = Set.copyOf(form.words("sak"));
    List<Marks.Matter> matters =
        shown.entries().stream()
            .filter(entry -> tokens.contains(entry.token()))
            .map(ControlList.Entry::matter)
            .distinct()
            .toList();
    if (tokens.isEmpty()) {
      throw new FormMistake("Kryss av for minst én rad.");
    }
    if (matters.size() < tokens.size()) {
      throw new FormMistake(
          "Noe av det du krysset av for, er endret i mellomtiden. Ingenting er lagret; se over listen på nytt.");
    }
    return matters;
  }

  private Shown read(Visitor visitor, Form form) {
    ControlList list = ControlList.of(form);
    Map<String, String> options = list.options(showsMarked(form));
    return results
        .read(
            visitor,
            list.report(),
            options,
            document -> {
              Section section = document.sections().get(0);
              int size = ScreenSection.PAGE_SIZE;
              Rows.Page page = section.rows().page((number(form) - 1L) * size, size);
              return new Shown(
                  page.rows().stream().map(row -> list.entry(section, row)).toList(),
                  document.heading().warnings(),
                  page.more());
            })
        .value();
  }

  private ModelAndView page(Form form, Shown shown) {
    return new ModelAndView("control")
        .addObject("lists", ControlList.values())
        .addObject("list", ControlList.of(form))
        .addObject("marked", showsMarked(form))
        .addObject("address", address(form))
        .addObject("number", number(form))
        .addObject("form", form)
        .addObject("shown", shown)
        .addObject(
            "marks", marks.on(shown.entries().stream().map(ControlList.Entry::matter).toList()));
  }

  private static String address(Form form) {
    return PATH
        + "?liste="
        + ControlList.of(form).word()
        + (showsMarked(form) ? "&vis=merket" : "");
  }

  private static boolean showsMarked(Form form) {
    return form.has("vis", "merket");
  }

  private static int number(Form form) {
    return form.text("side").matches("[1-9]\\d{0,5}") ? Integer.parseInt(form.text("side")) : 1;
  }
}
