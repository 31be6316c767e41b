package no.helserapport.npr;

import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import java.util.ArrayList;
import java.util.List;
import no.helserapport.npr.NprXml.RefEnhet;
import no.helserapport.npr.OrdXml.Kode;
import no.helserapport.npr.OrdXml.Tilstand;
import org.jspecify.annotations.Nullable;

/** The JAXB classes of NPR_ORD's episodes. */
@SuppressWarnings("NullAway.Init")
final class EpisodeXml {
  private EpisodeXml() {}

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
    @XmlAttribute String bydel;
    @XmlAttribute String kommTjeneste;
    @XmlAttribute String episodeFag;
    @XmlAttribute String fbvTjenesteEpisode;
    @XmlAttribute String inntilstand;
    @XmlAttribute String samtykkekompetanse;
    @XmlAttribute String innmateHast;
    @XmlAttribute String alderIDager;
    @XmlAttribute String omsorgsniva;
    @XmlAttribute String arenafleksibel;
    @XmlAttribute String utTilstand;
    @XmlAttribute String sluttKode;
    @XmlAttribute String epikriseDato;
    @XmlAttribute String epikriseSamtykke;

    @XmlElement(name = "AvdOpp")
    AvdOpp avdOpp;

    @XmlElement(name = "Kontakt")
    Kontakt kontakt;

    @XmlElement(name = "Tidspunkt")
    List<Tidspunkt> tidspunkt = List.of();

    @XmlElement(name = "RefEnhet")
    List<RefEnhet> refEnhet = List.of();

    @XmlElement(name = "Tilstand")
    List<Tilstand> tilstand = List.of();

    @XmlElement(name = "Tjeneste")
    List<Tjeneste> tjeneste = List.of();

    @XmlElement(name = "Deltaker")
    List<Deltaker> deltaker = List.of();

    @XmlElement(name = "Maling")
    List<Maling> maling = List.of();

    @XmlElement(name = "Oppfolging")
    List<Oppfolging> oppfolging = List.of();
  }

  static final class AvdOpp {
    @XmlAttribute String avdoppAktivitet;
    @XmlAttribute String permisjonsdogn;

    @XmlElement(name = "Permisjon")
    List<Permisjon> permisjon = List.of();

    @XmlElement(name = "PostOpp")
    List<PostOpp> postOpp = new ArrayList<>();
  }

  static final class Permisjon {
    @XmlAttribute String startDatoTid;
    @XmlAttribute String stoppDatoTid;
    @XmlAttribute String permisjonType;
  }

  static final class PostOpp {
    @Nullable @XmlAttribute String tjenesteenhetID;
    @Nullable @XmlAttribute String fagenhetID;
    @XmlAttribute String innDatoTid;
    @XmlAttribute String utDatoTid;
  }

  static final class Kontakt {
    @XmlAttribute String kontaktType;
    @XmlAttribute String initiativtaker;
    @XmlAttribute String stedAktivitet;
    @XmlAttribute String polkonAktivitet;
    @XmlAttribute String polIndir;

    @XmlElement(name = "Samarbeidspart")
    List<Samarbeidspart> samarbeidspart = List.of();

    @XmlElement(name = "Helseperson")
    List<Helseperson> helseperson = List.of();

    @XmlElement(name = "Takst")
    List<Takst> takst = List.of();
  }

  static final class Samarbeidspart {
    @XmlAttribute String tjenester;
    @XmlAttribute String institusjonID;
  }

  static final class Helseperson {
    @XmlAttribute String polUtforende;
    @XmlAttribute String spesialist;
    @XmlAttribute String rolle;
  }

  static final class Takst {
    @XmlAttribute String typeForskrift;
    @XmlAttribute String takstnummer;
    @XmlAttribute String antall;
  }

  static final class Tidspunkt {
    @XmlAttribute String tidspunkt;
    @XmlAttribute String typeTidspunkt;
  }

  static final class Tjeneste {
    @XmlAttribute String instID;
    @Nullable @XmlAttribute String tjenesteenhetID;
    @XmlAttribute String startDatoTid;
    @XmlAttribute String sluttDatoTid;
    @XmlAttribute String tjenesteFag;

    @XmlElement(name = "Tiltak")
    List<Tiltak> tiltak = new ArrayList<>();
  }

  static final class Tiltak {
    @XmlAttribute String typeTiltak;
    @XmlAttribute String startDatoTid;
    @XmlAttribute String sluttDatoTid;

    @XmlElement(name = "Helseperson")
    List<Helseperson> helseperson = new ArrayList<>();

    @XmlElement(name = "Prosedyre")
    List<Prosedyre> prosedyre = new ArrayList<>();
  }

  static final class Prosedyre {
    @XmlAttribute String prosNr;
    @XmlAttribute String tilstNr;

    @XmlElement(name = "Kode")
    List<Kode> kode = new ArrayList<>();
  }

  static final class Deltaker {
    @XmlAttribute String deltakerType;
  }

  static final class Maling {
    @XmlAttribute String typeMaling;
    @XmlAttribute String malingKodeverk;
    @XmlAttribute String typeMalingKodet;
    @XmlAttribute String malingDatoTid;

    @XmlElement(name = "Maleresultat")
    List<Maleresultat> maleresultat = new ArrayList<>();
  }

  static final class Maleresultat {
    @XmlAttribute String maleresultatNr;
    @XmlAttribute String verdi;
    @XmlAttribute String enhet;
  }

  static final class Oppfolging {
    @XmlAttribute String oppfolgingType;
  }
}
