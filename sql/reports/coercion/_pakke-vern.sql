/*
extends: tvungent-vern
definition: Hvert rettslig grunnlag som ikke er frivillig, og som gjaldt i hele eller deler av perioden.
columns:
  pasient: {label: Pasient}
  personnummer: {label: Fødselsnummer}
  hjemmel_tekst: {label: Hjemmel}
  alder: {label: Alder}
print: [pasient, personnummer, enhet, hjemmel_tekst, etablert, fra_tid, til_tid, gyldig_til_dato, alder]
*/
select v.*, vis_alder(p.fodselsdato, p.fodselsaar, least(:to, :now::date)) as alder,
  v.grunnlag_id in (select rad_id from pakke_punkter where vist and tabell = 'rettslig_grunnlag') as har_kontrollpunkt
from pakke_vern v
left join pasient p on p.id = v.pasient_id
