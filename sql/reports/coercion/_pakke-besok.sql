/*
extends: innlagt-uten-samtykke
title: Innlagt uten eget samtykke siden forrige besøk
definition: >-
  Disse skal få tilbud om samtale (§ 51). Er «Forrige besøk» ikke oppgitt, står de som ble innlagt i
  perioden, og de som er blitt kjent siden forrige pakke.
parameters:
  siste-besok: {label: Forrige besøk, type: date}
where: >-
  case when :siste_besok is not null then fra_tid::date >= :siste_besok and fra_tid <= :now
  else fra_tid >= :from_tid and fra_tid < :to_tid
  or grunnlag_id in (select rad_id from pakke_nytt where tabell = 'rettslig_grunnlag' and hendelse = 'Ny') end
*/
