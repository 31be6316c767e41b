package no.helserapport.rules;

import java.sql.SQLException;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import no.helserapport.audit.AuditLog;
import no.helserapport.batch.Installation;
import no.helserapport.store.Access;
import no.helserapport.store.Snapshot;
import no.helserapport.store.Transaction;
import no.helserapport.support.Failure;
import no.helserapport.support.Masking;
import no.helserapport.support.Remark;
import no.helserapport.support.Sql;
import org.jspecify.annotations.Nullable;

/**
 * What an officer does about findings. The rules are run anew, so only a present one is touched.
 */
public final class FollowUp {
  private static final int LONGEST_TEXT = 1000;

  private static final String CHOSEN =
      """
      select distinct on (regel, tabell, funn_id)
        regel, tabell, funn_id, pasient_id, alvor, avtrykk, %s as valg
      from funn where %s
      """;

  private static final String ENSURE =
      """
      insert into ops.funnbehandling (regel, tabell, rad_id, pasient_id)
      select regel, tabell, rad_id, pasient_id from valgt v
      where not exists (select from ops.slettet s where (s.tabell, s.id) = (v.tabell, split_part(v.rad_id, chr(31), 1)))
      on conflict do nothing
      """;

  private static final String UPDATE =
      """
      update ops.funnbehandling b set %s from valgt v
      where (b.regel, b.tabell, b.rad_id) = (v.regel, v.tabell, v.rad_id)
      """;

  private final Installation installation;
  private final Access access;
  private final OffsetDateTime now;

  /**
   * Some findings.
   *
   * @param by the expression on {@code funn} that they were picked by
   * @param expected how many values of it were picked; 0 for any number
   */
  public record Choice(List<String> rules, Scope scope, String by, String condition, int expected) {
    /** One rule's findings on these rows; the table is needed only where ids are ambiguous. */
    public static Choice ofRows(String rule, @Nullable String table, List<String> ids) {
      List<String> distinct = ids.stream().distinct().toList();
      return new Choice(
          List.of(rule),
          Scope.EVERYTHING,
          "rad_id",
          "rad_id = any(%s) and %s"
              .formatted(
                  Sql.array(distinct), table == null ? "true" : "tabell = " + Sql.literal(table)),
          distinct.size());
    }

    /** By {@code funn.nokkel}, which no longer matches once the record has changed. */
    public static Choice ofKeys(List<String> keys) {
      List<String> distinct = keys.stream().distinct().toList();
      return new Choice(
          distinct.stream().map(key -> key.replaceFirst(":\\w*$", "")).distinct().toList(),
          Scope.EVERYTHING,
          "nokkel",
          "nokkel = any(" + Sql.array(distinct) + ")",
          distinct.size());
    }

    /** All of one rule's findings in a scope. */
    public static Choice ofRule(String rule, Scope scope) {
      return new Choice(List.of(rule), scope, "nokkel", "true", 0);
    }
  }

  /** Who is to mend the findings, and a comment. Null leaves one as it is, and empty clears it. */
  public record Note(@Nullable String owner, @Nullable String comment) {}

  public FollowUp(Installation installation, Access access, OffsetDateTime now) {
    this.installation = installation;
    this.access = access;
    this.now = now;
  }

  /** Takes the findings off the work list, and tells how many they were. */
  public long accept(Choice choice, String reason, @Nullable LocalDate until, Note note) {
    if (reason.isBlank()) {
      throw refusal("A finding is accepted only with a reason", "Skriv hvorfor funnet godtas.");
    }
    if (until != null && until.isBefore(now.toLocalDate())) {
      throw refusal(
          "--until is a day that has passed", "«Godtatt til og med» er en dag som har vært.");
    }
    Map<String, String> changes = changes(note);
    changes.put("begrunnelse", text(reason));
    changes.put("godtatt_av", Sql.literal(access.user()));
    changes.put("godtatt_tid", "now()");
    changes.put("godtatt_til", until == null ? "null" : Sql.literal(until.toString()));
    changes.put("alvor", "v.alvor");
    changes.put("avtrykk", "v.avtrykk");
    Map<String, String> logged = new HashMap<>(Map.of("begrunnelse", reason));
    if (until != null) {
      logged.put("til", until.toString());
    }
    return change(choice, Action.ACCEPT, changes, logged);
  }

  public long reopen(Choice choice, Note note) {
    Map<String, String> changes = changes(note);
    List.of("begrunnelse", "godtatt_av", "godtatt_tid", "godtatt_til", "alvor", "avtrykk")
        .forEach(column -> changes.put(column, "null"));
    return change(choice, Action.REOPEN, changes, Map.of());
  }

