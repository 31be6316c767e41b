-- The variables of the MBDS.
--   per      the column that says what the question is about; each of its values gives a variable
--   grenser  for a number, where each band starts
--   ukjent   the number that stands for unknown
create view mbds_variabel as
select row_number() over () as nr,
  case when tabell = 'russituasjon' then kolonne else tabell || '.' || kolonne end as id, *
from (values
  ('pasient', 'kjonn', 'Kjønn', '3101', null, null, null),
  ('pasient', 'alder', 'Alder ved kartleggingen', null, null, '{0,18,23,30,40,50,60}'::integer[], null::text),
  ('pasient', 'kommunenummer', 'Bostedskommune', '3402', null, null, null),
  ('russituasjon', 'boligforhold', 'Boligforhold', '8709', null, null, null),
  ('russituasjon', 'yrkesstatus', 'Yrkesstatus', '8708', null, null, null),
  ('russituasjon', 'graviditet', 'Gravid', '1103', null, null, null),
  ('russituasjon', 'brukt_sproyter', 'Har brukt sprøyter', '1103', null, null, null),
  ('russituasjon', 'uker_gravid', 'Uker gravid', null, null, '{0,13,28}', null),
  ('russituasjon', 'vedvarende_sykdom', 'Har vedvarende somatisk sykdom eller skade', '1103', null, null, null),
  ('russituasjon', 'stabil_bosituasjon', 'Stabil bosituasjon siste fire uker', '1103', null, null, null),
  ('russituasjon', 'samlivsstatus', 'Samlivsstatus', '8414', null, null, null),
  ('russituasjon', 'sivilstatus', 'Sivilstatus', '8415', null, null, null),
  ('russituasjon', 'bor_sammen_med', 'Bor sammen med', '8723', null, null, null),
  ('russituasjon', 'antall_barn', 'Antall egne barn', null, null, '{0,1,2,3,4}', null),
  ('russituasjon', 'utdanning', 'Høyeste fullførte utdanning', '8707', null, null, null),
  ('russituasjon', 'hovedinntektskilde', 'Hovedinntektskilde', '8416', null, null, null),
  ('russituasjon', 'fodeland', 'Fødeland', '8732', null, null, null),
  ('russituasjon', 'behov_for_tolk', 'Behov for tolk', '8418', null, null, null),
  ('russituasjon', 'profesjonell_hjelp', 'Har fått profesjonell hjelp for psykiske vansker', '1103', null, null, null),
  ('russituasjon', 'selvmordsforsok', 'Selvmordsforsøk', '8729', null, null, null),
  ('russituasjon', 'antall_rusmidler', 'Antall rusmidler siste seks måneder', null, null, '{0,1,2,3,4,5}', null),
  ('russituasjon', 'alder_forste_sproyte', 'Alder ved første sprøytebruk', null, null, '{0,15,18,21,25,30}', '99'),
  ('russituasjon', 'sproytebruk', 'Sprøytebruk siste fire uker', '8743', null, null, null),
  ('russituasjon', 'individuell_plan', 'Status for individuell plan', '8705', null, null, null),
  ('barn_i_boenhet', 'bosituasjon', 'Barnets bosituasjon', '8721', null, null, null),
  ('barn_i_boenhet', 'aldersgruppe', 'Barnets alder', '8737', null, null, null),
  ('barn_i_boenhet', 'tiltak', 'Behov for tiltak overfor barnet', '8738', null, null, null),
  ('omsorgsperson', 'relasjon', 'Omsorgspersonens relasjon til pasienten', '8422', null, null, null),
  ('omsorgsperson', 'fodeland', 'Omsorgspersonens fødeland', '8732', 'relasjon', null, null),
  ('psykisk_vanske', 'type', 'Psykisk vanske', '8714', null, null, null),
  ('psykisk_vanske', 'siste_fire_uker', 'Hatt vansken siste fire uker', '1103', 'type', null, null),
  ('psykisk_vanske', 'tidligere', 'Hatt vansken tidligere i livet', '1103', 'type', null, null),
  ('blodsmitte', 'virus', 'Virus', '8735', null, null, null),
  ('blodsmitte', 'testet', 'Testet', '1103', 'virus', null, null),
  ('blodsmitte', 'egen_kunnskap', 'Vet om egen smittestatus', '1103', 'virus', null, null),
  ('blodsmitte', 'usikker_kilde', 'Opplysningen er fra en usikker kilde', null, 'virus', null, null),
  ('rusmiddel', 'rangering', 'Rangering', null, 'type', '{1,2,3}', null),
  ('rusmiddel', 'type', 'Rusmiddel', '8717', null, null, null),
  ('rusmiddel', 'hyppighet', 'Hyppighet', '8728', 'type', null, null),
  ('rusmiddel', 'inntaksmate', 'Inntaksmåte', '8727', 'type', null, null),
  ('rusmiddel', 'alder_forste_gang', 'Alder ved første bruk', null, 'type', '{0,12,15,18,21,25,30}', '99'),
  ('rusmiddel', 'ar_problematisk_bruk', 'År med problemfylt bruk', null, 'type', '{0,1,3,6,11,21}', '99'),
  ('overdose', 'stoff', 'Stoffområde ved overdose', '8730', null, null, null),
  ('overdose', 'antall', 'Antall overdoser', '8731', 'stoff', null, null),
  ('tidligere_behandling', 'type', 'Type tidligere behandling', '8715', null, null, null),
  ('tidligere_behandling', 'maneder_siden', 'Måneder siden siste behandling', null, null, '{0,3,6,12,24}', null),
  ('henvisning', 'fagomrade', 'Henvisning: fagområde', '8451', null, null, null),
  ('henvisning', 'formalitet', 'Henvisning: henvisningsformalitet', '8442', null, null, null),
  ('henvisning', 'omsorgsniva', 'Henvisning: omsorgsnivå', '8406', null, null, null),
  ('henvisning', 'rett_til_helsehjelp', 'Henvisning: rett til helsehjelp', '8444', null, null, null),
  ('henvisning', 'ventetid_sluttkode', 'Henvisning: hvorfor ventetiden sluttet', '8445', null, null, null),
  ('henvisning', 'henvist_fra_tjeneste', 'Henvisning: tjenesten som henviste', '8404', null, null, null),
  ('henvisning', 'juridisk_grunnlag', 'Henvisning: lovgrunnlag for behandlingen', '8706', null, null, null),
  ('henvisning', 'henvisningstype', 'Henvisning: hva det er henvist til', '8455', null, null, null),
  ('henvisning', 'ny_tilstand', 'Henvisning: ny eller kjent tilstand', '8430', null, null, null),
  ('henvisning', 'behandlet_tidligere', 'Henvisning: behandlet ved institusjonen før', '1103', null, null, null),
  ('henvisning', 'fritt_sykehusvalg', 'Henvisning: har brukt fritt sykehusvalg', '1103', null, null, null),
  ('henvisning', 'behandlingsniva', 'Henvisning: behandlingsnivå rus', '8464', null, null, null),
  ('henvisning', 'avslutningstype', 'Henvisning: hvordan rusbehandlingen sluttet', '8719', null, null, null),
  ('henvisning', 'henvist_til_tjeneste', 'Henvisning: tjenesten som det er henvist videre til', '8404', null, null, null),
  ('henvisning', 'oppfolging', 'Henvisning: avtalt oppfølging', '8720', null, null, null),
  ('henvisning', 'bostedskommune', 'Henvisning: bostedskommune ved henvisningen', '3402', null, null, null),
  ('utsettelse', 'kode', 'Utsettelseskode', '8446', null, null, null),
  ('episode', 'type', 'Episode: type episode', null, null, null, null),
  ('episode', 'omsorgsniva', 'Episode: omsorgsnivå', '8406', null, null, null),
  ('episode', 'hastegrad', 'Episode: hastegrad', '8428', null, null, null),
  ('episode', 'kontakttype', 'Episode: kontakttype', '8432', null, null, null),
  ('episode', 'fra_sted', 'Episode: kom fra', '8408', null, null, null),
  ('episode', 'til_sted', 'Episode: dro til', '8408', null, null, null),
  ('episode', 'inntilstand', 'Episode: tilstand ved ankomst', '8427', null, null, null),
  ('episode', 'uttilstand', 'Episode: tilstand ved utskrivning', '8431', null, null, null),
  ('episode', 'debitor', 'Episode: debitor', '8426', null, null, null),
  ('episode', 'epikrise_samtykke', 'Episode: samtykke til å sende epikrise', '9064', null, null, null),
  ('episode', 'fagomrade', 'Episode: fagområde', '8451', null, null, null),
  ('episode', 'behandlingsniva', 'Episode: behandlingsnivå rus', '8736', null, null, null),
  ('episode', 'samtykkekompetanse', 'Episode: har samtykkekompetanse', '8411', null, null, null),
  ('episode', 'permisjonsdogn', 'Episode: permisjonsdøgn i oppholdet i år', null, null, '{0,1,4,8,15}', null),
  ('episode', 'sted_aktivitet', 'Episode: hvor kontakten fant sted', '8434', null, null, null),
  ('episode', 'bostedskommune', 'Episode: bostedskommune ved episoden', '3402', null, null, null),
  ('tilstand', 'akse', 'Tilstand: akse', '8409', null, null, null),
  ('tilstand', 'kodeverk', 'Tilstand: kodeverk', '8410', null, null, null),
  ('prosedyre', 'kodeverk', 'Prosedyre: kodeverk', '8410', null, null, null),
  ('prosedyre', 'type_tiltak', 'Prosedyre: type tiltak', '8465', null, null, null),
  ('utfort_tjeneste', 'fagomrade', 'Utført tjeneste: fagområde', '8451', null, null, null),
  ('samarbeidspart', 'tjeneste', 'Tjenesten som det samarbeides med', '8404', null, null, null)
) v (tabell, kolonne, navn, kodeverk, per, grenser, ukjent);

