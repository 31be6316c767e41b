/*
extends: dokumentkontroll
where: >-
  kontrollert_dato is null and (vedtakstid::date between (select forste_fra from utgave) and :to or datoer is not null
  or vedtak_id in (select rad_id from husket where tabell = 'vedtak' and vist
  union all select rad_id from pakke_nytt where tabell = 'vedtak'))
*/
