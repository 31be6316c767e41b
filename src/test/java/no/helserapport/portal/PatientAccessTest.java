package no.helserapport.portal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import no.helserapport.account.Role;
import no.helserapport.portal.reports.ReportAccess;
import no.helserapport.report.definition.Definition;
import no.helserapport.store.Access;
import no.helserapport.store.Snapshot;
import no.helserapport.support.Oslo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What each role is shown of patients, in reports and in stored files. */
@ExtendWith(TestPortal.Shared.class)
class PatientAccessTest {
  private static final String K1_NUMBER = "17858029171";
  private static final String K1_NAME = "Čáhcešaŋ";
  private static final String[] SECRETS = {"Hemmelighetsen", "Gjemtveien"};

  private final TestPortal portal;

  PatientAccessTest(TestPortal portal) {
    this.portal = portal;
  }

  @ParameterizedTest
  @CsvSource({"REGISTRY,PHV", "COMMISSION,A1", "LEADER,HF", "CASEWORKER,TN", "ADMINISTRATOR,HF"})
  void noReportShowsAPatientOutsideTheGrant(Role role, String unit) {
    Client client = portal.as(role, unit);
    List<String> forbidden =
        portal.texts(
            """
            select personnummer from full_access.identitet
            where personnummer is not null and (not ? or pasient_id not in (
              select pasient_id from full_access.pasient_enhet join full_access.enhet_tre using (enhet_id) where over_id = ?))
            """,
            role.seesPatients(),
            unit);
    List<String> units =
        portal.texts("select enhet_id from full_access.enhet_tre where over_id = ?", unit);
    List<String> patients =
        portal.texts(
            "select pasient_id from full_access.pasient_enhet join full_access.enhet_tre using (enhet_id) where over_id = ?",
            unit);
    List<String> reports = client.get("/rapporter").find("href=\"/rapporter/([^\"]+)\"");
    assertThat(reports).isNotEmpty();
    assertThat(forbidden).isNotEmpty();

    Set<String> shown = new HashSet<>();
    for (String report : reports) {
      Client.Page result =
          client.submit(
              "/rapporter/" + report,
              "from",
              "2025-11-01",
              "to",
              "2026-11-30",
              "format",
              "json",
              "navn",
              "en");
      if (result.status() == 400 && result.text().contains("Fyll ut «")) {
        continue;
      }
      assertThat(result.is(200).text())
          .as(report)
          .doesNotContain(SECRETS)
          .doesNotContain(forbidden);
      List<String> listed = result.everywhere("pasient_id");
      assertThat(listed).as(report).isSubsetOf(patients);
      assertThat(result.everywhere("enhet_id")).as(report).isSubsetOf(units);
      shown.addAll(listed);
      if (!role.seesPatients()) {
        assertThat(result.text()).as(report).doesNotContain("\"pasient_id\"", K1_NAME);
      }
    }
    assertThat(!shown.isEmpty()).as("any patient was shown").isEqualTo(role.seesPatients());
  }

  @Test
  void noViewHoldsRowsOutsideTheAccess() {
    List<String> views =
        portal.texts(
            "select table_name from information_schema.columns where table_schema = 'limited_access' and column_name = 'pasient_id'");
    assertThat(views).contains("vedtak", "innsynslogg");
    Access named = new Access("test", List.of("PHV"), List.of("K2"), true, true, true);

    for (Access access : List.of(named, Role.ADMINISTRATOR.access("test", null))) {
      try (Snapshot snapshot = portal.installation.store().snapshot(access, Oslo.now())) {
        for (String view : views) {
          assertThat(
                  snapshot.rows(
                      "select distinct pasient_id from " + view + " where pasient_id is not null",
                      row -> row.getString(1)))
              .as(view)
              .isSubsetOf(access.patients());
        }
      }
    }
  }

  @Test
  void reportOutsideTheRoleIsRefused() {
    for (Role role : Role.values()) {
      for (Definition report : portal.bean(ReportAccess.class).all()) {
        if (!report.audience().contains(role.word())) {
          portal.as(role).post("/rapporter/" + report.id()).is(403);
        }
      }
    }
    portal.as(Role.LEADER).post("/rapporter/aktivitet", "patient", "K1").is(403);
  }

