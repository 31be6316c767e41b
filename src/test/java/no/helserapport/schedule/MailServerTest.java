package no.helserapport.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import no.helserapport.site.Site;
import no.helserapport.testing.Relay;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MailServerTest {
  @Test
  void refusedPasswordIsTriedOnceAndANewOneAtOnce(@TempDir Path data) throws IOException {
    GreenMail mail = new GreenMail(new ServerSetup(0, "127.0.0.1", "smtp"));
    mail.start();
    mail.setUser("rapport@example.org", "rapport", "riktig");
    AtomicInteger logins = new AtomicInteger();
    try (Relay relay =
        new Relay(
            mail.getSmtp().getPort(),
            sent -> {
              logins.addAndGet(sent.startsWith("AUTH") ? 1 : 0);
              return sent;
            })) {
      String two = "a@example.org, b@example.org";

      assertThat(server(data, relay, "feil").send(two, "Emne", "Tekst")).hasSize(2);
      assertThat(server(data, relay, "feil").send(two, "Emne", "Tekst").values())
          .hasSize(2)
          .allMatch(failure -> failure.getMessage().contains("mail.password"));
      assertThat(logins).hasValue(1);

      assertThat(server(data, relay, "riktig").send(two, "Emne", "Tekst")).isEmpty();
      assertThat(mail.getReceivedMessages()).hasSize(2);
    } finally {
      mail.stop();
    }
  }

  private static MailServer server(Path data, Relay relay, String password) {
    Map<String, String> settings =
        Map.of(
            "HELSERAPPORT_MAIL_HOST",
            "127.0.0.1",
            "HELSERAPPORT_MAIL_PORT",
            String.valueOf(relay.port()),
            "HELSERAPPORT_MAIL_USER",
            "rapport",
            "HELSERAPPORT_MAIL_PASSWORD",
            password);
    return MailServer.of(Site.at(data, settings).settings()).orElseThrow();
  }
}
