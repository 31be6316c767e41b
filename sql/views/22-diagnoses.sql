-- The chapters of ICD-10, each with its blocks.
create view icd10_kapittel (kapittel, tekst, blokker) as
values
  ('A00-B99', 'Infeksjoner og parasittsykdommer',
    '{A00-A09, A15-A19, A20-A28, A30-A49, A50-A64, A65-A69, A70-A74, A75-A79, A80-A89, A90-A99,
    B00-B09, B15-B19, B20-B24, B25-B34, B35-B49, B50-B64, B65-B83, B85-B89, B90-B94, B95-B98,
    B99-B99}'::text[]),
  ('C00-D48', 'Svulster',
    '{C00-C14, C15-C26, C30-C39, C40-C41, C43-C44, C45-C49, C50-C50, C51-C58, C60-C63, C64-C68,
    C69-C72, C73-C75, C76-C80, C81-C96, C97-C97, D00-D09, D10-D36, D37-D48}'),
  ('D50-D89', 'Blod og immunsystem',
    '{D50-D53, D55-D59, D60-D64, D65-D69, D70-D77, D80-D89}'),
  ('E00-E90', 'Hormoner, ernæring og stoffskifte',
    '{E00-E07, E10-E14, E15-E16, E20-E35, E40-E46, E50-E64, E65-E68, E70-E90}'),
  ('F00-F99', 'Psykiske lidelser',
    '{F00-F09, F10-F19, F20-F29, F30-F39, F40-F48, F50-F59, F60-F69, F70-F79, F80-F89, F90-F98,
    F99-F99}'),
  ('G00-G99', 'Nervesystemet',
    '{G00-G09, G10-G14, G20-G26, G30-G32, G35-G37, G40-G47, G50-G59, G60-G64, G70-G73, G80-G83,
    G90-G99}'),
  ('H00-H59', 'Øyet',
    '{H00-H06, H10-H13, H15-H22, H25-H28, H30-H36, H40-H42, H43-H45, H46-H48, H49-H52, H53-H54,
    H55-H59}'),
  ('H60-H95', 'Øret',
    '{H60-H62, H65-H75, H80-H83, H90-H95}'),
  ('I00-I99', 'Hjerte og kar',
    '{I00-I02, I05-I09, I10-I15, I20-I25, I26-I28, I30-I52, I60-I69, I70-I79, I80-I89, I95-I99}'),
  ('J00-J99', 'Luftveiene',
    '{J00-J06, J09-J18, J20-J22, J30-J39, J40-J47, J60-J70, J80-J84, J85-J86, J90-J94, J95-J99}'),
  ('K00-K93', 'Fordøyelsen',
    '{K00-K14, K20-K31, K35-K38, K40-K46, K50-K52, K55-K64, K65-K67, K70-K77, K80-K87, K90-K93}'),
  ('L00-L99', 'Huden',
    '{L00-L08, L10-L14, L20-L30, L40-L45, L50-L54, L55-L59, L60-L75, L80-L99}'),
  ('M00-M99', 'Muskler, skjelett og bindevev',
    '{M00-M25, M30-M36, M40-M54, M60-M79, M80-M94, M95-M99}'),
  ('N00-N99', 'Urinveier og kjønnsorganer',
    '{N00-N08, N10-N16, N17-N19, N20-N23, N25-N29, N30-N39, N40-N51, N60-N64, N70-N77, N80-N98,
    N99-N99}'),
  ('O00-O99', 'Svangerskap, fødsel og barsel',
    '{O00-O08, O10-O16, O20-O29, O30-O48, O60-O75, O80-O84, O85-O92, O94-O99}'),
  ('P00-P96', 'Tilstander hos nyfødte',
    '{P00-P04, P05-P08, P10-P15, P20-P29, P35-P39, P50-P61, P70-P74, P75-P78, P80-P83, P90-P96}'),
  ('Q00-Q99', 'Medfødte tilstander',
    '{Q00-Q07, Q10-Q18, Q20-Q28, Q30-Q34, Q35-Q37, Q38-Q45, Q50-Q56, Q60-Q64, Q65-Q79, Q80-Q89,
    Q90-Q99}'),
  ('R00-R99', 'Symptomer og funn',
    '{R00-R09, R10-R19, R20-R23, R25-R29, R30-R39, R40-R46, R47-R49, R50-R69, R70-R79, R80-R82,
    R83-R89, R90-R94, R95-R99}'),
  ('S00-T98', 'Skader og forgiftninger',
    '{S00-S09, S10-S19, S20-S29, S30-S39, S40-S49, S50-S59, S60-S69, S70-S79, S80-S89, S90-S99,
    T00-T07, T08-T14, T15-T19, T20-T32, T33-T35, T36-T50, T51-T65, T66-T78, T79-T79, T80-T88,
    T90-T98}'),
  ('U00-U99', 'Koder for særlige formål',
    '{U00-U49, U82-U85}'),
  ('V00-Y98', 'Ytre årsaker',
    '{V00-X59, X60-X84, X85-Y09, Y10-Y34, Y35-Y36, Y40-Y84, Y85-Y89, Y90-Y98}'),
  ('Z00-Z99', 'Andre grunner til kontakt',
    '{Z00-Z13, Z20-Z29, Z30-Z39, Z40-Z54, Z55-Z65, Z70-Z76, Z80-Z99}');

