package no.helserapport.message;

import static java.nio.charset.StandardCharsets.UTF_8;
import static no.helserapport.message.Xml.head;
import static no.helserapport.message.Xml.lines;
import static no.helserapport.message.Xml.logistics;
import static no.helserapport.message.Xml.send;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import no.helserapport.support.Failure;
import no.helserapport.support.SafeXml;
import no.helserapport.support.XmlInput;
import no.helserapport.testing.Outcome;
import no.helserapport.testing.TestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MessageImportTest {
  private static final String ADMITTED =
      logistics(head("a", "03-01T10:00", 1), "INNLAGT", "N", "1:03-01");

  @Test
  void allPublishedExamplesImportAndCountOnce() throws IOException {
    Path examples = TestSite.official().resolve("eksempel");
    List<String> ids = new ArrayList<>();
    try (Stream<Path> files = Files.walk(examples)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Pattern.compile("<MsgId>(.*?)</MsgId>")
            .matcher(Files.readString(file, StandardCharsets.ISO_8859_1))
            .results()
            .findFirst()
            .ifPresent(id -> ids.add(id.group(1)));
      }
    }
    assertThat(ids).as("all 99 but the receipt").hasSize(98);
    int distinct = Set.copyOf(ids).size();
    try (TestSite site = TestSite.empty()) {
      assertThat(site.run("import", examples.toString()).exits(0).out())
          .contains(distinct + " new");
      assertThat(site.run("import", examples.toString()).exits(0).out())
          .contains("Messages: 0 new, 98 seen before");

      Outcome counts = site.json("report meldingsstatistikk");
      assertThat(counts.json().at("/totals/mottatt").asInt()).isEqualTo(distinct + 1);
      assertThat(lines(counts, "meldingstype", "mottatt"))
          .contains("APPREC 1", "LOG_INNLAGT 4", "HENVISNING_VIDERE 6", "E 3", "EPIKRISE 3");
      assertThat(
              lines(
                  site.json("report utskrivningsklare"),
                  "innlagt_dato",
                  "klar_dato",
                  "utfall",
                  "dager"))
          .containsExactly("2018-01-29 2018-01-31 avmeldt 0");
      assertThat(site.json("report viderehenvisninger").rows()).as("both were cancelled").isEmpty();
      assertThat(
              site.jdbc()
                  .sql("select distinct art from ops.meldingsopplysning")
                  .query(String.class)
                  .list())
          .containsExactlyInAnyOrder(
              "hendelse", "diagnose", "funksjon", "tjeneste", "henvisning", "epikrise", "svar");
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void versionsComeOutTheSameInAnyOrder(long seed) {
    List<String> messages =
        new ArrayList<>(
            List.of(
                logistics(head("a1", "03-01T10:00", 1), "INNLAGT", "N", "1:03-01"),
                logistics(
                    head("a2", "03-01T10:00", 1).after("a1", "a1"), "INNLAGT", "M", "1:03-02"),
                logistics(
                    head("a3", "03-01T10:00", 1).after("a2", "a1"), "INNLAGT", "M", "1:03-03"),
                logistics(
                    head("b1", "04-01T10:00", 1).after("a3", "a1"), "INNLAGT", "N", "1:04-01"),
                logistics(
                    head("b2", "04-01T09:00", 1).after("B1", "a1"), "INNLAGT", "C", "1:04-01"),
                logistics(head("c1", "05-01T10:00", 1), "INNLAGT", "N", "1:05-01"),
                logistics(
                    head("c3", "05-03T10:00", 1).after("never-arrives", "c1"), "INNLAGT", "C"),
                logistics(head("d1", "06-01T10:00", 1), "INNLAGT", "N", "1:06-01"),
                logistics(
                    head("d2", "06-02T10:00", 1).after("d1", "d1").between(Xml.OTHER, Xml.KOM),
                    "INNLAGT",
                    "C"),
                Xml.epikrise(head("e1", "07-01T10:00", 1), "N", "7", "06-01", "06-30", "F200"),
                Xml.epikrise(head("e2", "07-02T10:00", 1), "M", "7", "06-01", "06-30", "F201"),
                Xml.epikrise(
                    head("e3", "07-03T10:00", 1).between(Xml.OTHER, Xml.KOM),
                    "C",
                    "7",
                    "06-01",
                    "06-30",
                    "F200")));
    Collections.shuffle(messages, new Random(seed));
    try (TestSite site = TestSite.empty()) {
      for (int from = 0; from < messages.size(); from += 4) {
        send(site, messages.subList(from, from + 4).toArray(String[]::new)).exits(0);
      }
      assertThat(lines(site.json("report meldinger"), "melding_id", "tilstand"))
          .containsExactlyInAnyOrder(
              "a1 erstattet",
              "a2 erstattet",
              "a3 gjeldende",
              "b1 kansellert",
              "b2 kansellering",
              "c1 kansellert",
              "c3 kansellering",
              "d1 gjeldende",
              "d2 kansellering",
              "e1 erstattet",
              "e2 gjeldende",
              "e3 kansellering");
    }
  }

  @Test
  void eachBadFileIsNamedWithItsCauseWhileTheRestGoIn() {
    try (TestSite site = TestSite.empty()) {
      Path secret = site.write("secret.txt", "hemmelig");
      Map<String, String> causes = new LinkedHashMap<>();
      causes.put(ADMITTED.substring(0, 500), "the file ends too early");
      causes.put(
          ADMITTED.replace("</FamilyName>", "&Meldingsnavn;</FamilyName>"),
          "not well-formed XML at line 3");
      causes.put(
          "<!DOCTYPE MsgHead [<!ENTITY x SYSTEM \""
              + secret.toUri()
              + "\">]>"
              + ADMITTED.replace(">a<", ">&x;<"),
          "DOCTYPE");
      causes.put(ADMITTED.replace("<MsgId>a</MsgId>", ""), "lacks MsgId");
      causes.put(ADMITTED.replace(">a<", ">" + "a".repeat(9000) + "<"), "MsgId is longer than 500");
      causes.put(
          ADMITTED.replace("V=\"2026-03-01\"", "V=\"2026-02-31\""),
          "TidspunktForHendelse is not a date");
      causes.put(ADMITTED.replace("V=\"N\"", "V=\"X\""), "code list 7309");
      causes.put(ADMITTED.replace("2012-04-01", "2016-05-30"), "po/Pasientlogistikk/2016-05-30");
      causes.put("<faktura/>", "not a kind or version of message");
      causes.put(
          ADMITTED.replace("<Melding>", "<x>".repeat(150) + "</x>".repeat(150) + "<Melding>"),
          "limit of 100 levels");
      causes.put(
          ADMITTED.replace("<Melding>", "<x/>".repeat(ElementReader.MOST_ELEMENTS) + "<Melding>"),
          "200000 elements");
      causes.put(
          ADMITTED.replace("<Melding>", "<" + "x".repeat(2 * XmlInput.LONGEST_TAG) + "/><Melding>"),
          "limit of 2 MB");
      String withAttachment =
          ADMITTED.replace(
              "</Document>",
              "</Document><Document><RefDoc><Content><Base64Container>"
                  + "QUJD".repeat(2_000_000)
                  + "<![CDATA["
                  + "QUJD".repeat(2_000_000)
                  + "]]>"
                  + "</Base64Container></Content></RefDoc></Document>");

      Outcome outcome =
          send(
                  site,
                  Stream.concat(causes.keySet().stream(), Stream.of(withAttachment))
                      .toArray(String[]::new))
              .exits(1);

      String said = outcome.out() + outcome.err();
      int file = 0;
      for (String cause : causes.values()) {
        assertThat(said).containsPattern("m%02d\\.xml.*%s".formatted(file++, Pattern.quote(cause)));
      }
      assertThat(said)
          .contains("1 new", "12 refused")
          .doesNotContain("Meldingsnavn", "hemmelig", Xml.number(1));
      assertThat(site.json("report meldinger").column("melding_id")).containsExactly("a");
    }
  }

  @Test
  void aFileOverTheSizeLimitIsRefusedUnread(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("stor.xml"), ADMITTED);
    try (RandomAccessFile grown = new RandomAccessFile(file.toFile(), "rw")) {
      grown.setLength(SafeXml.MAX_BYTES + 1);
    }
    assertThatThrownBy(() -> MessageReader.read(file))
        .isInstanceOf(Failure.class)
        .hasMessageContaining("50 MB");
  }

  @Test
  void aDamagedFileIsReadOrRefusedButNeverCrashes(@TempDir Path folder) throws IOException {
    Random random = new Random(7);
    int refused = 0;
    for (int i = 0; i < 600; i++) {
      byte[] bytes =
          (i % 2 == 0
                  ? ADMITTED
                  : Xml.epikrise(head("e", "07-01T10:00", 1), "N", "7", "06-01", "06-30", "F200"))
              .getBytes(UTF_8);
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
      try {
        assertThat(MessageReader.read(Files.write(folder.resolve("m.xml"), bytes)).id())
            .isNotEmpty();
      } catch (Failure failure) {
        assertThat(failure.exitStatus()).isEqualTo(Failure.DATA_ERRORS);
        refused++;
      }
    }
    assertThat(refused).isBetween(300, 599);
  }

  @Test
  void aDeletedPatientsMessagesArePurgedForGood() {
    try (TestSite site = TestSite.empty()) {
      site.deliver("pasient", Xml.patients(2) + "DOBBEL;" + Xml.number(2) + ";Kari;Dobbel\n")
          .exits(0);
      send(site, ADMITTED, logistics(head("b", "03-01T10:00", 2), "INNLAGT", "N", "1:03-01"))
          .exits(0);

      assertThat(site.deliver("pasient", "id;status\nP1;84\nDOBBEL;84\n").exits(0).out())
          .contains("Messages: 1 purged");
      String late = logistics(head("c", "03-02T10:00", 1), "INNLAGT", "N", "1:03-02");
      assertThat(send(site, ADMITTED, late).exits(0).out()).contains("0 new", "2 deleted earlier");

      assertThat(site.jdbc().sql("select personnummer from ops.melding").query(String.class).list())
          .containsExactly(Xml.number(2));
      assertThat(
              site.jdbc()
                  .sql("select melding_id from ops.meldingsopplysning")
                  .query(String.class)
                  .list())
          .containsExactly("b");

      site.deliver("pasient", "id;personnummer\nIGJEN;" + Xml.number(1) + "\n").exits(0);
      assertThat(send(site, ADMITTED, late).exits(0).out()).contains("1 new", "1 deleted earlier");
    }
  }
}
