package no.helserapport.npr;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import no.helserapport.delivery.Clinic;
import no.helserapport.delivery.Delivered;
import no.helserapport.delivery.IntakeChecks;
import no.helserapport.delivery.IntakeChecks.Check;
import no.helserapport.delivery.IntakeChecks.Kind;
import no.helserapport.delivery.selection.MessageMapping;
import no.helserapport.support.Resources;
import no.helserapport.testing.TestSite;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Every check in NPR_ORD's annotation file is met by construction or found by a rule. */
class NprIntakeTest {
  private static final Pattern VALUE = Pattern.compile("`(\\w+\\.\\w+)`");
  private static final Pattern RULE = Pattern.compile("`([a-z]+(?:-[a-z]+)+)`");
  private static final Map<String, Kind> HEADINGS =
      Map.of(
          "## Obligatory values",
          Kind.OBLIGATORY,
          "## Patterns",
          Kind.PATTERN,
          "## Code lists",
          Kind.CODE);

  /** The consultations by video and telephone are newer than the intake's list. */
  private static final Set<String> NEWER = Set.of("8432 6", "8432 7");

  private final String ownSchemas =
      Resources.text("registries/npr-ord.xsd") + Resources.text("registries/npr-felles.xsd");

  @Test
  void everyCheckIsCoveredOrListedWithAReason() throws Exception {
    IntakeChecks intake = IntakeChecks.ofNpr();
    Map<String, String> listed = listed();
    List<String> national =
        Files.readAllLines(TestSite.official().resolve("kodeverk/volven-all.csv"));
    List<String> uncovered = new ArrayList<>();
    for (Check check : intake.checks()) {
      String how = listed.remove(check.key());
      String declared = declaration(check);
      if (how != null) {
        Matcher rule = RULE.matcher(how);
        if (rule.find() && check.kind() != Kind.CODE) {
          assertThat(severity(rule.group(1)))
              .as(check.key())
              .isEqualTo(check.deletes() ? "feil" : "advarsel");
        }
      } else if (declared == null) {
        boolean elementIsSent = ownSchemas.contains("name=\"" + check.element() + "\"");
        if (elementIsSent && check.kind() == Kind.OBLIGATORY) {
          uncovered.add(check.key());
        }
      } else if (check.kind() == Kind.CODE
          ? !takesOnlyItsCodes(check, intake.codes(check), national)
          : check.kind() != Kind.OBLIGATORY || !declared.contains("use=\"required\"")) {
        uncovered.add(check.key());
      }
    }
    assertThat(intake.checks()).hasSizeGreaterThan(200);
    assertThat(uncovered).isEmpty();
    assertThat(listed).as("listed, but not a check").isEmpty();
  }

  @Test
  void whatTheIntakeWouldObjectToIsFoundFirstOnItsRecord() throws Exception {
    String longId = "x".repeat(101);
    try (TestSite site = Clinic.open()) {
      site.deliver(
              "enhet",
              "id;navn;overordnet_id;resh_id;avdelingskode\nA;%s;HF;1234567890;123456\n"
                  .formatted(longId),
              "kontaktperson",
              "id;enhet_id;type;navn;telefon;epost\nK;HF;15;%s;1234;bjørn@hf.example\n"
                  .formatted(longId),
              "pasient",
              "id;fodselsaar\nP2;1899\n",
              "henvisning",
              "id;pasient_id;enhet_id;mottaksdato\n%s;P1;A;2026-01-05\n".formatted(longId),
              "episode",
              """
              id;pasient_id;enhet_id;type;inn_tid;henvisning_id;hastegrad;serie;alder_i_dager
              E4;P1;A;kontakt;2026-04-01T10:00;%1$s;2;%1$s;10000
              """
                  .formatted(longId),
              "samarbeidspart",
              "id;episode_id;tjeneste\nS;E1;9\n",
              "tilstand",
              "id;episode_id;rekkefolge;kode;kode_nr;kodeversjon\nT4;E4;10000;F20.0;10000;%s\n"
                  .formatted("v".repeat(21)),
              "prosedyre",
              "id;episode_id;kodeverk;kode;rekkefolge;kode_nr;tilstand_nr\nR1;E4;M;A;100000;1;10000\nR2;E4;M;B;100000;1;\n")
          .exits(0);
      Delivered sent = OfficialNpr.export(site, "--unit HF");
      OfficialNpr.isValid(sent, "NPR_ORD");
      assertThat(IntakeChecks.ofNpr().applyTo(sent.file("NPR_ORD")))
          .map(breach -> breach.check().name())
          .containsOnly(
              "meldTelefon",
              "meldEpost1",
              "offAvdKode",
              "reshID",
              "fodselsar",
              "henvisningsperiodeID",
              "serieID",
              "innmateHast",
              "alderIDager",
              "tjenester",
              "tilstNr",
              "prosNr",
              "kodeNr",
              "kodeVersjon");
      assertThat(findings(site, "advarsel"))
          .contains(
              "K telefon",
              "K epost",
              "A avdelingskode",
              "A resh_id",
              "B Enheten",
              "P2 fodselsaar",
              longId + " id",
              "E4 serie",
              "E4 hastegrad",
              "E4 alder_i_dager",
              "S tjeneste",
              "T4 rekkefolge",
              "T4 kode_nr",
              "T4 kodeversjon",
              "R1 rekkefolge",
              "R1 tilstand_nr");
    }
  }

