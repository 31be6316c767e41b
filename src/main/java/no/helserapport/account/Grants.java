package no.helserapport.account;

import java.util.List;
import java.util.Map;
import no.helserapport.audit.AuditLog;
import no.helserapport.store.Access;
import no.helserapport.store.Store;
import no.helserapport.store.Transaction;
import no.helserapport.support.Oslo;
import org.jspecify.annotations.Nullable;

/** Gives and takes roles on behalf of one user, within the rules, and logs each change. */
public final class Grants {
  /** Held by every change, so that two at once cannot together break a rule. */
  static final String LOCK = "accounts";

  private final Store store;
  private final Access actor;

  public Grants(Store store, Access actor) {
    this.store = store;
    this.actor = actor;
  }

  public long add(String username, Terms terms) {
    try (Transaction transaction = store.begin()) {
      transaction.lock(LOCK);
      long id = insert(transaction, username, terms);
      log("rolle tildelt", username, terms.criteria());
      transaction.commit();
      return id;
    }
  }

  /** Ends the grant at once. It stays as an expired one, which shows what the user has had. */
  public void revoke(Grant grant) {
    log("rolle fjernet", grant.user(), grant.terms().criteria());
    store
        .jdbc()
        .sql("update ops.tildeling set til_dato = least(til_dato, ?) where id = ?")
        .params(Oslo.today().minusDays(1), grant.id())
        .update();
  }

  /** Sets a grant's right to one report; null gives back the role's own. */
  public void override(Grant grant, String report, @Nullable Right right) {
    Map<String, String> criteria = grant.terms().criteria();
    criteria.put("rapport", report);
    criteria.put("rett", right == null ? "Som rollen" : right.label());
    log("rett endret", grant.user(), criteria);
    if (right == null) {
      store
          .jdbc()
          .sql("delete from ops.rapportrett where tildeling_id = ? and rapport = ?")
          .params(grant.id(), report)
          .update();
      return;
    }
    store
        .jdbc()
        .sql(
            "insert into ops.rapportrett values (?, ?, ?) on conflict (tildeling_id, rapport) do update set rett = excluded.rett")
        .params(grant.id(), report, right.word())
        .update();
  }

  /** Gives a leader's grant exact figures, for this reason; null gives back rounded ones. */
  public void markExact(Grant grant, @Nullable String reason) {
    if (grant.role() != Role.LEADER) {
      throw new NotAllowed(
          "Only a leader's grant can be marked as exact",
          "Bare en leder kan få eksakte tall på denne måten.");
    }
    if (reason != null && reason.isBlank()) {
      throw new NotAllowed("Exact figures need a reason", "Eksakte tall må ha en begrunnelse.");
    }
    Map<String, String> criteria = grant.terms().criteria();
    if (reason != null) {
      criteria.put("grunn", reason);
    }
    log(reason == null ? "eksakte tall fjernet" : "eksakte tall gitt", grant.user(), criteria);
    store
        .jdbc()
        .sql("update ops.tildeling set eksakt_fordi = ? where id = ?")
        .param(reason)
        .param(grant.id())
        .update();
  }

  static long insert(Transaction transaction, String username, Terms terms) {
    check(terms);
    requireCompatible(new Users(transaction.jdbc()).get(username), terms);
    String unit = terms.unit();
    String known = "select exists (select from store.enhet where id = ? and status is null)";
    if (unit != null && !transaction.jdbc().sql(known).param(unit).query(Boolean.class).single()) {
      throw new NotAllowed(
          "There is no unit " + unit + "; import the table enhet first", "Enheten finnes ikke.");
    }
    List<String> patients = terms.patients();
    return transaction
        .jdbc()
        .sql(
            "insert into ops.tildeling (brukernavn, rolle, enhet_id, til_dato, pasienter) values (?, ?, ?, ?, ?::text[]) returning id")
        .params(username, terms.role().word())
        .param(unit)
        .param(terms.until())
        .param(patients == null ? null : patients.toArray(String[]::new))
        .query(Long.class)
        .single();
  }

  private static void check(Terms terms) {
    boolean commission = terms.role() == Role.COMMISSION;
    if (commission && terms.until() == null) {
      throw new NotAllowed(
          "A commission user's grant must have an end date; give --until",
          "En kontrollkommisjonsbruker må ha en sluttdato.");
    }
    if (!terms.holdsOn(Oslo.today())) {
      throw new NotAllowed("The end date has passed", "Sluttdatoen er passert.");
    }
    if (terms.patients() != null && !commission) {
      throw new NotAllowed(
          "Only a commission user's grant can be limited to named patients",
          "Bare en kontrollkommisjonsbruker kan avgrenses til navngitte pasienter.");
    }
  }

  /** An expired grant never comes back, so only those that hold today can conflict. */
  private static void requireCompatible(User user, Terms terms) {
    for (Grant held : user.currentGrants()) {
      if ((held.role() == Role.COMMISSION) != (terms.role() == Role.COMMISSION)) {
        throw new NotAllowed(
            "The commission role cannot be combined with another role",
            "Rollen kontrollkommisjonsbruker kan ikke kombineres med andre roller.");
      }
      if (held.terms().equals(terms)) {
        throw new NotAllowed(
            "The user already has that grant", "Brukeren har allerede denne rollen.");
      }
    }
  }

  private void log(String action, String username, Map<String, String> criteria) {
    new AuditLog(store).record(actor, action, username, criteria, Map.of());
  }
}