-- The blocks that are common in these services; any other goes by its chapter's name.
create view icd10_blokknavn (blokk, tekst) as
values
  ('F00-F09', 'Organiske psykiske lidelser'),
  ('F10-F19', 'Ruslidelser'),
  ('F20-F29', 'Schizofreni og andre psykoser'),
  ('F30-F39', 'Stemningslidelser'),
  ('F40-F48', 'Angst-, belastnings- og somatoforme lidelser'),
  ('F50-F59', 'Spise-, søvn- og andre kroppsnære forstyrrelser'),
  ('F60-F69', 'Personlighets- og atferdsforstyrrelser hos voksne'),
  ('F70-F79', 'Utviklingshemming'),
  ('F80-F89', 'Utviklingsforstyrrelser'),
  ('F90-F98', 'Forstyrrelser som oftest starter i oppveksten'),
  ('F99-F99', 'Psykisk lidelse uten nærmere angivelse'),
  ('R40-R46', 'Symptomer fra tenkning, følelser og atferd'),
  ('T36-T50', 'Forgiftning med legemidler'),
  ('T51-T65', 'Forgiftning med andre stoffer'),
  ('X60-X84', 'Villet egenskade'),
  ('Z00-Z13', 'Undersøkelse og utredning'),
  ('Z55-Z65', 'Sosiale og psykososiale forhold'),
  ('Z70-Z76', 'Rådgivning og andre kontakter'),
  ('ukjent', 'Kode utenfor inndelingen');

-- Each three-character category with its chapter and block. The Norwegian edition has a few
-- categories that end in a letter, such as X6n.
create view icd10_kategori as
with blokk as (
  select kapittel, blokk, left(blokk, 3) collate "C" as fra, right(blokk, 3) collate "C" as til
  from icd10_kapittel, unnest(blokker) blokk
)
select (chr(bokstav) || to_char(tall, 'FM00')) collate "C" as kategori,
  kapittel collate "C" as kapittel, blokk collate "C" as blokk
from blokk, generate_series(ascii(fra), ascii(til)) bokstav,
  generate_series(
    case when bokstav = ascii(fra) then right(fra, 2)::integer else 0 end,
    case when bokstav = ascii(til) then right(til, 2)::integer else 99 end) tall
union all
select kategori, kapittel, blokk
from unnest('{T4n,V0n,V1n,V4n,V5n,V6n,V7n,V8n,W0n,W5n,W6n,W7n,W8n,X0n,X1n,X2n,X3n,X4n,X5n,X6n,X8n,V2s,V2t,V9s,V9t,W2s,W2t,W4s,W4t,Y1n,Y3n,Y4n}'::text[])
  kategori
-- X8n is assault, and so goes with the end of its ten; the others go with the start.
join blokk on left(kategori, 2) || case kategori when 'X8n' then '9' else '0' end between fra and til;

-- `icd10_kategori` as one constant, made when a query is planned: a look-up in it is quicker than a join.
create function icd10_inndeling() returns jsonb language sql immutable parallel safe
return (select jsonb_object_agg(kategori, array[kapittel, blokk]) from icd10_kategori);

-- The name of an ICD-10 chapter or block.
create function icd10_tekst(gruppe text) returns text language sql stable parallel safe
return coalesce(
  (select tekst from icd10_blokknavn where blokk = gruppe collate "C"),
  (select tekst from icd10_kapittel where gruppe collate "C" = any(blokker || kapittel)),
  'Uten hovedtilstand');

-- Each episode with its main condition, if it has one.
create view episode_med_hovedtilstand as
select e.*, h.kode as hovedtilstand
from episode e
left join derived.hovedtilstand h on h.episode_id = e.id and (not h.sperret or ser_sperret());
