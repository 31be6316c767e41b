package no.helserapport.npr;

import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlRootElement;
import java.util.ArrayList;
import java.util.List;
import no.helserapport.npr.NprXml.Pasient;
import no.helserapport.npr.NprXml.RefEnhet;

/** The JAXB classes of NPR_VTK. */
@SuppressWarnings("NullAway.Init")
final class VtkXml {
  private VtkXml() {}

  @XmlRootElement(name = "Objektholder")
  static final class Objektholder {
    @XmlAttribute String pasientNr;

    @XmlElement(name = "Pasient")
    Pasient pasient;

    @XmlElement(name = "RettsligGrunnlag")
    List<RettsligGrunnlag> rettsligGrunnlag = new ArrayList<>();

    @XmlElement(name = "Vedtak")
    List<Vedtak> vedtak = new ArrayList<>();
  }

  static final class RettsligGrunnlag {
    @XmlAttribute String grunnlagID;
    @XmlAttribute String hjemmel;
    @XmlAttribute String fraDatoTid;
    @XmlAttribute String tilDatoTid;
    @XmlAttribute String dognopphold;
    @XmlAttribute String gyldigTilDato;
    @XmlAttribute String status;

    @XmlElement(name = "RefEnhet")
    List<RefEnhet> refEnhet = new ArrayList<>();
  }

  static final class Vedtak {
    @XmlAttribute String vedtakID;
    @XmlAttribute String grunnlagID;
    @XmlAttribute String vedtakstype;
    @XmlAttribute String lopenummer;
    @XmlAttribute String vedtattDatoTid;
    @XmlAttribute String iverksattDatoTid;
    @XmlAttribute String opphortDatoTid;
    @XmlAttribute String gyldigTilDatoTid;
    @XmlAttribute String begrunnelse;
    @XmlAttribute String utlosendeArsak;
    @XmlAttribute String parorendeInfo;
    @XmlAttribute String parorendeHoring;
    @XmlAttribute String pasientInformertDatoTid;
    @XmlAttribute String oppstartsforutsetning;
    @XmlAttribute String samtykkekompetanse;
    @XmlAttribute String frivillighet;
    @XmlAttribute String tilleggsvilkar;
    @XmlAttribute String observasjonstid;
    @XmlAttribute String tvangsformEndring;
    @XmlAttribute String tiltak;
    @XmlAttribute String tiltaksgrunn;
    @XmlAttribute String hastevedtak;
    @XmlAttribute String ansvarligInformertDatoTid;
    @XmlAttribute String opprettholdt;

    @XmlElement(name = "RefEnhet")
    List<RefEnhet> refEnhet = new ArrayList<>();

    @XmlElement(name = "Gjennomforing")
    List<Gjennomforing> gjennomforing = new ArrayList<>();

    @XmlElement(name = "Klage")
    List<Klage> klage = new ArrayList<>();
  }

  static final class Gjennomforing {
    @XmlAttribute String lopenummer;
    @XmlAttribute String startDatoTid;
    @XmlAttribute String sluttDatoTid;
    @XmlAttribute String endring;
  }

  static final class Klage {
    @XmlAttribute String framsattDatoTid;
    @XmlAttribute String klagestatus;
    @XmlAttribute String framsattAv;
    @XmlAttribute String klageinstans;
    @XmlAttribute String avgjortDato;
  }
}
