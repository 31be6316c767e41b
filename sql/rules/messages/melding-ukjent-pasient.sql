/*
title: Meldingens pasient finnes ikke i uttrekket
severity: advarsel
table: melding
source: HIS 80415 (feilkode E35 og E36)
message: Meldingen {meldingstype} av {dato} {arsak}.
action: Slå opp meldingen på id i journalsystemet, og se om pasienten er registrert med riktig nummer.
*/
select id as rad_id, enhet_id, dato, meldingstype, pasient_id is null as funn,
  case
    when har_personnummer then 'gjelder et personnummer som ingen pasient i uttrekket har'
    else 'har ikke noe personnummer å finne pasienten med'
  end as arsak
from melding
-- A dialogue need not be about a patient.
where tilstand = 'gjeldende' and familie not in ('REKVISISJON', 'SVARRAPPORT')
  and (har_personnummer or familie <> 'DIALOG')
