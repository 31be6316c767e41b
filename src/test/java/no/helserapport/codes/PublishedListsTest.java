package no.helserapport.codes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import no.helserapport.testing.Migrations;
import no.helserapport.testing.Outcome;
import no.helserapport.testing.TestServer;
import no.helserapport.testing.TestSite;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.json.JsonMapper;

class PublishedListsTest {
  private static final List<String> CODE_RULES =
      List.of("ugyldig-kodeform", "ukjent-kode", "kode-utenfor-gyldighet", "utgatt-kommunenummer");
  private static final String UNIT = "id;navn;sektor\nU;Posten;PHV";
  private static final String EPISODES = "id;pasient_id;enhet_id;type;inn_tid";

  @Test
  void everyPublishedDiagnosisIsAcceptedAndSpelledBeforeAndAfterItsListIsImported() {
    Path lists = TestSite.official().resolve("kodeverk");
    List<String> icd = codes(lists.resolve("diagnoser/ICD10-2026.json"));
    List<String> icpc = codes(lists.resolve("diagnoser/ICPC2-2026.json"));
    assertThat(icd).hasSize(19_634);
    try (TestSite site = TestSite.empty()) {
      site.deliver(
              "enhet",
              UNIT,
              "pasient",
              "id\nP",
              "episode",
              EPISODES + "\nE;P;U;kontakt;2026-03-01T10:00",
              "tilstand",
              icd.stream()
                  .map(code -> code + ";E;1;" + inOtherCase(code))
                  .collect(Collectors.joining("\n", "id;episode_id;rekkefolge;kode\n", "\n")),
              "diagnose",
              icpc.stream()
                  .map(code -> code + ";P;ICPC-2;2026-01-01;" + inOtherCase(code))
                  .collect(
                      Collectors.joining("\n", "id;pasient_id;kodeverk;fra_dato;kode\n", "\n")))
          .exits(0);
      assertThat(site.texts("select id from store.tilstand where id <> kode")).isEmpty();
      assertThat(findings(site)).isEmpty();
      assertThat(site.texts("select kodeverk from full_access.kodeverk_uten_liste"))
          .containsExactly("ICD-10", "ICPC-2");

      site.run("import", lists + "/diagnoser", lists + "/klass").exits(0);

      assertThat(findings(site)).isEmpty();
      assertThat(site.texts("select kodeverk from full_access.kodeverk_uten_liste")).isEmpty();
      assertThat(
              site.texts(
                  "select full_access.kodetekst('ICD-10', k) from unnest('{F20.0, f200}'::text[]) k"))
          .containsExactly("Paranoid schizofreni", "Paranoid schizofreni");
      // The undated list of 2023 has the number too, and must not revive it.
      assertThat(
              site.texts(
                  "select full_access.kode_gjaldt('{3402}', '3024', d)::text from unnest('{2023-12-31, 2024-01-01}'::date[]) d"))
          .containsExactly("true", "false");
    }
  }

