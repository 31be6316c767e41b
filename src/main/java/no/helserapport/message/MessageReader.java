package no.helserapport.message;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import no.helserapport.reader.Names;
import no.helserapport.support.Failure;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Reads what every message has: its id, type, time, parties and patient. */
final class MessageReader {
  private static final String HODEMELDING = "http://www.kith.no/xmlstds/msghead/2006-05-24";
  private static final Set<String> STATUSES = Set.of("N", "M", "A", "C", "O", "H");

  /** The kinds of identifier in code list 9051 that are unique across organisations. */
  private static final Set<String> ORGANISATION_IDS = Set.of("HER", "ENH", "RSH");

  private record Party(@Nullable String name, List<String> ids) {}

  private MessageReader() {}

  static Message read(Path file) throws IOException {
    Element root = ElementReader.read(file);
    if (root.namespace().equals(HODEMELDING) && root.name().equals("MsgHead")) {
      return enveloped(root);
    }
    Family family = Family.of(root.namespace()).orElseThrow(() -> unsupported(root));
    if (!root.name().equals("Message")) {
      throw root.wrong("has no Hodemelding around it, so its id, parties and patient are unknown");
    }
    return bare(root, family);
  }

  private static Message enveloped(Element root) {
    Element head = root.first("MsgInfo").orElseThrow(() -> root.lacks("MsgInfo"));
    List<Element> contents =
        Stream.concat(
                root.all("Document/RefDoc/Content"),
                root.all("PatientReport/Document/RefDoc/Content"))
            .flatMap(content -> content.children().stream())
            .toList();
    // Later documents are attachments, which may be messages of their own.
    Element content =
        contents.stream()
            .filter(element -> !element.name().equals("Base64Container"))
            .findFirst()
            .orElseThrow(() -> root.wrong("holds no XML document in Document/RefDoc/Content"));
    Family family = Family.of(content.namespace()).orElseThrow(() -> unsupported(content));
    Party sender = envelopeParty(head, "Sender");
    Party receiver = envelopeParty(head, "Receiver");
    String id = messageId(head.required("MsgId"));
    String type = head.required("Type");
    Element body = body(content);
    return new Message(
        id,
        type,
        family,
        head.requiredTime("GenDate"),
        status(body),
        body.text("DocumentId", "ServProvId", "Id").orElse(null),
        head.text("ConversationRef/RefToParent").map(MessageReader::messageId).orElse(null),
        head.text("ConversationRef/RefToConversation").map(MessageReader::messageId).orElse(null),
        id,
        personNumber(head.all("Patient/Ident/Id")),
        sender.name(),
        sender.ids(),
        receiver.name(),
        receiver.ids(),
        body.first("AnsvarForRapport/AnsvarligRapport")
            .or(() -> body.anywhere("HealthcareProfessional").findFirst())
            .flatMap(MessageReader::personName)
            .orElse(null),
        Facts.of(family, type, body));
  }

  private static Message bare(Element root, Family family) {
    Element body = body(root);
    if (body.equals(root)) {
      throw root.lacks(family.isSentToProvider() ? "ServReq" : "ServRprt");
    }
    Party provider = bareParty(body, "ServProvider");
    Party requester = bareParty(body, "Requester");
    Party sender = family.isSentToProvider() ? requester : provider;
    Party receiver = family.isSentToProvider() ? provider : requester;
    String id = messageId(root.required("MsgId"));
    String type = root.required("Type");
    Optional<String> document = body.text("ServProvId", "Id");
    // The receipts for Rekvisisjon 1.5 and Svarrapport 1.3 name the document (HITS 1102).
    String receiptId =
        document
            .filter(any -> root.namespace().endsWith("/2008-12-01"))
            .map(MessageReader::messageId)
            .orElse(id);
    return new Message(
        id,
        type,
        family,
        root.requiredTime("GenDate"),
        status(body),
        document.orElse(null),
        null,
        null,
        receiptId,
        personNumber(body.all("Patient/OffId")),
        sender.name(),
        sender.ids(),
        receiver.name(),
        receiver.ids(),
        body.text(
                "RelServProvider/HCP/HCProf/Name",
                (family.isSentToProvider() ? "Requester" : "ServProvider")
                    + "/HCP/Inst/HCPerson/Name")
            .orElse(null),
        Facts.of(family, type, body));
  }

  private static Element body(Element content) {
    return !content.name().equals("Message")
        ? content
        : Stream.of("ServRprt", "ServReport", "ServReq")
            .flatMap(content::all)
            .findFirst()
            .orElse(content);
  }

  private static String status(Element body) {
    String status =
        body.text("InformasjonOmForsendelsen/Forsendelsesstatus", "ServType", "Forsendelsesstatus")
            .orElse("N")
            .toUpperCase(Locale.ROOT);
    if (!STATUSES.contains(status)) {
      throw body.wrong("has a status that is none of N, M, A, C, O and H (code list 7309)");
    }
    return status;
  }

  /** An id is a UUID, in which case means nothing. */
  private static String messageId(String id) {
    return id.toLowerCase(Locale.ROOT);
  }

  /** A local hjelpenummer means nothing outside its issuer, so any national number comes first. */
  private static @Nullable String personNumber(Stream<Element> ids) {
    return ids.map(id -> id.value().replace(" ", ""))
        .filter(id -> id.matches("\\d{11}"))
        .min(Comparator.comparing(number -> number.matches("[0-7]\\d[45].*")))
        .orElse(null);
  }

  private static Party envelopeParty(Element head, String role) {
    Element party =
        head.first(role + "/Organisation").orElseThrow(() -> head.lacks(role + "/Organisation"));
    Stream<Element> idents =
        Stream.of("Ident", "Organisation/Ident", "Organisation/Organisation/Ident")
            .flatMap(party::all);
    return new Party(party.text("OrganisationName").orElse(null), identifiers(idents));
  }

  private static Party bareParty(Element body, String role) {
    Stream<Element> levels =
        Stream.of("Inst", "Inst/Dept", "HCProf").flatMap(level -> body.all(role + "/HCP/" + level));
    return new Party(
        body.text(role + "/HCP/Inst/Name", role + "/HCP/HCProf/Name").orElse(null),
        identifiers(levels));
  }

  private static List<String> identifiers(Stream<Element> idents) {
    return idents
        .flatMap(
            ident ->
                ident
                    .text("TypeId")
                    .filter(ORGANISATION_IDS::contains)
                    .flatMap(kind -> ident.text("Id").map(id -> kind + ":" + id.replace(" ", "")))
                    .stream())
        .toList();
  }

  private static Optional<String> personName(Element person) {
    return Stream.of("GivenName", "MiddleName", "FamilyName")
        .flatMap(part -> person.text(part).stream())
        .reduce((a, b) -> a + " " + b);
  }

  private static Failure unsupported(Element element) {
    return Failure.data(
        "not a kind or version of message that can be imported: "
            + Names.printable(
                StringUtils.abbreviate(
                    element.name() + " in the namespace '" + element.namespace() + "'", 200)));
  }
}
