package no.helserapport.delivery;

import java.util.ArrayList;
import java.util.List;
import no.helserapport.delivery.Selection.Slot;
import no.helserapport.store.Snapshot;
import no.helserapport.store.Transaction;
import no.helserapport.support.Sql;

/** Fills {@code holdt} with the faulty rows and all that refer to them, and takes them out. */
final class HoldBack {
  private static final String FAULTY =
      """
      insert into holdt
      select tabell, id, string_agg(distinct regel, ', ')
      from (select tabell, rad_id as id, regel from funn where alvor = 'feil'
            union all
            select 'pasient', pasient_id, regel from funn where alvor = 'feil' and tabell = 'pasient') f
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

  private HoldBack() {}

  /** Does nothing, and returns false, when it is the sending unit itself that is at fault. */
  static boolean apply(Snapshot snapshot, Selection selection, String unit) {
    String senderAtFault =
        "select from funn where alvor = 'feil' and tabell = 'enhet' and rad_id in (select over_id from enhet_tre where enhet_id = %s)";
    if (snapshot.anyRow(senderAtFault.formatted(Sql.literal(unit)))) {
      return false;
    }
    Transaction transaction = snapshot.transaction();
    transaction.execute(FAULTY);
    List<String> steps = referringRows(selection);
    long added;
    do {
      transaction.execute("analyze holdt");
      added = steps.stream().mapToLong(transaction::execute).sum();
    } while (added > 0);
    selection.removeHeld();
    transaction.execute(LEFT_OVER);
    return true;
  }

  private static List<String> referringRows(Selection selection) {
    List<String> steps = new ArrayList<>();
    steps.add(REFERRING.formatted("enhet", "enhet", "enhet", "overordnet_id"));
    for (Slot slot : selection.slots()) {
      for (String target : selection.tables()) {
        Selection.references(slot, target)
            .forEach(
                column -> steps.add(REFERRING.formatted(slot.part().name(), slot, target, column)));
      }
    }
    return steps;
  }
}