  @Test
  void aDefaultUnderItsEarlierNameHoldsUntilTheNewOneIsSet() throws Exception {
    String choices = "//Henvisning[@henvID = 'H1']/@frittBehandlingsvalg";
    String earlier = "npr.default.frittSykehusvalg=2\n";
    try (TestSite site = Clinic.open()) {
      site.write("data/helserapport.properties", earlier);
      Delivered old = Delivered.by(site, "npr --unit A --dry-run").succeeds();
      assertThat(old.values("NPR_ORD", choices)).containsExactly("2");
      assertThat(old.outcome().err()).doesNotContain("unknown setting");

      site.write("data/helserapport.properties", earlier + "npr.default.frittBehandlingsvalg=1\n");
      assertThat(Delivered.by(site, "npr --unit A --dry-run").succeeds().values("NPR_ORD", choices))
          .containsExactly("1");
    }
  }

  @Test
  void whatTheIntakeWouldDeleteIsAnErrorAndADefaultMustBeACode() throws Exception {
    String longId = "x".repeat(101);
    try (TestSite site = Clinic.open()) {
      site.with("HELSERAPPORT_NPR_DEFAULT_DEBITOR", "77");
      Delivered.by(site, "npr --unit B --dry-run").refuses(2, "npr.default.debitor", "8426");

      site.deliver(
              "episode",
              "id;pasient_id;enhet_id;type;inn_tid\n%s;P1;A;kontakt;2026-04-01T10:00\n"
                  .formatted(longId),
              "enhet",
              "id;navn;overordnet_id;npr_enhetsnummer\nB;Post B;HF;%s\n".formatted(longId),
              "pasient",
              "id;npr_pasientnummer\nP2;%s\n".formatted(longId))
          .exits(0);
      assertThat(findings(site, "feil"))
          .containsOnly(longId + " id", "B npr_enhetsnummer", "P2 npr_pasientnummer");
    }
  }

  /** Each finding's record, and the first word of its message, which names the column. */
  private static List<String> findings(TestSite site, String severity) {
    return site.json("check").rows().stream()
        .filter(row -> row.get("alvor").asString().equals(severity))
        .map(
            row ->
                row.get("rad_id").asString("")
                    + " "
                    + row.get("melding").asString().split(" ", 2)[0])
        .toList();
  }

  /** What the page says of each check that it names. */
  private static Map<String, String> listed() throws IOException {
    Map<String, String> listed = new HashMap<>();
    Kind kind = null;
    for (String line : Files.readAllLines(Path.of("docs/npr-checks.md"))) {
      kind = HEADINGS.getOrDefault(line, kind);
      String[] cells = line.split("\\|", -1);
      if (cells.length > 2) {
        for (Matcher value = VALUE.matcher(cells[1]); value.find(); ) {
          listed.put(value.group(1) + " " + kind, cells[2]);
        }
      }
    }
    return listed;
  }

  /** The attribute in the program's own schema, which every export is validated against. */
  private @Nullable String declaration(Check check) {
    String type =
        switch (check.element()) {
          case "Melding" -> "hode";
          case "Pasient" -> "PasientMedOpplysninger";
          default -> check.element();
        };
    Matcher attribute =
        Pattern.compile(
                "(?s)(?:Type|Group) name=\"%s\">(?:(?!</xs:(?:complexType|attributeGroup)>).)*?(<xs:attribute name=\"%s\"[^>]*>)"
                    .formatted(type, check.name()))
            .matcher(ownSchemas);
    return attribute.find() ? attribute.group(1) : null;
  }

  /** Whether the value is a coded column, of which the rules let no other code pass unremarked. */
  private static boolean takesOnlyItsCodes(Check check, Set<String> codes, List<String> national) {
    List<List<String>> listsOfColumns =
        MessageMapping.read("npr-ord").parts().stream()
            .flatMap(part -> part.column(check.name()).stream())
            .map(column -> column.codeLists())
            .toList();
    return !listsOfColumns.isEmpty()
        && listsOfColumns.stream()
            .allMatch(
                lists ->
                    !lists.isEmpty()
                        && lists.stream().allMatch(list -> isWithin(list, codes, national)));
  }

  private static boolean isWithin(String list, Set<String> codes, List<String> national) {
    return Resources.text("codes/" + list + ".csv")
        .lines()
        .skip(1)
        .filter(line -> line.endsWith(";"))
        .map(line -> line.substring(0, line.indexOf(';')))
        .allMatch(
            code ->
                codes.contains(code)
                    || NEWER.contains(list + " " + code)
                    || national.stream()
                        .anyMatch(line -> line.startsWith(list + "," + code + ",")));
  }

  private static String severity(String rule) {
    String path =
        Resources.list("sql/rules").stream()
            .filter(file -> Resources.stem(file).equals(rule))
            .findFirst()
            .orElseThrow();
    return Resources.text(path).replaceFirst("(?s).*?\nseverity: (\\w+).*", "$1");
  }
}
