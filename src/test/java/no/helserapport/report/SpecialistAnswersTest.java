package no.helserapport.report;

import no.helserapport.testing.ExpectedAnswer;
import no.helserapport.testing.TestSite;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpecialistAnswersTest {
  private static TestSite site;

  @BeforeAll
  static void importSample() {
    site = TestSite.withSample();
  }

  @AfterAll
  static void close() {
    site.close();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "aktivitet",
        "aktivitet-alle-niva",
        "ventetid",
        "ventetid-juni",
        "epikrisetid",
        "rusmidler"
      })
  void givesTheSamplesAnswer(String name) {
    ExpectedAnswer.verify(site, "extract/" + name);
  }
}
