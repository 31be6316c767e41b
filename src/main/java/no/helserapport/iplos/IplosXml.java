package no.helserapport.iplos;

import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlRootElement;
import java.util.ArrayList;
import java.util.List;
import no.helserapport.delivery.content.MessageKind;

/** The JAXB classes of KPR_IPL, with their elements in the order of the schema. */
@SuppressWarnings("NullAway.Init")
final class IplosXml {
  private IplosXml() {}

  @XmlRootElement(name = "IPLOS")
  static final class Melding {
    @XmlAttribute String versjon;

    @XmlElement(name = "INNHINFO")
    Innhold innhold = new Innhold();

    @XmlElement(name = MessageKind.PATIENTS)
    String personer = "";
  }

  static final class Innhold {
    @XmlElement String iiInnhType;
    @XmlElement String iiKomnr;
    @XmlElement String iiBydelsnr;
    @XmlElement List<Kontakt> iiKontakt;
    @XmlElement String iiFraDato;
    @XmlElement String iiTilDato;
    @XmlElement String iiLagetDato;
    @XmlElement String iiSysID;
    @XmlElement String iiSysVersjon;
    @XmlElement String iiLopenr;
  }

  static final class Kontakt {
    @XmlElement(name = "Type")
    String type;

    @XmlElement(name = "Navn")
    String navn;

    @XmlElement(name = "Telefon")
    String telefon;

    @XmlElement(name = "Epost")
    String epost;
  }

  @XmlRootElement(name = "PERSON")
  static final class Person {
    @XmlAttribute String pePeID;
    @XmlElement String peAlder;
    @XmlElement String peKjonn;
    @XmlElement String peKomnr;
    @XmlElement String peBydelsnr;
    @XmlElement String peFraDato;
    @XmlElement String peDodDato;
    @XmlElement String peEndrDato;

    @XmlElement(name = "PERSONOPPL")
    List<Personoppl> personoppl = new ArrayList<>();

    @XmlElement(name = "FUNKSJON")
    List<Funksjon> funksjon = new ArrayList<>();

    @XmlElement(name = "TJENESTE")
    List<Tjeneste> tjeneste = new ArrayList<>();

    @XmlElement(name = "DIAGNOSE")
    List<Diagnose> diagnose = new ArrayList<>();

    @XmlElement(name = "DOGNTILBUD")
    List<Dogntilbud> dogntilbud = new ArrayList<>();
  }

  static final class Personoppl {
    @XmlAttribute String poPeID;
    @XmlAttribute String poPoID;
    @XmlElement String poHusstand;
    @XmlElement String poOmsorgBarn;
    @XmlElement String poPrivHjelp;
    @XmlElement String poBoligTilr;
    @XmlElement String poVurdTann;
    @XmlElement String poVurdLege;
    @XmlElement String poIndPlan;
    @XmlElement String poHarKoordinator;
    @XmlElement String poArbBistBehov;
    @XmlElement String poArbBistMottar;
    @XmlElement String poArbTranspBehov;
    @XmlElement String poArbTranspMottar;
    @XmlElement String poFriBistBehov;
    @XmlElement String poFriBistMottar;
    @XmlElement String poFriTranspBehov;
    @XmlElement String poFriTranspMottar;
    @XmlElement String poLegeMiddGj;
    @XmlElement String poLegeMiddGjDato;
    @XmlElement String poErnKartlagt;
    @XmlElement String poErnKartlagtDato;
    @XmlElement String poErnRisiko;
    @XmlElement String poErnRisikoDato;
    @XmlElement String poErnPlan;
    @XmlElement String poErnPlanDato;
    @XmlElement String poFraDato;
    @XmlElement String poTilDato;
    @XmlElement String poVenteliste;
    @XmlElement String poVentelisteDato;
    @XmlElement String poHeldg;
    @XmlElement String poHab;
    @XmlElement String poHabDato;
  }

  static final class Funksjon {
    @XmlAttribute String fnPeID;
    @XmlAttribute String fnFnID;
    @XmlElement String fnFunkType;
    @XmlElement String fnFunkVerdi;
    @XmlElement String fnFraDato;
    @XmlElement String fnTilDato;
  }

  static final class Tjeneste {
    @XmlAttribute String tjPeID;
    @XmlAttribute String tjTjID;
    @XmlAttribute String tjVeID;
    @XmlAttribute String tjVeNrID;
    @XmlElement String tjTjenType;
    @XmlElement String tjTjenUnderType;
    @XmlElement String tjSoknadDato;
    @XmlElement String tjVedtDato;
    @XmlElement String tjVedtak;
    @XmlElement String tjTimerUke;
    @XmlElement String tjResTimerUke;
    @XmlElement String tjRullerende;
    @XmlElement String tjInstOrgnr;
    @XmlElement String tjFraDato;
    @XmlElement String tjTilDato;
    @XmlElement String tjKlageMottatt;
    @XmlElement String tjKlageBesvart;
  }

  static final class Diagnose {
    @XmlAttribute String diPeID;
    @XmlAttribute String diDiID;
    @XmlElement String diKodeVersjon;
    @XmlElement String diDiagKode;
    @XmlElement String diFraDato;
    @XmlElement String diTilDato;
  }

  static final class Dogntilbud {
    @XmlAttribute String dgPeID;
    @XmlAttribute String dgDgID;
    @XmlElement String dgInstOrgnr;
    @XmlElement String dgFraDato;
    @XmlElement String dgTilDato;
  }
}
