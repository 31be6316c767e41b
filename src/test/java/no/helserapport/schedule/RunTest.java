package no.helserapport.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import no.helserapport.batch.Installation;
import no.helserapport.store.Staging;
import no.helserapport.store.Transaction;
import no.helserapport.testing.Outcome;
import no.helserapport.testing.TestSite;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.util.FileSystemUtils;

/** The shipped jobs, run by hand on the sample, with a mail server on loopback. */
class RunTest {
  private final GreenMail mail = new GreenMail(new ServerSetup(0, "127.0.0.1", "smtp"));
  private final TestSite site = TestSite.withSample();

  @BeforeEach
  void startMailServer() {
    mail.start();
    site.with("HELSERAPPORT_MAIL_HOST", "127.0.0.1")
        .with("HELSERAPPORT_MAIL_PORT", String.valueOf(mail.getSmtp().getPort()))
        .with("HELSERAPPORT_MAIL_TO", "drift@hf.example")
        .with("HELSERAPPORT_MAIL_COMMISSION_HF", "kommisjon@hf.example");
  }

  @AfterEach
  void close() {
    mail.stop();
    site.close();
  }

  @Test
  void theNightEmptiesTheInboxAndErrorsBlockTheDelivery() throws Exception {
    assertThat(site.run("run", "natt").exits(0).err()).contains("ingenting å importere", "0 feil");
    assertThat(mails()).isEmpty();

    Path faults = site.dataDirectory().resolve("inbox/faults");
    FileSystemUtils.copyRecursively(TestSite.SAMPLE.resolve("faults"), faults);
    Path unfinished = site.write("data/inbox/vedtak.csv.part", "id");
    assertThat(site.run("run", "natt").exits(1).err()).contains("1 avviste");
    assertThat(faults).isEmptyDirectory();
    assertThat(unfinished).exists();
    assertThat(site.dataDirectory().resolve("imported/2/faults/vedtak.csv")).exists();

    site.run("run", "npr-maned", "--to", "2026-11-30").exits(1);
    assertThat(mails())
        .satisfiesExactly(
            night ->
                assertThat(night)
                    .contains("drift@hf.example", "Importen avviste", "Kontroll fant feil"),
            delivery ->
                assertThat(delivery)
                    .contains("Leveranse til NPR ble stoppet", "01.01.2026–30.11.2026"));

    assertThat(site.run("run", "opprydding").exits(0).err())
        .contains("fjernet 0 rapporter, innholdet i 0 avviste rader og 0 importerte");
    site.jdbc()
        .sql(
            "update ops.utdata set laget = now() - interval '401 days' where id = 1; update ops.avvist_rad set tid = now() - interval '91 days'")
        .update();
    site.with("HELSERAPPORT_EXPIRY_IMPORTED_DAYS", "0").run("run", "opprydding").exits(0);
    assertThat(site.texts("select distinct utdata_id from ops.utdata_innhold"))
        .containsExactly("2");
    assertThat(site.texts("select innhold is null from ops.avvist_rad")).containsExactly("t");
    assertThat(site.dataDirectory().resolve("imported")).isEmptyDirectory();
  }

  @Test
  void deliveriesWaitForApprovalAndAnOverdueReceiptIsToldOnce() throws Exception {
    site.run("run", "npr-maned", "--to", "2026-11-30").exits(0);
    site.run("run", "npr-sbs", "--to", "2026-08-31").exits(0);
    site.run("run", "iplos", "--to", "2026-12-31").exits(0);
    assertThat(
            site.texts(
                """
            select concat_ws(' ', enhet_id, fra, til, krever_godkjenning, string_agg(meldingstype, ' ' order by meldingstype))
            from ops.leveranse l join ops.leveranse_fil on leveranse_id = l.id group by l.id order by l.id
            """))
        .containsExactly(
            "HF 2026-01-01 2026-11-30 t NPR_IDE NPR_ORD NPR_VTK",
            "HF 2026-01-01 2026-08-31 t NPR_IDE NPR_SBS",
            "KOM 2026-01-01 2026-12-31 t KPR_IDE KPR_IPL");
    site.run("run", "kvitteringer").exits(0);
    assertThat(mails()).isEmpty();

    site.jdbc()
        .sql(
            """
        insert into ops.leveranse_hendelse
        select leveranse_id, navn, 'sendt', now() - interval '97 hours', 'test' from ops.leveranse_fil
        where leveranse_id = 3 and meldingstype is not null
        """)
        .update();
    site.run("run", "kvitteringer").exits(0);
    site.run("run", "kvitteringer").exits(0);
    assertThat(mails())
        .singleElement()
        .asString()
        .contains("Kvittering mangler", "Leveranse 3 til IPLOS");

    site.jdbc()
        .sql(
            """
        insert into ops.kvittering (id, melding_id, tid, status, arsak)
        select navn, melding_id, now(), '2', 'Ukjent pasient K8' from ops.leveranse_fil
        where leveranse_id = 3 and meldingstype = 'KPR_IPL'
        """)
        .update();
    site.run("run", "kvitteringer").exits(0);
    site.run("run", "kvitteringer").exits(0);
    assertThat(mails())
        .hasSize(2)
        .last()
        .asString()
        .contains("Leveranse avvist", "Leveranse 3 til IPLOS er avvist av mottakeren");
  }

