package no.helserapport.portal.web;

import java.util.function.Supplier;
import no.helserapport.account.NotAllowed;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Tells the user, on the page after a form, what came of it. */
public final class FlashNotices {
  private FlashNotices() {}

  /** Does the work, which gives its own word of success, and goes on to the page. */
  public static String after(RedirectAttributes flash, String page, Supplier<String> work) {
    try {
      flash.addFlashAttribute("notice", work.get());
    } catch (FormMistake | NotAllowed e) {
      flash.addFlashAttribute("problem", text(e));
    }
    return "redirect:" + page;
  }

  public static String text(RuntimeException problem) {
    return problem instanceof NotAllowed rule
        ? rule.bokmal()
        : String.valueOf(problem.getMessage());
  }
}
