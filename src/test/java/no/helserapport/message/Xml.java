package no.helserapport.message;

import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import no.helserapport.reader.PersonNumber;
import no.helserapport.testing.Outcome;
import no.helserapport.testing.TestSite;

/** Small messages between the hospital HF, the municipality KOM and strangers. */
final class Xml {
  static final String HF = "900001";
  static final String WARD = "900011";
  static final String KOM = "900002";
  static final String OTHER = "900099";

  static final String UNITS =
      """
      id;navn;overordnet_id;sektor;her_id
      HF;Fjordland HF;;PHV;900001
      A1;Akuttpost;HF;;900011
      A2;Langtidspost;HF;;
      KOM;Nordvik kommune;;PLO;900002
      HJEM;Hjemmetjenesten;KOM;;
      """;

  private static final String KITH = "http://www.kith.no/xmlstds/";

  /**
   * What a message's head says. The sender may be an organisation and its service, with a slash.
   */
  record Head(
      String id,
      String time,
      String from,
      String to,
      String patient,
      String parent,
      String conversation) {
    Head after(String parent, String conversation) {
      return new Head(id, time, from, to, patient, parent, conversation);
    }

    Head between(String from, String to) {
      return new Head(id, time, from, to, patient, parent, conversation);
    }
  }

  private Xml() {}

  /** From the hospital to the municipality, at a time in 2026 given as {@code 03-01T10:00}. */
  static Head head(String id, String time, int patient) {
    return new Head(id, "2026-" + time + ":00", HF, KOM, number(patient), null, null);
  }

  /** A valid synthetic person number, another for each n from 1 to 28. */
  static String number(int n) {
    return IntStream.range(10_000, 50_000)
        .mapToObj(rest -> "%02d8150%d".formatted(n, rest))
        .filter(PersonNumber::isValid)
        .findFirst()
        .orElseThrow();
  }

