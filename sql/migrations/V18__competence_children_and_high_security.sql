alter table store.tjenesteyter
  add column kompetanse text collate "C",
  add column kompetanse_fra_dato date;

alter table store.rettslig_grunnlag
  add column barnets_syn text collate "C",
  add column forelagt_kommisjonen_dato date;

alter table store.sikkerhetsavdeling
  add column saerlig_hoyt_niva boolean not null default false;
