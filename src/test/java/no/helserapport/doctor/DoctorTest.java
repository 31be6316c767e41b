package no.helserapport.doctor;

import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import java.util.List;
import no.helserapport.testing.Outcome;
import no.helserapport.testing.TestServer;
import no.helserapport.testing.TestSite;
import org.junit.jupiter.api.Test;

class DoctorTest {
  @Test
  void namesEachThingToMendAndIsContentOnceItIsMended() {
    GreenMail mail = new GreenMail(new ServerSetup(0, "127.0.0.1", "smtp"));
    mail.start();
    mail.setUser("rapport@example.org", "rapport", "riktig");
    String settings =
        "mail.host=127.0.0.1\nmail.port=%d\nmail.user=rapport\nmail.to=drift@example.org\ndelivery.outbox=ut\n"
            .formatted(mail.getSmtp().getPort());
    try (TestSite site = TestSite.empty()) {
      site.deliver("enhet", "id;navn;sektor\nHF;Fjordland HF;PHV\n").exits(0);
      site.write(
          "data/helserapport.properties",
          settings + "mail.password=feil\nmail.form=a@example.org\n");
      site.write(
          "data/jobs/egen.yaml",
          "title: Egen\ncron: 0 4 * * *\nperiod: everything\nsteps: [chek]\n");

      Outcome before = site.run("doctor").exits(1);
      assertThat(topicsToMend(before))
          .containsExactly("contacts", "own files", "settings", "folders", "mail");
      assertThat(before.out())
          .contains(
              "the nearest is 'check'",
              "the nearest is 'mail.from'",
              "No backup is known",
              "ICD-10")
          .doesNotContain("feil");

      site.deliver("kontaktperson", "id;enhet_id;type;navn\nK;HF;1;Test Testesen\n").exits(0);
      site.write("data/helserapport.properties", settings + "mail.password=riktig\n");
      site.write("data/jobs/egen.yaml", "enabled: false\n");
      site.write("data/ut/.keep", "");
      site.run("backup", site.path("kopi.zip").toString()).exits(0);

      Outcome after = site.run("doctor");
      assertThat(topicsToMend(after)).isEmpty();
      assertThat(after.out()).contains("The last backup was taken");
      assertThat(mail.getReceivedMessages()).isEmpty();

      Outcome lost = site.with("HELSERAPPORT_DB_URL", TestServer.url("finnes_ikke")).run("doctor");
      assertThat(topicsToMend(lost.exits(1))).containsExactly("database");
      assertThat(lost.out()).contains("The mail server lets us in");
    } finally {
      mail.stop();
    }
  }

  /** The machine's own locale and free space are not the test's to choose. */
  private static List<String> topicsToMend(Outcome doctor) {
    return doctor
        .out()
        .lines()
        .filter(line -> line.startsWith("mend"))
        .map(line -> line.substring(6, 16).strip())
        .filter(topic -> !topic.equals("locale") && !topic.equals("disk"))
        .toList();
  }
}
