package no.helserapport.intake;

import static no.helserapport.intake.ImportSite.counts;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import no.helserapport.testing.Outcome;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Rejected rows are kept until they are mended. Each test delivers as a source of its own. */
class RejectedRowsTest {
  private static final String DIAGNOSIS = "id;pasient_id;kodeverk;kode;fra_dato;revisjon\n";
  private static ImportSite store;

  @BeforeAll
  static void open() {
    store = new ImportSite();
  }

  @AfterAll
  static void close() {
    store.close();
  }

  @Test
  void theSameBadDeliveryAddsNothingAndOnlyAGoodEnoughRowMendsIt() {
    String bad =
        DIAGNOSIS
            + "M1;P;ICD-10;F20;31.02.2026;2\n;P;ICD-10;F30;01.02.2026;\n;P;ICD-10;F30;01.02.2026;\nM3;P;ICD-10;;01.02.2026;\n";
    Outcome first = store.deliver("--source m", "diagnose", bad).exits(1);
    List<String> kept =
        store.texts("select id::text from ops.avvist_rad where kilde = 'm' order by id");
    Outcome second = store.deliver("--source m", "diagnose", bad).exits(1);

    assertThat(first.err())
        .contains("diagnose.csv, line 2, column fra_dato (id M1): '31.02.2026': no such date");
    assertThat(counts(second, "diagnose")).isEqualTo("4 rejected");
    assertThat(store.texts("select id::text from ops.avvist_rad where kilde = 'm' order by id"))
        .hasSize(4)
        .isEqualTo(kept);
    assertThat(findings("m"))
        .hasSize(4)
        .anyMatch(
            text ->
                text.contains("fra_dato: datoen eller klokkeslettet finnes ikke («31.02.2026»)"));

    store
        .deliver(
            "--source m",
            "diagnose",
            DIAGNOSIS
                + "M1;P;ICD-10;F20;01.02.2026;1\nM2;P;icd-10;F30;2026-02-01;\nM3;P;ICD-10;F40;i går;\n")
        .exits(1);
    assertThat(kept("m")).containsExactlyInAnyOrder("M1 fra_dato", "M3 fra_dato");

    store
        .deliver(
            "--source m",
            "diagnose",
            "id;pasient_id;kodeverk;kode;fra_dato;revisjon;status\nM1;P;ICD-10;F20;01.02.2026;2;\nM3;;;;;;84\n")
        .exits(0);
    assertThat(findings("m")).isEmpty();
  }

  @Test
  void aPersonNumberIsNeverAnIdAndIsNeverEchoed() {
    Outcome outcome =
        store
            .deliver(
                "--source n",
                "pasient",
                "id;personnummer;fornavn\n17858029171;17858029171;En\n3838529160;03838529160;To\nP15841089011;15841089011;Tre\n",
                "diagnose",
                DIAGNOSIS
                    + "N1;17858029171;ICD-10;F20;01.02.2026;\nN2;3838529160;ICD-10;F20;01.02.2026;\n")
            .exits(1);

    assertThat(counts(outcome, "total")).isEqualTo("5 rejected");
    String everything =
        outcome.err()
            + store.site.run("rejected").out()
            + findings("n")
            + store.texts(
                "select concat(rad_id, over_id, arsak) from ops.avvist_rad where kilde = 'n'")
            + store.texts(
                "select innhold from ops.avvist_rad where kilde = 'n' and tabell = 'diagnose'");
    assertThat(everything)
        .contains("K6.18")
        .doesNotContain("17858029171", "3838529160", "15841089011");

    store
        .deliver(
            "--source n",
            "pasient",
            "id;personnummer;fornavn\nN8;17858029171;En\nN9;03838529160;To\n")
        .exits(0);
    assertThat(kept("n")).containsExactlyInAnyOrder("id", "N1 pasient_id", "N2 pasient_id");
  }

  @Test
  void theContentOfASlippedRowGoesWhenItsPatientIsDeleted() {
    store
        .deliver(
            "--source s",
            "diagnose",
            DIAGNOSIS + "S1;;SP1;ICD-10;F20;01.02.2026;1\nS2;;SP2;ICD-10;F20;01.02.2026;1\n")
        .exits(1);

    store.deliver("--source s", "pasient", "id;status\nSP1;84\n").exits(0);

    assertThat(
            store.texts(
                "select rad_id from ops.avvist_rad where kilde = 's' and innhold is not null"))
        .containsExactly("S2");
  }

  @Test
  void contentIsShownOnlyOnRequestAndADismissalIsLogged() {
    store
        .deliver("--source d", "tjenesteyter", "id;navn;stilling\nD1;;psykologspesialist\n")
        .exits(1);
    Outcome listed = store.site.run("rejected", "--table", "tjenesteyter").exits(0);
    String number = listed.out().strip().split(" ", -1)[0];

    assertThat(listed.out())
        .hasLineCount(1)
        .contains("line 2, column navn (id D1): a required value is missing")
        .doesNotContain("psykolog");
    assertThat(store.site.run("rejected", "--content").out())
        .contains("\"stilling\":\"psykologspesialist\"");
    store.site.run("rejected", "--dismiss", number + ",999999").refuses(2, "999999");
    assertThat(kept("d")).hasSize(1);

    store.site.run("rejected", "--dismiss", number, "--reason", "testrad").exits(0);
    assertThat(kept("d")).isEmpty();
    assertThat(
            store.texts("select kriterier from ops.hendelse where handling = 'avvist rad frafalt'"))
        .singleElement()
        .asString()
        .contains("id D1", "testrad");
  }

  private static List<String> kept(String source) {
    return store.texts(
        "select concat_ws(' ', rad_id, kolonne) from ops.avvist_rad where frafalt is null and kilde = '"
            + source
            + "'");
  }

  private static List<String> findings(String source) {
    return store.site.json("check --rule avvist-rad").rows().stream()
        .filter(row -> row.get("alvor").asString().equals("feil"))
        .map(Object::toString)
        .filter(text -> text.contains("fra " + source + " ("))
        .toList();
  }
}