  @Test
  void aMistypedAddressNeitherStopsNorRepeatsTheOthersMail() throws Exception {
    site.with("HELSERAPPORT_MAIL_TO", "vakt@hf@example, drift@hf.example");
    site.write(
        "data/jobs/egen.yaml",
        "{title: Egen, cron: '0 3 * * *', period: everything, steps: [{import: borte}]}");

    assertThat(site.run("run", "egen").exits(2).err()).contains("not be sent to vakt@hf@example");
    assertThat(site.run("run", "opprydding").exits(0).err()).contains("vakt@hf@example");
    assertThat(mails()).singleElement().asString().contains("drift@hf.example", "Mislyktes: Egen");
  }

  @Test
  void copiesOfOneReportFromTwoStepsAreBothWritten() {
    site.write(
        "data/jobs/egen.yaml",
        """
        title: Egen
        cron: "0 3 * * *"
        period: previous-month
        steps:
          - {report: tvangsmidler-per-enhet, for: commission, formats: csv, units: [PHV]}
          - {report: tvangsmidler-per-enhet, for: leader, formats: csv, units: [PHV]}
        """);

    site.run("run", "egen", "--to", "2026-03-31", "--out", site.path("copies").toString()).exits(0);
    assertThat(site.path("copies").toFile().list())
        .containsExactlyInAnyOrder(
            "commission-1_tvangsmidler-per-enhet_PHV_2026-03-01_2026-03-31.csv",
            "leader-2_tvangsmidler-per-enhet_PHV_2026-03-01_2026-03-31.csv");
  }

  @Test
  void theCommissionIsToldOfNewAndLateDecisions() throws Exception {
    site.run("run", "tvangsvarsel", "--to", "2026-11-29", "--from", "2026-11-29").exits(0);
    assertThat(mails()).isEmpty();

    site.deliver(
            "vedtak",
            "id;pasient_id;enhet_id;vedtakstype;vedtatt_tid\nSEN;K6;A1;T41;2026-11-29T10:00\n")
        .exits(0);
    site.run("run", "tvangsvarsel", "--to", "2026-12-01").exits(0);
    site.run("run", "tvangsvarsel", "--to", "2026-12-02").exits(0);
    assertThat(mails())
        .singleElement()
        .asString()
        .contains("kommisjon@hf.example", "Klinikk for psykisk helsevern", "29.11.2026–01.12.2026");
    assertThat(site.texts("select concat_ws(' ', enhet_id, rolle, ser_sperret) from ops.utdata"))
        .containsExactly("PHV commission t");
    assertThat(site.texts("select pasient_id from ops.utdata_pasient")).contains("K6");
  }

  @Test
  void outputsAreKeptForTheirRoleUntilAPatientInThemIsDeleted() throws IOException {
    Path copies = site.path("copies");
    site.run("run", "kontrollkommisjon", "--to", "2026-03-31", "--out", copies.toString()).exits(0);
    site.run("run", "ledelse", "--to", "2026-03-31").exits(0);
    assertThat(
            Files.readString(
                copies.resolve("kontrollkommisjon_PHV_2026-03-01_2026-03-31.pdf"),
                StandardCharsets.ISO_8859_1))
        .startsWith("%PDF")
        .contains("%%EOF");
    try (Installation installation = site.open()) {
      StoredOutputs outputs = new StoredOutputs(installation.store());
      assertThat(outputs.ofRun(2))
          .extracting(StoredOutput::unit)
          .containsExactlyInAnyOrder("PHV", "BUP", "TSB", "KOM");
      assertThat(outputs.ofRun(2))
          .allMatch(
              output ->
                  output.audience().equals("leader")
                      && !output.seesPatients()
                      && outputs.patients(output.id()).isEmpty());
      List<StoredOutput> showing =
          outputs.list().stream()
              .filter(output -> outputs.patients(output.id()).containsKey("K1"))
              .toList();
      assertThat(showing).hasSize(2).noneMatch(output -> outputs.isOutdated(output.id()));

      site.deliver("pasient", "id;revisjon;hemmelig_navn\nK1;2;ja\n").exits(0);
      assertThat(showing).allMatch(output -> outputs.isOutdated(output.id()));
      site.deliver("vedtak", "id;status\nK1-sommertid;84\n").exits(0);
      assertThat(outputs.list()).hasSize(6).doesNotContainAnyElementsOf(showing);
    }
  }

