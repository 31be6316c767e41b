package no.helserapport.inbound;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static no.helserapport.inbound.Vendor.HOSPITAL;
import static no.helserapport.inbound.Vendor.IPLOS;
import static no.helserapport.inbound.Vendor.ORD;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import no.helserapport.testing.Outcome;
import no.helserapport.testing.TestSite;
import org.junit.jupiter.api.Test;

class RegistryImportTest {
  private static final String PERIOD = "2026-01-01 2026-02-28";
  private static final String NOTHING_CHANGED = "(?s).*\ntotal +0 +0 +\\d+ +0 +0 +0 +0\n.*";

  @Test
  void anotherVendorsFilesAreStoredCarriedOnAndCompared() throws IOException {
    try (TestSite site = TestSite.empty()) {
      byte[] ord =
          ORD.replace("UTF-8", "ISO-8859-1")
              .replace("53_1_3_ord", "61_2_0_ord")
              .getBytes(ISO_8859_1);
      String attachment = Base64.getMimeEncoder().encodeToString(Vendor.zipped(ord));
      Path inbox =
          site.write(
                  "in/ord.xml",
                  Vendor.enveloped(
                      "NPR_ORD", "<Base64Container>" + attachment + "</Base64Container>"))
              .getParent();
      Files.write(
          inbox.resolve("rest.zip"),
          Vendor.zipped(
              Vendor.PAK.replace("UTF-8", "UTF-16").getBytes(UTF_16),
              Vendor.ide(HOSPITAL, PERIOD, 43, "77").getBytes(UTF_8)));

      Outcome first = site.run("import", inbox.toString()).exits(0);

      assertThat(first.err()).contains("Episode/Tvang (1), Pasient/@fodselsvekt (1)", "no sector");
      assertThat(rows(site, "id, personnummer, fodselsdato, fodselsaar, kommunenummer", "pasient"))
          .containsExactly(
              "npr-310000019-77 " + Vendor.PERSON_NUMBER + " 2001 9900",
              "npr-310000019-A-501 1984 4601");
      assertThat(rows(site, "id, overordnet_id, navn", "enhet"))
          .containsExactly(
              "310000019 Institusjon 310000019",
              "310000019-17 310000019 Døgnpost Sør",
              "310000019-23 310000019 Poliklinikken",
              "310000019-B1 310000019 Sjøsiden");
      assertThat(
              rows(
                  site,
                  "id, type, enhet_id, henvisning_id, (inn_tid at time zone 'Europe/Oslo')::time, utskrivningsklar_dato",
                  "episode"))
          .containsExactly(
              "K1 kontakt 310000019-23 HP1 10:00:00",
              "K2 kontakt 310000019-23 HP1 10:00:00",
              "O1 opphold 310000019-17 HP2 22:00:00 2026-02-18");
      assertThat(rows(site, "id, vurderingsdato, npr_id", "henvisning"))
          .containsExactly("HP1 2026-01-08 H1", "HP2");
      assertThat(rows(site, "id, startdato, enhet_id", "pakkeforlop"))
          .containsExactly("F1 2026-01-05 310000019-23");
      assertThat(site.texts("select kolonne from ops.levert_kolonne where tabell = 'pasient'"))
          .contains("fodselsaar")
          .doesNotContain("fodselsdato", "fornavn");
      assertThat(site.run("import", inbox.toString()).exits(0).out()).matches(NOTHING_CHANGED);

      String export = "export npr --messages ord --bare --from 2026-01-01 --to 2026-02-28 --unit ";
      site.run((export + HOSPITAL + " --out " + site.path("out")).split(" ")).exits(0);
      assertThat(Files.readString(site.path("out/NPR_ORD_310000019_44.xml")))
          .contains("lopenr=\"44\"", "pasientNr=\"A-501\"", "enhetID=\"B1\"", "X6n0", "Åse Ørn");

      assertComparison(site);
    }
  }

  @Test
  void aDeletedPatientLeavesNothingAndNoMessageBringsThemBack() {
    String patient = "npr-310000019-77";
    String ide = Vendor.ide(HOSPITAL, PERIOD, 43, "77");
    String traces = Vendor.PERSON_NUMBER + "|\\m(O1|HP2)\\M";
    try (TestSite site = TestSite.empty()) {
      take(site, ORD, ide).exits(0);
      assertThat(tablesThatHold(site, traces))
          .contains("store.pasient", "store.episode", "ops.meldingsrad", "ops.meldingskrav");

      site.deliver("pasient", "id;status\n" + patient + ";84\n").exits(0);
      // The registry's number must never go to another patient, so it is kept with the id.
      assertThat(tablesThatHold(site, patient))
          .containsOnly("ops.slettet", "ops.sendt_pasientnummer");
      assertThat(tablesThatHold(site, traces)).containsExactly("ops.slettet");

      String later = ORD.replace("uttakDato=\"2026-03-02\"", "uttakDato=\"2026-03-09\"");
      take(site, ORD, later, ide).exits(0);
      assertThat(tablesThatHold(site, traces)).containsExactly("ops.slettet");
      assertThat(rows(site, "id", "pasient")).containsExactly("npr-310000019-A-501");
      assertThat(rows(site, "id", "episode")).containsExactly("K1", "K2");
    }
  }

