package no.helserapport.report;

import no.helserapport.testing.TestSite;

/** A trust of five patients, whose rows are named after the edge case that each is. */
final class SmallTrust {
  private static final String UNITS =
      """
      id;navn;overordnet_id;sektor
      HF;Helseforetaket;;
      PHV;Psykisk helsevern;HF;PHV
      A;Post A;PHV;
      B;Post B;PHV;
      R;Rusposten;HF;TSB
      X;Uten sektor;HF;
      """;
  private static final String PATIENTS =
      """
      id;fodselsdato;kjonn;samme_som_id
      P1;1980-01-01;1;
      P2;2008-03-10;2;
      P3;1990-01-01;2;
      P3b;1990-01-01;2;P3
      P4;;1;
      P5;1970-01-01;1;
      """;
  private static final String EPISODES =
      """
      id;pasient_id;enhet_id;type;inn_tid;ut_tid;hastegrad;uttilstand;epikrise_dato
      overfort-fra;P1;A;opphold;2026-01-30T10:00;2026-02-02T10:00;1;;
      overfort-til;P1;B;opphold;2026-02-02T18:00;2026-02-10T00:00;1;;2026-02-11
      dag-30;P1;A;opphold;2026-03-12T23:00;2026-03-14T12:00;1;;2026-03-22
      dag-31;P1;A;opphold;2026-04-14T01:00;2026-04-15T12:00;1;2;
      sytten-ar;P2;A;opphold;2026-03-09T08:00;2026-03-09T10:00;1;;
      planlagt;P2;A;opphold;2026-03-10T08:00;2026-03-11T10:00;4;;
      ytre;P3;B;opphold;2026-05-01T08:00;2026-05-20T08:00;4;;2026-05-27
      indre;P3b;A;opphold;2026-05-05T08:00;2026-05-06T08:00;1;;
      nylig;P4;A;opphold;2026-10-30T08:00;2026-11-01T08:00;1;;
      apen;P4;R;opphold;2026-11-28T08:00;;1;;
      k1;P5;R;kontakt;2026-01-15T08:00;;;;
      k2;P5;R;kontakt;2026-04-15T08:00;;;;
      k3;P3;R;kontakt;2026-04-16T08:00;;;;
      k-i-fjor;P5;R;kontakt;2025-06-30T23:30;;;;
      k-uten-sektor;P5;X;kontakt;2026-08-01T08:00;;;;
      """;
  private static final String REFERRALS =
      """
      id;pasient_id;enhet_id;mottaksdato;vurderingsdato;rett_til_helsehjelp
      paske-10;P1;A;2026-03-27;2026-04-15;3
      paske-11;P2;A;2026-03-27;2026-04-16;5
      mai-10;P3;A;2026-05-13;2026-05-29;3
      glemt;P4;B;2026-06-01;;
      vurdert-annet-sted;P5;B;2026-06-01;2026-05-20;3
      akutt;P5;B;2026-06-01;;6
      """;
  private static final String LEGAL_BASES =
      """
      id;pasient_id;enhet_id;hjemmel;fra_tid;til_tid;grunnlag_status
      dagen-etter;P1;B;LP3.1;2026-01-31T09:00;2026-02-10T00:00;
      frivillig;P1;A;LP1.1;2026-03-12T23:00;2026-03-14T12:00;
      feilfort;P1;A;LP3.2;2026-04-14T01:00;2026-04-15T12:00;11
      for-sent;P3b;B;LP3.2;2026-05-02T08:01;2026-05-20T08:00;
      """;
  private static final String DECISIONS =
      """
      id;pasient_id;enhet_id;vedtakstype;iverksatt_tid;status
      belte;P1;PHV;T11;2026-02-03T10:00;
      belte-igjen;P1;B;T41;2026-02-04T10:00;
      utkast;P2;A;T41;2026-03-10T10:00;11
      skjerming;P3;B;S01;2026-05-02T10:00;
      """;
  private static final String CONDITIONS =
      """
      id;episode_id;rekkefolge;kode;akse
      t1;k1;1;F10.2;
      t2;k1;2;F32.1;
      t3;k2;1;f102;
      t4;k3;1;F81.0;2
      t5;k3;1;F11.2;1
      t6;ytre;1;F20;
      t7;indre;1;Z03.2;
      t8;dag-30;1;F19.5;
      """;
  private static final String ASSESSMENTS =
      """
      id;episode_id;kartlagt_dato;boligforhold;brukt_sproyter;alder_forste_sproyte
      eldre;k1;2026-01-15;1;2;
      siste;k2;2026-04-15;4;1;17
      annen;k3;2026-04-16;;9;99
      """;
  private static final String SUBSTANCES =
      """
      id;russituasjon_id;rangering;type;hyppighet
      m1;eldre;1;3;
      m2;siste;1;1;2
      m3;siste;2;2;
      m4;annen;1;2;2
      """;
  private static final String GROUPS =
      """
      id;pasient_id;gruppe;fra_dato;til_dato;gruppetype
      g1;P3b;prosjekt;2026-05-10;2026-05-12;
      g2;P5;prosjekt;2026-01-01;;team
      g3;P5;annet;2026-03-01;;team
      """;

  private SmallTrust() {}

  static TestSite delivered() {
    TestSite site = TestSite.empty();
    site.deliver(
            "enhet",
            UNITS,
            "pasient",
            PATIENTS,
            "episode",
            EPISODES,
            "henvisning",
            REFERRALS,
            "rettslig_grunnlag",
            LEGAL_BASES,
            "vedtak",
            DECISIONS,
            "tilstand",
            CONDITIONS,
            "russituasjon",
            ASSESSMENTS,
            "rusmiddel",
            SUBSTANCES,
            "statistikkgruppe",
            GROUPS)
        .exits(0);
    return site;
  }
}
