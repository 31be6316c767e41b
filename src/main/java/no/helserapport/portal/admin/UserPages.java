package no.helserapport.portal.admin;

import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import no.helserapport.account.Accounts;
import no.helserapport.account.Grant;
import no.helserapport.account.Grants;
import no.helserapport.account.NotAllowed;
import no.helserapport.account.Role;
import no.helserapport.account.User;
import no.helserapport.account.Users;
import no.helserapport.batch.Installation;
import no.helserapport.portal.security.IdentityProvider;
import no.helserapport.portal.web.FlashNotices;
import no.helserapport.portal.web.ForRoles;
import no.helserapport.portal.web.Form;
import no.helserapport.portal.web.FormMistake;
import no.helserapport.portal.web.Visitor;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.util.MultiValueMap;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** The administrator's pages for accounts and their grants. */
@Controller
@ForRoles(Role.ADMINISTRATOR)
@RequestMapping("/brukere")
class UserPages {
  private final Installation installation;
  private final Users users;
  private final IdentityProvider provider;

  UserPages(Installation installation, Users users, IdentityProvider provider) {
    this.installation = installation;
    this.users = users;
    this.provider = provider;
  }

  @GetMapping
  String list(Visitor visitor, Model model) {
    model.addAttribute("users", common(visitor, model).visibleUsers());
    return "users";
  }

  @PostMapping
  String create(
      Visitor visitor,
      @RequestParam MultiValueMap<String, String> fields,
      RedirectAttributes flash) {
    Form form = new Form(fields);
    String username = form.text("brukernavn").toLowerCase(Locale.ROOT);
    String externalId = form.optional("ekstern");
    Accounts.Secret secret = externalId == null ? Accounts.Secret.generated() : null;
    try {
      accounts(visitor)
          .create(username, form.text("navn"), secret, externalId, rules(visitor).terms(form));
    } catch (FormMistake | NotAllowed e) {
      flash.addFlashAttribute("problem", FlashNotices.text(e)).addFlashAttribute("form", form);
      return "redirect:/brukere";
    }
    flash.addFlashAttribute("notice", "Brukeren er opprettet.");
    flash.addFlashAttribute("password", secret == null ? null : secret.password());
    return "redirect:/brukere/" + username;
  }

  @GetMapping("/{bruker}")
  String show(Visitor visitor, @PathVariable String bruker, Model model) {
    model.addAttribute("user", common(visitor, model).visibleUser(bruker));
    return "user";
  }

  @PostMapping("/{bruker}/passord")
  String resetPassword(Visitor visitor, @PathVariable String bruker, RedirectAttributes flash) {
    Accounts.Secret secret = Accounts.Secret.generated();
    return change(
        rules(visitor).accountToChange(bruker),
        flash,
        name -> {
          accounts(visitor).setPassword(name, secret);
          flash.addFlashAttribute("password", secret.password());
        },
        "Brukeren har fått nytt passord og er logget ut.");
  }

  @PostMapping("/{bruker}/status")
  String setStatus(
      Visitor visitor,
      @PathVariable String bruker,
      @RequestParam boolean aktiv,
      RedirectAttributes flash) {
    return change(
        rules(visitor).accountToChange(bruker),
        flash,
        name -> accounts(visitor).setDisabled(name, !aktiv),
        aktiv ? "Kontoen er aktivert." : "Kontoen er deaktivert, og brukeren er logget ut.");
  }

  @PostMapping("/{bruker}/ekstern")
  String link(
      Visitor visitor,
      @PathVariable String bruker,
      @RequestParam MultiValueMap<String, String> fields,
      RedirectAttributes flash) {
    return change(
        rules(visitor).accountToChange(bruker),
        flash,
        name -> accounts(visitor).link(name, new Form(fields).optional("ekstern")),
        "Den eksterne identiteten er endret.");
  }

  @PostMapping("/{bruker}/roller")
  String grant(
      Visitor visitor,
      @PathVariable String bruker,
      @RequestParam MultiValueMap<String, String> fields,
      RedirectAttributes flash) {
    return change(
        rules(visitor).userToGrant(bruker),
        flash,
        name -> grants(visitor).add(name, rules(visitor).terms(new Form(fields))),
        "Rollen er tildelt.");
  }

  @PostMapping("/{bruker}/roller/{tildeling}/avslutt")
  String revoke(
      Visitor visitor,
      @PathVariable String bruker,
      @PathVariable long tildeling,
      RedirectAttributes flash) {
    Grant grant = rules(visitor).grantToChange(bruker, tildeling);
    return FlashNotices.after(
        flash,
        "/brukere/" + grant.user(),
        () -> {
          grants(visitor).revoke(grant);
          return "Rollen er avsluttet.";
        });
  }

  private AdministratorScope common(Visitor visitor, Model model) {
    AdministratorScope rules = rules(visitor);
    model
        .addAttribute("rules", rules)
        .addAttribute("roles", Role.values())
        .addAttribute("external", provider.isConfigured());
    model.asMap().putIfAbsent("form", Form.of(Map.of()));
    return rules;
  }

  /** Does the work on the user's name, and goes back to their page with what came of it. */
  private static String change(
      User user, RedirectAttributes flash, Consumer<String> work, String success) {
    return FlashNotices.after(
        flash,
        "/brukere/" + user.username(),
        () -> {
          work.accept(user.username());
          return success;
        });
  }

  private AdministratorScope rules(Visitor visitor) {
    return new AdministratorScope(visitor, users);
  }

  private Accounts accounts(Visitor visitor) {
    return new Accounts(installation, visitor.access());
  }

  private Grants grants(Visitor visitor) {
    return new Grants(installation.store(), visitor.access());
  }
}