  private static List<String> tablesThatHold(TestSite site, String pattern) {
    return site
        .texts(
            "select schemaname || '.' || tablename from pg_tables where schemaname in ('store', 'ops', 'derived')")
        .stream()
        .filter(
            table ->
                !site.texts("select 1 from %s t where t::text ~ '%s'".formatted(table, pattern))
                    .isEmpty())
        .toList();
  }

  @Test
  void laterFileReplacesItsPeriodOnlyAndKeepsWhatTheSiteHasAdded() {
    String february =
        Vendor.without(Vendor.without(ORD, "K1"), "K2")
            .replace("fraDatoPeriode=\"2026-01-01\"", "fraDatoPeriode=\"2026-02-01\"")
            .replace("uttakDato=\"2026-03-02\"", "uttakDato=\"2026-03-09\"")
            .replaceFirst("(?s)<n:Tjeneste .*</n:Tjeneste>", "");
    // Made last, but it ends during the stay.
    String untilMidFebruary =
        february
            .replace("tilDatoPeriode=\"2026-02-28\"", "tilDatoPeriode=\"2026-02-15\"")
            .replace("uttakDato=\"2026-03-09\"", "uttakDato=\"2026-03-20\"")
            .replace(" utDatoTid=\"2026-02-20T11:00:00\"", "");
    try (TestSite site = TestSite.empty()) {
      take(site, ORD).exits(0);
      site.deliver(
              "enhet",
              """
              id;navn;overordnet_id;sektor;orgnr;resh_id;npr_enhetsnummer
              HF;Foretaket;;;310000019;;
              SOR;Sør;HF;PHV;;700017;
              POL;Poliklinikk;HF;TSB;;;23
              ANNET;Et annet foretaks enhet;;PHV;310000035;;B1
              """,
              "pasient",
              "id;fornavn;sperret\nnpr-310000019-77;Ola;ja")
          .exits(0);

      take(site, february, untilMidFebruary.replace("\n", " ")).exits(0);

      assertThat(rows(site, "id, enhet_id, ut_tid::date", "episode"))
          .containsExactly("K1 POL 2026-01-26", "O1 SOR 2026-02-20");
      assertThat(rows(site, "id", "tilstand")).containsExactly("K1:001", "K1:002", "O1:001");
      assertThat(rows(site, "id", "prosedyre")).isEmpty();
      assertThat(rows(site, "id, overordnet_id", "enhet"))
          .containsExactly("310000019-B1 HF", "ANNET", "HF", "POL HF", "SOR HF");
      assertThat(rows(site, "id, fornavn, sperret, fodselsaar", "pasient"))
          .contains("npr-310000019-77 Ola t 2001");
      assertThat(site.texts("select enhet_id from ops.sendt_enhetsnummer where nummer = '17'"))
          .containsExactly("SOR");

      Outcome old = take(site, ORD).exits(0);
      assertThat(old.out()).matches(NOTHING_CHANGED);
      assertThat(old.err()).contains("made later");

      String otherSector =
          ORD.replaceAll("(enhetID|pasientNr|episodeID|periodeID|reshID)=\"", "$09")
              .replace("uttakDato=\"2026-03-02\"", "uttakDato=\"2026-04-01\"");
      assertThat(take(site, otherSector).exits(0).err()).contains("about other units");
      assertThat(rows(site, "id", "episode")).containsExactly("9K1", "9K2", "9O1", "K1", "O1");
    }
  }

  @Test
  void iplosRecordsAreTheSameFromYearToYear() {
    String nextYear =
        IPLOS
            .replaceAll("(iiFraDato>|iiTilDato>)2025", "$12026")
            .replace("20260110", "20261220")
            .replace("<peAlder>85", "<peAlder>86")
            .replace("<iiLopenr>7", "<iiLopenr>8")
            .replaceFirst("(?s)<TJENESTE [^>]*tjTjID=\"2\".*?</TJENESTE>", "")
            .replace("<tjTilDato>99991231", "<tjTilDato>20260301")
            .replace("<!--start-->", "<tjFraDato>20260105</tjFraDato>");
    try (TestSite site = TestSite.empty()) {
      take(site, IPLOS).exits(0);
      assertThat(rows(site, "id, sektor", "enhet")).containsExactly("kommune-4640 PLO");

      take(site, nextYear, Vendor.ide("310000043", "2026-01-01 2026-12-31", 8, "4000000001"))
          .exits(0);

      assertThat(rows(site, "id, orgnr", "enhet")).containsExactly("310000043 310000043");
      assertThat(rows(site, "personnummer, fodselsaar, kjonn, iplos_personnummer", "pasient"))
          .containsExactly(Vendor.PERSON_NUMBER + " 1940 2 4000000001");
      assertThat(
              rows(
                  site,
                  "tjenestetype, enhet_id, start_dato, slutt_dato, timer_per_uke::float",
                  "tjeneste"))
          .containsExactly("1 310000043 2026-01-05 1", "15 310000043 2025-03-15 2026-03-01 3.5");
      assertThat(rows(site, "tjenestetype, utfall, mottatt_dato", "soknad"))
          .containsExactly(
              "1 innvilget 2025-12-01", "15 innvilget 2025-03-01", "21 avslatt 2025-08-01");
      assertThat(rows(site, "vurdert_lege_dato, til_dato", "personopplysning"))
          .containsExactly("2025-04-01");
    }
  }

