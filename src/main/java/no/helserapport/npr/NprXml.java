package no.helserapport.npr;

import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlRootElement;
import java.util.ArrayList;
import java.util.List;
import no.helserapport.delivery.content.MessageKind;
import org.jspecify.annotations.Nullable;

/** The JAXB classes that every NPR message has. */
@SuppressWarnings("NullAway.Init")
final class NprXml {
  private NprXml() {}

  @XmlRootElement(name = "Melding")
  static final class Melding {
    @XmlAttribute String versjon;
    @XmlAttribute String meldingstype;
    @XmlAttribute String fraDatoPeriode;
    @XmlAttribute String tilDatoPeriode;
    @XmlAttribute String uttakDato;
    @XmlAttribute String leverandor;
    @XmlAttribute String navnEPJ;
    @XmlAttribute String versjonEPJ;
    @XmlAttribute String versjonUt;
    @XmlAttribute String lopenr;

    @XmlElement(name = "Kontaktperson")
    List<Kontaktperson> kontaktperson = new ArrayList<>();

    @XmlElement(name = "Institusjon")
    Institusjon institusjon;
  }

  static final class Institusjon {
    @XmlAttribute String institusjonID;

    @XmlElement(name = "Enhet")
    List<Enhet> enhet = new ArrayList<>();

    @XmlElement(name = MessageKind.PATIENTS)
    String pasienter = "";
  }

  static final class Kontaktperson {
    @XmlAttribute String kontPerson;
    @Nullable @XmlAttribute String meldTelefon;
    @XmlAttribute String meldEpost1;
    @XmlAttribute String typeKontaktperson;
  }

  static final class Enhet {
    @XmlAttribute String enhetID;
    @Nullable @XmlAttribute String orgNr;
    @XmlAttribute String enhetLokal;
    @Nullable @XmlAttribute String reshID;
    @Nullable @XmlAttribute String nace;
    @Nullable @XmlAttribute String offAvdKode;
    @XmlAttribute String isfRefusjon;
  }

  static final class RefEnhet {
    @XmlAttribute String enhetID;
    @XmlAttribute String typeEnhet;
  }

  static final class Pasient {
    @XmlAttribute String pasientNr;
    @XmlAttribute String kjonn;
    @XmlAttribute String fodselsar;
  }

  @XmlRootElement(name = "PasientIdent")
  static final class PasientIdent {
    @XmlAttribute String pid;
    @XmlAttribute String fid;
    @XmlAttribute String typeID;
  }
}
