package no.helserapport.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Text files whose rows are broken, run together or mixed with what a query tool prints. */
class DamagedRowsTest {
  private static final String DECISIONS =
      "id;pasient_id;enhet_id;vedtakstype;vedtatt_tid;begrunnelse_tekst";
  private static final List<String> WORDS =
      List.of("uro", "Slo", "kl", "14", "mot personalet", "2 mg", "ja", "Kari");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          tjenesteyter | id;navn;stilling/L1;"En;a/L2;To;b/L3;Tre";c/L4;Fire;d | L4 | L1 L2 L3
          tjenesteyter | id;navn;stilling/L1;"En;a/L2;To;b"/L3;Tre;c           | L3 | L1 L2
          tjenesteyter | id;navn;stilling/L1;En;"lege/overlege; vikar; natt"/L2;To; | L1 L2 |
          tjenesteyter | id;navn;stilling/L1;En;over/lege/L2;To;lege           | L2 | L1 null
          tjenesteyter | id;navn;stilling/L1;En;over//lege/vikar/L2;To;lege    | L2 | L1 null null
          tjenesteyter | id;navn;stilling/L1;En/L2;To;                         | L2 | L1
          tjenesteyter | id;navn;stilling/L1;En;lege/L2                        | L1 | L2
          tjenesteyter | navn;id/Kari/Hansen;L1/Ola;L2                         | L2 | null null
          enhet        | id;navn;overordnet_id;sektor/HF;Helse/PHV;Klinikk;HF  | HF PHV |
          pasient      | id;adresse;sperret/P1;Gata 1/0150 Oslo;ja/P2;Veien;ja | P2 | P1 null
          tjenesteyter | id;navn;stilling/L1;En;lege/og mer; annet; mer; til/L2;To;lege | L2 | L1 null
          enhet        | id;navn;sektor/HF;"Helse;PHV/A;Post";PHV/B;Post;PHV   | B  | HF A
          pasient      | id;adresse;sperret/P1;Gata/12;ja/P2;Veien;ja          | P2 | P1 null
          rusvedtak    | id;pasient_id;enhet_id;type;begrunnelse_tekst;vedtatt_tid/R1;P;A;1;"Så:/uro; rop; slag; spark; bitt";2026-01-01 | R1 |
          pasient      | id;fornavn;kjonn/P1;Kari/P2;Ola/P3                    | P1 P2 P3 |
          pasient      | id;kjonn/P1;1/Slutt på rapporten                      | P1 | null
          """)
  void noRowIsHalfStoredOrSwallowed(String table, String lines, String stored, String rejected)
      throws IOException {
    Reading reading = Reading.csv(table, lines.replace('/', '\n') + "\n");

    assertThat(ids(reading)).isEqualTo(stored);
    assertThat(reading.rejections.stream().map(said -> said.split(" ")[1]))
        .containsExactly(rejected == null ? new String[0] : rejected.split(" "));
  }

  /** Whatever a text holds, a row that is stored has all of its own text and no other's. */
  @Test
  void aStoredRowIsExactlyTheRowThatWasMeant() throws IOException {
    Random random = new Random(20261221);
    for (int file = 0; file < 300; file++) {
      boolean quoted = file % 3 == 0;
      boolean strayMarks = file % 3 == 1;
      String end = random.nextBoolean() ? ";ja" : "";
      List<String> texts = new ArrayList<>();
      StringBuilder csv = new StringBuilder(DECISIONS + (end.isEmpty() ? "" : ";sperret") + "\n");
      int opening = random.nextInt(4);
      int closing = opening + 1 + random.nextInt(2);
      for (int row = 0; row < 6; row++) {
        String text = prose(random, quoted ? " \n;;;;;" : strayMarks ? " " : "   \n");
        text =
            strayMarks && row == opening
                ? '"' + text
                : strayMarks && row == closing ? text + '"' : text;
        texts.add(text);
        csv.append(
            "V%d;P%1$d;A;T11;2026-01-01T10:00;%s%s\n"
                .formatted(row, quoted ? '"' + text + '"' : text, end));
      }
      Reading reading = Reading.csv("vedtak", csv.toString());

      for (int row = 0; row < texts.size(); row++) {
        String id = "V" + row;
        boolean damaged =
            strayMarks
                ? row >= opening && row <= closing
                : !quoted && texts.get(row).contains("\n");
        assertThat(
                reading.rows.stream()
                    .filter(read -> read.get("id").equals(id))
                    .map(read -> read.get("begrunnelse_tekst")))
            .as("%s in%n%s", id, csv)
            .containsExactlyElementsOf(damaged ? List.of() : List.of(texts.get(row)));
        assertThat(reading.rejections.stream().anyMatch(said -> said.contains(" " + id + " ")))
            .as("%s rejected in%n%s", id, csv)
            .isEqualTo(damaged);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SQL> select id, fornavn,\n  2  id, kjonn, fornavn from person;\n\nid;fornavn\nO1;A\n\n1 row selected.\n\nSQL> spool off",
        "Changed database context to 'epj'.\nid,fornavn\n--,-------\nO1,A\n(1 row(s) affected)\n\nCompletion time: 2026-12-20T01:30:00.123+01:00",
        " id | fornavn\n----+--------\n O1 | A\n(1 row)\n\nTime: 0,412 ms",
        "+----+---------+\n| id | fornavn |\n+----+---------+\n| O1 | A       |\n+----+---------+\n1 row in set (0.00 sec)",
        "id\nO1\n1 rad er valgt.\nElapsed: 00:00:00.01"
      })
  void passesOverWhatQueryToolsPrint(String text) throws IOException {
    Reading reading = Reading.csv("pasient", text);

    assertThat(ids(reading)).isEqualTo("O1");
    assertThat(reading.rejections).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"ERROR:\nORA-01555: snapshot too old", "Msg 245, Level 16, State 1"})
  void refusesAResultThatEndsInAnError(String end) {
    assertThatThrownBy(() -> Reading.csv("pasient", "id,fornavn,kjonn\nO1,A,1\n" + end + "\n"))
        .hasMessageContaining("line 3: the query tool has written an error");
  }

  @Test
  void eachKindOfDoubtIsOneNote() throws IOException {
    Reading reading =
        Reading.csv(
            "pasient",
            "id;fornavn;etternavn;dodsdato\n1.0;BjÃ¸rn;NA;9999-12-31\n2.0;Bj?rn;A\7B;9999-12-31\n");

    assertThat(ids(reading)).isEqualTo("1 2");
    assertThat(reading.notices)
        .map(
            note ->
                note.replaceFirst(".*, column (.*?value\\(s\\) \\S+ \\S+).*(line \\d)", "$1, $2"))
        .containsExactly(
            "id: 2 value(s) are ids, line 2",
            "fornavn: 2 value(s) look garbled, line 2",
            "etternavn: 1 value(s) are a, line 2",
            "etternavn: 1 value(s) hold control, line 3",
            "dodsdato: 2 value(s) are placeholder, line 2");
  }

  @Test
  void thePersonNumberSettlesADateOfBirth() throws IOException {
    Reading reading =
        Reading.csv(
            "pasient",
            "id;personnummer;fodselsdato\nA;50811225093;10.01.12\nB;15841089011;40283\nC;;40283\n");

    assertThat(reading.rows)
        .extracting(row -> row.get("fodselsdato").toString())
        .containsExactly("2012-01-10", "2010-04-15");
    assertThat(reading.rejections).containsExactly("4 C fodselsdato BARE_NUMBER");
  }

  private static String prose(Random random, String between) {
    StringBuilder text = new StringBuilder(WORDS.get(random.nextInt(WORDS.size())));
    for (int words = random.nextInt(12); words > 0; words--) {
      text.append(between.charAt(random.nextInt(between.length())));
      text.append(WORDS.get(random.nextInt(WORDS.size())));
    }
    return text.toString();
  }

  private static String ids(Reading reading) {
    return reading.rows.stream()
        .map(row -> row.get("id").toString())
        .collect(Collectors.joining(" "));
  }
}
