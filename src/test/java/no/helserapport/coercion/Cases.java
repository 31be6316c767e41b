package no.helserapport.coercion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import no.helserapport.extract.Extract;
import no.helserapport.rules.CaseRows;
import no.helserapport.testing.TestSite;

/**
 * Builds one delivery from short rows. A row is a table's name, its type code if it has one, and
 * {@code column=value} pairs. Ids, patient, unit and the row above are filled in. A first row
 * {@code enhet} gives the patient a unit of their own, with the patient's id and a sector if one
 * follows.
 */
final class Cases {
  private static final String UNITS =
      """
      id;navn;overordnet_id;sektor
      HF;Helseforetaket;;PHV
      A;Post A;HF;
      B;Post B;HF;
      RSA;Sikkerhetsavdelingen;HF;
      RSA1;Sikkerhetsposten;RSA;
      RSA2;Høysikkerhetsposten;RSA;
      """;
  private static final String STAFF =
      """
      id;navn;stilling;kompetanse;kompetanse_fra_dato
      lege;Lise Lege;overlege;;
      psykolog;Per Psykolog;psykologspesialist;;
      pleier;Siv Pleier;sykepleier;;
      psykiater;Pia Psykiater;Spesialist i psykiatri;;
      lis;Lars Lis;LIS1-lege;;
      spesialpleier;Stig Pleier;psykiatrisk sykepleier;;
      konstituert;Kari Konstituert;konst. overlege;;
      kodet;Knut Kodet;lege i spesialisering;PSYKIATER;2026-07-01
      kodet-lege;Kine Kodet;overlege;LEGE;
      """;
  private static final Map<String, String> TYPE_COLUMN =
      Map.of(
          "vedtak", "vedtakstype",
          "rettslig_grunnlag", "hjemmel",
          "klage", "klagestatus",
          "rusklage", "klagestatus",
          "underretning", "mottaker");

  private final CaseRows tables = new CaseRows();
  private final StringBuilder units = new StringBuilder(UNITS);

  /** Adds a patient with these rows. {@code $} in a value is the patient's id. */
  Cases patient(String id, String... rows) {
    Map<String, String> patient = add("pasient", id);
    patient.putAll(Map.of("fodselsdato", "1980-01-01", "etternavn", id));
    Map<String, String> latest = new HashMap<>();
    String unit = "A";
    for (int i = 0; i < rows.length; i++) {
      String[] words = rows[i].strip().split("\\s+");
      String table = words[0];
      if (table.equals("enhet")) {
        unit = id;
        units.append("%s;Egen post;HF;%s\n".formatted(id, words.length > 1 ? words[1] : ""));
        continue;
      }
      Map<String, String> row = table.equals("pasient") ? patient : add(table, id + "-" + (i + 1));
      if (Extract.table(table).has("pasient_id")) {
        row.putAll(Map.of("pasient_id", id, "enhet_id", unit));
      } else if (!table.equals("pasient")) {
        String parent = Extract.table(table).parentColumn();
        row.put(parent, latest.get(parent));
      }
      for (String word : Arrays.copyOfRange(words, 1, words.length)) {
        String[] pair = word.replace("$", id).split("=", -1);
        row.put(
            pair.length == 1 ? TYPE_COLUMN.getOrDefault(table, "type") : pair[0],
            pair[pair.length - 1]);
      }
      latest.put(table + "_id", row.get("id"));
    }
    return this;
  }

  /** A new site that has imported the cases. */
  TestSite imported() {
    List<String> delivery =
        new ArrayList<>(List.of("enhet", units.toString(), "tjenesteyter", STAFF));
    delivery.addAll(
        List.of("sikkerhetsavdeling", "id;enhet_id;saerlig_hoyt_niva\n1;RSA;\n2;RSA2;ja\n"));
    delivery.addAll(List.of(tables.delivery()));
    TestSite site = TestSite.empty();
    site.deliver(delivery.toArray(String[]::new)).exits(0);
    return site;
  }

  private Map<String, String> add(String table, String id) {
    Map<String, String> row = new LinkedHashMap<>(Map.of("id", id));
    tables.add(table, row);
    return row;
  }
}
