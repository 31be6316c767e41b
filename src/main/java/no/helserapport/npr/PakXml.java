package no.helserapport.npr;

import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlRootElement;
import java.util.ArrayList;
import java.util.List;
import no.helserapport.npr.NprXml.RefEnhet;
import org.jspecify.annotations.Nullable;

/** The JAXB classes of NPR_PAK, for the pathways of psykisk helse and rus. */
@SuppressWarnings("NullAway.Init")
final class PakXml {
  private PakXml() {}

  @XmlRootElement(name = "Objektholder")
  static final class Objektholder {
    @XmlAttribute String pasientNr;

    @XmlElement(name = "Forlop")
    List<Forlop> forlop = new ArrayList<>();
  }

  static final class Forlop {
    @XmlAttribute String forlopGUID;
    @XmlAttribute String forlopID;
    @XmlAttribute String henvisningsperiodeID;
    @XmlAttribute String forlopType;
    @XmlAttribute String forlopKodeverk;
    @XmlAttribute String forlopKode;

    @XmlElement(name = "ForlopHendelse")
    List<ForlopHendelse> forlopHendelse = new ArrayList<>();
  }

  static final class ForlopHendelse {
    @XmlAttribute String hendelseID;
    @Nullable @XmlAttribute String forrigeHendelseID;
    @XmlAttribute String forlopTypeHendelse;
    @XmlAttribute String hendelseKodeverk;
    @XmlAttribute String typeHendelse;
    @XmlAttribute String datoTid;

    @XmlElement(name = "Utfall")
    List<Utfall> utfall = new ArrayList<>();

    @XmlElement(name = "RefEnhet")
    List<RefEnhet> refEnhet = List.of();
  }

  static final class Utfall {
    @XmlAttribute String typeUtfall;
    @XmlAttribute String utfallKodeverk;
    @XmlAttribute String utfallKode;
  }
}
