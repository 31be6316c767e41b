package no.helserapport.npr;

import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlRootElement;
import java.util.ArrayList;
import java.util.List;
import no.helserapport.npr.NprXml.Pasient;
import no.helserapport.npr.NprXml.RefEnhet;

/** The JAXB classes of NPR_SBS. */
@SuppressWarnings("NullAway.Init")
final class SbsXml {
  private SbsXml() {}

  @XmlRootElement(name = "Objektholder")
  static final class Objektholder {
    @XmlAttribute String pasientNr;

    @XmlElement(name = "Pasient")
    Pasient pasient;

    @XmlElement(name = "Russituasjon")
    List<Russituasjon> russituasjon = new ArrayList<>();
  }

  static final class Russituasjon {
    @XmlAttribute String russituasjonID;
    @XmlAttribute String episodeID;
    @XmlAttribute String henvisningsperiodeID;
    @XmlAttribute String kartleggingStart;
    @XmlAttribute String kartleggingSlutt;
    @XmlAttribute String graviditet;
    @XmlAttribute String ukerGravid;
    @XmlAttribute String vedvarendeSykdom;
    @XmlAttribute String boligforhold;
    @XmlAttribute String avslutningstype;

    @XmlElement(name = "RefEnhet")
    List<RefEnhet> refEnhet = new ArrayList<>();

    @XmlElement(name = "PasientTilstand")
    PasientTilstand pasientTilstand;

    @XmlElement(name = "IndividuellPlan")
    IndividuellPlan individuellPlan;

    @XmlElement(name = "BorSammenMed")
    List<BorSammenMed> borSammenMed = new ArrayList<>();

    @XmlElement(name = "BarnISammeBoenhet")
    List<Barn> barn = new ArrayList<>();

    @XmlElement(name = "PsykiskHelse")
    List<PsykiskHelse> psykiskHelse = new ArrayList<>();

    @XmlElement(name = "Rusmiddel")
    List<Rusmiddel> rusmiddel = new ArrayList<>();
  }

  static final class PasientTilstand {
    @XmlAttribute String samlivsstatus;
    @XmlAttribute String sivilstatus;
  }

  static final class IndividuellPlan {
    @XmlAttribute String planStatus;
    @XmlAttribute String planStatusDato;
  }

  static final class BorSammenMed {
    @XmlAttribute String borSammenMed;
  }

  static final class Barn {
    @XmlAttribute String bosituasjon;
    @XmlAttribute String alder;
  }

  static final class PsykiskHelse {
    @XmlAttribute String vanske;
    @XmlAttribute String sisteFireUker;
    @XmlAttribute String tidligere;
  }

  static final class Rusmiddel {
    @XmlAttribute String rangering;
    @XmlAttribute String rusmiddelType;
    @XmlAttribute String hyppighet;
    @XmlAttribute String inntaksmate;
    @XmlAttribute String alderForsteGang;
  }
}
