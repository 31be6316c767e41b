type: IDE
basis: The format follows the official schemas of versions 53.1.2 and 53.1.3, and is tested against them.
parts:
  pasient:
    # HIS 80508 ch. 2.1.1.1: never an H-nummer, and an FH-nummer only where the registry takes them.
    where: >-
      t.id in (:patients) and t.personnummer is not null and not t.er_h_nummer
      and (:fh_numbers or '12' <> all (array_remove(array[t.nummertype, nummertype(t.personnummer)], null)))
    values:
      fid: t.personnummer
      typeID: t.nummertype
    defaults: {typeID: 9}
