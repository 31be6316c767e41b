package no.helserapport.portal.leader;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import no.helserapport.account.Role;
import no.helserapport.account.Users;
import no.helserapport.document.Hidden;
import no.helserapport.document.Trend;
import no.helserapport.portal.Client;
import no.helserapport.portal.TestPortal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(TestPortal.Shared.class)
class LeaderPagesTest {
  private static final String YEAR = "periode=2026-01_2026-11";

  private final TestPortal portal;

  LeaderPagesTest(TestPortal portal) {
    this.portal = portal;
  }

  @Test
  void aFigureLeadsToItsUnitsAndDownTheTreeAndAKeptPageIsLoggedToo() {
    String user = portal.user(Role.LEADER, "PHV");
    Client leader = portal.login(user);

    Client.Page first = leader.get("/nokkeltall?" + YEAR).is(200);
    assertThat(first.text())
        .contains("59\u00a0dager", "Vedtak om tvangsmidler", "Dataene dekker", "tall=innleggelser")
        .doesNotContain("Avbrutt rusbehandling");
    assertThat(leader.get("/nokkeltall?" + YEAR).find("(?s)<main(.*)</main>"))
        .isEqualTo(first.find("(?s)<main(.*)</main>"));
    assertThat(portal.log(user)).filteredOn("rapport lederoversikt"::equals).hasSize(2);

    assertThat(units(leader, "PHV")).containsExactly("AKUTT", "DPS");
    assertThat(units(leader, "AKUTT")).containsExactlyInAnyOrder("A1", "A2");
    leader.get("/nokkeltall?enhet=TSB").is(403);
    leader.get("/nokkeltall?periode=2026-13_2026-14").is(404);
    leader.get("/nokkeltall?tall=ukjent").is(404);
  }

  @Test
  void theFirstPageIsMadeAheadAndLoggedOnlyWhenItIsSeen() {
    String user = portal.user(Role.LEADER, "TSB");
    String runs = "select 'run' from ops.batch_job_execution_params where parameter_value = ?";
    // The first round may also check the store, which outdates what it made.
    for (int round = 0; round < 2; round++) {
      portal.bean(LeaderOverviews.class).makeAhead(portal.bean(Users.class).get(user));
    }
    List<String> ahead = portal.texts(runs, user);
    assertThat(ahead).isNotEmpty();
    assertThat(portal.log(user)).doesNotContain("rapport lederoversikt");

    portal.login(user).get("/nokkeltall").is(200);
    assertThat(portal.texts(runs, user)).isEqualTo(ahead);
    assertThat(portal.log(user)).containsOnlyOnce("rapport lederoversikt");
  }

  @Test
  void aLeaderIsOfferedOnlyWhatTheUnitsHaveDataFor() {
    assertThat(offered("D2"))
        .contains("ventetid", "kontakter")
        .doesNotContain("liggetid", "mbds", "kostra", "belegg");
    assertThat(offered("KOM")).contains("kostra", "ledelse-omsorg").doesNotContain("aktivitet");
    assertThat(portal.as(Role.LEADER, "KOM").get("/nokkeltall?" + YEAR).is(200).text())
        .contains("Mottakere av hjemmetjenester");
  }

  @Test
  void aHiddenMonthIsAGapAndManyLeaveNoMedian() {
    YearMonth first = YearMonth.of(2026, 1);
    TrendDrawing drawing =
        TrendDrawing.of(
            new Trend(
                "id",
                "Kontakter",
                "",
                "",
                null,
                null,
                null,
                null,
                "",
                List.of(first, first.plusMonths(1), first.plusMonths(2), first.plusMonths(3)),
                Arrays.asList(10L, 10L, Hidden.CELL, 0L)));

    assertThat(drawing.path()).isEqualTo("M8 8L122 8M352 92");
    assertThat(drawing.median()).isNull();
  }

  private static List<String> units(Client leader, String above) {
    return leader
        .get("/nokkeltall?tall=innleggelser&enhet=" + above + "&" + YEAR)
        .is(200)
        .find("<th scope=\"row\">\\s*<a href=\"/nokkeltall\\?enhet=(\\w+)");
  }

  private List<String> offered(String unit) {
    return portal.as(Role.LEADER, unit).get("/rapporter").is(200).find("/rapporter/([\\w-]+)");
  }
}
