package no.helserapport.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import no.helserapport.account.Role;
import no.helserapport.batch.Installation;
import no.helserapport.support.Oslo;
import no.helserapport.testing.Outcome;
import no.helserapport.testing.TestSite;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Post A lay in the clinic PHV until 30 June 2025, and has lain in TSB since. */
class OrganisationHistoryTest {
  private static final String UNITS =
      """
      id;navn;overordnet_id;sektor;orgnr
      HF;Fjordland HF;;;310000019
      PHV;Psykisk helsevern;HF;PHV;
      TSB;Rusklinikken;HF;TSB;
      A;Post A;%s;;
      A1;Skjermet del;A;;
      B;Post B;PHV;;
      """;
  private static final String HISTORY =
      "id;enhet_id;til_dato;navn;overordnet_id\nH1;A;2025-06-30;Gamle post A;PHV\n";
  private static final String PATIENTS =
      """
      id;fodselsdato;kjonn;kommunenummer
      FOR;1980-01-01;1;%s
      OVER;1980-01-01;1;5001
      ETTER;1980-01-01;1;5001
      """;

  private static TestSite before;
  private static TestSite after;

  @BeforeAll
  static void moveTheWard() {
    before = TestSite.empty();
    before
        .deliver(
            "enhet",
            UNITS.formatted("PHV"),
            "pasient",
            PATIENTS.formatted("5001"),
            "episode",
            """
                id;pasient_id;enhet_id;type;inn_tid;ut_tid;hastegrad
                E-FOR;FOR;A1;opphold;2025-06-01T10:00;2025-06-30T23:30;99
                E-OVER;OVER;A1;opphold;2025-06-28T10:00;2025-07-04T10:00;
                E-ETTER;ETTER;A1;opphold;2025-07-01T00:10;2025-07-03T10:00;99
                """,
            "vedtak",
            """
                id;pasient_id;enhet_id;vedtakstype;iverksatt_tid;opphort_tid;vedtatt_tid
                V-FOR;FOR;A1;T11;2025-06-30T20:00;2025-06-30T21:00;2025-06-30T22:00
                V-ETTER;ETTER;A1;T11;2025-07-01T00:30;2025-07-01T01:30;2025-07-01T08:00
                """)
        .exits(0);
    after = before.copy();
    Outcome moved = after.deliver("enhet", UNITS.formatted("TSB"), "enhetshistorikk", HISTORY);
    assertThat(moved.exits(0).err()).doesNotContain("applies to all time");
  }

  @AfterAll
  static void close() {
    before.close();
    after.close();
  }

  @Test
  void whatLiesBeneathInheritsFromTheTreeOfEachDay() {
    assertThat(
            after.texts(
                "select concat_ws(' ', id, navn, sektor, orgnr, fra_dato, til_dato) from full_access.enhet_periode where id in ('A', 'A1', 'B') order by id, til_dato"))
        .containsExactly(
            "A Gamle post A PHV 310000019 -infinity 2025-06-30",
            "A Post A TSB 310000019 2025-07-01 infinity",
            "A1 Skjermet del PHV 310000019 -infinity 2025-06-30",
            "A1 Skjermet del TSB 310000019 2025-07-01 infinity",
            "B Post B PHV 310000019 -infinity infinity");
  }

  @Test
  void reportsAndRulesPlaceEachRecordByItsOwnDay() {
    assertThat(after.json("report tvangsmidler-protokoll --unit PHV").column("vedtak_id"))
        .containsExactly("V-FOR");
    assertThat(after.json("report tvangsmidler-protokoll --unit TSB").column("vedtak_id"))
        .containsExactly("V-ETTER");
    assertThat(after.json("check --rule ukjent-kode --unit PHV").column("rad_id"))
        .containsExactly("E-FOR");
    assertThat(after.json("check --rule ukjent-kode --unit TSB").column("rad_id"))
        .containsExactly("E-ETTER");
  }

  @Test
  void eachClinicSeesItsOwnDaysAndBothSeeTheStayThatSpansTheMove() {
    assertThat(seenBy("PHV", "episode")).containsExactly("E-FOR", "E-OVER");
    assertThat(seenBy("TSB", "episode")).containsExactly("E-ETTER", "E-OVER");
    assertThat(seenBy("PHV", "opphold")).containsExactly("E-FOR", "E-OVER");
    assertThat(seenBy("PHV", "pasient")).containsExactly("FOR", "OVER");
    assertThat(seenBy("TSB", "person")).containsExactly("ETTER", "OVER");
    assertThat(seenBy("TSB", "vedtak")).containsExactly("V-ETTER");
    assertThat(seenBy("A", "vedtak")).containsExactly("V-ETTER", "V-FOR");
  }

  @Test
  void anUndatedMoveAppliesToAllTimeAndIsToldOfUntilItIsDated() {
    try (TestSite site = before.copy()) {
      // B has no records, and HF's number is only stated again.
      String units = UNITS.formatted("TSB").replace("B;Post B;PHV;;", "B;Post B;TSB;;310000019");
      Outcome moved = site.deliver("enhet", units, "pasient", PATIENTS.formatted("0301")).exits(0);

      assertThat(moved.err())
          .contains("1 unit(s) with records changed: A (overordnet_id)", "enhetshistorikk")
          .contains("1 patient(s) changed kommunenummer", "bostedshistorikk");
      assertThat(site.json("report tvangsmidler-protokoll --unit PHV").rows()).isEmpty();
      assertThat(site.json("check --rule udatert-omorganisering").column("melding"))
          .singleElement()
          .asString()
          .contains("overordnet_id fra PHV til TSB");

      site.deliver(
              "enhetshistorikk",
              HISTORY,
              "bostedshistorikk",
              "id;pasient_id;til_dato;kommunenummer\nB1;FOR;2025-12-31;5001\n")
          .exits(0);

      assertThat(site.json("check --rule udatert-omorganisering").rows()).isEmpty();
      assertThat(
              site.texts(
                  "select concat_ws(' ', kommunenummer, fra_dato, til_dato) from full_access.bosted_periode where pasient_id = 'FOR' order by til_dato"))
          .containsExactly("5001 -infinity 2025-12-31", "0301 2026-01-01 infinity");
    }
  }

  private static List<String> seenBy(String unit, String view) {
    try (Installation installation = after.open();
        Snapshot snapshot =
            installation
                .store()
                .snapshot(Role.REGISTRY.access("test", List.of(unit)), Oslo.now())) {
      return snapshot.rows("select id from " + view + " order by id", row -> row.getString(1));
    }
  }
}
