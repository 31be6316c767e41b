package no.helserapport.intake;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import no.helserapport.support.Resources;
import no.helserapport.testing.Outcome;
import no.helserapport.testing.TestServer;
import no.helserapport.testing.TestSite;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;

class ImplausibleDatesTest {
  private static final String PERIOD = " --from 2026-01-01 --to 2026-11-30";

  @Test
  void theyAreErrorsAndAddToNoFigure() {
    try (TestSite site = TestSite.empty()) {
      site.deliver(
              "enhet",
              "id;navn;sektor\nA;Post;PHV\n",
              "pasient",
              "id;fodselsdato\nP1;1980-03-01\nP2;1980-03-02\nP3;1980-03-03\n",
              "henvisning",
              """
              id;pasient_id;enhet_id;mottaksdato;ansiennitetsdato;rett_til_helsehjelp;frist;ventetid_sluttdato;ventetid_sluttkode
              H1;P1;A;2026-02-01;1900-01-01;3;2026-04-01;2026-03-01;1
              H2;P2;A;2026-02-01;1926-02-01;3;2026-04-01;2026-03-01;1
              H3;P3;A;2026-02-01;;3;1900-01-01;2026-03-01;1
              """,
              "episode",
              """
              id;pasient_id;enhet_id;type;inn_tid;ut_tid
              E1;P1;A;opphold;2026-03-01T10:00;2026-03-03T10:00
              E2;P2;A;opphold;1926-03-01T10:00;2026-03-03T10:00
              E3;P3;A;opphold;2026-03-01T10:00;2662-03-03T10:00
              E4;P1;A;kontakt;2662-03-01T10:00;
              """,
              "vedtak",
              """
              id;pasient_id;enhet_id;vedtakstype;vedtatt_tid;iverksatt_tid;opphort_tid
              V1;P1;A;T11;2026-07-01T10:00;2026-07-01T10:00;9999-12-31 00:00:00
              V2;P2;A;T11;2026-07-02T10:00;1900-01-01 00:00:00;2026-07-02T10:30
              V3;P3;A;T11;2026-07-03T10:00;2026-07-03T10:00;2662-07-03T10:10
              """)
          .exits(0);

      assertThat(site.json("check --rule urimelig-dato" + PERIOD).exits(1).column("rad_id"))
          .containsExactlyInAnyOrder("H2", "E2", "E3", "E4", "V3");
      assertThat(site.texts("select round(timer, 1) from full_access.vedtaksforlop order by id"))
          .containsExactly(null, "0.5", null);
      Outcome waiting = site.json("report ventetid" + PERIOD).exits(0);
      Outcome activity = site.json("report aktivitet" + PERIOD).exits(0);
      assertThat(waiting.json().at("/totals/snitt_dager").asDouble()).isEqualTo(28);
      assertThat(waiting.json().at("/totals/fristbrudd").asInt()).isZero();
      assertThat(waiting.out()).contains("urimelig langt fram");
      assertThat(activity.json().at("/totals/oppholdsdogn").asInt()).isEqualTo(2);
    }
  }

  @Test
  void theUpgradeEmptiesStoredPlaceholders() {
    String database = TestServer.createDatabase("template0");
    try {
      String released =
          """
          insert into store.vedtak (id, kilde, pasient_id, enhet_id, vedtakstype, vedtatt_tid, iverksatt_tid, opphort_tid)
          values ('V1', 'epj', 'P', 'A', 'T11', '2026-07-01 10:00', '1900-01-01', '9999-12-31 23:59Z');
          insert into store.pasient (id, kilde, fodselsdato, dodsdato) values ('P', 'epj', '1970-01-01', '4712-12-31');
          """;
      JdbcClient jdbc = TestServer.jdbc(database);
      jdbc.sql(
              "set time zone 'Europe/Oslo'; create schema ops;"
                  + migrations(1, 13)
                  + released
                  + migrations(14, 22))
          .update();

      assertThat(
              jdbc.sql(
                      "select concat_ws(' ', vedtatt_tid::date, iverksatt_tid, opphort_tid, fodselsdato, dodsdato) from store.vedtak, store.pasient")
                  .query(String.class)
                  .single())
          .isEqualTo("2026-07-01 1970-01-01");
    } finally {
      TestServer.dropDatabase(database);
    }
  }

  private static String migrations(int first, int last) {
    return IntStream.rangeClosed(first, last)
        .boxed()
        .flatMap(
            number ->
                Resources.list("sql/migrations").stream()
                    .filter(path -> path.contains("/V" + number + "__")))
        .map(Resources::text)
        .collect(Collectors.joining(";\n", "", ";\n"));
  }
}
