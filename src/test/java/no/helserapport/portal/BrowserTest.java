package no.helserapport.portal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import no.helserapport.account.Role;
import no.helserapport.batch.Installation;
import no.helserapport.report.definition.Catalog;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

/** Each role's path in Chromium. A page that fails leaves its picture in target/screenshots. */
@ExtendWith(TestPortal.Shared.class)
class BrowserTest {
  private static Browser browser;

  private final TestPortal portal;

  BrowserTest(TestPortal portal) {
    this.portal = portal;
  }

  @BeforeEach
  void startBrowser() {
    if (browser == null) {
      browser = new Browser(portal.url(), portal.site.path("browser"));
    }
  }

  @AfterAll
  static void stopBrowser() {
    if (browser != null) {
      browser.close();
    }
  }

  @Test
  void registryOfficerUploadsRunsAndApproves() throws Exception {
    int delivery = portal.export();
    login(Role.REGISTRY);
    assertThat(browser.text()).contains("Frister", "Prøvejobb", "ikke godkjent");
    browser.inspect("frister");

    browser.go("Last opp");
    browser
        .field("Filer")
        .sendKeys(
            portal.site.write("tjenesteyter.csv", "id;navn\nNETT1;Lege Nettleser\n").toString());
    browser.go("Les inn");
    assertThat(browser.text()).contains("Uttrekket er lest inn", "tjenesteyter");
    browser.inspect("opplasting");

    browser.go("Kontroller dataene");
    assertThat(browser.text()).contains("Per regel", "Per enhet", "Følg opp de valgte");
    browser.inspect("funnoversikt");
    browser.open("/rapporter/funn");
    browser.period(TestPortal.YEAR);
    browser.go("Vis på skjerm");
    assertThat(browser.text()).contains("Arbeidsliste", "Tiltak:");
    browser.inspect("funn");

    browser.go("Kjøringer");
    browser.choose("Jobb", "prove");
    browser.period(TestPortal.YEAR);
    browser.go("Start");
    portal.awaitRuns();
    browser.go("Oppdater");
    assertThat(browser.text()).contains("av register", "4 av 4 trinn");
    browser.inspect("kjoringer");

    browser.go("Leveranser");
    browser.inspect("leveranser");
    browser.go("NPR nr. " + delivery);
    browser.go("Godkjenn");
    assertThat(browser.text())
        .contains("lagt i utboksen", "NPR_ORD")
        .doesNotContain("Godkjenn og legg");
    assertThat(portal.site.path("outbox")).isDirectoryRecursivelyContaining("glob:**.xml");
    browser.inspect("leveranse");
  }

  @Test
  void commissionOpensADecisionAndATimelineFromTheProtocol() {
    login(Role.COMMISSION);
    browser.inspect("kommisjon");
    assertThat(browser.download("tvangsmidler-protokoll", ".csv"))
        .content(UTF_8)
        .contains("Čáhcešaŋ");

    browser.period(TestPortal.YEAR);
    browser.go(title("tvangsmidler-protokoll"));
    browser.inspect("protokoll");
    browser.control("Endre utvalget").sendKeys(Keys.ENTER);
    browser.field("Pasient").sendKeys("17858029171");
    browser.go("Vis på skjerm");
    assertThat(browser.driver.getCurrentUrl()).doesNotContain("17858029171");
    browser.go("Vedtak");
    assertThat(browser.text()).contains(title("vedtaksdokument"), "Čáhcešaŋ");
    browser.inspect("vedtak");

    browser.go("Pasienter");
    browser.field("Navn").sendKeys("čáhce");
    browser.go("Vis på skjerm");
    browser.go("Tidslinje");
    assertThat(browser.driver.findElements(By.cssSelector("figure svg"))).hasSize(1);
    browser.inspect("tidslinje");

    assertThat(browser.control("Kontrollpunkter").getDomAttribute("href"))
        .isEqualTo("/kontrollpunkter");
    browser.open("/rapporter/kontrollpunkter");
    browser.period(TestPortal.YEAR);
    browser.go("Vis på skjerm");
    assertThat(browser.driver.findElements(By.cssSelector("button[value='K1-vintertid']")))
        .isNotEmpty();
    browser.inspect("kontrollpunkter");

    browser.go("Til kontroll");
    browser.inspect("til-kontroll");
  }

  @Test
  void leaderReadsKeyFiguresAndDownloadsAWorkbook() throws IOException {
    login(Role.LEADER);
    browser.open("/nokkeltall?periode=2026-01_2026-11&tall=innleggelser");
    browser.inspect("nokkeltall-enheter");
    browser.open("/nokkeltall?periode=2026-01_2026-11");
    assertThat(browser.driver.findElements(By.cssSelector(".trends section"))).isNotEmpty();
    assertThat(browser.driver.findElements(By.cssSelector(".trends svg"))).isNotEmpty();
    assertThat(browser.text()).doesNotContain("Čáhcešaŋ");
    browser.inspect("nokkeltall");

    browser.go("Arbeidsbøker");
    browser.inspect("filer");
    try (var workbook =
        WorkbookFactory.create(browser.download("aktivitet", ".xlsx").toFile(), null, true)) {
      assertThat(workbook.getSheetAt(0))
          .anySatisfy(
              row -> assertThat(row).anyMatch(cell -> cell.toString().contains("Akuttpost")));
    }
    browser.open("/brukere");
    assertThat(browser.text()).contains("Ingen tilgang");
    browser.inspect("avslag");
    browser.go("Logg ut");
    browser.inspect("logg-inn");
  }

  @Test
  void caseWorkerRunsAListFromTheReportPage() {
    login(Role.CASEWORKER);
    browser.inspect("rapporter");
    browser.go(title("mottatt-tjeneste"));
    browser.period(TestPortal.YEAR);
    browser.field("Pasient").sendKeys("K8");
    browser.inspect("skjema");
    browser.go("Vis på skjerm");
    browser.go("Registerkort");
    assertThat(browser.text()).contains("Berg, Ingrid");
    browser.inspect("registerkort");
  }

  @Test
  void administratorMakesAUserWhoMustChooseAPassword() {
    login(Role.ADMINISTRATOR);
    browser.inspect("brukere");
    browser.field("Brukernavn").sendKeys("solveig");
    browser.field("Fullt navn").sendKeys("Solveig Ødegård");
    browser.choose("Rolle", "leader");
    browser.choose("Enhet", "PHV");
    browser.go("Opprett bruker");
    String password = browser.driver.findElement(By.tagName("code")).getText();
    browser.inspect("bruker");
    browser.go("Endre rettigheter");
    browser.inspect("rettigheter");
    browser.go("Rapporter");
    browser.go("Rapportlogg");
    browser.go("Vis på skjerm");
    assertThat(browser.text()).contains("ny bruker", "solveig");
    browser.inspect("rapportlogg");

    browser.login("solveig", password);
    assertThat(browser.text()).contains("midlertidig passord");
    browser.inspect("passord");
  }

  private void login(Role role) {
    browser.login(DemoPortal.username(role), portal.passwords.get(role));
  }

  private String title(String report) {
    return new Catalog(portal.bean(Installation.class).site()).find(report).title();
  }
}
