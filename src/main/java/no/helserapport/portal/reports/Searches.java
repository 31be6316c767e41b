package no.helserapport.portal.reports;

import jakarta.servlet.http.HttpSession;
import java.security.SecureRandom;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import no.helserapport.portal.web.Form;
import no.helserapport.portal.web.Refusal;
import no.helserapport.portal.web.Visitor;
import org.springframework.web.util.WebUtils;

/**
 * The searches of one session. An address holds only a search's random key, so nothing that was
 * typed, and no id from a record, reaches a browser's history or a proxy's log.
 */
final class Searches {
  private static final int KEPT = 200;

  private final Map<String, Search> byKey = new LinkedHashMap<>();

  /** A report with the engine's options, and the form that would give them again. */
  record Search(long grant, String report, Map<String, String> options, Form form) {}

  static Searches of(HttpSession session) {
    synchronized (WebUtils.getSessionMutex(session)) {
      if (session.getAttribute("searches") instanceof Searches existing) {
        return existing;
      }
      Searches searches = new Searches();
      session.setAttribute("searches", searches);
      return searches;
    }
  }

  synchronized String add(Search search) {
    // Letters only, so that no key can be taken for a person number.
    String key =
        new SecureRandom()
            .ints(16, 'a', 'z' + 1)
            .mapToObj(Character::toString)
            .collect(Collectors.joining());
    byKey.put(key, search);
    if (byKey.size() > KEPT) {
      byKey.remove(byKey.keySet().iterator().next());
    }
    return key;
  }

  /** A search made under another grant is not the visitor's now. */
  synchronized Search get(String key, Visitor visitor) {
    Search search = byKey.get(key);
    if (search == null || search.grant() != visitor.grant().id()) {
      throw Refusal.notFound();
    }
    return search;
  }
}
