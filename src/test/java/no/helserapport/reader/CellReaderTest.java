package no.helserapport.reader;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CellReaderTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '`',
      textBlock =
          """
          vedtak.vedtatt_tid → 31.12.2026 23:30 → 2026-12-31T22:30:00Z
          vedtak.vedtatt_tid → 1.7.26 kl. 9.05 → 2026-07-01T07:05:00Z
          vedtak.vedtatt_tid → 2026-12-31 23:30:00.000 → 2026-12-31T22:30:00Z
          vedtak.vedtatt_tid → 2026-12-31 23:30:00.1234567 +02:00 → 2026-12-31T21:30:00.123456Z
          vedtak.vedtatt_tid → 31.12.2026 24:00 → 2026-12-31T23:00:00Z
          vedtak.vedtatt_tid → 12/31/2026 12:30 AM → 2026-12-30T23:30:00Z
          vedtak.vedtatt_tid → 46387,5 → 2026-12-31T11:00:00Z
          vedtak.vedtatt_tid → 2026-10-25T02:30+01 → 2026-10-25T01:30:00Z
          vedtak.vedtatt_tid → 2026-10-25T02:30 → REPEATED_TIME
          vedtak.vedtatt_tid → 2026-03-29T02:30 → SKIPPED_TIME
          vedtak.vedtatt_tid → 2026-02-31T10:00 → IMPOSSIBLE_DATE
          vedtak.vedtatt_tid → 2026-02-01T25:00 → IMPOSSIBLE_DATE
          vedtak.vedtatt_tid → 10:00 → NOT_A_TIME
          vedtak.vedtatt_tid → 30:00,0 → NOT_A_TIME
          vedtak.vedtatt_tid → NULL → null
          henvisning.frist → 31.12.26 → 2026-12-31
          henvisning.frist → 31. des. 2026 → 2026-12-31
          henvisning.frist → 31-DEC-26 → 2026-12-31
          henvisning.frist → 20261231 → 2026-12-31
          henvisning.frist → 46387 → 2026-12-31
          henvisning.frist → 2026-12-31T23:30Z → 2027-01-01
          henvisning.frist → 03/04/2026 → AMBIGUOUS_DATE
          henvisning.frist → 26-12-31 → AMBIGUOUS_DATE
          henvisning.frist → 311226 → NOT_A_DATE
          henvisning.frist → 0202-01-01 → IMPOSSIBLE_DATE
          henvisning.frist → 0001-01-01 → null
          henvisning.frist → 01.01.1900 → null
          henvisning.frist → 00.01.1900 → null
          henvisning.frist → 1753-01-01 00:00:00.000 → null
          henvisning.frist → 0000-00-00 → null
          henvisning.frist → 31-DEC-4712 → null
          henvisning.frist → 99991231 → null
          henvisning.frist → 2958465 → null
          henvisning.frist → infinity → null
          henvisning.frist → 24138 → BARE_NUMBER
          henvisning.frist → 40126 → BARE_NUMBER
          henvisning.frist → 91526 → BARE_NUMBER
          henvisning.frist → NaT → null
          henvisning.mottaksdato → 1900-01-01 → PLACEHOLDER
          vedtak.opphort_tid → 9999-12-31 23:59:59.997 → null
          vedtak.opphort_tid → 12/30/1899 12:00 AM → null
          vedtak.opphort_tid → 1970-01-01T00:00Z → null
          pasient.fodselsdato → 1970-01-01 → 1970-01-01
          pasient.fodselsdato → 29281 → 1980-03-01
          pasient.fodselsdato → 10312 → BARE_NUMBER
          pasient.samme_som_id → NA → null
          pasient.samme_som_id → 101.0 → 101
          pasient.samme_som_id → 1.10 → 1.10
          pasient.samme_som_id → P\u200B1 → CONTROL_CHARACTER
          pasient.etternavn → (null) → null
          pasient.etternavn → Na → Na
          pasient.etternavn → Berg\u001BLi → Berg Li
          pasient.kjonn → <NA> → null
          vedtak.enhet_id → NA → NA
          vedtak.vedtakstype → T\u00071 → CONTROL_CHARACTER
          henvisning.frist → ######## → SPREADSHEET_ERROR
          tjeneste.timer_per_uke → 7,50 → 7.5
          tjeneste.timer_per_uke → 1 234,5 → 1234.5
          tjeneste.timer_per_uke → 1,234.5 → 1234.5
          tjeneste.timer_per_uke → 7,5 timer → NOT_A_NUMBER
          tjeneste.timer_per_uke → 07.05.2026 → NOT_A_NUMBER
          tjeneste.timer_per_uke → 1.950000e+01 → 19.5
          tjeneste.timer_per_uke → 1,23457E+10 → SCIENTIFIC
          vedtak.lopenummer → 3.0 → 3
          vedtak.lopenummer → 3,5 → NOT_WHOLE
          vedtak.lopenummer → 1.000 → AMBIGUOUS_NUMBER
          vedtak.lopenummer → 3000000000 → OUT_OF_RANGE
          vedtak.hastevedtak → JA → true
          vedtak.hastevedtak → False → false
          vedtak.hastevedtak → 1 → true
          vedtak.hastevedtak → kanskje → NOT_YES_OR_NO
          vedtak.vedtakstype → t11 → T11
          vedtak.vedtakstype → T11 Mekaniske tvangsmidler, belter → T11
          vedtak.vedtakstype → T11-Belter → T11
          vedtak.vedtakstype → T99 (ukjent) → T99
          vedtak.vedtakstype → T11|T21 → SEVERAL_CODES
          vedtak.vedtakstype → T11, T21 → SEVERAL_CODES
          vedtak.vedtakstype → T11|T99 → SEVERAL_CODES
          vedtak.vedtakstype → T11 T99 → SEVERAL_CODES
          rettslig_grunnlag.hjemmel → lp3.1B → LP3.1b
          henvisning.fagomrade → 10 → 010
          henvisning.fagomrade → 360.0 → 360
          pasient.kjonn → 7 → 7
          pasient.kjonn → 9 → 09
          tilstand.kode → f20.0 Paranoid schizofreni → F20.0
          tilstand.kode → F20.0 F10.2 → SEVERAL_CODES
          prosedyre.kode → JAB 30 → JAB30
          vedtak.begrunnelse → sselv,SANDR → [SSELV, SANDR]
          vedtak.begrunnelse → SSELV UKJENT → [SSELV, UKJENT]
          vedtak.begrunnelse → SSELV Skade, på seg selv|SANDR - andre → [SSELV, SANDR]
          vedtak.begrunnelse → SSELV Skade på seg selv, SANDR Skade på andre → [SSELV, SANDR]
          vedtak.begrunnelse → SSELV Skade på seg selv, X99 Annet → [SSELV, X99]
          vedtak.begrunnelse → sselv skade på seg selv → [SSELV]
          soknad.utfall → Avslått → avslatt
          soknad.utfall → utsatt → NOT_A_CHOICE
          pasient.kommunenummer → 301 → 0301
          pasient.kommunenummer → ="0301" → 0301
          pasient.kommunenummer → 0301 Oslo → 0301
          pasient.personnummer → 3838529160 → 03838529160
          pasient.personnummer → 178580 29171 → 17858029171
          pasient.personnummer → 1,23457E+10 → SCIENTIFIC
          pasient.id → 1.23457E+11 → SCIENTIFIC
          pasient.id → 007 → 007
          pasient.etternavn → Null → Null
          pasient.etternavn → ="Hansen" → ="Hansen"
          enhet.orgnr → 310 000 019 → 310000019
          """)
  void readsOrRefuses(String column, String cell, String expected) {
    assertThat(String.valueOf(Reading.cell(column, cell))).isEqualTo(expected);
  }

  @Test
  void knowsTheKindsOfPersonNumber() {
    assertThat(List.of("17858029171", "43829148359", "02813299960"))
        .allMatch(PersonNumber::isValid)
        .allMatch(PersonNumber::isSynthetic);
    assertThat(List.of("17858029172", "1785802917", "1785802917x", ""))
        .noneMatch(PersonNumber::isValid);
  }
}
