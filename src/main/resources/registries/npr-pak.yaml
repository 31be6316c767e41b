type: NPR_PAK
basis: >-
  The format follows the official schema of version 53.1.3, and is tested against it. Any other
  version is that structure under another name. No file has been sent to NPR.
parts:
  pakkeforlop:
    where: ":in_period and :in_units"
    join: >-
      left join henvisning h on h.id = t.henvisning_id and h.pasient_id = t.pasient_id
      cross join ops.pasientnummer_nokkel k
    order: t.startdato
    values:
      # The store's secret keeps two sites with the same id from making the same GUID.
      forlopGUID: >-
        coalesce(t.guid, encode(substr(sha256(convert_to(k.nokkel || ' pakkeforlop ' || t.id, 'UTF8')), 1, 16), 'hex')::uuid::text)
      forlopID: t.id
      henvisningsperiodeID: coalesce(h.henvisningsperiode_id, h.id)
      forlopKode: t.type
  pasient:
    where: t.id in (select pasient_id from pak_pakkeforlop)
  forlopshendelse:
    where: t.pakkeforlop_id in (select id from pak_pakkeforlop) and t.tid < :to_tid
    order: t.tid, hendelsesrekkefolge(t.type)
    values:
      _enhet: t.utforende_enhet_id
      _utfall: t.utfall
      _utfallKodeverk: utfallskodeverk(t.type)
      hendelseID: t.id
      typeHendelse: t.type
      datoTid: t.tid
