package no.helserapport.npr;

import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import java.util.ArrayList;
import java.util.List;
import no.helserapport.npr.NprXml.RefEnhet;
import no.helserapport.npr.OrdXml.Tilstand;
import org.jspecify.annotations.Nullable;

/** The JAXB classes of NPR_ORD's referrals. */
@SuppressWarnings("NullAway.Init")
final class ReferralXml {
  private ReferralXml() {}

  static final class Henvisningsperiode {
    @XmlAttribute String henvisningsperiodeID;
    @XmlAttribute String ansienDato;
    @Nullable @XmlAttribute String sluttDato;
    @XmlAttribute String henvFraInstitusjonID;
    @XmlAttribute String henvFraTjeneste;
    @XmlAttribute String henvFraHPR;
    @XmlAttribute String henvTilInstitusjonID;
    @XmlAttribute String henvTilTjeneste;
    @XmlAttribute String henvTilHPR;
    @XmlAttribute String trygdenasjon;
    @XmlAttribute String nyTilstand;

    @XmlElement(name = "Henvisning")
    List<Henvisning> henvisning = new ArrayList<>();

    @XmlElement(name = "Barnevernet")
    List<Barnevernet> barnevernet = new ArrayList<>();
  }

  static final class Henvisning {
    @XmlAttribute String henvID;
    @XmlAttribute String forsteHenvID;
    @XmlAttribute String mottaksDato;
    @XmlAttribute String vurdDato;
    @XmlAttribute String henvType;
    @XmlAttribute String henvVurd;
    @XmlAttribute String henvFormal;
    @XmlAttribute String frittBehandlingsvalg;
    @XmlAttribute String secondOpinion;
    @XmlAttribute String debitor;
    @XmlAttribute String komNrHjem;
    @XmlAttribute String bydel;
    @XmlAttribute String kommunalTjeneste;
    @XmlAttribute String fbvTjenesteHenvisning;
    @XmlAttribute String tutor;
    @XmlAttribute String omsnivahenv;
    @XmlAttribute String fagomrade;
    @XmlAttribute String pakkeforlop;
    @XmlAttribute String tildeltDato;
    @XmlAttribute String rettTilHelsehjelp;
    @XmlAttribute String avvistKode;
    @XmlAttribute String fristStartBehandling;
    @XmlAttribute String varslingHelfo;
    @XmlAttribute String datoFormidlet;
    @XmlAttribute String ventetidSluttDato;
    @XmlAttribute String ventetidSluttKode;

    @Nullable
    @XmlElement(name = "Henvisningstilstand")
    Henvisningstilstand henvisningstilstand;

    @XmlElement(name = "RefEnhet")
    List<RefEnhet> refEnhet = List.of();

    @XmlElement(name = "Utsettelse")
    List<Utsettelse> utsettelse = List.of();

    @XmlElement(name = "Henvisningsgrunn")
    List<Henvisningsgrunn> henvisningsgrunn = List.of();

    @XmlElement(name = "PlanlagtEpisode")
    List<PlanlagtEpisode> planlagtEpisode = new ArrayList<>();
  }

  static final class Henvisningstilstand {

    @XmlElement(name = "Tilstand")
    List<Tilstand> tilstand = List.of();
  }

  static final class Utsettelse {
    @XmlAttribute String utsettKode;
    @XmlAttribute String utsettDato;
    @XmlAttribute String datoEpisode;
  }

  static final class Henvisningsgrunn {
    @XmlAttribute String henvisningsgrunnNr;
    @XmlAttribute String barnet;
    @XmlAttribute String barnetsMiljo;
  }

  static final class PlanlagtEpisode {
    @XmlAttribute String planlagtID;
    @XmlAttribute String episodeID;
    @XmlAttribute String opprPlanlEpisodeDatoTid;
    @XmlAttribute String omsorgsniva;
    @XmlAttribute String typeTidPlanlagtEpi;
    @XmlAttribute String planlagtUke;
    @XmlAttribute String planlagtDatoTid;
    @XmlAttribute String varsletDato;
    @XmlAttribute String lukkPlanlagtEpisode;
    @XmlAttribute String lukketDato;

    @XmlElement(name = "RefEnhet")
    List<RefEnhet> refEnhet = List.of();
  }

  static final class Barnevernet {
    @XmlAttribute String barnevernetsRolle;
    @XmlAttribute String datoRolle;
  }
}
