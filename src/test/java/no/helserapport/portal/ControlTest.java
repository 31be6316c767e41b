package no.helserapport.portal;

import static org.assertj.core.api.Assertions.assertThat;

import no.helserapport.account.Role;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The commission's marks and notes, on a patient of the test's own who is deleted at the end. */
@ExtendWith(TestPortal.Shared.class)
class ControlTest {
  private static final String PATH = "/kommisjon/kontroll";
  private static final String NOTE = "<b>Drøftet</b> med overlegen";
  private static final String DECISION =
      """
      id;pasient_id;enhet_id;vedtakstype;iverksatt_tid;opphort_tid
      merk-v;merk;PHV;T21;2026-03-01T08:00;2026-03-01T%s
      """;
  private static final String TOKEN = "name=\"sak\" value=\"(\\w+)\"";

  private final TestPortal portal;

  ControlTest(TestPortal portal) {
    this.portal = portal;
  }

  @Test
  void aMarkHoldsUntilItsRecordChangesAndItsNoteStaysWithTheCommission() {
    portal
        .site
        .deliver("pasient", "id;etternavn\nmerk;Merket\n", "vedtak", DECISION.formatted("11:00"))
        .exits(0);
    try {
      String user = portal.user(Role.COMMISSION, "PHV", "merk");
      Client member = portal.login(user);
      String decision = member.get(PATH + "?liste=vedtak").is(200).find(TOKEN).get(0);
      String point =
          member.get(PATH).is(200).find(TOKEN + "[^>]*Isolering i mer enn to timer").get(0);

      Client stranger = portal.as(Role.COMMISSION, "BUP");
      stranger.get(PATH + "?liste=vedtak").is(200);
      mark(stranger, "vedtak", decision, "2026-03-05").is(400);
      assertThat(mark(member, "vedtak", decision, "2999-01-01").is(400).text())
          .contains("fram i tid", "Drøftet");
      mark(member, "vedtak", decision, "2026-03-05").is(302);
      mark(member, "punkter", point, "2026-03-05").is(302);

      assertThat(member.get(PATH + "?liste=vedtak").find(TOKEN)).isEmpty();
      assertThat(member.get(PATH + "?liste=vedtak&vis=merket").text())
          .contains("05.03.2026, " + user, "&lt;b&gt;Drøftet");
      assertThat(stranger.get(PATH + "?liste=vedtak&vis=merket").text()).doesNotContain("Drøftet");
      assertThat(member.json("kontrollkommisjon").text())
          .contains("Behandlet 05.03.2026.", "0 vedtak er ikke merket")
          .doesNotContain("Drøftet");
      assertThat(portal.log(user)).contains("kommisjonsmerke");

      portal.site.deliver("vedtak", DECISION.formatted("12:00")).exits(0);
      assertThat(member.get(PATH).text()).contains("åpnet igjen", "Drøftet");
      Client.Page reopened = member.get(PATH + "?liste=vedtak");
      assertThat(reopened.text()).contains("Kontrollert 05.03.2026, men endret etter det.");
      assertThat(mark(member, "vedtak", decision, "2026-03-06").is(400).text())
          .contains("endret i mellomtiden");

      String changed = reopened.find(TOKEN).get(0);
      mark(member, "vedtak", changed, "2026-03-06").is(302);
      member.post(PATH, "liste", "vedtak", "vis", "merket", "sak", changed).is(302);
      assertThat(portal.texts("select dato::text from ops.kommisjonsmerke"))
          .containsExactly("2026-03-05", "2026-03-05");
    } finally {
      portal.site.deliver("pasient", "id;status\nmerk;84\n").exits(0);
    }
    assertThat(portal.texts("select notat from ops.kommisjonsmerke")).isEmpty();
  }

  private static Client.Page mark(Client client, String list, String token, String day) {
    return client.post(PATH, "liste", list, "sak", token, "dato", day, "notat", NOTE);
  }
}
