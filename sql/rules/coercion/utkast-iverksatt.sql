/*
title: Tiltak iverksatt mens vedtaket er et utkast
severity: lovkontroll
gravity: 1
table: vedtak
source: psykisk helsevernloven §§ 4-3, 4-4 a og 4-8; HIS 80702 I6.41
message: >-
  Tiltaket ({tiltak}) ble iverksatt {iverksatt_tid}, men vedtaket er fortsatt et utkast.{grenser} Er
  det gjort et gyldig vedtak?
action: >-
  Faglig ansvarlig må godkjenne utkastet, eller fjerne det hvis det er feil. Et utkast telles ikke.
*/
select v.id as rad_id, v.iverksatt_tid::date as brudd_fra,
  case when v.uten_slutt then :now else greatest(v.slutt_tid, v.siste_gjennomforing_tid) end::date as brudd_til,
  lovsted(v.vedtakstype) || '; HIS 80702 I6.41' as kildehenvisning,
  i_ord('9275', v.vedtakstype) as tiltak, v.iverksatt_tid,
  concat(
    case when t.timer > timegrense(v.vedtakstype) then
      ' Det har vart i ' || vis_timer(t.timer) || case
        when v.vedtakstype = 'T21' or v.start_tid::date >= '2026-06-01'
          then format(', og grensen er %s timer.', timegrense(v.vedtakstype))
        else '.'
      end
    end,
    case when timegrense(v.vedtakstype) is not null and
      not har_fylt(16, p.fodt_tidligst, p.fodt_senest, v.start_tid::date) then ' Pasienten var under 16 år.'
    end,
    case when v.familie = 'S' and v.gyldig_til_tid::date - greatest(v.start_tid, v.vedtakstid)::date > 14 then
      ' Det gjelder i mer enn 14 dager.'
    end,
    case when v.oppstartsforutsetning = 'PI48'
      and coalesce(v.forste_gjennomforing_tid, v.iverksatt_tid) < v.informert_tid + interval '48 hours' then
      ' Behandlingen startet før det var gått 48 timer.'
    end) as grenser,
  v.utkast and v.iverksatt_tid <= :now as funn
from alle_vedtaksforlop v
left join person p on p.id = v.pasient_id
cross join lateral (select timer_mellom(v.start_tid, coalesce(v.slutt_tid, :now)) as timer) t
where v.iverksatt_tid is not null and not v.fjernet