  @Test
  void fileThatCannotBeTakenIsNamedAndLeavesNothing() {
    try (TestSite site = TestSite.empty()) {
      site.deliver(
              "episode", "id;pasient_id;enhet_id;type;inn_tid\nK2;P;U;kontakt;2026-02-09T10:00")
          .exits(0);

      Outcome outcome =
          take(
                  site,
                  ORD,
                  ORD.replace("meldingstype=\"B\"", "meldingstype=\"E\""),
                  ORD.replace("53_1_3_ord", "53_1_3_kpp"),
                  ORD.replace("\"77\"", '"' + Vendor.PERSON_NUMBER + '"'),
                  ORD.substring(0, ORD.indexOf("<n:Tvang")),
                  IPLOS.replace("ANNEN", "Helserapport").replace("<tjVedtak>2", "<tjVedtak>1"),
                  Vendor.enveloped("KPR_IDE", Vendor.ide(HOSPITAL, PERIOD, 1, "5")))
              .exits(1);

      assertThat(outcome.err())
          .contains(
              "0.xml: 1 of its ids in episode are already stored",
              "1.xml: is a message of changes only (meldingstype E)",
              "2.xml: is NPR's message kpp",
              "has a person number",
              "the file ends too early",
              "tjVedtak the wrong way round",
              "6.xml: this ide belongs to an IPLOS message")
          .doesNotContain(Vendor.PERSON_NUMBER);
      assertThat(rows(site, "id", "pasient")).isEmpty();
      assertThat(rows(site, "id", "enhet")).isEmpty();

      String badDate = Vendor.without(ORD, "K2").replace("2026-02-10T22", "2026-02-30T22");
      long line = badDate.substring(0, badDate.indexOf("\"O1\"")).lines().count();
      assertThat(take(site, badDate).exits(1).err())
          .contains("0.xml (episode), line " + line, "inn_tid");
      take(site, Vendor.without(Vendor.without(ORD, "K2"), "O1")).exits(0);
      assertThat(site.texts("select rad_id from ops.avvist_rad")).isEmpty();
    }
  }

  private static void assertComparison(TestSite site) {
    compare(site, ORD).exits(0);
    compare(site, Vendor.PAK).exits(0);
    String changed =
        Vendor.without(ORD, "K2")
            .replace("episodeID=\"K1\"", "episodeID=\"K9\"")
            .replace("F200", "F201")
            .replace("fodselsar=\"2001\"", "fodselsar=\"2002\"");
    Outcome differing = compare(site, changed).exits(1);
    assertThat(differing.rows().stream().map(row -> row.get("attributt").asString("")))
        .containsExactly("", "", "Episode/Tilstand/Kode/@kodeVerdi", "Pasient/@fodselsar");
    assertThat(differing.row("forskjell", "bare her").get("antall").asInt()).isEqualTo(2);
    assertThat(
            differing
                .json()
                .at("/sections/0/rows")
                .valueStream()
                .map(
                    row ->
                        Stream.of("id", "forskjell", "der", "her")
                            .map(key -> row.get(key).asString("-"))
                            .toList()))
        .contains(List.of("K9", "bare der", "-", "-"), List.of("O1", "ulik verdi", "F201", "F200"));
    assertThat(site.texts("select id::text from ops.leveranse")).hasSize(1);
  }

  private static Outcome take(TestSite site, String... messages) {
    String folder = "in-" + Integer.toHexString(List.of(messages).hashCode());
    for (int i = 0; i < messages.length; i++) {
      site.write(folder + "/" + i + ".xml", messages[i]);
    }
    return site.run("import", site.path(folder).toString());
  }

  private static Outcome compare(TestSite site, String message) {
    return site.json(
        "delivery compare " + site.write("theirs.xml", message) + " --unit " + HOSPITAL);
  }

  /** The rows that are not withdrawn, each as its values with spaces between. */
  private static List<String> rows(TestSite site, String columns, String table) {
    return site.texts(
        "select concat_ws(' ', %s) collate \"C\" from store.%s where status is null order by 1"
            .formatted(columns, table));
  }
}
