package no.helserapport.support;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MaskingTest {
  @ParameterizedTest
  @CsvSource({
    "nr 17858029171., nr ***.",
    "178580 29171, ***",
    "3838529160, ***",
    "38385 29160, ***",
    "V1785802917101.xml, V***.xml",
    "vedtak_20261220013000.csv, vedtak_20261220013000.csv",
    "vedtak_202612200130.csv 20261220013, vedtak_202612200130.csv ***",
    "99178580 2917101, ***",
    "12345 178580 29171 og 15841089011, *** og ***",
    "310000019 2026-12-31 1234 56789, 310000019 2026-12-31 1234 56789"
  })
  void masksWhatCouldHoldAPersonNumberAndNothingShorter(String text, String masked) {
    assertThat(Masking.personNumbers(text, "***")).isEqualTo(masked);
  }
}
