package no.helserapport.npr;

import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlRootElement;
import java.util.ArrayList;
import java.util.List;
import no.helserapport.npr.EpisodeXml.Episode;
import no.helserapport.npr.ReferralXml.Henvisningsperiode;

/** The JAXB classes of NPR_ORD for a patient, and those that referrals and episodes share. */
@SuppressWarnings("NullAway.Init")
final class OrdXml {
  private OrdXml() {}

  @XmlRootElement(name = "Objektholder")
  static final class Objektholder {
    @XmlAttribute String pasientNr;

    @XmlElement(name = "Pasient")
    Pasient pasient;

    @XmlElement(name = "Henvisningsperiode")
    List<Henvisningsperiode> henvisningsperiode = new ArrayList<>();

    @XmlElement(name = "Episode")
    List<Episode> episode = new ArrayList<>();
  }

  static final class Pasient {
    @XmlAttribute String pasientNr;
    @XmlAttribute String kjonn;
    @XmlAttribute String fodselsar;

    @XmlElement(name = "PasientTilstand")
    List<PasientTilstand> pasientTilstand = new ArrayList<>();

    @XmlElement(name = "Omsorgsperson")
    List<Omsorgsperson> omsorgsperson = List.of();

    @XmlElement(name = "IndividuellPlan")
    List<IndividuellPlan> individuellPlan = List.of();
  }

  static final class PasientTilstand {
    @XmlAttribute String henvisningsperiodeID;
    @XmlAttribute String pasientBorAlene;
    @XmlAttribute String egneBarn;
    @XmlAttribute String samlivStatus;
    @XmlAttribute String omsorgssituasjon;
    @XmlAttribute String psykososialeForhold;
    @XmlAttribute String psykososialtFunksjonsniva;
  }

  static final class Omsorgsperson {
    @XmlAttribute String relasjon;
    @XmlAttribute String samtykkekompetanse;
    @XmlAttribute String foreldrerett;
    @XmlAttribute String datoTidRegistrert;
  }

  static final class IndividuellPlan {
    @XmlAttribute String individuellPlan;
    @XmlAttribute String rolleIP;
    @XmlAttribute String individuellPlanDato;
  }

  static final class Tilstand {
    @XmlAttribute String tilstNr;
    @XmlAttribute String akse;

    @XmlElement(name = "Kode")
    List<Kode> kode = new ArrayList<>();
  }

  static final class Kode {
    @XmlAttribute String kodeNr;

    @XmlAttribute(name = "Kodeverk")
    String kodeverk;

    @XmlAttribute String kodeVersjon;
    @XmlAttribute String kodeVerdi;
  }
}
