package no.helserapport.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.catchThrowable;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.From;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.Size;
import no.helserapport.support.Failure;
import no.helserapport.support.Oslo;
import no.helserapport.testing.TestSite;

/** What is written in any accepted form reads back the same, and no input ends in a stack trace. */
class ReaderPropertiesTest {
  private static final String SEED = "20261231";
  private static final List<String> DATE_FORMS =
      List.of("uuuu-MM-dd", "dd.MM.uuuu", "d.M.uuuu", "uuuu/MM/dd", "d. MMM uuuu");
  private static final List<String> CLOCK_FORMS =
      List.of(" HH:mm", " H:mm:ss", " HH:mm:ss.SSS", " 'kl.' HH.mm", " h:mm a");

  @Property(seed = SEED, tries = 300)
  void dates(@ForAll @IntRange(min = -15_000, max = 39_000) int day) {
    LocalDate date = LocalDate.ofEpochDay(day);
    for (String form : DATE_FORMS) {
      assertThat(Reading.cell("henvisning.frist", format(date, form))).isEqualTo(date);
    }
    Object serial = Reading.cell("henvisning.frist", String.valueOf(day + 25_569));
    boolean safe = date.getYear() >= 2014 && date.getYear() <= 2036;
    assertThat(serial).isIn(date, safe ? date : Cause.BARE_NUMBER);
  }

  @Property(seed = SEED, tries = 300)
  void times(
      @ForAll @LongRange(min = 26_000_000, max = 31_000_000) long minute,
      @ForAll @IntRange(min = -12, max = 12) int offset) {
    Instant instant = Instant.ofEpochSecond(minute * 60);
    assertThat(
            Reading.cell(
                "episode.inn_tid", instant.atOffset(ZoneOffset.ofHours(offset)).toString()))
        .isEqualTo(instant);
    LocalDateTime local = LocalDateTime.ofInstant(instant, Oslo.ZONE);
    Object expected =
        Oslo.ZONE.getRules().getValidOffsets(local).size() == 1 ? instant : Cause.REPEATED_TIME;
    for (String date : DATE_FORMS) {
      for (String clock : CLOCK_FORMS) {
        assertThat(Reading.cell("episode.inn_tid", format(local, date + clock)))
            .isEqualTo(expected);
      }
    }
  }

  @Property(seed = SEED, tries = 300)
  void numbers(@ForAll int unscaled, @ForAll @IntRange(max = 4) int scale) {
    BigDecimal number = BigDecimal.valueOf(unscaled, scale);
    String norwegian = String.format(Locale.forLanguageTag("nb"), "%,." + scale + "f", number);
    for (String form :
        List.of(number.toPlainString(), number.toPlainString().replace('.', ','), norwegian)) {
      assertThat((BigDecimal) Reading.cell("tjeneste.timer_per_uke", form))
          .isEqualByComparingTo(number);
    }
    assertThat(Reading.cell("vedtak.lopenummer", " " + unscaled + ",0")).isEqualTo(unscaled);
  }

  @Property(seed = SEED, tries = 300)
  void personNumbers(
      @ForAll @IntRange(max = 20_000) int day, @ForAll @IntRange(max = 999) int individual) {
    LocalDate born = LocalDate.ofEpochDay(day);
    String start =
        "%02d%02d%02d%03d"
            .formatted(
                born.getDayOfMonth(), born.getMonthValue() + 80, born.getYear() % 100, individual);
    String number = withCheckDigit(withCheckDigit(start, "376189452"), "5432765432");
    Assume.that(number.length() == 11);
    assertThat(PersonNumber.isValid(number)).isTrue();
    assertThat(PersonNumber.isValid(number.substring(0, 10) + (number.charAt(10) - '0' + 1) % 10))
        .isFalse();
    String unpadded = String.valueOf(Long.parseLong(number));
    for (String form :
        List.of(
            number,
            unpadded,
            unpadded + ".0",
            "'" + number,
            number.substring(0, 6) + " " + number.substring(6))) {
      assertThat(Reading.cell("pasient.personnummer", form)).isEqualTo(number);
    }
  }

