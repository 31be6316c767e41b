package no.helserapport.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import no.helserapport.report.definition.WhenClause;
import no.helserapport.testing.TestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each mistake stands on line 4 of a site's report, and is refused before any store is opened. */
class HeaderMistakesTest {
  private static final String LIST = "columns: {id: {label: Id}}\n*/\nselect id from episode";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          audience: [leder]                                                       | 'leader'
          download: [comission]                                                   | 'commission'
          requires: [pasient]                                                     | 'patient'
          defaults: {level: all}                                                  | 'levels'
          defaults: {levels: alle}                                                | 'all'
          layout: card                                                            | 'cards'
          personal: nei                                                           | true or false
          subtotals: idd                                                          | 'id'
          needs: [episode.hastgrad]                                               | 'episode.hastegrad'
          rules: {areas: [coersion]}                                              | 'coercion'
          rules: {ids: [vedtak-duplicat]}                                         | 'vedtak-duplikat'
          shows_blocked: [patient]                                                | only a built-in
          chart: {category: id, series: [ide]}                                    | 'id'
          parameters: {v: {label: V, choices: [kort, lang], default: lnag}}       | 'lang'
          parts: [{extends: aktivitet, with: {sector: TSB}}]                      | 'sektor'
          parts: [{extends: aktivitet, with: {sektor: TBS}}]                      | 'TSB'
          parts: [{extends: aktivitet, with: {unit: TSB}}]                        | cannot be set here
          parts: [{extends: aktivitet, sort: [kontaker]}]                         | 'kontakter'
          parts: [{extends: aktivitet, group: enhet_id, chart: none}]             | keys with values
          parts: [{extends: aktivitet, columns: {kontaker: omit}}]                | 'kontakter'
          parts: [{extends: aktivitet, columns: {a: {label: A, share: [pasinter]}}}] | 'pasienter'
          parts: [{extends: diagnoser, columns: {a: {label: A, count: true, when: inndelig=kode}}}] | 'inndeling'
          parts: [{extends: diagnoser, columns: {a: {label: A, count: true, when: inndeling=blok}}}] | 'blokk'
          parts: [{extends: vedtak, columns: {enhet: {label: A, where: utkast}}}] | no meaning
          parts: [{title: T, figures: [{report: aktivitet, column: pasinter}]}]   | 'pasienter'
          parts: [{title: T, figures: [{report: aktivitet, column: pasienter, with: {sector: TSB}}]}] | 'sektor'
          """)
  void isRefusedWithFileLineAndTheNearestName(String line, String hint, @TempDir Path data)
      throws IOException {
    Files.createDirectories(data.resolve("reports"));
    Files.writeString(
        data.resolve("reports/egen.sql"),
        "/*\ntitle: Egen\ndefinition: Egen.\n" + line + "\n" + LIST);
    TestSite.run(Map.of("HELSERAPPORT_DATA", data.toString()), "report", "egen")
        .refuses(2, "egen.sql, line 4", hint);
  }

  @Test
  void spacesInAConditionMeanNothing() {
    assertThat(WhenClause.parse("vis = lang or  vis=kort"))
        .isEqualTo(WhenClause.parse("vis=lang or vis=kort"));
  }
}
