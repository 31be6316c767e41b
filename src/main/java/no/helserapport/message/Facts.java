package no.helserapport.message;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import no.helserapport.message.Message.Fact;
import org.jspecify.annotations.Nullable;

/** Takes from a message's content what reporting uses. Free text is never interpreted. */
final class Facts {
  private static final String ADMITTED = "1";
  private static final String DISCHARGED = "2";
  private static final Map<String, String> CLASSIFICATIONS =
      Map.of("7110", "ICD-10", "7170", "ICPC-2", "7160", "ICPC-2");

  /** Code list 9147, as the extract names the same dates. */
  private static final Map<String, String> REFERRAL_DATES =
      Map.of(
          "1", "ansiennitetsdato", "2", "vurderingsdato", "3", "frist", "4", "ventetid_sluttdato");

  private final Element body;
  private final List<Fact> facts = new ArrayList<>();

  private Facts(Element body) {
    this.body = body;
  }

  static List<Fact> of(Family family, String type, Element body) {
    Facts found = new Facts(body);
    switch (family) {
      case PLO ->
          found.municipalCare(type.startsWith("LOG_") || body.name().equals("Pasientlogistikk"));
      case HENVISNING -> found.referral();
      case EPIKRISE -> found.dischargeSummary();
      case TILBAKEMELDING -> found.reply();
      case DIALOG -> found.dialogue();
      case TJENESTEOVERSIKT -> found.serviceOverview();
      case REKVISISJON, SVARRAPPORT -> {}
    }
    return found.facts.stream().distinct().toList();
  }

  private void municipalCare(boolean logistics) {
    // HIS 80704 and HIS 1149 give Anslag opposite meanings; a logistics message reports what is.
    body.anywhere("TidsfestetHendelse")
        .filter(event -> logistics || !event.isTrue("Anslag"))
        .forEach(
            event ->
                event
                    .text("Hendelsekode")
                    .ifPresent(
                        code -> dated("hendelse", code, event.date("TidspunktForHendelse"))));
    body.all("InfoMedisinskDiagnose/MedisinskDiagnose")
        .forEach(
            diagnosis ->
                diagnosis(
                    diagnosis.first("Diagnosekode"),
                    diagnosis.isTrue("Hoveddiagnose") ? "hoved" : "annen",
                    null));
    body.anywhere("TidsperiodeDiagnose")
        .forEach(
            period ->
                diagnosis(
                    period.first("MedisinskDiagnose/Diagnosekode"),
                    "iplos",
                    period.date("StartdatoDiagnose").orElse(null)));
    body.anywhere("InfoKartleggingFunksjonsniva").forEach(this::scores);
    body.anywhere("EksisterendeTjeneste")
        .filter(service -> !service.isTrue("PrivatTjeneste"))
        .forEach(
            service ->
                code(service, "IPLOStjenestetype", "9151")
                    .ifPresent(
                        type ->
                            facts.add(
                                new Fact(
                                    "tjeneste",
                                    "9151",
                                    type,
                                    null,
                                    service.date("Startdato").orElse(null),
                                    service.date("Sluttdato").orElse(null)))));
  }

  /** The same element carries GAF and local scales. */
  private void scores(Element assessment) {
    LocalDate day = assessment.date("Ansvarlig/TidspunktForHendelse").orElse(null);
    assessment
        .all("KartlagtFunksjon")
        .forEach(
            score ->
                code(score, "Funksjonsvariabel", "9111")
                    .ifPresent(
                        variable ->
                            score
                                .text("Vurdering")
                                .ifPresent(
                                    value ->
                                        facts.add(
                                            new Fact(
                                                "funksjon", "9111", variable, value, day, null)))));
  }

  private void referral() {
    dated("henvisning", "henvist_dato", body.date("IssueDate"));
    body.all("VurderingAvHenvisning/DatoMottakOgVurdering")
        .forEach(
            date ->
                date.text("TypeDato")
                    .map(REFERRAL_DATES::get)
                    .ifPresent(name -> dated("henvisning", name, date.date("Dato"))));
    body.first("VurderingAvHenvisning/Opplysninger")
        .ifPresent(
            rights -> {
              valued("forlop_id", rights.text("ForlopsId"));
              valued("ventetid_sluttkode", rights.text("VentetidSluttkode"));
              valued("utfall", rights.text("UtfallAvVurdering"));
              valued(
                  "rett_til_helsehjelp",
                  rights
                      .text("RettTilHelsehjelp")
                      .map(any -> String.valueOf(rights.isTrue("RettTilHelsehjelp"))));
            });
    valued("fagomrade", body.text("ReqServ/Service/MedSpeciality"));
    body.all("Diagnosis/Concept")
        .forEach(concept -> diagnosis(Optional.of(concept), "henvisning", null));
  }

