package no.helserapport.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import no.helserapport.account.Logins;
import no.helserapport.batch.Installation;
import no.helserapport.support.Oslo;
import no.helserapport.testing.Outcome;
import no.helserapport.testing.TestSite;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UserCommandTest {
  private static final String UNTIL = LocalDate.now(Oslo.ZONE).plusYears(1).toString();
  private static TestSite site;

  @BeforeAll
  static void makeSite() {
    site = TestSite.empty().with("HELSERAPPORT_PORTAL_PASSWORD_COST", "10");
    user("add sjef --role administrator --all-units").exits(0);
    site.deliver("enhet", "id;navn\nHF;Foretaket\n", "pasient", "id;kjonn\nP1;1\n").exits(0);
    user("add kk --role commission --unit HF --patient P1 --until " + UNTIL).exits(0);
    user("add leder --role leader --unit HF").exits(0);
  }

  @AfterAll
  static void dropSite() {
    site.close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          add ny --role commission --unit HF                        | must have an end date
          add ny --role commission --unit HF --until 2020-01-01     | has passed
          add ny --role leader --unit HF --patient P1               | Only a commission user
          add ny --role commission --unit HF --patient 17858029171  | Unknown patient
          add ny --role leader --unit BORTE                         | no unit BORTE
          add ny --role leader                                      | --unit or --all-units
          add ny --role konge --all-units                           | --role must be
          add ny --role leader --unit HF --password-stdin           | at least 12
          add p17858029171 --role leader --unit HF                  | no long number
          add sjef --role leader --unit HF                          | already exists
          grant kk --role leader --unit HF                          | cannot be combined
          grant leder --role commission --unit HF --until 2999-01-01 | cannot be combined
          grant leder --role leader --unit HF                       | already has
          rights kk 2 rapportlogg view                              | can never have
          rights leder 3 pasientsok view                            | can never have
          rights sjef 1 funn view                                   | can never have
          rights leder 3 finnes-ikke none                           | Unknown report
          revoke leder 2                                            | has no grant 2
          password ingen                                            | no such user
          """)
  void refusalNamesItsCauseAndChangesNothing(String command, String cause) {
    String before = user("list").out();

    Outcome refused = user(command).refuses(2, cause);

    assertThat(refused.err()).doesNotContain("17858029171");
    assertThat(user("list").out()).isEqualTo(before);
  }

  @Test
  void roleThatHasEndedNoLongerStandsInTheCommissionsWay() {
    user("add bytter --role leader --unit HF").exits(0);
    String grant =
        site.jdbc()
            .sql("select id from ops.tildeling where brukernavn = 'bytter'")
            .query(String.class)
            .single();

    user("revoke bytter " + grant).exits(0);
    user("grant bytter --role commission --unit HF --until " + UNTIL).exits(0);

    assertThat(user("list").out())
        .contains(
            "grant " + grant + ": leader on HF, ended", "commission on HF, until " + UNTIL + "\n");
  }

  @Test
  void generatedPasswordsDifferAndAreKeptOnlyAsHashes() {
    String first = user("password leder").exits(0).out().strip();
    String second = user("password leder").exits(0).out().strip();

    assertThat(second).hasSize(23).isNotEqualTo(first);
    assertThat(
            site.jdbc()
                .sql(
                    "select b::text from ops.bruker b union all select h::text from ops.hendelse h")
                .query(String.class)
                .list())
        .noneMatch(row -> row.contains(second));
    try (Installation installation = site.open()) {
      assertThat(new Logins(installation).verify("leder", first)).isFalse();
      assertThat(new Logins(installation).verify("leder", second)).isTrue();
    }
  }

  private static Outcome user(String command) {
    return site.run(("user " + command).split(" +"));
  }
}