  public long annotate(Choice choice, Note note) {
    Map<String, String> changes = changes(note);
    if (changes.isEmpty()) {
      throw refusal("Give --owner or --comment", "Fyll ut «Ansvarlig» eller «Kommentar».");
    }
    return change(choice, Action.NOTE, changes, Map.of("felt", String.join(",", changes.keySet())));
  }

  private enum Action {
    ACCEPT("funn godtatt"),
    REOPEN("funn gjenåpnet"),
    NOTE("funn kommentert");

    private final String logged;

    Action(String logged) {
      this.logged = logged;
    }
  }

  private long change(
      Choice choice, Action action, Map<String, String> changes, Map<String, String> logged) {
    RuleSelection rules = new RuleSelection(List.of(), List.of(), choice.rules());
    try (Snapshot snapshot = installation.store().snapshot(access, now);
        Check check = new Check(installation, snapshot, rules, choice.scope())) {
      installation.jobs().run("check", check.steps(), Map.of("user", access.user()));
      check.result().failures().values().stream()
          .findFirst()
          .ifPresent(
              failure -> {
                throw failure;
              });
      String chosen = CHOSEN.formatted(choice.by(), choice.condition());
      refuseUnfit(snapshot, "from (" + chosen + ") v", choice, action);
      try (Transaction transaction = installation.store().begin()) {
        transaction.lock("findings");
        transaction.execute(
            """
            create temp table valgt (regel text collate "C", tabell text collate "C", rad_id text collate "C",
              pasient_id text, alvor text, avtrykk text, valg text) on commit drop
            """);
        snapshot.transaction().copyTo(transaction, "(" + chosen + ")", "valgt");
        transaction.execute(ENSURE);
        long changed =
            transaction.execute(
                UPDATE.formatted(
                    changes.entrySet().stream()
                        .map(change -> change.getKey() + " = " + change.getValue())
                        .collect(Collectors.joining(", "))));
        log(transaction, action, logged);
        transaction.commit();
        return changed;
      }
    } catch (SQLException e) {
      throw Failure.of(e);
    }
  }

  private static void refuseUnfit(Snapshot snapshot, String chosen, Choice choice, Action action) {
    long found =
        snapshot
            .rows("select count(distinct (regel, tabell, valg)) " + chosen, row -> row.getLong(1))
            .get(0);
    if (found == 0 || found < choice.expected()) {
      throw refusal(
          "The rule has no finding on one of these rows now; 'check --all' lists the findings",
          "Et av funnene er rettet eller endret etter at listen ble vist. Se listen på nytt.");
    }
    if (choice.expected() > 0 && found > choice.expected()) {
      throw Failure.usage(
          "The rule has findings on that id in several tables; choose one with --table");
    }
    if (action == Action.ACCEPT
        && snapshot.anyRow("select " + chosen + " where alvor = 'lovkontroll'")) {
      throw refusal(
          "A lovkontroll cannot be accepted: it is the control commission's to deal with",
          "En lovkontroll kan ikke godtas. Den er kontrollkommisjonens sak.");
    }
  }

  private void log(Transaction transaction, Action action, Map<String, String> logged) {
    AuditLog log = new AuditLog(installation.store());
    transaction
        .jdbc()
        .sql(
            "select regel, tabell, count(*), string_agg(split_part(rad_id, chr(31), 1), ',' order by rad_id) from valgt group by 1, 2")
        .query(
            row -> {
              Map<String, String> criteria = new HashMap<>(logged);
              criteria.put("tabell", row.getString(2));
              criteria.put("antall", row.getString(3));
              criteria.put("rader", row.getString(4));
              log.record(access, action.logged, row.getString(1), criteria, Map.of());
            });
  }

  private static Map<String, String> changes(Note note) {
    Map<String, String> changes = new TreeMap<>();
    if (note.owner() != null) {
      changes.put("ansvarlig", text(note.owner()));
    }
    if (note.comment() != null) {
      changes.put("kommentar", text(note.comment()));
    }
    return changes;
  }

  /** These are printed in the work list, which carries no person number. */
  private static String text(String typed) {
    if (typed.length() > LONGEST_TEXT) {
      throw refusal(
          "A text can have at most " + LONGEST_TEXT + " characters",
          "Et felt kan ha høyst " + LONGEST_TEXT + " tegn.");
    }
    return typed.isBlank()
        ? "null"
        : Sql.literal(Masking.personNumbers(typed.strip(), "(11 sifre)"));
  }

  private static Failure refusal(String english, String bokmal) {
    return Failure.usage(new Remark(english, bokmal));
  }
}
