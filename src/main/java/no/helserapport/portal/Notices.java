package no.helserapport.portal;

import java.util.function.Supplier;
import no.helserapport.account.NotAllowed;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Tells the user, on the page after a form, what came of it. */
final class Notices {
  private Notices() {}

  /** Does the work, which gives its own word of success, and goes on to the page. */
  static String after(RedirectAttributes flash, String page, Supplier<String> work) {
    try {
      flash.addFlashAttribute("notice", work.get());
    } catch (Mistake | NotAllowed e) {
      flash.addFlashAttribute("problem", text(e));
    }
    return "redirect:" + page;
  }

  static String text(RuntimeException problem) {
    return problem instanceof NotAllowed rule
        ? rule.bokmal()
        : String.valueOf(problem.getMessage());
  }
}
