package no.helserapport.reader;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.Year;
import java.util.Map;
import java.util.stream.Stream;
import no.helserapport.support.Failure;
import no.helserapport.support.Oslo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTableTest {
  @Test
  void matchesHeadersHoweverTheyAreSpelt() throws IOException {
    Reading reading =
        Reading.csv(
            "pasient", "Fødselsdato;ID;KJOENN;Samme som id;dodsdto\n17.05.1980;K1;1 Mann;K2;\n");

    assertThat(reading.rows)
        .containsExactly(
            Map.of(
                "id",
                "K1",
                "fodselsdato",
                LocalDate.of(1980, 5, 17),
                "kjonn",
                "1",
                "samme_som_id",
                "K2"));
    assertThat(reading.notices)
        .singleElement()
        .asString()
        .contains("unknown column 'dodsdto'", "the nearest is 'dodsdato'");
  }

  @Test
  void passesOverWhatQueryToolsAddAndRepeatedHeaders() throws IOException {
    Reading reading =
        Reading.csv(
            "tjenesteyter",
            "id;navn\n--;----\nL1;En\n\uFEFFid;navn\nL2;To\n\n(2 rows affected)\n\u001A");

    assertThat(reading.rows).extracting(row -> row.get("id")).containsExactly("L1", "L2");
    assertThat(reading.rejections).isEmpty();
  }

  @Test
  void countsLinesInsideQuotedText() throws IOException {
    Reading reading =
        Reading.csv("tjenesteyter", "Tittel\r\nid;navn\r\nL1;\"To\r\nlinjer\"\r\nL2;\r\n");

    assertThat(reading.rows).containsExactly(Map.of("id", "L1", "navn", "To\nlinjer"));
    assertThat(reading.rejections).containsExactly("5 L2 navn MISSING");
  }

  @Test
  void rejectsRowsThatHaveSlippedAndTrustsNoFreeTextAsAnId() throws IOException {
    Reading reading =
        Reading.csv(
            "tjenesteyter",
            "id;navn;stilling\nL1;En;\nL2;To;lege;overlege\nL3;Tre\nKari Hansen;lege\n");

    assertThat(reading.rejections)
        .containsExactly(
            "3 L2 null TOO_MANY_CELLS", "4 L3 null TOO_FEW_CELLS", "5 null null TOO_FEW_CELLS");
  }

  @ParameterizedTest
  @CsvSource({
    "tjenesteyter, id;navn;stilling/L1;En;/L2;Kari/Hansen;lege",
    "tjenesteyter, id;stilling;navn/L1;lege;Kari/Hansen",
    "tjenesteyter, stilling;id;navn/over/lege;Hansen",
    "pasient, id;etternavn;kjonn/P1;Berg/Hansen;2"
  })
  void takesNoWordFromABrokenRowForAnId(String table, String lines) throws IOException {
    Reading reading = Reading.csv(table, lines.replace('/', '\n') + "\n");

    assertThat(reading.rejections).last().asString().contains(" null ");
    assertThat(reading.rejections.toString() + reading.rows).doesNotContain("Hansen");
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1251, Иван Петров",
    "KOI8-R, Ольга",
    "IBM866, Ольга Иванова",
    "windows-1253, Γιώργος",
    "GBK, 王伟",
    "Big5, 陳小明",
    "Shift_JIS, 山田太郎",
    "Shift_JIS, 鈴木",
    "EUC-JP, 佐藤花子",
    "EUC-KR, 김민준",
    "windows-1250, Małgorzata",
    "IBM850, Bjørn Håkon",
    "x-MacRoman, Bjørn Håkon"
  })
  void refusesAnotherCodePage(String charset, String name) {
    assertThatThrownBy(
            () ->
                Reading.of(
                    "tjenesteyter", ("id;navn\nL1;" + name + "\n").getBytes(charset), ".csv"))
        .hasMessageContaining("line 2: the encoding is not UTF-8, UTF-16 or Windows-1252");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Blåøy Sjøørret",
        "«Ærø» – «Øvre Å»…",
        "blå–øy",
        "Áilu Šiellá Kárášjohka",
        "Määttä Jääskeläinen",
        "Åarjel Gïele",
        "Renée O’Brien",
        "Þórður Guðmundsson",
        "Conceição",
        "§ 4-8: 1½ time på 37°C, 2 ‰, 5 µg/m², 3×4",
        "«æøå»"
      })
  void readsWesternTextWithoutAWord(String name) throws IOException {
    Reading reading =
        Reading.of("tjenesteyter", ("id;navn\nL1;" + name + "\n").getBytes("windows-1252"), ".csv");

    assertThat(reading.rows).containsExactly(Map.of("id", "L1", "navn", name));
    assertThat(reading.notices).isEmpty();
  }

  @Test
  void warnsOfAFewUnlikelyCharactersAmongNorwegianOnes() throws IOException {
    byte[] file = "id;navn\nL1;Bjørn Ødegård\nL2;Ma³gorzata\n".getBytes("windows-1252");
    Reading reading = Reading.of("tjenesteyter", file, ".csv");

    assertThat(reading.rows).hasSize(2);
    assertThat(reading.notices)
        .singleElement()
        .asString()
        .contains("line 3", "unlikely characters");
  }

  @Test
  void takesShortRowsFromAFileThatNeverWritesEmptyEnds() throws IOException {
    Reading reading = Reading.csv("tjenesteyter", "id;navn;stilling\nL1;En\nL2;To;lege\n");

    assertThat(reading.rows).hasSize(2);
    assertThat(reading.notices).singleElement().asString().contains("1 row(s) have fewer cells");
  }

  @Test
  void rejectsTheLastRowOfAFileThatWasCutOff() throws IOException {
    assertThat(Reading.csv("tjenesteyter", "id;navn;stilling\nL1;En;lege\nL2;T").rejections)
        .containsExactly("3 L2 null TOO_FEW_CELLS");
    assertThat(Reading.csv("tjenesteyter", "id;navn;stilling\nL1;En;lege\nL2;To;lege").rows)
        .hasSize(2);
  }

  @Test
  void aPatientNeedsOnlyAnId() throws IOException {
    assertThat(Reading.csv("pasient", "ID;4711\nid\nP1\nP2").rows)
        .containsExactly(Map.of("id", "P1"), Map.of("id", "P2"));
  }

  @Test
  void takesNoSumRowForAPatient() throws IOException {
    Reading reading = Reading.csv("pasient", "id;kjonn\nK1;1\0\nTotalt;1\n");

    assertThat(reading.rows).containsExactly(Map.of("id", "K1", "kjonn", "1"));
    assertThat(reading.notices).singleElement().asString().contains("line 3: a sum row");
  }

  @Test
  void takesTheCenturyOfBirthFromThePersonNumberOrRefusesToGuess() throws IOException {
    String lastYear = "%02d".formatted((Year.now(Oslo.ZONE).getValue() - 1) % 100);
    Reading reading =
        Reading.csv(
            "pasient",
            "id;personnummer;fodselsdato\nA;15841089011;15.04.10\nB;;17.05.80\nC;;01.01."
                + lastYear
                + "\n");

    assertThat(reading.rows)
        .extracting(row -> row.get("fodselsdato").toString())
        .containsExactly("2010-04-15", "1980-05-17");
    assertThat(reading.rejections).containsExactly("4 C fodselsdato AMBIGUOUS_CENTURY");
  }

  @Test
  void quotesOnlyWhatCannotBeANameOrAPersonNumber() throws IOException {
    Reading reading =
        Reading.csv(
            "funksjon",
            """
            id;pasient_id;variabel;verdi;dato
            F1;K1;1;1;03/04/2026
            F2;K1;1;1;Hansen
            F3;K1;1;1;17858029171
            F4;K1;1;1;17.85.80 29171
            """);

    assertThat(reading.details)
        .extracting(Rejection::quote)
        .containsExactly("03/04/2026", null, null, null);
  }

  @Test
  void saysWhenATimeHasNoTimeOfDay() throws IOException {
    Reading reading = Reading.csv("gjennomforing", "id;vedtak_id;start_tid\nG1;V1;01.07.2026\n");

    assertThat(reading.rows.get(0))
        .containsEntry("start_tid", Instant.parse("2026-06-30T22:00:00Z"));
    assertThat(reading.notices).singleElement().asString().contains("start_tid", "00:00");
  }

  @Test
  void rejectsTheRowOfACellPastTheLimit() throws IOException {
    String longest = "x".repeat(Limits.CELL_CHARACTERS);
    Reading reading =
        Reading.csv("tjenesteyter", "id;navn\nL1;" + longest + "\nL2;y" + longest + "\n");

    assertThat(reading.rows).containsExactly(Map.of("id", "L1", "navn", longest));
    assertThat(reading.rejections).containsExactly("3 L2 navn TOO_LONG");
  }

  static Stream<Arguments> unreadableFiles() throws IOException {
    ByteArrayOutputStream mixed = new ByteArrayOutputStream();
    mixed.write("id;navn\nL1;Bjørn\n".getBytes(UTF_8));
    mixed.write("L2;Bjørn\n".getBytes("windows-1252"));
    return Stream.of(
        file("", "is empty"),
        file("L1;Kari Hansen\n", "has no header"),
        file(
            "id;stilling;nvan\nL1;lege;Kari\n",
            "line 1: the header lacks the required column navn (unknown column 'nvan'; the nearest is 'navn')"),
        file("id;navn;Navn\n", "the column navn is given twice"),
        file("id;navn\nL1;En\nL2;\"Kari\nL3;Tre\n", "line 3: a quotation mark is not closed"),
        file(
            "id;navn\nL1;" + "x".repeat(Limits.ROW_CHARACTERS + 1),
            "line 2: the row is longer than the limit"),
        file("id;navn" + ";x".repeat(Limits.COLUMNS), "line 1: more than 1000 columns"),
        Arguments.of(mixed.toByteArray(), "line 3: the file mixes UTF-8 with another encoding"),
        Arguments.of(WorkbookTest.patients(), "is a workbook or an archive"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("unreadableFiles")
  void refusesAFileThatCannotBeReadAtAll(byte[] bytes, String cause) {
    assertThatThrownBy(() -> Reading.of("tjenesteyter", bytes, ".csv"))
        .isInstanceOfSatisfying(
            Failure.class, failure -> assertThat(failure.exitStatus()).isEqualTo(Failure.USAGE))
        .hasMessageContaining(cause)
        .hasMessageNotContaining("Kari");
  }

  private static Arguments file(String text, String cause) {
    return Arguments.of(text.getBytes(UTF_8), cause);
  }
}
