package no.helserapport.message;

import static no.helserapport.message.Xml.HF;
import static no.helserapport.message.Xml.KOM;
import static no.helserapport.message.Xml.OTHER;
import static no.helserapport.message.Xml.epikrise;
import static no.helserapport.message.Xml.head;
import static no.helserapport.message.Xml.logistics;
import static no.helserapport.message.Xml.onward;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import no.helserapport.testing.TestSite;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

class MessageRulesTest {
  private static final String DIFFERS = "melding-avviker";
  private static final String LACKING = "melding-mangler-i-uttrekket";

  private static TestSite site;
  private static List<JsonNode> findings;

  /** A message, and the one finding on it; none when the rule is null. */
  record Case(String id, String xml, String rule, String says) {
    @Override
    public String toString() {
      return id;
    }
  }

  static Stream<Case> stays() {
    return Stream.of(
        event("admitted", "INNLAGT", "1:03-01", null, null),
        event(
            "admitted-later",
            "INNLAGT",
            "1:03-02",
            DIFFERS,
            "innleggelse: 02.03.2026. Uttrekket har 01.03.2026 (episode E1)"),
        event(
            "no-stay",
            "INNLAGT",
            "1:03-14",
            LACKING,
            "innleggelse: 14.03.2026. Dette mangler i uttrekket"),
        event("discharged", "UTSKREVET", "2:03-10", null, null),
        event("discharged-later", "UTSKREVET", "2:03-13", DIFFERS, "Uttrekket har 10.03.2026"),
        event(
            "ready",
            "UTSKRIVNINGSKLAR",
            "3:03-08",
            LACKING,
            "utskrivningsklar: 08.03.2026. Dette mangler i episode E1"),
        event("dead", "DOD", "13:10-01", LACKING, "dødsdato: 01.10.2026"),
        of(
            "other-hospital",
            head -> logistics(head.between(OTHER, KOM), "INNLAGT", "N", "1:06-01"),
            null,
            null),
        of("cancellation", head -> logistics(head, "INNLAGT", "C", "1:06-01"), null, null),
        new Case(
            "stranger",
            logistics(head("stranger", "03-11T09:00", 9), "INNLAGT", "N", "1:03-01"),
            "melding-ukjent-pasient",
            "ingen pasient"),
        of("epikrise", head -> epikrise(head, "N", "1", "03-01", "03-10", "F200"), null, null),
        of(
            "other-main",
            head -> epikrise(head, "N", "2", "03-01", "03-10", "F10.1"),
            DIFFERS,
            "hovedtilstand: F101. Uttrekket har F200"),
        new Case(
            "late",
            epikrise(head("late", "03-15T09:00", 1), "N", "3", "03-01", "03-10", "F200"),
            DIFFERS,
            "epikrise sendt: 15.03.2026. Uttrekket har 11.03.2026"));
  }

  static Stream<Case> referrals() {
    String reply =
        "<ServReq><ReceiptDate V=\"2026-02-21\"/></ServReq><Comment><TextCode V=\"B\"/></Comment>";
    return Stream.of(
        of(
            "referral",
            head -> onward(head.between(OTHER, HF), "N", "1", "F", "02-20", "02-22", "04-01"),
            null,
            null),
        of(
            "deadline",
            head -> onward(head.between(OTHER, HF), "N", "2", "F", "02-20", "02-22", "04-02"),
            DIFFERS,
            "frist: 02.04.2026. Uttrekket har 01.04.2026 (henvisning H1)"),
        of(
            "ended",
            head ->
                onward(head.between(HF, OTHER), "N", "3", "F", "02-20", "02-22", "04-01", "03-01"),
            LACKING,
            "ventetid sluttdato: 01.03.2026"),
        new Case(
            "unregistered",
            onward(
                head("unregistered", "08-01T09:00", 1).between(OTHER, HF), "N", "4", "G", "08-01"),
            LACKING,
            "henvisning: 01.08.2026"),
        of(
            "reply",
            head -> Xml.bare(head, "reply/2003-10-10", "T", reply),
            DIFFERS,
            "mottaksdato: 21.02.2026"));
  }