  @Property(seed = SEED, tries = 150)
  void tables(
      @ForAll @Size(min = 1, max = 8) List<@From("names") String> names, @ForAll Random random)
      throws IOException {
    List<List<String>> rows = new ArrayList<>(List.of(List.of("id", "NAVN", " Stilling")));
    List<Map<String, Object>> expected = new ArrayList<>();
    for (String name : names) {
      rows.add(List.of("T" + expected.size(), name, "lege"));
      expected.add(Map.of("id", "T" + expected.size(), "navn", name, "stilling", "lege"));
    }
    List<Integer> order = new ArrayList<>(List.of(0, 1, 2));
    Collections.shuffle(order, random);
    char separator = ";,\t".charAt(random.nextInt(3));
    LineDelimiter lineEnd = LineDelimiter.values()[random.nextInt(3)];
    StringWriter text = new StringWriter();
    text.write(
        List.of("", "sep=" + separator + lineEnd, "Uttrekk; ansatte, 2026" + lineEnd + lineEnd)
            .get(random.nextInt(3)));
    try (CsvWriter csv =
        CsvWriter.builder().fieldSeparator(separator).lineDelimiter(lineEnd).build(text)) {
      for (List<String> row : rows) {
        csv.writeRecord(order.stream().map(row::get).toList());
        if (random.nextBoolean()) {
          csv.writeRecord("", "", "");
        }
      }
    }
    String charset =
        List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252").get(random.nextInt(4));
    String mark = charset.startsWith("UTF") && random.nextBoolean() ? "\uFEFF" : "";

    Reading reading = Reading.of("tjenesteyter", (mark + text).getBytes(charset), ".csv");

    assertThat(reading.rows).isEqualTo(expected);
    assertThat(reading.notices).isEmpty();
  }

  @Property(seed = SEED, tries = 1000)
  void anyCellIsAValueOrACause(@ForAll("noise") String cell) {
    for (String column :
        List.of(
            "vedtak.id",
            "vedtak.vedtatt_tid",
            "vedtak.vedtakstype",
            "vedtak.begrunnelse",
            "vedtak.lopenummer",
            "vedtak.hastevedtak",
            "tjeneste.timer_per_uke",
            "pasient.personnummer",
            "pasient.dodsdato",
            "soknad.utfall",
            "enhet.orgnr")) {
      assertThatCode(() -> Reading.cell(column, cell)).doesNotThrowAnyException();
    }
  }

  @Property(seed = SEED, tries = 200)
  void aDamagedFileIsReadOrRefused(@ForAll Random random, @ForAll boolean workbook)
      throws IOException {
    byte[] bytes =
        workbook
            ? WorkbookTest.patients()
            : Arrays.copyOf(
                Files.readAllBytes(TestSite.SAMPLE.resolve("extract/pasient.csv")), 600);
    for (int damage = random.nextInt(6); damage >= 0; damage--) {
      bytes[random.nextInt(bytes.length)] =
          (byte) (random.nextBoolean() ? random.nextInt() : "\";\n".charAt(random.nextInt(3)));
    }
    Throwable thrown =
        catchThrowable(() -> Reading.of("pasient", bytes, workbook ? ".xlsx" : ".csv"));
    if (thrown != null) {
      assertThat(thrown)
          .isInstanceOfSatisfying(
              Failure.class, failure -> assertThat(failure.exitStatus()).isEqualTo(Failure.USAGE));
      assertThat(thrown.getMessage()).doesNotContain("17858029171", "Kari");
    }
  }

  @Provide
  Arbitrary<String> names() {
    return Arbitraries.strings()
        .withChars("abæøåÅé ;,\t\"\n'=|")
        .ofMaxLength(12)
        .map(middle -> "Ø" + middle + "s");
  }

  @Provide
  Arbitrary<String> noise() {
    Arbitrary<String> pieces =
        Arbitraries.of(
            "2026",
            "12",
            "31",
            "0",
            "99999",
            "99999999",
            "46387",
            "2958465",
            "1900",
            "NA",
            "-",
            ".",
            ",",
            ":",
            "/",
            " ",
            "T",
            "Z",
            "+",
            "E",
            "e-",
            "des",
            "kl",
            "pm",
            "|",
            "=\"",
            "\"",
            "'",
            "(");
    return Arbitraries.oneOf(
        pieces.list().ofMaxSize(12).map(list -> String.join("", list)),
        Arbitraries.strings().ofMaxLength(20));
  }

  private static String format(TemporalAccessor value, String pattern) {
    return DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH).format(value);
  }

  private static String withCheckDigit(String digits, String weights) {
    int sum =
        IntStream.range(0, weights.length())
            .map(i -> (digits.charAt(i) - '0') * (weights.charAt(i) - '0'))
            .sum();
    return digits + (11 - sum % 11) % 11;
  }
}
