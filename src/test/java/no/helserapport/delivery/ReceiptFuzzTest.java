package no.helserapport.delivery;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import no.helserapport.testing.Mutations;
import no.helserapport.testing.Outcome;
import no.helserapport.testing.TestSite;
import org.junit.jupiter.api.Test;

class ReceiptFuzzTest {
  private static final int TRIES = Integer.getInteger("fuzz.tries", 400);
  private static final List<String> PIECES =
      List.of(
          "<",
          ">",
          "\"",
          "&#0;",
          "&x;",
          "<Id/>",
          "<Status/>",
          "9",
          "999999",
          "-",
          "+",
          "T",
          "Z",
          " ",
          "æ");
  private static final String RECEIPT =
      """
      <AppRec xmlns="http://www.kith.no/xmlstds/apprec/2012-02-15"><MsgType V="APPREC"/>
      <GenDate>2026-12-02T10:00:00+01:00</GenDate><Id>r-%d</Id>
      <Sender><HCP><Inst><Id>85217</Id></Inst></HCP></Sender><Status V="2" DN="Avvist"/>
      <Error V="T02" DN="XML validerer ikke" OT="linje 3"/>
      <OriginalMsgId><MsgType V="NPR_ORD"/><Id>m-1</Id></OriginalMsgId></AppRec>
      """;

  @Test
  void eachDamagedReceiptIsReadOrNamedWithACause() throws IOException {
    try (TestSite site = TestSite.empty()) {
      Random random = new Random(20261221);
      for (int i = 0; i < TRIES; i++) {
        site.write("in/" + i + ".xml", Mutations.of(RECEIPT.formatted(i), PIECES, random));
      }

      Outcome outcome = site.run("import", site.path("in").toString()).exits(1);

      List<String> refused =
          outcome.err().lines().filter(line -> line.startsWith("Rejected: ")).toList();
      String[] counts =
          outcome
              .out()
              .replaceFirst("(?s).*Receipts: (\\d+) new, (\\d+) seen.*", "$1 $2")
              .split(" ");
      assertThat(refused)
          .allMatch(line -> line.matches(".*\\d\\.xml.{10,}"))
          .noneMatch(line -> line.contains("Unexpected java"));
      assertThat(Integer.parseInt(counts[0]) + Integer.parseInt(counts[1]) + refused.size())
          .isEqualTo(TRIES);
    }
  }
}
