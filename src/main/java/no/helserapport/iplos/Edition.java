package no.helserapport.iplos;

import java.util.Map;
import no.helserapport.iplos.IplosXml.Personoppl;
import no.helserapport.iplos.IplosXml.Tjeneste;
import org.jspecify.annotations.Nullable;

/** The two structures of KPR_IPL, and how each must have what the extract holds. */
// To JAXB, a null is an element that is left out.
@SuppressWarnings("NullAway")
enum Edition {
  /** Its schema lists the answers, and lacks those that came later. */
  V3_5("3.5", "http://www.npr.no/xmlstds/iplos/2018", Map.of("9", "3")) {
    @Override
    void adapt(Personoppl facts, String lastDay) {
      super.adapt(facts, lastDay);
      facts.poIndPlan = recoded(facts.poIndPlan, Map.of("4", "9"));
      facts.poHarKoordinator =
          recoded(
              facts.poHarKoordinator,
              Map.of("11", "1", "12", "2", "3", "2", "13", "2", "4", "9", "14", "9"));
      facts.poVenteliste = null;
      facts.poVentelisteDato = null;
      facts.poHeldg = null;
      facts.poHab = null;
      facts.poHabDato = null;
    }
  },

  V3_7("3.7", "http://www.npr.no/xmlstds/iplos/2019", Map.of("3", "9")) {
    @Override
    void adapt(Tjeneste service, String lastDay) {
      super.adapt(service, lastDay);
      service.tjTjenUnderType = null;
      service.tjVedtDato = by(lastDay, service.tjVedtDato);
    }
  };

  private final String version;
  private final String namespace;

  @SuppressWarnings("ImmutableEnumChecker")
  private final Map<String, String> receivesNone;

  /** Help that is not received is 3 in the schema of 3.5, and 9 in the lists 9338 and 9340. */
  Edition(String version, String namespace, Map<String, String> receivesNone) {
    this.version = version;
    this.namespace = namespace;
    this.receivesNone = receivesNone;
  }

  static Edition of(String version) {
    return version.matches("3\\.[0-5]") ? V3_5 : V3_7;
  }

  String version() {
    return version;
  }

  String namespace() {
    return namespace;
  }

  void adapt(Personoppl facts, String lastDay) {
    facts.poArbBistMottar = recoded(facts.poArbBistMottar, receivesNone);
    facts.poArbTranspMottar = recoded(facts.poArbTranspMottar, receivesNone);
    facts.poFriBistMottar = recoded(facts.poFriBistMottar, receivesNone);
    facts.poFriTranspMottar = recoded(facts.poFriTranspMottar, receivesNone);
    facts.poVurdTann = by(lastDay, facts.poVurdTann);
    facts.poVurdLege = by(lastDay, facts.poVurdLege);
    facts.poLegeMiddGjDato = by(lastDay, facts.poLegeMiddGjDato);
    facts.poErnKartlagtDato = by(lastDay, facts.poErnKartlagtDato);
    facts.poErnRisikoDato = by(lastDay, facts.poErnRisikoDato);
    facts.poErnPlanDato = by(lastDay, facts.poErnPlanDato);
  }

  void adapt(Tjeneste service, String lastDay) {
    service.tjSoknadDato = by(lastDay, service.tjSoknadDato);
    if ("0.00".equals(service.tjTimerUke)) {
      service.tjTimerUke = null;
    }
  }

  /** The intake deletes a row that has one of these dates after the period, so it is left out. */
  private static @Nullable String by(String lastDay, @Nullable String dayOrMonth) {
    return dayOrMonth == null || dayOrMonth.compareTo(lastDay) > 0 ? null : dayOrMonth;
  }

  private static @Nullable String recoded(@Nullable String code, Map<String, String> codes) {
    return code == null ? null : codes.getOrDefault(code, code);
  }
}