  @Test
  void aFailureIsRecordedAndMailedWhenTheServerIsBack() throws Exception {
    site.write(
        "data/jobs/egen.yaml",
        """
        title: Egen jobb
        cron: "0 3 * * *"
        period: previous-month
        steps:
          - {report: aktivitet, for: leader, formats: csv, units: [UKJENT, PHV]}
          - expire
        """);
    mail.stop();
    Outcome failed = site.run("run", "egen").refuses(2, "UKJENT");
    assertThat(failed.err()).contains("E-mail could not be sent");
    assertThat(site.texts("select concat_ws(' ', tilstand, steg_ferdig, steg) from ops.kjoring"))
        .containsExactly("FAILED 0 2");
    assertThat(site.texts("select melding from ops.kjoring").get(0)).containsOnlyOnce("'UKJENT'");
    assertThat(site.texts("select enhet_id from ops.utdata")).containsExactly("PHV");
    assertThat(
            site.texts(
                "select status from ops.batch_job_execution join ops.batch_job_instance using (job_instance_id) where job_name = 'job'"))
        .containsExactly("FAILED");

    startMailServer();
    site.run("run", "opprydding").exits(0);
    assertThat(mails()).singleElement().asString().contains("Mislyktes: Egen jobb");
    site.run("run", "egne").refuses(2, "Unknown job 'egne'");
    site.run("run", "egen", "--from", "2026-02-01", "--to", "2026-01-01").refuses(2, "reversed");
  }

  @Test
  void aRunInTheBackgroundKeepsToItsUnitsAndHasTheJobToItself() {
    site.write(
        "data/jobs/egen.yaml",
        "{title: Egen, cron: '0 3 * * *', period: previous-month, steps: [{report: aktivitet, for: leader, formats: csv, sectors: [PHV, TSB], each: sector}]}");
    try (Installation installation = site.open()) {
      try (Schedules schedules = new Schedules(installation, line -> {});
          Transaction importing = installation.store().begin()) {
        importing.lock(Staging.LOCK);
        long id = schedules.start("egen", null, "kari", List.of("TSB"));
        assertThat(schedules.run(id).orElseThrow().state()).isEqualTo(RunState.RUNNING);
        site.run("run", "egen").refuses(2, "already running");
        importing.commit();
        for (int waits = 0;
            schedules.run(id).orElseThrow().state() == RunState.RUNNING && waits < 1200;
            waits++) {
          LockSupport.parkNanos(100_000_000);
        }
        assertThat(schedules.outputs().list())
            .extracting(StoredOutput::unit)
            .containsExactly("TSB");
        assertThat(schedules.run(id).orElseThrow().state()).isEqualTo(RunState.DONE);
        assertThat(schedules.jobs()).allMatch(job -> job.lastSuccess() == null);
      }
    }
  }

  /** Each e-mail as text, once it is seen to hold nothing of any patient. */
  @Test
  void theOperatorsAreToldOfAHeldImport() throws Exception {
    site.write(
        "data/jobs/hel.yaml",
        "title: Helt uttrekk\ncron: \"30 1 * * *\"\nperiod: everything\nsteps:\n  - {import: hel, replace: true}\n");
    site.write("data/hel/diagnose.csv", "id;pasient_id;kodeverk;kode;fra_dato\n");

    site.run("run", "hel").exits(1);

    assertThat(mails())
        .singleElement()
        .asString()
        .contains("drift@hf.example", "Helt uttrekk", "Jobb: hel", "venter på godkjenning");
    assertThat(site.run("import", "--held").out()).contains("diagnose");
  }

  private List<String> mails() throws Exception {
    List<String> secrets =
        site.texts(
            "select unnest(array_remove(array[id, personnummer, etternavn], null)) from store.pasient");
    List<String> mails = new ArrayList<>();
    for (MimeMessage message : mail.getReceivedMessages()) {
      String text =
          Arrays.toString(message.getAllRecipients())
              + message.getSubject()
              + "\n"
              + message.getContent();
      assertThat(text).doesNotContain(secrets);
      mails.add(text);
    }
    return mails;
  }
}
