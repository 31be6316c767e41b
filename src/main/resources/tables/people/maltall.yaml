title: Måltall for nøkkeltallene
source: Virksomhetens egne mål
register: true
columns:
  indikator:
    label: Nøkkeltallet
    required: true
    choices:
      [ventetid, fristbrudd, ventende, henvisninger, kontakter, ikke-mott, innleggelser, belegg, epikrise, reinnlagt,
      tvangsinnleggelser, tvangsmidler, beltetimer, avbrutt, hjemmetjenester, timer, institusjonsdogn, oyeblikkelig-hjelp,
      soknader, behandlingstid, etter-frist, iverksettingstid]
  enhet_id: {label: Enheten, ref: enhet, required: true}
  aar: {label: Året, type: integer, required: true}
  verdi: {label: "Målet, i nøkkeltallets måleenhet; et antall gjelder hele året", type: decimal, required: true}
