package no.helserapport.delivery;

import java.time.format.DateTimeFormatter;
import java.util.UUID;
import org.apache.commons.text.StringEscapeUtils;
import org.jspecify.annotations.Nullable;

/** The Hodemelding 1.2 around a message to Folkehelseinstituttet. */
record Envelope(@Nullable String messageId, String before, String after) {
  private static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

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
          <Sender>
            <Organisation>
              <OrganisationName>%s</OrganisationName>
              %s
            </Organisation>
          </Sender>
          <Receiver>
            <Organisation>
              <OrganisationName>Folkehelseinstituttet</OrganisationName>
              %s
              <Organisation>
                <OrganisationName>%s</OrganisationName>
                %s
              </Organisation>
            </Organisation>
          </Receiver>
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

  static Envelope of(String type, Sender sender, ExportRequest request) {
    String id = UUID.randomUUID().toString();
    boolean production = request.has(ExportRequest.Choice.PRODUCTION);
    String herId = sender.herId();
    String before =
        BEFORE.formatted(
            type,
            DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(request.now()),
            id,
            StringEscapeUtils.escapeXml10(sender.organisation()),
            (herId == null ? "" : ident(herId, "HER")) + ident(sender.orgnr(), "ENH"),
            ident("85217", "HER"),
            production ? "Produksjon" : "Validering",
            ident(production ? "94378" : "121017", "HER"));
    return new Envelope(id, DECLARATION + before, AFTER);
  }

  private static String ident(String id, String kind) {
    return "<Ident><Id>%s</Id><TypeId V=\"%s\" S=\"2.16.578.1.12.4.1.1.9051\"/></Ident>"
        .formatted(StringEscapeUtils.escapeXml10(id), kind);
  }
}
