package no.helserapport.rules;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import no.helserapport.reader.PersonNumber;

/**
 * Builds one delivery from many cases. Each case gets valid records of its own and changes some
 * fields, written as {@code episode.ut_tid=...}. A name such as {@code episode2} adds a row, and
 * {@code #} stands for the case's number.
 */
final class RuleCases {
  private static final Map<String, String> VALID = new LinkedHashMap<>();
  private static final List<String> ALWAYS =
      List.of("enhet", "pasient", "henvisning", "episode", "tilstand", "russituasjon", "rusmiddel");

  static {
    VALID.put("enhet", "navn=Post sektor=TSB orgnr=310000019 resh_id=1");
    VALID.put("pasient", "personnummer=@ fodselsdato=1980-05-17 kjonn=2 kommunenummer=0301");
    VALID.put(
        "henvisning",
        "pasient_id=pasient-# enhet_id=enhet-# mottaksdato=2026-03-02 fagomrade=360 formalitet=1 omsorgsniva=1 juridisk_grunnlag=1 behandlingsniva=1");
    VALID.put(
        "episode",
        "pasient_id=pasient-# enhet_id=enhet-# henvisning_id=henvisning-# type=opphold inn_tid=2026-04-10T12:00 ut_tid=2026-04-20T12:00 omsorgsniva=1 hastegrad=1 uttilstand=1");
    VALID.put("tilstand", "episode_id=episode-# rekkefolge=1 kode=F10.2");
    VALID.put(
        "russituasjon",
        "episode_id=episode-# kartlagt_dato=2026-04-10 boligforhold=1 vedvarende_sykdom=2 brukt_sproyter=2 sproytebruk=1 profesjonell_hjelp=2 selvmordsforsok=1 individuell_plan=101");
    VALID.put(
        "rusmiddel",
        "russituasjon_id=russituasjon-# rangering=1 type=1 hyppighet=2 inntaksmate=1 alder_forste_gang=15 ar_problematisk_bruk=5");
    VALID.put("enhetshistorikk", "enhet_id=enhet-# til_dato=2020-12-31 sektor=TSB");
    VALID.put("bostedshistorikk", "pasient_id=pasient-# til_dato=2020-12-31 kommunenummer=1103");
    VALID.put("utsettelse", "henvisning_id=henvisning-# kode=1 dato=2026-03-02");
    VALID.put("prosedyre", "episode_id=episode-# kodeverk=N kode=A1 rekkefolge=1");
    VALID.put("utfort_tjeneste", "episode_id=episode-# start_tid=2026-04-10T12:00");
    VALID.put("samarbeidspart", "episode_id=episode-# tjeneste=28");
    VALID.put(
        "barn_i_boenhet", "russituasjon_id=russituasjon-# bosituasjon=1 aldersgruppe=1 tiltak=1");
    VALID.put(
        "psykisk_vanske", "russituasjon_id=russituasjon-# type=1 siste_fire_uker=1 tidligere=1");
    VALID.put("overdose", "russituasjon_id=russituasjon-# stoff=1 antall=1");
    VALID.put("blodsmitte", "russituasjon_id=russituasjon-# testet=1 egen_kunnskap=1");
    VALID.put("tidligere_behandling", "russituasjon_id=russituasjon-# type=1");
    VALID.put("omsorgsperson", "russituasjon_id=russituasjon-# relasjon=1");
    VALID.put("diagnose", "pasient_id=pasient-# kodeverk=ICPC-2 kode=P70 fra_dato=2026-01-01");
  }

  private final CaseRows tables = new CaseRows();
  private final Iterator<String> personNumbers =
      IntStream.range(0, 100_000)
          .mapToObj("178580%05d"::formatted)
          .filter(PersonNumber::isValid)
          .iterator();

  void add(int number, String changes) {
    Map<String, Map<String, String>> rows = new LinkedHashMap<>();
    ALWAYS.forEach(name -> rows.put(name, validRow(name)));
    for (String change : changes.isEmpty() ? new String[0] : changes.split(" ")) {
      String[] parts = change.split("[.=]", 3);
      Map<String, String> row = rows.computeIfAbsent(parts[0], this::validRow);
      if (parts.length == 3) {
        row.put(parts[1], parts[2]);
      }
    }
    rows.forEach(
        (name, row) -> {
          row.put("id", name + "-#");
          row.replaceAll((column, value) -> value.replace("#", String.valueOf(number)));
          tables.add(tableOf(name), row);
        });
  }

  String[] delivery() {
    return tables.delivery();
  }

  private Map<String, String> validRow(String name) {
    Map<String, String> row = new LinkedHashMap<>();
    for (String field : VALID.getOrDefault(tableOf(name), "id=#").split(" ")) {
      String[] parts = field.split("=");
      row.put(parts[0], parts[1].equals("@") ? personNumbers.next() : parts[1]);
    }
    return row;
  }

  private static String tableOf(String name) {
    return name.replaceFirst("\\d$", "");
  }
}
