package no.helserapport.codes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import no.helserapport.extract.Extract;
import no.helserapport.support.Resources;
import no.helserapport.testing.Outcome;
import no.helserapport.testing.TestSite;
import org.junit.jupiter.api.Test;

class CodeImportTest {
  private static final String DECISION =
      "id;pasient_id;enhet_id;vedtakstype;iverksatt_tid;opphort_tid;begrunnelse\nLOKAL;K7;A1;belte;2026-02-02T10:00;2026-02-02T12:00;fare|SSELV";

  @Test
  void localCodesCountAsTheirOfficialOnesFromWhenTheyAreMapped() {
    try (TestSite site = TestSite.withSample()) {
      site.deliver("vedtak", DECISION).exits(0);
      assertThat(rulesOn(site, "LOKAL")).contains("ukjent-kode");

      site.deliver(
              "kodekart",
              "kodeverk;lokal_kode;kode;tekst\n9275;Belte;t11;Beltelegging\n9258;FARE;SANDR;")
          .exits(0);

      var figures =
          site.json("report tvangsmidler-per-pasient --patient K7").row("pasient_id", "K7");
      assertThat(figures.get("timer_t11").asDouble()).isEqualTo(2);
      assertThat(figures.get("begrunnelse_sandr").asInt()).isEqualTo(1);
      assertThat(rulesOn(site, "LOKAL")).doesNotContain("ukjent-kode", "lokal-kode-uten-offisiell");

      site.deliver("kodekart", "kodeverk;lokal_kode;kode\n9258;FARE;").exits(0);
      assertThat(rulesOn(site, "LOKAL"))
          .contains("lokal-kode-uten-offisiell")
          .doesNotContain("ukjent-kode");
    }
  }

  @Test
  void newerListAddsCodesWithValidityAndKeepsEarlierMeanings() {
    String contacts =
        """
        id;pasient_id;enhet_id;type;inn_tid;kontakttype
        TIDLIG;K7;D2;kontakt;2026-05-31T10:00;77
        GYLDIG;K7;D2;kontakt;2026-06-01T10:00;77
        """;
    String list =
        "kodeverk;kode;tekst;gyldig_fra\n8432;77;Ny type;01.06.2026\n8432;77;Endret type;2027-01-01\n7110;F20.0;Schizofreni;";
    try (TestSite site = TestSite.withSample()) {
      Outcome first =
          site.deliver(
              "episode",
              contacts,
              "tilstand",
              "id;episode_id;rekkefolge;kode\nKJENT;GYLDIG;1;F200\nUKJENT;TIDLIG;1;F99.9",
              "kodeverk",
              list);
      assertThat(first.exits(0).out()).contains("3 new or changed");
      assertThat(site.deliver("kodeverk", list).out()).contains("0 new or changed, 3 unchanged");

      Outcome check = site.json("check --patient K7");
      assertThat(rulesOn(check, "TIDLIG"))
          .contains("kode-utenfor-gyldighet")
          .doesNotContain("ukjent-kode");
      assertThat(rulesOn(check, "GYLDIG")).doesNotContain("kode-utenfor-gyldighet", "ukjent-kode");
      assertThat(rulesOn(check, "UKJENT")).contains("ukjent-kode");
      assertThat(rulesOn(check, "KJENT")).isEmpty();
      assertThat(
              site.jdbc()
                  .sql(
                      "select full_access.kodetekst('8432', '77', dag::date) from unnest('{2026-12-31,2027-01-01}'::text[]) dag")
                  .query(String.class)
                  .list())
          .containsExactly("Ny type", "Endret type");
    }
  }

  @Test
  void faultyFileIsNamedWithItsLineAndChangesNothing() {
    try (TestSite site = TestSite.empty()) {
      Outcome outcome =
          site.deliver("kodekart", "kodeverk;lokal_kode;kode\n9275;A;T11\n9275;B;T19").exits(1);

      assertThat(outcome.out() + outcome.err())
          .contains("kodekart.csv", "line 3", "T19 is not a code of list 9275");
      assertThat(site.jdbc().sql("select count(*) from ops.kodekart").query(Long.class).single())
          .isZero();
    }
  }

  /** The codes that we have beyond the published ones are listed, so that none creeps in unseen. */
  @Test
  void builtInListsAgreeWithThePublishedOnes() throws IOException {
    Path published = TestSite.official().resolve("kodeverk/volven-all.csv");
    try (TestSite site = TestSite.empty()) {
      site.write("kodeverk.csv", Files.readString(published));
      site.run("import", site.path("kodeverk.csv").toString()).exits(0);
      String onlyIn =
          """
          select kodeverk || ' ' || string_agg(kode, ' ' order by kode) from (
            select kodeverk, kode from ops.kode where innebygd = :ours
            except select kodeverk, kode from ops.kode where innebygd <> :ours) k
          where kodeverk in (select kodeverk from ops.kode where innebygd <> :ours)
          group by kodeverk order by kodeverk
          """;

      assertThat(site.jdbc().sql(onlyIn).param("ours", false).query(String.class).list()).isEmpty();
      assertThat(site.jdbc().sql(onlyIn).param("ours", true).query(String.class).list())
          .isEqualTo(Files.readAllLines(Path.of("src/test/resources/codes-beyond-published.txt")));
    }
  }

  @Test
  void everyListThatColumnsUseIsBuiltIn() {
    List<String> importedBySites = List.of("3402", "ICD-10", "ICPC-2");
    assertThat(Resources.list("codes").stream().map(Resources::stem))
        .containsAll(
            Extract.tables().stream()
                .flatMap(table -> table.allFields().stream())
                .flatMap(field -> field.codeLists().stream())
                .filter(list -> !importedBySites.contains(list))
                .toList());
  }

  /** Which of the two rules on local codes find fault with the row. */
  private static List<String> rulesOn(TestSite site, String row) {
    return Stream.of("ukjent-kode", "lokal-kode-uten-offisiell")
        .flatMap(rule -> rulesOn(site.json("check --patient K7 --rule " + rule), row).stream())
        .toList();
  }

  private static List<String> rulesOn(Outcome check, String id) {
    return check.rows().stream()
        .filter(row -> id.equals(row.get("rad_id").asString(null)))
        .map(row -> row.get("regel").asString())
        .toList();
  }
}
