package no.helserapport.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.tuple;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import no.helserapport.testing.ExpectedAnswer;
import no.helserapport.testing.Outcome;
import no.helserapport.testing.TestSite;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class CheckCommandTest {
  private static final String OWN_RULE =
      """
      /*
      title: Egen regel
      severity: advarsel
      table: episode
      source:
        - {until: 2026-05-31, cite: Gammel rutine}
        - {from: 2026-06-01, cite: Ny rutine}
      message: Startet {dato}.
      action: Se over.
      */
      select id as rad_id, inn_tid::date as dato, true as funn from %s
      """;

  @Test
  void sampleAnswersHoldAfterEachDelivery() {
    try (TestSite site = TestSite.withSample()) {
      assertThat(site.json("check").exits(0).column("alvor")).doesNotContain("feil");
      ExpectedAnswer.verify(site, "extract/check");
      site.run("import", TestSite.SAMPLE.resolve("corrections").toString()).exits(0);
      ExpectedAnswer.verify(site, "corrections/check");
      site.run("import", TestSite.SAMPLE.resolve("faults").toString()).exits(1);
      ExpectedAnswer.verify(site, "faults/check");

      // A rejected row and an orphan could belong anywhere, so they are in every scope.
      assertThat(errors(site.json("check --unit KOM").exits(1)))
          .containsExactlyInAnyOrder("F-ulesbar", "F-foreldrelos");
      assertThat(errors(site.json("check --unit HF --from 2026-09-01 --to 2026-09-30")))
          .containsExactlyInAnyOrder(
              "F-ulesbar", "F-foreldrelos", "F-baklengs", "F-uten-kode", "F1");
    }
  }

  @Test
  void ruleWithoutDataOrWithMistakeIsNeverShownAsPassed() {
    try (TestSite site = TestSite.withSample()) {
      site.write(
          "data/rules/egen.sql", OWN_RULE.formatted("episode where id in ('EPI1', 'EPI17')"));
      site.write("data/rules/uten-data.sql", OWN_RULE.formatted("episode where false"));
      site.write("data/rules/skrivefeil.sql", OWN_RULE.formatted("epsode"));
      site.write("data/rules/utenfor.sql", OWN_RULE.formatted("store.episode"));

      Outcome check = site.json("check").exits(2);

      Map<String, String> statuses = new HashMap<>();
      for (JsonNode rule : check.json().at("/sections/0/rows")) {
        statuses.put(rule.get("regel").asString(), rule.get("status").asString());
      }
      assertThat(statuses)
          .contains(
              entry("egen", "funn"),
              entry("ukjent-kode", "ingen funn"),
              entry("uten-data", "ingen data"),
              entry("skrivefeil", "kunne ikke kjøres"),
              entry("utenfor", "kunne ikke kjøres"));
      assertThat(check.err()).contains("skrivefeil.sql", "epsode", "permission denied");
      assertThat(check.rows().stream().filter(row -> row.get("regel").asString().equals("egen")))
          .extracting(row -> row.get("rad_id").asString(), row -> row.get("kilde").asString())
          .containsExactlyInAnyOrder(tuple("EPI1", "Gammel rutine"), tuple("EPI17", "Ny rutine"));
    }
  }

  private static List<String> errors(Outcome check) {
    return check.rows().stream()
        .filter(row -> row.get("alvor").asString().equals("feil"))
        .map(row -> row.get("rad_id").asString())
        .toList();
  }
}