  @Test
  void leaderGetsSmallNumbersHiddenWhateverTheFormSays() {
    List<String> open =
        portal.as(Role.COMMISSION).json("tvangsmidler-per-enhet").column("antall_t21");
    List<String> hidden =
        portal
            .as(Role.LEADER)
            .json("tvangsmidler-per-enhet", "unit", "PHV", "suppress", "false")
            .column("antall_t21");

    assertThat(open).doesNotContainNull();
    assertThat(hidden).containsNull();
  }

  @Test
  void onlyTheCommissionSeesBlockedDecisionsAndNobodySeesASecretName() {
    String blocked =
        portal.texts("select id from store.vedtak where sperret and pasient_id = 'K6'").get(0);
    Client commission = portal.as(Role.COMMISSION);

    Client.Page withheld = caseworkerWithDecisions().json("vedtak", "patient", "K6");

    assertThat(withheld.column("vedtak_id")).doesNotContain(blocked);
    assertThat(withheld.text()).contains("Det finnes sperrede opplysninger");
    assertThat(commission.submit("/apne", "vedtak", blocked).is(200).text())
        .contains("SPERRET", "Skjermet navn")
        .doesNotContain(SECRETS);
    assertThat(commission.json("pasientsok", "navn", "Hemmelighetsen").column("pasient_id"))
        .isEmpty();
    assertThat(commission.json("pasientsok", "navn", "ČÁHCE máŧ").column("pasient_id"))
        .containsExactly("K1");
  }

  @Test
  void onlyTheCommissionSeesWhatWasEditedOut() {
    portal
        .site
        .deliver(
            "vedtak",
            "id;pasient_id;enhet_id;vedtakstype;vedtatt_tid;status\nREDIGERT;K2;A1;T41;2026-03-01T10:00;81\n")
        .exits(0);

    assertThat(portal.as(Role.COMMISSION).submit("/apne", "vedtak", "REDIGERT").is(200).text())
        .contains("FJERNET VED REDIGERING");
    assertThat(caseworkerWithDecisions().json("vedtak", "patient", "K2").column("vedtak_id"))
        .isNotEmpty()
        .doesNotContain("REDIGERT");
  }

  @Test
  void namedPatientsAreAllThatACommissionUserSees() {
    Client client = portal.as(Role.COMMISSION, "HF", "K4");

    assertThat(client.json("vedtak").column("pasient_id")).containsOnly("K3");
    assertThat(client.json("pasientsok", "patient", "K4").column("pasient_id"))
        .containsExactly("K3");
    assertThat(client.json("pasientsok", "navn", K1_NAME).column("pasient_id")).isEmpty();
    assertThat(client.json("kontrollkommisjon").everywhere("pasient_id")).containsOnly("K3");
    assertThat(client.post("/rapporter/vedtak", "patient", K1_NUMBER).is(400).text())
        .contains("Fant ingen pasient");
    assertThat(client.submit("/apne", "vedtak", "K1-vintertid").text()).doesNotContain(K1_NAME);
    client.post("/apne", "pasient", "K1").is(400);
    client.get("/filer/" + portal.file(Role.COMMISSION)).is(404);
  }

  @Test
  void rolesOnDifferentUnitsAreNeverAddedTogether() {
    String user = portal.user(Role.CASEWORKER, "KOM");
    String leading =
        portal
            .site
            .run("user", "grant", user, "--role", "leader", "--unit", "HF")
            .exits(0)
            .out()
            .replaceAll("\\D", "");
    Client client = portal.login(user);
    String patients = client.search("pasientsok", "patient", "K8");
    assertThat(client.get(patients + "/json").column("pasient_id")).containsExactly("K8");
    assertThat(client.json("pasientsok", "navn", K1_NAME).column("pasient_id")).isEmpty();
    client.post("/rapporter/pasientsok", "unit", "HF").is(404);

    client.post("/rolle", "tildeling", leading).is(302);

    assertThat(client.json("aktivitet").column("enhet_id")).contains("A1");
    client.post("/rapporter/pasientsok").is(403);
    client.get(patients).is(404);
  }

