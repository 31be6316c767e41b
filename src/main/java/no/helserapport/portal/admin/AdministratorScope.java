package no.helserapport.portal.admin;

import java.util.List;
import java.util.Optional;
import no.helserapport.account.Accounts;
import no.helserapport.account.Grant;
import no.helserapport.account.Role;
import no.helserapport.account.Terms;
import no.helserapport.account.User;
import no.helserapport.account.Users;
import no.helserapport.portal.web.Form;
import no.helserapport.portal.web.FormMistake;
import no.helserapport.portal.web.Refusal;
import no.helserapport.portal.web.Visitor;

/** What one administrator may do: manage others, and only within their own unit subtree. */
record AdministratorScope(Visitor administrator, Users users) {

  List<User> visibleUsers() {
    return users.all().stream().filter(this::sees).toList();
  }

  User visibleUser(String username) {
    return Optional.of(username)
        .filter(Accounts::isUsername)
        .flatMap(users::find)
        .filter(this::sees)
        .orElseThrow(Refusal::notFound);
  }

  public List<Grant> visibleGrants(User user) {
    return user.grants().stream().filter(this::covers).toList();
  }

  /** One who could change their own grants could give themselves the patients. */
  public boolean mayGrant(User user) {
    return !user.username().equals(administrator.user().username());
  }

  /** Whoever sets a password can use all the account's grants, so all must be theirs to give. */
  public boolean mayChangeAccount(User user) {
    return mayGrant(user) && user.currentGrants().stream().allMatch(this::covers);
  }

  User userToGrant(String username) {
    User user = visibleUser(username);
    if (!mayGrant(user)) {
      throw Refusal.forbidden(
          "Du kan ikke endre din egen tilgang. Be en annen administrator om det.");
    }
    return user;
  }

  User accountToChange(String username) {
    User user = userToGrant(username);
    if (!mayChangeAccount(user)) {
      throw Refusal.forbidden("Brukeren har også roller utenfor enhetene dine.");
    }
    return user;
  }

  Grant grantToChange(String username, long id) {
    return userToGrant(username).grant(id).filter(this::covers).orElseThrow(Refusal::notFound);
  }

  Terms terms(Form form) {
    Role role = Role.of(form.text("rolle")).orElseThrow(() -> new FormMistake("Velg en rolle."));
    String unit = form.optional("enhet");
    if (!administrator.covers(unit)) {
      throw Refusal.forbidden("Du kan bare gi roller på dine egne enheter.");
    }
    List<String> patients = form.words("pasienter");
    return new Terms(
        role, unit, form.date("sluttdato", "Sluttdato"), patients.isEmpty() ? null : patients);
  }

  private boolean sees(User user) {
    return user.grants().stream().anyMatch(this::covers);
  }

  private boolean covers(Grant grant) {
    return administrator.covers(grant.terms().unit());
  }
}
