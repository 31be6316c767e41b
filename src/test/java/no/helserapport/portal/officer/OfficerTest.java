package no.helserapport.portal.officer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.stream.Stream;
import no.helserapport.account.Role;
import no.helserapport.portal.Client;
import no.helserapport.portal.TestPortal;
import no.helserapport.schedule.JobStatus;
import no.helserapport.schedule.Run;
import no.helserapport.schedule.RunState;
import no.helserapport.schedule.Schedules;
import no.helserapport.schedule.StoredOutput;
import no.helserapport.support.Oslo;
import no.helserapport.support.Period;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Uploads, jobs, forms and monitoring. */
@ExtendWith(TestPortal.Shared.class)
class OfficerTest {
  private static final String STAFF = "id;navn\nOPP1;Lege Opplastet\nOPP2;\n";

  private final TestPortal portal;

  OfficerTest(TestPortal portal) {
    this.portal = portal;
  }

  @Test
  void uploadTakesEveryUnitAndOnlyDataFiles() throws IOException {
    Client officer = portal.as(Role.REGISTRY);
    Client local = portal.as(Role.REGISTRY, "HF");

    local.upload("tjenesteyter.csv", STAFF).is(403);
    assertThat(local.get("/opplasting").text()).doesNotContain("type=\"file\"");
    for (String name : List.of("../tjenesteyter.csv", "kilde.yaml", "")) {
      assertThat(officer.follow(officer.upload(name, STAFF)).text())
          .contains("Velg filer som slutter på");
    }
    assertThat(officer.follow(officer.upload("tjenesteyter.xlsx", STAFF)).text())
        .contains("tjenesteyter.xlsx kan ikke leses som arbeidsbok")
        .doesNotContain(portal.site.dataDirectory().toString());
    assertThat(officer.follow(officer.upload("tjenesteyter.csv", "id;stilling;nvan\n")).text())
        .contains("linje 1: overskriften mangler den påkrevde kolonnen navn", "nærmest er «navn»");
    assertThat(officer.follow(officer.upload("faktura.xml", "<faktura/>")).text())
        .contains("På engelsk: <span lang=\"en\">faktura.xml");
    assertThat(officer.upload("tjenesteyter.csv", "x".repeat(1024 * 1024)).is(413).text())
        .contains("For stor");

    assertThat(officer.follow(officer.upload("tjenesteyter.csv", STAFF)).text())
        .contains("Noe ble avvist", "linje 3, kolonne navn (id OPP2): en påkrevd verdi mangler");
    assertThat(
            officer
                .follow(officer.upload("tjenesteyter.csv", STAFF.replace("OPP2;", "OPP2;Rettet")))
                .text())
        .contains("Uttrekket er lest inn");
    assertThat(portal.texts("select navn from store.tjenesteyter where id like 'OPP%' order by id"))
        .containsExactly("Lege Opplastet", "Rettet");
    try (Stream<Path> left = Files.walk(portal.installation.scratch().directory())) {
      assertThat(left.filter(Files::isRegularFile).map(file -> file.getFileName().toString()))
          .isSubsetOf(".lock", ".elsewhere");
    }
  }

  @Test
  void jobThatAnOfficerStartsCoversOnlyTheirUnits() throws InterruptedException {
    String user = portal.user(Role.REGISTRY, "KOM");
    Client officer = portal.login(user);

    assertThat(
            officer
                .submit("/kjoringer", "jobb", "prove", "from", "2026-02-01", "to", "2026-01-01")
                .text())
        .contains("kan ikke være etter");
    assertThat(
            officer
                .submit("/kjoringer", "jobb", "prove", "from", "2026-01-01", "to", "2026-10-31")
                .text())
        .contains("er startet");
    portal.awaitRuns();

    Run run = portal.bean(Schedules.class).runs(1).get(0);
    assertThat(run.startedBy()).isEqualTo(user);
    assertThat(run.period()).isEqualTo(TestPortal.YEAR);
    assertThat(portal.bean(Schedules.class).outputs().ofRun(run.id()))
        .extracting(StoredOutput::unit)
        .containsExactly("KOM");
    portal.as(Role.REGISTRY, "HF").post("/kjoringer/" + run.id() + "/gjenta").is(404);
    assertThat(officer.get("/leveranser").text()).doesNotContain("Fjordland");
  }

