package no.helserapport.npr;

import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlRootElement;
import java.util.ArrayList;
import java.util.List;
import no.helserapport.npr.NprXml.Pasient;
import no.helserapport.npr.NprXml.RefEnhet;
import org.jspecify.annotations.Nullable;

/** The JAXB classes of NPR_ORD. */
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

  static final class Henvisningsperiode {
    @XmlAttribute String henvisningsperiodeID;
    @XmlAttribute String ansienDato;
    @XmlAttribute String sluttDato;
    @XmlAttribute String henvFraInstitusjonID;
    @XmlAttribute String henvFraTjeneste;
    @XmlAttribute String henvTilInstitusjonID;
    @XmlAttribute String henvTilTjeneste;
    @XmlAttribute String nyTilstand;

    @XmlElement(name = "Henvisning")
    Henvisning henvisning;

    @XmlElement(name = "Oppfolging")
    List<Oppfolging> oppfolging = new ArrayList<>();
  }

  static final class Henvisning {
    @XmlAttribute String henvisningID;
    @XmlAttribute String mottaksDato;
    @XmlAttribute String vurdDato;
    @XmlAttribute String henvType;
    @XmlAttribute String henvFormal;
    @XmlAttribute String omsorgsniva;
    @XmlAttribute String fagomrade;
    @XmlAttribute String frittSykehusvalg;
    @XmlAttribute String rettTilHelsehjelp;
    @XmlAttribute String fristStartBehandling;
    @XmlAttribute String tildeltDato;
    @XmlAttribute String ventetidSluttDato;
    @XmlAttribute String ventetidSluttKode;
    @XmlAttribute String komNrHjem;

    @XmlElement(name = "RefEnhet")
    List<RefEnhet> refEnhet = new ArrayList<>();

    @XmlElement(name = "Utsettelse")
    List<Utsettelse> utsettelse = new ArrayList<>();
  }

  static final class Utsettelse {
    @XmlAttribute String utsettKode;
    @XmlAttribute String utsettDato;
  }

  static final class Oppfolging {
    @XmlAttribute String oppfolgingType;
  }

  static final class Episode {
    @XmlAttribute String episodeID;
    @XmlAttribute String henvisningsperiodeID;
    @XmlAttribute String serieID;
    @XmlAttribute String innDatoTid;
    @XmlAttribute String utDatoTid;
    @XmlAttribute String fraSted;
    @XmlAttribute String fraInstitusjonID;
    @XmlAttribute String tilSted;
    @XmlAttribute String tilInstitusjonID;
    @XmlAttribute String debitor;
    @XmlAttribute String komNrHjem;
    @XmlAttribute String episodeFag;
    @XmlAttribute String inntilstand;
    @XmlAttribute String samtykkekompetanse;
    @XmlAttribute String innmateHast;
    @XmlAttribute String omsorgsniva;
    @XmlAttribute String utTilstand;
    @XmlAttribute String epikriseDato;
    @XmlAttribute String epikriseSamtykke;

    @XmlElement(name = "AvdOpp")
    AvdOpp avdOpp;

    @XmlElement(name = "Kontakt")
    Kontakt kontakt;

    @XmlElement(name = "RefEnhet")
    List<RefEnhet> refEnhet = new ArrayList<>();

    @XmlElement(name = "Samarbeidspart")
    List<Samarbeidspart> samarbeidspart = new ArrayList<>();

    @XmlElement(name = "Tilstand")
    List<Tilstand> tilstand = new ArrayList<>();

    @XmlElement(name = "Tjeneste")
    List<Tjeneste> tjeneste = new ArrayList<>();
  }

  static final class AvdOpp {
    @XmlAttribute String utskrKlarDato;
    @XmlAttribute String permisjonsdogn;
  }

  static final class Kontakt {
    @XmlAttribute String kontaktType;
    @XmlAttribute String stedAktivitet;
  }

  static final class Samarbeidspart {
    @XmlAttribute String tjeneste;
    @XmlAttribute String institusjonID;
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

  static final class Tjeneste {
    @XmlAttribute String startDatoTid;
    @XmlAttribute String sluttDatoTid;
    @XmlAttribute String fagomrade;
    @XmlAttribute String institusjonID;

    @Nullable
    @XmlElement(name = "RefEnhet")
    RefEnhet refEnhet;

    @XmlElement(name = "Tiltak")
    List<Tiltak> tiltak = new ArrayList<>();
  }

  static final class Tiltak {
    @XmlAttribute String typeTiltak;
    @XmlAttribute String startDatoTid;
    @XmlAttribute String sluttDatoTid;

    @XmlElement(name = "Prosedyre")
    List<Prosedyre> prosedyre = new ArrayList<>();
  }

  static final class Prosedyre {
    @XmlAttribute String prosNr;

    @XmlElement(name = "Kode")
    List<Kode> kode = new ArrayList<>();
  }
}
