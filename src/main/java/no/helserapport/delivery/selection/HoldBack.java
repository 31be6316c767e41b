package no.helserapport.delivery.selection;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import no.helserapport.delivery.selection.ExportSelection.Slot;
import no.helserapport.rules.Severity;
import no.helserapport.store.Snapshot;
import no.helserapport.store.Transaction;
import no.helserapport.support.Sql;

/** Fills {@code holdt} with the faulty rows and all that refer to them, and takes them out. */
public final class HoldBack {
  private static final String FAULTY =
      """
      insert into holdt
      select tabell, id, string_agg(distinct regel || case funnstatus when 'godtatt' then ' (godtatt)' else '' end, ', ')
      from (select tabell, coalesce(rad_id, '(uten id) ' || left(funn_id, 8)) as id, regel, funnstatus
            from funn where alvor = 'feil'
            union all
            select 'pasient', pasient_id, regel, funnstatus from funn
            where alvor = 'feil' and tabell in ('pasient', 'bostedshistorikk')
            union all
            select 'enhet', enhet_id, regel, funnstatus from funn where alvor = 'feil' and tabell = 'enhetshistorikk') f
      where id is not null
      group by tabell, id;
      create temp table fulgte_med (tabell text collate "C", id text collate "C") on commit drop
      """;

  private static final String REFERRING =
      """
      insert into holdt
      select '%s', t.id, 'viser til ' || h.tabell || ' ' || h.id
      from %s t join holdt h on h.tabell = '%s' and h.id = t.%s
      on conflict do nothing
      """;

  /** A patient who has nothing left to send, or a closed referral whose only episode is held. */
  private static final String LEFT_OVER =
      """
      insert into holdt
      select distinct tabell, id, 'hørte bare til noe som er holdt tilbake' from fulgte_med
      on conflict do nothing
      """;

  private static final String SENDER_AT_FAULT =
      "select from holdt where tabell = 'enhet' and id in (select over_id from enhet_tre_periode where enhet_id = %s and '%s' between fra_dato and til_dato)";

  private static final String OUTSIDE =
      """
      select count(*) from holdt h
      where (tabell not in ('pasient', 'enhet', 'kontaktperson', 'bostedshistorikk', 'enhetshistorikk')
             or grunn like '%%avvist-rad%%')
        and not exists (select from (%s) valgt (tabell, id) where (valgt.tabell, valgt.id) = (h.tabell, h.id))
      """;

  private static final String BLOCKED = "The delivery is blocked by ";

  private HoldBack() {}

  /**
   * Holds back the records that have an error, open or accepted.
   *
   * @return why the delivery cannot be made, if it cannot
   */
  public static Optional<String> apply(ExportRun run) {
    ExportFindings findings = run.findings();
    ExportSelection selection = run.selection();
    List<String> errors = new ArrayList<>();
    if (findings.count(Severity.FEIL) > 0) {
      errors.add(findings.describeErrors(false));
      if (!run.request().has(ExportRequest.Choice.HOLD_BACK)) {
        return Optional.of(BLOCKED + errors.get(0));
      }
    }
    if (findings.acceptedErrors() > 0) {
      errors.add(findings.describeErrors(true));
    }
    String found = String.join(" and ", errors);
    Snapshot snapshot = run.snapshot();
    snapshot.transaction().execute(FAULTY);
    if (snapshot.anyRow(
        SENDER_AT_FAULT.formatted(
            Sql.literal(run.request().unit()), run.request().period().to()))) {
      return Optional.of(
          BLOCKED + found + ", and an error on the sending unit cannot be held back");
    }
    long outside = outside(snapshot, selection);
    spread(snapshot.transaction(), selection);
    if (selection.heldBack() == selection.inScope()) {
      return Optional.of(BLOCKED + found + ", which leave nothing to send");
    }
    run.countOutside(outside);
    run.notes().add("%d records were held back because of %s".formatted(run.heldBack(), found));
    return Optional.empty();
  }

  /** The faulty rows that were never selected, since they could not be read or placed. */
  private static long outside(Snapshot snapshot, ExportSelection selection) {
    String selected =
        selection.slots().stream()
            .map(slot -> "select '%s', id from %s".formatted(slot.part().name(), slot))
            .collect(Collectors.joining(" union all "));
    return snapshot.rows(OUTSIDE.formatted(selected), row -> row.getLong(1)).get(0);
  }

  private static void spread(Transaction transaction, ExportSelection selection) {
    List<String> steps = referringRows(selection);
    long added;
    do {
      transaction.execute("analyze holdt");
      added = steps.stream().mapToLong(transaction::execute).sum();
    } while (added > 0);
    selection.removeHeld();
    transaction.execute(LEFT_OVER);
  }

  private static List<String> referringRows(ExportSelection selection) {
    List<String> steps = new ArrayList<>();
    steps.add(REFERRING.formatted("enhet", "enhet", "enhet", "overordnet_id"));
    for (Slot slot : selection.slots()) {
      for (String target : selection.tables()) {
        ExportSelection.references(slot, target)
            .forEach(
                column -> steps.add(REFERRING.formatted(slot.part().name(), slot, target, column)));
      }
    }
    return steps;
  }
}