-- An answer as it is counted: a number by the start of its band.
create function mbds_kode(svar text, grenser integer[], ukjent text) returns text
language sql immutable parallel safe
return case
  when grenser is null or svar = ukjent then svar
  else coalesce(grenser[width_bucket(svar::integer, grenser)]::text, case when svar is not null then 'ugyldig' end)
end;

-- The name of a variable such as `rusmiddel.hyppighet:2`, the frequency of substance 2.
create function mbds_navn(variabel text) returns text language sql stable parallel safe
return (
  select v.navn || coalesce(
    ': ' || coalesce(kodetekst(om.kodeverk, split_part(variabel, ':', 2)), nullif(split_part(variabel, ':', 2), '')),
    '')
  from mbds_variabel v
  left join mbds_variabel om on om.tabell = v.tabell and om.kolonne = v.per
  where v.id = split_part(variabel, ':', 1) collate "C"
);

create function mbds_svar(variabel text, svar text) returns text language sql stable parallel safe
return (
  select case
    when svar is null then 'Ikke registrert'
    when svar = v.ukjent then 'Ukjent'
    when v.kodeverk = '3402' then coalesce(kodetekst(v.kodeverk, svar), 'Kommune ' || svar)
    when v.kodeverk is not null then coalesce(kodetekst(v.kodeverk, svar), 'Kode som ikke finnes i kodeverket')
    when svar = 'ugyldig' then 'Ugyldig tall'
    when v.grenser is null then case svar when 'true' then 'Ja' when 'false' then 'Nei' else initcap(svar) end
    when (b.neste - 1)::text = svar then svar
    else svar || coalesce('–' || (b.neste - 1), ' eller mer')
  end
  from mbds_variabel v, lateral (select v.grenser[array_position(v.grenser::text[], svar) + 1]) b (neste)
  where v.id = split_part(variabel, ':', 1) collate "C"
);
