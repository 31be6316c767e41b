package no.helserapport.portal.security;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Map;
import no.helserapport.account.Accounts;
import no.helserapport.account.Grant;
import no.helserapport.account.Logins;
import no.helserapport.account.NotAllowed;
import no.helserapport.account.Users;
import no.helserapport.audit.AuditLog;
import no.helserapport.batch.Installation;
import no.helserapport.portal.web.FlashNotices;
import no.helserapport.portal.web.ForRoles;
import no.helserapport.portal.web.FormMistake;
import no.helserapport.portal.web.Refusal;
import no.helserapport.portal.web.ServerLog;
import no.helserapport.portal.web.Visitor;
import no.helserapport.portal.web.WithoutLogin;
import no.helserapport.support.Failure;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.SessionAttribute;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Logging in, the visitor's own password, and the choice among their roles. */
@Controller
class AccountPages {
  static final String LOGIN = "/logg-inn";
  static final String EXTERNAL_LOGIN = "/logg-inn/ekstern";
  static final String PASSWORD = "/passord";

  private final Installation installation;
  private final IdentityProvider provider;
  private final Sessions sessions;
  private final Logins logins;
  private final AuditLog log;
  private final ServerLog messages;

  AccountPages(
      Installation installation,
      IdentityProvider provider,
      Sessions sessions,
      Logins logins,
      AuditLog log,
      ServerLog messages) {
    this.installation = installation;
    this.provider = provider;
    this.sessions = sessions;
    this.logins = logins;
    this.log = log;
    this.messages = messages;
  }

  @ForRoles
  @GetMapping("/")
  String home(Visitor visitor) {
    return "redirect:" + visitor.menu().get(0).path();
  }

  @WithoutLogin
  @GetMapping(LOGIN)
  String login(
      @RequestParam(defaultValue = "") String melding,
      @SessionAttribute(name = LoginOutcomes.LINK_CODE, required = false) @Nullable String linkCode,
      Model model) {
    model.addAttribute("linkCode", linkCode);
    LoginNotice.of(melding)
        .ifPresent(
            notice -> model.addAttribute(notice.isProblem() ? "problem" : "notice", notice.text()));
    model.addAttribute("passwords", provider.allowsPasswords());
    model.addAttribute("provider", provider.isConfigured() ? provider.label() : null);
    return "login";
  }

  @WithoutLogin
  @GetMapping(EXTERNAL_LOGIN)
  String externalLogin() {
    if (!provider.isConfigured()) {
      throw Refusal.notFound();
    }
    try {
      provider.client();
      return "redirect:" + SecurityConfiguration.AUTHORIZATION + "/" + IdentityProvider.ID;
    } catch (RuntimeException e) {
      messages
          .lines()
          .accept(
              "The provider at portal.oidc.issuer did not give its configuration: "
                  + Failure.of(e).getMessage());
      return "redirect:" + LoginNotice.PROVIDER.address();
    }
  }

  @ForRoles
  @GetMapping(PASSWORD)
  String password() {
    return "password";
  }

  @ForRoles
  @PostMapping(PASSWORD)
  String changePassword(
      Visitor visitor,
      @RequestParam(defaultValue = "") String gammelt,
      @RequestParam(defaultValue = "") String nytt,
      @RequestParam(defaultValue = "") String gjentatt,
      HttpServletRequest request,
      RedirectAttributes flash) {
    String username = visitor.user().username();
    try {
      if (!nytt.equals(gjentatt) || nytt.equals(gammelt)) {
        throw new FormMistake(
            "Skriv det nye passordet likt begge steder. Det kan ikke være det samme som det gamle.");
      }
      if (!logins.verify(username, gammelt)) {
        log.record(
            visitor.access(),
            "avslag",
            "POST " + PASSWORD,
            Map.of("grunn", "feil passord"),
            Map.of());
        throw new FormMistake("Det nåværende passordet er feil.");
      }
      new Accounts(installation, visitor.access())
          .setPassword(username, new Accounts.Secret(nytt, false));
    } catch (FormMistake | NotAllowed e) {
      flash.addFlashAttribute("problem", FlashNotices.text(e));
      return "redirect:" + PASSWORD;
    }
    request.changeSessionId();
    sessions.continueAs(
        request, new Users(installation.store().jdbc()).get(username), visitor.grant());
    flash.addFlashAttribute("notice", "Passordet er byttet.");
    return home(visitor);
  }

  @ForRoles
  @PostMapping("/rolle")
  String chooseGrant(Visitor visitor, @RequestParam long tildeling, HttpServletRequest request) {
    Grant chosen =
        visitor.user().currentGrants().stream()
            .filter(grant -> grant.id() == tildeling)
            .findFirst()
            .orElseThrow(Refusal::notFound);
    log.record(chosen.access(), "rollebytte", "", Map.of(), Map.of());
    sessions.continueAs(request, visitor.user(), chosen);
    return "redirect:/";
  }
}