  static Stream<Case> care() {
    String score =
        "<InfoKartleggingFunksjonsniva><KartlagtFunksjon><Funksjonsvariabel V=\"%s\" S=\"2.16.578.1.12.4.1.1.%s\"/><Vurdering>%d</Vurdering></KartlagtFunksjon></InfoKartleggingFunksjonsniva>";
    String service =
        "<EksisterendeTjeneste><IPLOStjenestetype V=\"%s\"/><PrivatTjeneste>%s</PrivatTjeneste><Startdato>2026-01-%s</Startdato></EksisterendeTjeneste>";
    String diagnosis =
        "<InfoMedisinskDiagnose><MedisinskDiagnose><Diagnosekode V=\"%s\" S=\"2.16.578.1.12.4.1.1.7110\"/></MedisinskDiagnose></InfoMedisinskDiagnose>";
    String overview =
        "<TjenesteOversikt xmlns=\"http://ehelse.no/xmlstds/tjenesteoversikt\"><Tjeneste><TjenesteId>%s</TjenesteId><FraDato>2026-02-01</FraDato></Tjeneste></TjenesteOversikt>";
    String overviewType = "DIALOG_INNBYGGER_TJENESTEOVERSIKT";
    return Stream.of(
        report("score", score.formatted("7", "9111", 3), null, null),
        report(
            "old-score",
            score.formatted("7", "9111", 2),
            DIFFERS,
            "funksjonsvariabel 7: 2. Uttrekket har 3"),
        report("new-variable", score.formatted("8", "9111", 2), LACKING, "funksjonsvariabel 8"),
        report("gaf", score.formatted("7", "9115", 55), null, null),
        report("service", service.formatted("15", false, "02"), null, null),
        report(
            "other-start",
            service.formatted("15", false, "05"),
            DIFFERS,
            "Uttrekket har fra 02.01.2026"),
        report("new-service", service.formatted("1", false, "02"), LACKING, "tjenestetype 1"),
        report("bought", service.formatted("1", true, "02"), null, null),
        report("diagnosis", diagnosis.formatted("F200"), null, null),
        report("new-diagnosis", diagnosis.formatted("I50"), LACKING, "diagnose (ICD-10): I50"),
        new Case(
            "old-overview",
            Xml.enveloped(
                head("old-overview", "03-01T09:00", 1).between(KOM, OTHER),
                overviewType,
                overview.formatted("T8")),
            null,
            null),
        of(
            "overview",
            head -> Xml.enveloped(head.between(KOM, OTHER), overviewType, overview.formatted("T9")),
            LACKING,
            "tjeneste T9"));
  }

  @BeforeAll
  static void check() {
    site = TestSite.empty();
    site.deliver(
            "enhet",
            Xml.UNITS,
            "pasient",
            Xml.patients(1),
            "episode",
            "id;pasient_id;enhet_id;type;inn_tid;ut_tid;epikrise_dato\nE1;P1;A1;opphold;2026-03-01T00:30;2026-03-10T12:00;2026-03-11\n",
            "tilstand",
            "id;episode_id;rekkefolge;kode\nD1;E1;1;F20.0\nD2;E1;2;F10.1\n",
            "henvisning",
            "id;pasient_id;enhet_id;mottaksdato;vurderingsdato;frist;rett_til_helsehjelp\nH1;P1;A1;2026-02-20;2026-02-22;2026-04-01;3\n",
            "tjeneste",
            "id;pasient_id;enhet_id;tjenestetype;vedtak_dato;start_dato\nT1;P1;HJEM;15;2026-01-01;2026-01-02\n",
            "funksjon",
            "id;pasient_id;dato;variabel;verdi\nF1;P1;2026-01-01;7;2\nF2;P1;2026-03-11;7;3\nF3;P1;2026-03-12;7;4\n")
        .exits(0);
    Xml.send(
            site,
            Stream.of(stays(), referrals(), care())
                .flatMap(cases -> cases)
                .map(Case::xml)
                .toArray(String[]::new))
        .exits(0);
    findings =
        site.json("check").rows().stream()
            .filter(finding -> finding.get("tabell").asString().equals("melding"))
            .toList();
  }

  @AfterAll
  static void close() {
    site.close();
  }

  @ParameterizedTest
  @MethodSource({"stays", "referrals", "care"})
  void aMessageHasItsOneFindingOrNone(Case given) {
    List<JsonNode> own =
        findings.stream()
            .filter(finding -> finding.get("rad_id").asString().equals(given.id()))
            .toList();
    assertThat(own)
        .hasSize(given.rule() == null ? 0 : 1)
        .allSatisfy(
            finding -> {
              assertThat(finding.get("regel").asString()).isEqualTo(given.rule());
              assertThat(finding.get("alvor").asString()).isEqualTo("advarsel");
              assertThat(finding.get("melding").asString())
                  .contains(given.says())
                  .doesNotContainPattern("\\d{11}");
            });
  }

  @Test
  void messagesChangeNothingInTheExtract() {
    assertThat(
            site.jdbc()
                .sql("select count(*) from store.episode where utskrivningsklar_dato is null")
                .query(Long.class)
                .single())
        .isOne();
    assertThat(
            site.jdbc()
                .sql("select count(*) from store.pasient where dodsdato is null")
                .query(Long.class)
                .single())
        .isOne();
  }

  private static Case of(String id, Function<Xml.Head, String> message, String rule, String says) {
    return new Case(id, message.apply(head(id, "03-11T09:00", 1)), rule, says);
  }

  private static Case event(String id, String type, String event, String rule, String says) {
    return of(id, head -> logistics(head, type, "N", event), rule, says);
  }

  private static Case report(String id, String content, String rule, String says) {
    return of(
        id,
        head -> Xml.plo(head.between(KOM, HF), "INNLEGGELSESRAPPORT", "N", content),
        rule,
        says);
  }
}