  @Test
  void endedCodesAreFoundByTheRecordsDate() throws IOException {
    try (TestSite site = TestSite.empty()) {
      site.write("lists/icd10-2026.json", "[{\"code\": \"F200\", \"text\": \"Ny tekst\"}]");
      site.write(
          "later/icd10-2025.json",
          "[{\"code\": \"F200\", \"text\": \"Gammel\"}, {\"code\": \"X6n0\", \"text\": \"Borte\"}]");
      Files.writeString(
          site.path("lists/131.csv"),
          """
          "code","parentCode","level","name","validFrom","validTo","validFromInRequestedRange","validToInRequestedRange"
          "3024",,"1","Bærum",,,"2022-01-01","2024-01-01"
          "3201",,"1","Bærum",,,"2024-01-01","2025-01-01"
          """,
          StandardCharsets.ISO_8859_1);
      site.run("import", site.path("lists").toString()).exits(0);
      site.run("import", site.path("later").toString()).exits(0);
      assertThat(site.run("import", site.path("later").toString()).out()).contains("0 new or");
      site.deliver(
              "enhet",
              UNIT,
              "pasient",
              """
              id;kommunenummer;journal_opprettet_dato
              I-TIDE;3024;
              FOR-SENT;3024;
              NY;3201;2010-01-01
              UTLAND;9900;
              UKJENT;1234;
              """,
              "episode",
              EPISODES
                  + """
                  ;bostedskommune;hastegrad;kontakttype
                  SISTE-DAG;I-TIDE;U;kontakt;2023-12-31T23:00;;;
                  DAGEN-ETTER;FOR-SENT;U;kontakt;2024-01-01T00:30;;;
                  EGEN;NY;U;kontakt;2024-01-01T10:00;3024;;
                  I-FJOR;NY;U;kontakt;2025-12-31T10:00;9000;4;6
                  I-AAR;NY;U;kontakt;2026-01-01T10:00;3201;2;14
                  """,
              "tilstand",
              """
              id;episode_id;rekkefolge;kode;akse
              GJALDT;I-FJOR;1;x6N.0;
              UTGATT;I-AAR;1;X6N.0;
              SVERD;I-AAR;2;F20.0†;
              STJERNE;I-AAR;3;f 20.0*;
              TOM-AKSE;I-AAR;1;2000;2
              """)
          .exits(0);

      assertThat(findings(site))
          .containsExactlyInAnyOrder(
              "utgatt-kommunenummer FOR-SENT",
              "ukjent-kode UKJENT",
              "kode-utenfor-gyldighet EGEN",
              "kode-utenfor-gyldighet I-AAR",
              "kode-utenfor-gyldighet I-AAR",
              "kode-utenfor-gyldighet UTGATT");
      assertThat(
              site.texts(
                  "select full_access.kodetekst(l, k) from (values ('ICD-10', 'F20.0'), ('3402', '3024'), ('3402', '9999')) v (l, k)"))
          .containsExactly("Ny tekst", "Bærum", "Ukjent kommune");

      site.write("broken.json", "[{\"code\": \"F200\", \"text\": ");
      assertThat(site.run("import", site.path("broken.json").toString()).err())
          .contains("broken.json", "not well-formed JSON");
    }
  }

  @Test
  void builtInListsTakeEveryCodeOfTheSchemas() throws IOException {
    Pattern listOrCode = Pattern.compile("codingScheme OID=\"(\\d+)\"|<code value=\"([^\"]+)\"");
    int checked = 0;
    for (String message : List.of("ord", "ide", "pak")) {
      Path schemes =
          TestSite.official().resolve("skjema/NPR-53.1.3/XPR(" + message + ")_CodingSchemes.xsd");
      Matcher found = listOrCode.matcher(Files.readString(schemes, StandardCharsets.ISO_8859_1));
      Path list = Path.of("none");
      while (found.find()) {
        if (found.group(1) != null) {
          list = Path.of("src/main/resources/codes", found.group(1) + ".csv");
        } else if (Files.exists(list)) {
          assertThat(Files.readString(list))
              .as(list.toString())
              .contains("\n" + found.group(2) + ";");
          checked++;
        }
      }
    }
    assertThat(checked).isGreaterThan(300);
  }

  @Test
  void theUpgradeSpellsStoredCodes() {
    String database = TestServer.createDatabase("template0");
    try {
      JdbcClient jdbc = TestServer.jdbc(database);
      String released =
          """
          insert into store.tilstand (id, kilde, episode_id, rekkefolge, kode)
          select k, 'epj', 'E', 1, k from unnest('{F20.0, I21.0A, LOKAL, V2SXA, X6N0}'::text[]) k;
          """;
      jdbc.sql(
              "create schema ops;"
                  + Migrations.between(1, 13)
                  + released
                  + Migrations.between(14, 17))
          .update();

      assertThat(jdbc.sql("select kode from store.tilstand order by id").query(String.class).list())
          .containsExactly("F20.0", "I21.0a", "LOKAL", "V2sxa", "X6n0");
    } finally {
      TestServer.dropDatabase(database);
    }
  }

  private static List<String> codes(Path json) {
    return JsonMapper.shared()
        .readTree(json)
        .valueStream()
        .map(entry -> entry.get("code").asString())
        .toList();
  }

  private static String inOtherCase(String code) {
    return code.substring(0, 1).toLowerCase(Locale.ROOT)
        + code.substring(1).toUpperCase(Locale.ROOT);
  }

  private static List<String> findings(TestSite site) {
    Outcome check = site.json("check");
    assertThat(check.err()).contains("0 could not run");
    return check.rows().stream()
        .filter(row -> CODE_RULES.contains(row.get("regel").asString()))
        .map(row -> row.get("regel").asString() + " " + row.get("rad_id").asString())
        .toList();
  }
}
