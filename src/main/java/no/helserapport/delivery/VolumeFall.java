package no.helserapport.delivery;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import no.helserapport.delivery.content.MessageKind;
import no.helserapport.delivery.selection.ExportRequest;
import no.helserapport.delivery.selection.ExportRun;
import no.helserapport.delivery.writing.ContentsFile;
import no.helserapport.delivery.writing.MessageWriter.Written;
import org.jspecify.annotations.Nullable;

/** Compares a delivery's volume with that of an earlier one, before it is entered in the ledger. */
final class VolumeFall {
  private static final int LISTED = 5;

  /**
   * An earlier period within ours should come again in full, so a quarter less is sharp. Against
   * any other period, only the pace of episodes can be compared. A delivery that is itself held for
   * its volume is no measure, or the second night's would pass.
   */
  private static final String FALLS =
      """
      with forrige as (
        select l.id, l.fra >= :from and l.til <= :to as innenfor,
          (:to::date - :from::date + 1)::numeric / (l.til - l.fra + 1) as skala
        from leveranse l join leveransemelding m on m.leveranse_id = l.id
        where l.enhet_id = :unit and m.meldingstype = :type and (l.produksjon or not :production)
          and not m.venter_paa_bekreftelse
        order by 2 desc, m.ute desc, l.til desc, l.id desc limit 1
      ), antall as (
        select tabell, enhet, sum(tidligere) as tidligere, sum(naa) as naa
        from (select t.tabell, t.enhet_id, t.antall, 0 from ops.leveranse_telling t
              where t.leveranse_id = (select id from forrige) and t.meldingstype = :type
              union all
              select tabell, enhet, 0, antall
              from unnest(:tables::text[], :units::text[], :counts::bigint[]) n (tabell, enhet, antall)
        ) alle (tabell, enhet, tidligere, naa)
        group by tabell, rollup (enhet)
      )
      select format('%s%s %s%s -> %s', tabell, ' (' || enhet || ')', case when not innenfor then '~' end,
        round(tidligere * case when innenfor then 1 else skala end), naa)
      from antall, forrige
      where case
        when innenfor then tidligere - naa >= greatest(5, tidligere / 4.0)
          and (enhet is null or tabell in ('episode', 'vedtak', 'tjeneste'))
        else tabell = 'episode' and enhet is null and tidligere * skala >= 20 and naa < tidligere * skala / 2
      end
      order by enhet nulls first, tidligere - naa desc, tabell
      """;

  private VolumeFall() {}

  /** Warns of the sharp falls, such as {@code episode (A) 120 -> 40}; null if there are none. */
  static @Nullable String of(ExportRun run, List<MessageKind> messages, List<Written> written) {
    // A message that has nothing to hold is not written, and may have fallen to nothing.
    Map<String, Map<ContentsFile.Group, Long>> counts = new LinkedHashMap<>();
    messages.forEach(message -> counts.put(message.mapping().type(), Map.of()));
    written.forEach(message -> counts.put(message.type(), message.counts()));
    String falls =
        counts.entrySet().stream()
            .flatMap(each -> falls(run, each.getKey(), each.getValue()).stream())
            .distinct()
            .limit(LISTED)
            .collect(Collectors.joining(", "));
    if (falls.isEmpty()) {
      return null;
    }
    run.notes().add("Warning: the volume has fallen sharply since an earlier delivery: " + falls);
    return falls;
  }

  private static List<String> falls(
      ExportRun run, String type, Map<ContentsFile.Group, Long> counts) {
    ExportRequest request = run.request();
    return LedgerEntry.withCounts(run.snapshot().transaction().jdbc().sql(FALLS), counts)
        .param("type", type)
        .param("unit", request.unit())
        .param("from", request.period().from())
        .param("to", request.period().to())
        .param("production", request.has(ExportRequest.Choice.PRODUCTION))
        .query((row, number) -> row.getString(1))
        .list();
  }
}
