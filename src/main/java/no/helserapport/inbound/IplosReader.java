package no.helserapport.inbound;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import no.helserapport.support.Remark;
import org.jspecify.annotations.Nullable;

/**
 * Reads an IPLOS message. Its elements are numbered anew in each file, so a record's id is made
 * from the person and what does not change, and is the same in next year's file.
 */
final class IplosReader implements RecordReader {
  private static final String REFUSAL = "1";
  private static final Map<String, String> SEXES = Map.of("M", "1", "K", "2");

  private static final Layout LAYOUT =
      new Layout("kpr-ipl")
          .carries("pasient", "fodselsaar kjonn")
          .reads("pasient", "peKomnr", "kommunenummer")
          .reads("pasient", "peBydelsnr", "bydel")
          .reads("personopplysning", "poTilDato", "til_dato")
          .carries("personopplysning", "vurdert_tannhelse_dato vurdert_lege_dato")
          .reads("funksjon", "fnTilDato", "til_dato")
          .carries("tjeneste", "enhet_id soknad_id")
          .carries("soknad", "enhet_id utfall");

  private final Head head;

  /** Of the current person. */
  private final Map<String, Integer> counts = new HashMap<>();

  private final Map<String, MessageRow> applications = new LinkedHashMap<>();
  private long undated;

  IplosReader(Head head) {
    this.head = head;
  }

  @Override
  public Layout layout() {
    return LAYOUT;
  }

  @Override
  public List<String> covered() {
    return List.of("tjeneste", "soknad");
  }

  @Override
  public List<MessageRow> records(MessageElement element, MessageRow patient) {
    return List.of(
        switch (element.name) {
          case "TJENESTE" -> decision(element.pass("tjPeID", "tjTjID"), patient);
          case "PERSONOPPL" -> facts(element.pass("poPeID", "poPoID"), patient);
          case "FUNKSJON" ->
              dated("funksjon", element.pass("fnPeID", "fnFnID"), patient, "fn", "fnFunkType");
          case "DIAGNOSE" ->
              dated("diagnose", element.pass("diPeID", "diDiID"), patient, "di", "diDiagKode");
          default -> dated("dogntilbud", element.pass("dgPeID", "dgDgID"), patient, "dg");
        });
  }

  @Override
  public List<MessageRow> patient(MessageElement element, MessageRow patient) {
    patient.take(element);
    patient.values.remove("bydel", "00");
    String sex = element.take("peKjonn");
    patient.set("kjonn", sex == null ? null : SEXES.getOrDefault(sex, sex));
    String age = element.take("peAlder");
    if (age != null && age.matches("\\d{1,3}")) {
      patient.set("fodselsaar", String.valueOf(head.period.to().getYear() - Integer.parseInt(age)));
    }
    List<MessageRow> granted = new ArrayList<>(applications.values());
    applications.clear();
    counts.clear();
    return granted;
  }

  @Override
  public List<Remark> notes() {
    return undated == 0
        ? List.of()
        : List.of(
            new Remark(
                undated
                    + " TJENESTE lack the date of the decision, or of a refused application. The next date in it is used, so waiting times come out too short",
                undated
                    + " TJENESTE mangler dato for vedtaket eller for en avslått søknad. Neste dato i den er brukt, så ventetidene blir for korte"));
  }

  private MessageRow dated(
      String table, MessageElement element, MessageRow patient, String prefix, String... key) {
    String from = element.take(prefix + "FraDato");
    String stem =
        stem(patient, prefix, Stream.concat(Stream.of(key).map(element::take), Stream.of(from)));
    return new MessageRow(LAYOUT, table, id(stem), element)
        .lasting(from, element.take(prefix + "TilDato"));
  }

  private MessageRow facts(MessageElement element, MessageRow patient) {
    return dated("personopplysning", element, patient, "po")
        .set("vurdert_tannhelse_dato", month(element.take("poVurdTann")))
        .set("vurdert_lege_dato", month(element.take("poVurdLege")));
  }

  private MessageRow decision(MessageElement element, MessageRow patient) {
    String type = element.take("tjTjenType");
    String decided = element.take("tjVedtDato");
    if (REFUSAL.equals(element.take("tjVedtak"))) {
      if ("Helserapport".equals(head.system) && element.take("tjFraDato") != null) {
        throw element.wrong(
            "has tjVedtak the wrong way round, as Helserapport once wrote it; export the file again");
      }
      MessageRow refusal = application(element, patient, "avslatt");
      return fallBack(refusal, "mottatt_dato", decided).lasting(decided, decided);
    }
    String start = element.take("tjFraDato");
    boolean started = Days.of(start) != null;
    String waiting = stem(patient, "tj", Stream.of(type, decided));
    MessageRow service =
        new MessageRow(LAYOUT, "tjeneste", id(started ? waiting + "-" + start : waiting), element);
    service.formerId = started ? MessageRow.numbered(waiting, 1) : null;
    fallBack(service, "vedtak_dato", start)
        .lasting(started ? start : decided, element.take("tjTilDato"));
    if (element.take("tjSoknadDato") != null) {
      service.set("soknad_id", grant(element, patient, service).id);
    }
    return service;
  }

  /** Services of one type under one decision share their application, which lasts as they do. */
  private MessageRow grant(MessageElement element, MessageRow patient, MessageRow service) {
    String decision =
        element.take("tjVeID") == null
            ? service.id
            : stem(
                patient,
                "",
                Stream.of("tjVeID", "tjVeNrID", "tjTjenType", "tjSoknadDato", "tjVedtDato")
                    .map(element::take));
    MessageRow application = applications.get(decision);
    if (application == null) {
      application = application(element, patient, "innvilget");
      application.from = service.from;
      application.to = service.to;
      applications.put(decision, application);
    } else {
      element.pass("tjKlageMottatt", "tjKlageBesvart");
      if (application.to != null && (service.to == null || service.to.isAfter(application.to))) {
        application.to = service.to;
      }
    }
    return application;
  }

  private MessageRow application(MessageElement element, MessageRow patient, String outcome) {
    String stem =
        stem(
            patient,
            "sk",
            Stream.of("tjTjenType", "tjSoknadDato", "tjVedtDato").map(element::take));
    MessageRow application =
        new MessageRow(LAYOUT, "soknad", id(stem), element).set("utfall", outcome);
    if (Days.of(element.take("tjKlageMottatt")) != null) {
      application.add("soknadsklage", element);
    }
    return application;
  }

  private MessageRow fallBack(MessageRow row, String required, @Nullable String other) {
    if (row.get(required) == null && other != null) {
      undated++;
      row.set(required, other);
    }
    return row;
  }

  private String id(String stem) {
    return MessageRow.numbered(stem, counts.merge(stem, 1, Integer::sum));
  }

  private static String stem(MessageRow patient, String kind, Stream<@Nullable String> values) {
    return values
        .map(value -> Objects.toString(value, ""))
        .collect(Collectors.joining("-", patient.id + "-" + kind + "-", ""));
  }

  /** A month, such as 202603, as its first day. */
  private static @Nullable String month(@Nullable String text) {
    return text != null && text.length() == 6 ? text + "01" : text;
  }
}
