package no.helserapport.delivery.writing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.UUID;
import javax.xml.namespace.QName;
import org.apache.commons.text.StringEscapeUtils;
import org.jspecify.annotations.Nullable;

/** The Hodemelding 1.2 around a message to a registry. */
record Envelope(@Nullable String messageId, String before, String after) {
  private static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

  static final QName ROOT = new QName("http://www.kith.no/xmlstds/msghead/2006-05-24", "MsgHead");
  static final Envelope NONE = new Envelope(null, DECLARATION, "\n");

  private static final String BEFORE =
      """
      <MsgHead xmlns="http://www.kith.no/xmlstds/msghead/2006-05-24">
        <MsgInfo>
          <Type V="%s"/>
          <MIGversion>v1.2 2006-05-24</MIGversion>
          <GenDate>%s</GenDate>
          <MsgId>%s</MsgId>
          <Ack V="J" DN="Ja"/>
          <Sender>%s</Sender>
          <Receiver>%s</Receiver>
        </MsgInfo>
        <Document>
          <RefDoc>
            <MsgType V="XML" DN="XML-instans"/>
            <Content>
      """;

  private static final String AFTER =
      """

            </Content>
          </RefDoc>
        </Document>
      </MsgHead>
      """;

  static Envelope of(String type, Addresses addresses, OffsetDateTime now) {
    String id = UUID.randomUUID().toString();
    String before =
        BEFORE.formatted(
            type,
            DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(now),
            id,
            address(addresses.sender()),
            address(addresses.receiver()));
    return new Envelope(id, DECLARATION + before, AFTER);
  }

  /** The envelope with nothing in it, which is a document that can be validated by itself. */
  InputStream empty() {
    return new ByteArrayInputStream((before + after).getBytes(UTF_8));
  }

  private static String address(Addresses.Party party) {
    String service =
        party.serviceHerId() == null
            ? ""
            : organisation(party.service(), ident(party.serviceHerId(), "HER"));
    return organisation(
        party.name(), ident(party.herId(), "HER") + ident(party.orgnr(), "ENH") + service);
  }

  private static String organisation(String name, String content) {
    return "<Organisation><OrganisationName>%s</OrganisationName>%s</Organisation>"
        .formatted(StringEscapeUtils.escapeXml10(name), content);
  }

  private static String ident(@Nullable String id, String kind) {
    return id == null
        ? ""
        : "<Ident><Id>%s</Id><TypeId V=\"%s\" S=\"2.16.578.1.12.4.1.1.9051\"/></Ident>"
            .formatted(StringEscapeUtils.escapeXml10(id), kind);
  }
}
