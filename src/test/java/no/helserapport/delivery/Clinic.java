package no.helserapport.delivery;

import no.helserapport.testing.TestSite;

/** A small site with two wards, two patients and three episodes, none of them faulty. */
public final class Clinic {
  static final String UNITS = "id;navn;overordnet_id;sektor;orgnr;her_id\n";
  static final String EPISODES = "id;pasient_id;enhet_id;type;inn_tid;henvisning_id;kontakttype\n";
  public static final String FIRST_NUMBER = "17858029171";

  private static TestSite original;

  private Clinic() {}

  public static synchronized TestSite open() {
    if (original == null) {
      original = deliverTo(TestSite.empty());
    }
    return original.copy();
  }

  public static TestSite deliverTo(TestSite site) {
    site.deliver(
            "enhet",
            UNITS + "HF;Fjord & fjell HF;;PHV;310000019;900001\nA;Post A;HF;;;\nB;Post B;HF;;;\n",
            "kontaktperson",
            "id;enhet_id;type;navn;epost\nKON1;HF;1;Kontakt;kontakt@hf.example\n",
            "pasient",
            "id;personnummer;fodselsdato;kjonn\nP1;"
                + FIRST_NUMBER
                + ";1980-05-17;1\nP2;15841089011;2010-04-15;2\n",
            "henvisning",
            "id;pasient_id;enhet_id;mottaksdato\nH1;P1;A;2026-01-05\n",
            "episode",
            EPISODES
                + "E1;P1;A;kontakt;2026-02-01T10:00;H1;1\nE2;P1;A;kontakt;2026-03-01T10:00;;2\nE3;P2;B;kontakt;2026-03-02T10:00;;2\n",
            "tilstand",
            "id;episode_id;rekkefolge;kode\nT1;E1;1;F20.0\nT3;E3;1;F32.1\n")
        .exits(0);
    return site;
  }
}
