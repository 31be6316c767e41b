package no.helserapport.delivery.receipt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import no.helserapport.batch.Installation;
import no.helserapport.delivery.Clinic;
import no.helserapport.delivery.Delivered;
import no.helserapport.delivery.LedgerTest;
import no.helserapport.delivery.ledger.Delivery;
import no.helserapport.product.Exports;
import no.helserapport.support.Oslo;
import no.helserapport.testing.Outcome;
import no.helserapport.testing.TestSite;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class OutboxAndReceiptsTest {
  private static final String RECEIPT =
      """
      <AppRec xmlns="http://www.kith.no/xmlstds/apprec/%s">
        <MsgType V="APPREC"/><MIGversion>1</MIGversion>%s<Id>%s</Id>
        <Sender><HCP><Inst><Name>Folkehelseinstituttet</Name><Id>85217</Id></Inst></HCP></Sender>
        <Receiver><HCP><Inst/></HCP></Receiver>
        %s
        <OriginalMsgId><MsgType V="NPR_ORD"/><IssueDate>2026-12-01T00:00:00</IssueDate><Id>%s</Id></OriginalMsgId>
      </AppRec>
      """;

  @Test
  void aDeliveryWaitsForApprovalAndThenGoesWhole() throws Exception {
    try (TestSite site = Clinic.open()) {
      Delivered outbox = new Delivered(null, site.path("outbox"));
      site.with("HELSERAPPORT_DELIVERY_OUTBOX", outbox.folder().toString());
      Delivered delivery = Delivered.by(site, "npr --unit HF --await-approval").succeeds();
      assertThat(states(site, "2030-01-01")).containsOnly("venter på godkjenning");
      assertThat(site.run("report", "utleveringer", "--format", "json").rows()).isEmpty();

      site.run("delivery", "send", "1").refuses(3, "does not exist");
      Files.createDirectories(outbox.folder());
      site.with("HELSERAPPORT_DELIVERY_MAX_PACKED_MB", "0")
          .run("delivery", "send", "1")
          .refuses(1, "MB packed");
      assertThat(outbox.names()).isEmpty();

      site.with("HELSERAPPORT_DELIVERY_MAX_PACKED_MB", "50").run("delivery", "send", "1").exits(0);
      assertThat(outbox.names())
          .containsExactly("NPR_IDE_310000019_2.xml", "NPR_ORD_310000019_1.xml");
      assertThat(outbox.folder().resolve("NPR_ORD_310000019_1.xml"))
          .hasSameBinaryContentAs(delivery.file("NPR_ORD"));
      assertThat(states(site, Oslo.now().toString())).containsOnly("venter på kvittering");
      assertThat(site.run("report", "utleveringer", "--format", "json").column("mate"))
          .hasSize(4)
          .containsOnly("Elektronisk melding");
      site.run("delivery", "send", "1").refuses(2, "sent already");
      site.run("delivery", "send", "1", "--again").exits(0);

      Delivered.by(site, "npr --unit HF --messages ord --send").succeeds();
      assertThat(outbox.names()).hasSize(3);
      Delivered.by(site, "npr --unit HF --bare").succeeds();
      site.run("delivery", "send", "3").refuses(2, "no envelope");
    }
  }

  @Test
  void receiptsAreTiedToTheirMessagesAndALateOneStillCounts() throws Exception {
    try (TestSite site = Clinic.open()) {
      Delivered delivery = Delivered.by(site, "npr --unit HF").succeeds();
      String activity = delivery.entry("NPR_ORD").get("messageId").asString();
      String identities = delivery.entry("NPR_IDE").get("messageId").asString();
      assertThat(states(site, "2026-12-05T00:00")).containsOnly("venter på kvittering");
      assertThat(states(site, "2026-12-05T00:01")).containsOnly("forfalt");

      site.write(
          "in/1.xml",
          RECEIPT.formatted(
              "2004-11-21",
              "<GenDate V='2026-12-09T10:00:00'/>",
              "R1",
              "<Status V='1'/>",
              activity.toUpperCase(Locale.ROOT)));
      String error =
          "<Status V='2'/><Error V='E31' DN='Feil nummer' OT='" + Clinic.FIRST_NUMBER + "'/>";
      site.write(
          "in/2.xml",
          RECEIPT.formatted(
              "2012-02-15",
              "<GenDate>2026-12-01T10:00:00+01:00</GenDate>",
              "R2",
              error,
              identities));
      site.write(
          "in/3.xml",
          RECEIPT.formatted(
              "2012-02-15",
              "<GenDate>2026-12-01T10:00:00Z</GenDate>",
              "R3",
              "<Status V='1'/>",
              "en annens"));
      Outcome first = site.run("import", site.path("in").toString()).exits(0);
      assertThat(first.out() + first.err())
          .contains("Receipts: 3 new, 0 seen before; 1 of", "NPR_IDE of delivery 1 was rejected");
      assertThat(states(site, "2026-12-10")).containsExactly("mottatt", "avvist");
      JsonNode rejected = site.json("report leveranser").row("status", "avvist");
      assertThat(rejected.get("arsak").asString()).isEqualTo("E31 Feil nummer (nummer fjernet)");

      site.write(
          "in/4.xml",
          RECEIPT.formatted(
              "2012-02-15", "<GenDate>2026-12-02T10:00:00</GenDate>", "R4", "", identities));
      Outcome second = site.run("import", site.path("in").toString()).exits(1);
      assertThat(second.out() + second.err())
          .contains("Receipts: 0 new, 3 seen before", "4.xml", "no usable Status");

      try (Installation installation =
          site.with("HELSERAPPORT_DELIVERY_RECEIPTS", site.path("in").toString()).open()) {
        Exports exports = new Exports(installation);
        assertThat(exports.unanswered(Oslo.now()))
            .extracting(Delivery::id, Delivery::state)
            .containsExactly(tuple(1, "avvist"));
        site.write(
            "in/4.xml",
            RECEIPT.formatted(
                "2012-02-15",
                "<GenDate>2026-12-02T10:00:00</GenDate>",
                "R4",
                "<Status V='3'/>",
                identities));
        assertThat(exports.readReceipts("jobb", line -> {})).isPresent();
        assertThat(exports.find(1).orElseThrow().state()).isEqualTo("mottatt med feil");
        assertThat(exports.unanswered(Oslo.now())).isEmpty();
      }
    }
  }

  @Test
  void theRegistrysFeedbackIsNamedAndItsVerdictRecorded() throws Exception {
    try (TestSite site = Clinic.open()) {
      Delivered delivery = Delivered.by(site, "npr --unit HF").succeeds();
      site.write("in/svar.xml", delivery.text("NPR_IDE").replace("V=\"NPR_IDE\"", "V=\"NPR_ERR\""));
      site.write("in/npr_val_17.zip", "locked");
      assertThat(Receipts.in(site.path("in"))).hasSize(2);
      assertThat(site.run("import", site.path("in").toString()).exits(0).out())
          .contains(
              "svar.xml is the registry's feedback on content errors (NPR_ERR)", "npr_val_17.zip");

      site.run("delivery", "verdict", "1", "fine").refuses(2, "approved, errors or rejected");
      site.run("delivery", "verdict", "1", "errors", "--messages", "vtk")
          .refuses(2, "no message 'vtk'");
      site.run("delivery", "verdict", "1", "approved").exits(0);
      site.run(
              "delivery",
              "verdict",
              "1",
              "rejected",
              "--messages",
              "ord",
              "--comment",
              "Feil hos " + Clinic.FIRST_NUMBER)
          .exits(0);

      assertThat(states(site, "2027-01-01"))
          .containsExactly("avvist av registeret", "godkjent av registeret");
      assertThat(site.json("report leveranser").column("merknad").get(0))
          .isEqualTo("Registerets svar: Feil hos (nummer fjernet).");
      assertThat(site.texts("select kriterier from ops.hendelse where handling = 'registersvar'"))
          .hasSize(2);
      try (Installation installation = site.open()) {
        assertThat(new Exports(installation).unanswered(Oslo.now())).hasSize(1);
      }
      Delivered.by(site, "npr --unit HF --await-approval").succeeds();
      site.run("delivery", "verdict", "2", "approved").refuses(2, "has not left");
    }
  }

  @Test
  void eachRegistryHasItsOwnAddressesInTwoLevels() throws Exception {
    try (TestSite site = TestSite.withSample()) {
      site.deliver("enhet", "id;navn;overordnet_id;sektor;her_id\nPHV;Klinikken;HF;PHV;900777\n")
          .exits(0);
      site.with("HELSERAPPORT_IPLOS_SENDER_SERVICE_HER_ID", "900888")
          .with("HELSERAPPORT_IPLOS_SENDER_SERVICE_NAME", "Pleie & omsorg");
      Delivered npr = Delivered.by(site, "npr --unit DPS --messages ord").succeeds();
      Delivered iplos = Delivered.by(site, "iplos --unit KOM").succeeds();

      String addresses = "//OrganisationName | //Ident/Id";
      assertThat(String.join("|", npr.values("NPR_ORD", addresses)))
          .isEqualTo(
              "Fjordland HF|900001|310000019|Klinikken|900777|Folkehelseinstituttet|85217|Validering|121017");
      assertThat(String.join("|", iplos.values("KPR_IDE", addresses)))
          .isEqualTo(
              "Eksempel kommune|900002|310000027|Pleie & omsorg|900888|Folkehelseinstituttet|85217|Validering|171479");
      assertThat(iplos.values("KPR_IDE", "//Sender/Organisation/Organisation/Ident/Id"))
          .containsExactly("900888");
      Map<String, Path> intake = new HashMap<>(Delivered.officialSchemas());
      intake.put(
          "http://www.kith.no/xmlstds/msghead/2006-05-24",
          TestSite.official().resolve("skjema/intake-envelope/MsgHead-v1_2_rev.xsd"));
      iplos.isValid("KPR_IPL", intake);

      Delivered.by(
              site.with("HELSERAPPORT_IPLOS_VALIDATION_HER_ID", "1234567890"), "iplos --unit KOM")
          .refuses(1, "The envelope is not valid", "Id, 1 time");
    }
  }

  @Test
  void aJobDoesNotSendAFallenVolumeOnAnyNightAndApprovalAsksForConfirmation() throws Exception {
    try (TestSite site = Clinic.open()) {
      Delivered outbox = new Delivered(null, Files.createDirectories(site.path("outbox")));
      site.with("HELSERAPPORT_DELIVERY_OUTBOX", outbox.folder().toString());
      site.write(
          "data/jobs/natt.yaml",
          "title: Natt\ncron: '0 4 3 * *'\nperiod: previous-month\nsteps:\n  - {export: npr, units: [HF], messages: [ord], send: true}\n");
      String[] night = {"run", "natt", "--from", "2026-01-01", "--to", "2026-11-30"};
      site.deliver("episode", LedgerTest.contacts("A", 1, 17)).exits(0);
      site.run(night).exits(0);
      site.deliver(
              "episode",
              LedgerTest.contacts("A", 1, 5)
                  .replace("kontakttype\n", "kontakttype;status\n")
                  .replace(";2\n", ";2;83\n"))
          .exits(0);

      site.run(night).exits(1);
      assertThat(site.run(night).exits(1).err()).contains("leveranse 3 venter", "episode 20 -> 15");
      assertThat(outbox.names()).hasSize(1);
      site.run("delivery", "send", "3").refuses(1, "fallen sharply", "--confirm");
      site.run("delivery", "send", "3", "--confirm").exits(0);
      site.run(night).exits(0);
      assertThat(outbox.names()).hasSize(3);
    }
  }

  @Test
  void readsThePublishedExample() throws IOException {
    AppRec receipt =
        AppRec.read(TestSite.official().resolve("eksempel/AppRec/apprec-eksempel.xml"));
    assertThat(receipt.messageId()).isEqualTo("1b08b3f5-76c1-4560-ae4e-90e04cb0bc70");
    assertThat(receipt.status()).isEqualTo("3");
    assertThat(receipt.reason()).contains("1239");
    assertThat(receipt.receiver()).isNull();
  }

  private static List<String> states(TestSite site, String now) {
    return site.run("report", "leveranser", "--format", "json", "--as-of", now)
        .exits(0)
        .column("status");
  }
}