  @Test
  void approvalThatFailsSaysWhyAndCanBeTriedAgain() throws IOException {
    Path outbox = portal.site.path("outbox");
    String delivery = "/leveranser/" + portal.export();
    Path away = Files.move(outbox, portal.site.path("away"));
    try {
      assertThat(portal.as(Role.REGISTRY).submit(delivery + "/godkjenn").is(200).text())
          .contains("kunne ikke legges i utboksen", "does not exist", "Godkjenn og legg");
    } finally {
      Files.move(away, outbox);
    }
  }

  @Test
  void deadlineOfTheLastRunStandsUntilItHasPassed() {
    Period past = new Period(LocalDate.of(2026, 1, 1), LocalDate.of(2026, 12, 31));
    Period next = new Period(LocalDate.of(2027, 1, 1), LocalDate.of(2027, 12, 31));
    Run last =
        new Run(
            1,
            "iplos",
            "IPLOS",
            past,
            "test",
            Oslo.now(),
            Oslo.now(),
            RunState.DONE,
            1,
            1,
            "",
            null);
    List<JobStatus> jobs =
        List.of(
            new JobStatus(
                "iplos", "IPLOS", Oslo.now(), next, LocalDate.of(2028, 1, 15), null, last));

    assertThat(Deadline.of(jobs, LocalDate.of(2027, 1, 15)))
        .containsExactly(new Deadline("IPLOS", LocalDate.of(2027, 1, 15), past));
    assertThat(Deadline.of(jobs, LocalDate.of(2027, 1, 16)))
        .containsExactly(new Deadline("IPLOS", LocalDate.of(2028, 1, 15), next));
  }

  @ParameterizedTest
  @CsvSource({
    "from,2026-02-30,ikke en gyldig dato",
    "from,2999-01-01,kan ikke være etter",
    "type,T99,den ukjente koden «T99»",
    "sort1,x;y,Velg sortering"
  })
  void mistakeInAFormIsNamed(String field, String value, String message) {
    assertThat(portal.as(Role.COMMISSION).submit("/rapporter/vedtak", field, value).is(400).text())
        .contains(message, "Vis på skjerm");
  }

  @ParameterizedTest
  @CsvSource({"xlsx,PK", "pdf,%PDF", "rtf,{\\rtf", "csv,Akuttpost", "json,\"rows\""})
  void reportIsDownloadedInEachFormat(String extension, String content) {
    Client.Page file =
        portal.as(Role.LEADER).submit("/rapporter/aktivitet", "format", extension).is(200);

    assertThat(file.header("Content-Disposition"))
        .startsWith("attachment")
        .endsWith("." + extension);
    assertThat(file.text()).contains(content);
  }

  @Test
  void sitesOwnReportAppearsWithoutARestart() throws IOException {
    Path file =
        portal.site.write(
            "data/reports/egen.sql",
            "/*\ntitle: Egen liste\ndefinition: Prøve.\naudience: [caseworker, leader]\ncolumns:\n  pasient_id: {label: Pasient}\n*/\nselect pasient_id from pasient");
    try {
      assertThat(portal.as(Role.CASEWORKER).json("egen").column("pasient_id"))
          .contains("K8")
          .doesNotContain("K1");
      portal.as(Role.LEADER).get("/rapporter/egen").is(403);
    } finally {
      Files.delete(file);
    }
  }

  @Test
  void healthAndMetricsGiveEachJobsLastSuccess() {
    OffsetDateTime success =
        portal.bean(Schedules.class).jobs().stream()
            .filter(job -> job.id().equals("prove"))
            .findFirst()
            .orElseThrow()
            .lastSuccess();

    JsonNode health = portal.anonymous().get("/health").json();
    Client.Page metrics = portal.anonymous().get("/metrics").is(200);

    assertThat(health.get("status").asString()).isEqualTo("UP");
    JsonNode job =
        health
            .get("jobs")
            .valueStream()
            .filter(each -> each.get("id").asString().equals("prove"))
            .findFirst()
            .orElseThrow();
    assertThat(OffsetDateTime.parse(job.get("lastSuccess").asString())).isAtSameInstantAs(success);
    String series = "helserapport_job_last_success_timestamp_seconds\\{job_id=\"%s\"} (.+)";
    assertThat(metrics.find(series.formatted("prove")))
        .map(Double::valueOf)
        .containsExactly((double) success.toEpochSecond());
    assertThat(metrics.find(series.formatted("natt"))).map(Double::valueOf).containsExactly(0.0);
  }
}
