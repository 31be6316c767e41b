title: Behov for og utlån av hjelpemidler
source: HIS 80315 ch. 4.4.5
beneath: pasient_id
in_period: >-
  coalesce(least(t.behov_dato, t.utlevert_dato), :to) <= :to
  and greatest(coalesce(t.innlevert_dato, :to), t.utlevert_dato) >= :from
columns:
  pasient_id: {label: Pasienten, ref: pasient, required: true}
  type: {label: Hjelpemiddelets betegnelse, required: true}
  kode: {label: Kode i hjelpemiddelregisteret, type: code}
  behov_dato: {label: Behovet ble meldt}
  varighet: {label: Behovets varighet, choices: [korttid, langtid]}
  behov_opphort_dato: {label: Behovet falt bort, not_before: behov_dato}
  utlevert_dato: {label: Utlevert}
  antall: {label: Antall utlevert, type: integer}
  innlevert_dato: {label: Levert tilbake, not_before: utlevert_dato}