  @Test
  void personNumberThatIsTypedReachesNeitherAnAddressNorTheLog() {
    String user = portal.user(Role.COMMISSION, "PHV");
    Client client = portal.login(user);

    Client.Page page = client.submit("/rapporter/vedtak", "patient", "178580 29171").is(200);
    client.json("pasientsok", "navn", K1_NAME + " " + K1_NUMBER);
    client.submit("/apne", "vedtak", K1_NUMBER);

    assertThat(page.text()).contains(K1_NAME, K1_NUMBER);
    assertThat(page.find("(?:href|action)=\"([^\"]*)\""))
        .isNotEmpty()
        .noneMatch(address -> address.contains("29171") || address.contains("K1"));
    assertThat(client.addresses).noneMatch(address -> address.contains("29171"));
    assertThat(portal.texts("select kriterier from ops.hendelse where bruker = ?", user))
        .anyMatch(criteria -> criteria.contains("patient=K1"))
        .noneMatch(criteria -> criteria.contains("29171") || criteria.contains(K1_NAME));
  }

  @Test
  void markupInANameStaysText() {
    Client client = portal.as(Role.COMMISSION, "HF");

    assertThat(client.get(client.search("vedtak", "patient", "K5")).text())
        .contains("&lt;b&gt;Ukjent")
        .doesNotContain("<b>Ukjent");
    assertThat(client.submit("/apne", "pasient", "K5").text())
        .contains("<svg")
        .doesNotContain("<b>Ukjent");
  }

  @Test
  void rightToDownloadIsJudgedForEachReportAndForStoredFiles() {
    String user = portal.user(Role.COMMISSION, "PHV");
    Client client = portal.login(user);
    String file = "/filer/" + portal.file(Role.COMMISSION);
    String result = client.search("tvangsmidler-protokoll");
    assertThat(client.get(file).is(200).text()).contains(K1_NAME);
    assertThat(
            portal.texts(
                "select pasient_id from full_access.innsynslogg where bruker = ? and handling = 'nedlasting'",
                user))
        .contains("K1");

    giveRight(user, "tvangsmidler-protokoll", "view");

    assertThat(client.get(result).is(200).text()).doesNotContain("/pdf");
    client.get(result + "/pdf").is(403);
    client.get(file).is(404);
    assertThat(client.get("/filer").text()).doesNotContain(file + "\"");
    portal.as(Role.LEADER).get(file).is(404);
    portal.as(Role.COMMISSION, "AKUTT").get(file).is(404);
  }

  @Test
  void storedFileIsWithheldOnceAPatientInItHasBlockedTheirRecord() {
    Client client = portal.as(Role.CASEWORKER);
    long file = portal.file(Role.CASEWORKER);
    String patient =
        portal
            .texts("select min(pasient_id) from ops.utdata_pasient where utdata_id = ?", file)
            .get(0);
    String row =
        portal
            .texts(
                "select concat_ws(';', id, personnummer, fornavn, etternavn, fodselsdato, kjonn, kommunenummer) from store.pasient where id = ?",
                patient)
            .get(0);
    String number = row.split(";")[1];
    assertThat(client.get("/filer/" + file).text()).contains(number);

    portal
        .site
        .deliver(
            "pasient",
            "id;personnummer;fornavn;etternavn;fodselsdato;kjonn;kommunenummer;sperret\n"
                + row
                + ";ja\n")
        .exits(0);

    client.get("/filer/" + file).is(403);
    assertThat(client.post("/rapporter/pasientsok", "patient", number).is(400).text())
        .contains("sperret journalen sin");
    portal.runJob();
    assertThat(client.get("/filer/" + portal.file(Role.CASEWORKER)).is(200).text())
        .doesNotContain(number);
  }

  private Client caseworkerWithDecisions() {
    String user = portal.user(Role.CASEWORKER, "HF");
    giveRight(user, "vedtak", "download");
    return portal.login(user);
  }

  private void giveRight(String user, String report, String right) {
    portal
        .site
        .run("user", "rights", user, String.valueOf(portal.grantOf(user)), report, right)
        .exits(0);
  }
}