  /** Nested events are the ward stays of the one around them, so only their diagnoses are taken. */
  private void dischargeSummary() {
    for (Element event : body.all("Event").toList()) {
      Optional<LocalDate> start = event.date("ReportedEvent/StartDateTime");
      Optional<LocalDate> end = event.date("ReportedEvent/EndDateTime");
      boolean stay =
          event
              .text("Service/AdmCat")
              .map("1"::equals)
              .orElse(start.isPresent() && end.isPresent() && !start.equals(end));
      dated("hendelse", stay ? ADMITTED : "kontakt", start);
      dated("hendelse", DISCHARGED, end.filter(any -> stay));
      diagnoses(event, end.or(() -> start).orElse(null));
    }
    body.all("Event")
        .flatMap(
            event ->
                event.date("ReportedEvent/EndDateTime", "ReportedEvent/StartDateTime").stream())
        .max(Comparator.naturalOrder())
        .ifPresent(last -> facts.add(Fact.dated("epikrise", "siste_dag", last)));
    dated("hendelse", "13", body.date("Patient/DateOfDeath"));
    dated("henvisning", "mottaksdato", body.date("ServReq/ReceiptDate"));
  }

  private void diagnoses(Element event, @Nullable LocalDate day) {
    List<Element> coded =
        event
            .all("CodedComment/Concept")
            .filter(concept -> CLASSIFICATIONS.containsKey(concept.codeList()))
            .toList();
    for (int i = 0; i < coded.size(); i++) {
      diagnosis(Optional.of(coded.get(i)), i == 0 ? "hoved" : "annen", day);
    }
    event
        .all("InfItem")
        .forEach(
            item ->
                item.text("Type")
                    .filter(Set.of("H", "B")::contains)
                    .ifPresent(
                        type ->
                            item.all("Observation/CodedDescr/Concept")
                                .forEach(
                                    concept ->
                                        diagnosis(
                                            Optional.of(concept),
                                            type.equals("H") ? "hoved" : "annen",
                                            day))));
    event
        .all("Event")
        .flatMap(ward -> ward.anywhere("CodedComment"))
        .forEach(comment -> diagnosis(comment.first("Concept"), "annen", day));
  }

  private void reply() {
    dated("henvisning", "mottaksdato", body.date("ServReq/ReceiptDate"));
    body.text("Comment/TextCode")
        .ifPresent(code -> facts.add(Fact.valued("svar", "tilbakemelding", code)));
  }

  private void dialogue() {
    body.all("Notat")
        .flatMap(note -> note.all("TemaKodet"))
        .filter(topic -> topic.codeList().equals("9148"))
        .findFirst()
        .ifPresent(topic -> facts.add(Fact.valued("svar", "dialog", topic.checkedValue())));
  }

  private void serviceOverview() {
    body.all("Tjeneste")
        .forEach(
            service ->
                facts.add(
                    new Fact(
                        "tjeneste",
                        "lokal",
                        service.required("TjenesteId"),
                        null,
                        service.date("FraDato", "Startdato").orElse(null),
                        service.date("TilDato", "Sluttdato").orElse(null))));
  }

  private void diagnosis(Optional<Element> concept, String role, @Nullable LocalDate day) {
    concept
        .filter(code -> CLASSIFICATIONS.containsKey(code.codeList()) && !code.value().isEmpty())
        .ifPresent(
            code ->
                facts.add(
                    new Fact(
                        "diagnose",
                        CLASSIFICATIONS.get(code.codeList()),
                        code.checkedValue().replace(".", "").toUpperCase(Locale.ROOT),
                        role,
                        day,
                        null)));
  }

  /** A code, unless the message says that it is from another list. */
  private static Optional<String> code(Element parent, String name, String list) {
    return parent
        .first(name)
        .filter(code -> code.codeList().isEmpty() || code.codeList().equals(list))
        .flatMap(code -> parent.text(name));
  }

  private void dated(String kind, String code, Optional<LocalDate> date) {
    date.ifPresent(day -> facts.add(Fact.dated(kind, code, day)));
  }

  private void valued(String name, Optional<String> value) {
    value.ifPresent(text -> facts.add(Fact.valued("henvisning", name, text)));
  }
}