  static String patients(int count) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(n -> "P%d;%s;Kari;Nummer%d\n".formatted(n, number(n), n))
        .collect(Collectors.joining("", "id;personnummer;fornavn;etternavn\n", ""));
  }

  static String enveloped(Head head, String type, String content) {
    String reference =
        head.parent() == null
            ? ""
            : "<ConversationRef><RefToParent>%s</RefToParent><RefToConversation>%s</RefToConversation></ConversationRef>"
                .formatted(head.parent(), head.conversation());
    return """
        <MsgHead xmlns="%smsghead/2006-05-24"><MsgInfo><Type V="%s"/><GenDate>%s</GenDate><MsgId>%s</MsgId>%s
        <Sender>%s</Sender><Receiver>%s</Receiver>
        <Patient><FamilyName>Meldingsnavn</FamilyName><Ident><Id>%s</Id><TypeId V="FNR"/></Ident></Patient></MsgInfo>
        <Document><RefDoc><Content>%s</Content></RefDoc></Document></MsgHead>
        """
        .formatted(
            KITH,
            type,
            head.time(),
            head.id(),
            reference,
            organisation(head.from()),
            organisation(head.to()),
            head.patient(),
            content);
  }

  static String plo(Head head, String type, String status, String content) {
    String root = type.startsWith("LOG_") ? "Pasientlogistikk" : "Innleggelsesrapport";
    return enveloped(
        head,
        type,
        "<%s xmlns=\"%spo/%1$s/2012-04-01\"><InformasjonOmForsendelsen><Forsendelsesstatus V=\"%s\"/></InformasjonOmForsendelsen>%s</%1$s>"
            .formatted(root, KITH, status, content));
  }

  /** A logistics message; each event is its code and its day in 2026, such as {@code 3:03-01}. */
  static String logistics(Head head, String type, String status, String... events) {
    return plo(
        head,
        "LOG_" + type,
        status,
        Stream.of(events)
            .map(event -> event.split(":"))
            .map(
                event ->
                    "<TidsfestetHendelse><Hendelsekode V=\"%s\"/><TidspunktForHendelse V=\"2026-%s\"/><Anslag>true</Anslag></TidsfestetHendelse>"
                        .formatted(event[0], event[1]))
            .collect(Collectors.joining("", "<Melding>", "</Melding>")));
  }

  /** An onward referral, with the dates of code list 9147 in order. */
  static String onward(Head head, String status, String document, String course, String... days) {
    String dates =
        IntStream.range(0, days.length)
            .mapToObj(
                i ->
                    "<DatoMottakOgVurdering><TypeDato V=\"%d\"/><Dato>2026-%s</Dato></DatoMottakOgVurdering>"
                        .formatted(i + 1, days[i]))
            .collect(Collectors.joining());
    return enveloped(
        head,
        "HENVISNING_VIDERE",
        """
        <Henvisning xmlns="http://ehelse.no/xmlstds/henvisning/2017-11-30"><ServType V="%s"/><IssueDate>%s</IssueDate>
        <DocumentId>%s</DocumentId><VurderingAvHenvisning>%s<Opplysninger><ForlopsId>%s</ForlopsId>
        <RettTilHelsehjelp>true</RettTilHelsehjelp></Opplysninger></VurderingAvHenvisning></Henvisning>
        """
            .formatted(status, head.time(), document, dates, course));
  }

  static String epikrise(
      Head head, String status, String document, String from, String to, String diagnosis) {
    return bare(
        head,
        "epikrise/2012-02-15",
        "EPIKRISE",
        """
        <ServType V="%s"/><ServProvId>%s</ServProvId><Event><ReportedEvent><StartDateTime V="2026-%sT10:00:00"/>
        <EndDateTime V="2026-%sT12:00:00"/></ReportedEvent><Service><AdmCat V="1"/></Service>
        <CodedComment><Concept V="%s" S="2.16.578.1.12.4.1.1.7110"/></CodedComment></Event>
        """
            .formatted(status, document, from, to, diagnosis));
  }

  static String bare(Head head, String namespace, String type, String content) {
    return """
        <Message xmlns="%s%s"><Type V="%s"/><GenDate V="%s"/><MsgId>%s</MsgId><ServRprt>%s
        <Patient><Name>Meldingsnavn</Name><OffId>%s</OffId></Patient>
        <ServProvider><HCP><Inst><Name>Virksomhet %s</Name><Id>%8$s</Id><TypeId V="HER"/></Inst></HCP></ServProvider>
        <Requester><HCP><Inst><Name>Virksomhet %s</Name><Id>%9$s</Id><TypeId V="HER"/></Inst></HCP></Requester></ServRprt></Message>
        """
        .formatted(
            KITH,
            namespace,
            type,
            head.time(),
            head.id(),
            content,
            head.patient(),
            head.from(),
            head.to());
  }

  static String receipt(String message, int status) {
    return """
        <AppRec xmlns="%sapprec/2012-02-15"><MsgType V="APPREC"/><GenDate>2026-03-20T10:00:00</GenDate><Id>svar-%s</Id>
        <Sender><HCP><Inst><Name>Ukjent sted</Name></Inst></HCP></Sender><Receiver><HCP><Inst/></HCP></Receiver><Status V="%d"/>
        <OriginalMsgId><MsgType V="EPIKRISE"/><IssueDate>2026-03-01T10:00:00</IssueDate><Id>%2$s</Id></OriginalMsgId></AppRec>
        """
        .formatted(KITH, message, status);
  }

  /** Imports the messages as one folder. */
  static Outcome send(TestSite site, String... messages) {
    String folder = "inbox-" + UUID.randomUUID();
    for (int i = 0; i < messages.length; i++) {
      site.write(folder + "/m%02d.xml".formatted(i), messages[i]);
    }
    return site.run("import", site.path(folder).toString());
  }

  /** The named columns of each JSON row, with spaces between them. */
  static List<String> lines(Outcome outcome, String... keys) {
    return outcome.rows().stream()
        .map(
            row ->
                Stream.of(keys)
                    .map(key -> row.required(key).isNull() ? "-" : row.get(key).asString())
                    .collect(Collectors.joining(" ")))
        .toList();
  }

  private static String organisation(String ids) {
    String[] levels = ids.split("/", 2);
    return "<Organisation><OrganisationName>Virksomhet %s</OrganisationName><Ident><Id>%1$s</Id><TypeId V=\"HER\"/></Ident>%s</Organisation>"
        .formatted(levels[0], levels.length == 1 ? "" : organisation(levels[1]));
  }
}
