package no.helserapport.delivery.numbers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import no.helserapport.delivery.selection.ExportRequest;
import no.helserapport.delivery.selection.ExportRun;
import no.helserapport.delivery.selection.XmlText;
import no.helserapport.store.Snapshot;
import no.helserapport.support.Failure;
import no.helserapport.support.Sql;
import org.jspecify.annotations.Nullable;

/**
 * Gives each unit the {@code enhetID} that NPR knows it by at one institution: the one that has
 * gone to production, else the one that the site has carried over, else the one last sent. Any
 * other is made from the unit's id, so that it is the same in a dry run, which stores nothing.
 */
public final class UnitNumbers {
  private record Sent(String unit, String number, boolean here, boolean production) {}

  private static final String SENT =
      """
      select enhet_id, nummer, orgnr = %s as her, produksjon from ops.sendt_enhetsnummer
      order by her desc, produksjon desc, leveranse_id desc
      """;

  private static final String RECORD =
      """
      insert into ops.sendt_enhetsnummer as s
      select ?, nummer, enhet_id, ?, ? from unnest(?::text[], ?::text[]) n (enhet_id, nummer)
      on conflict (orgnr, nummer) do update set enhet_id = excluded.enhet_id,
        produksjon = s.produksjon or excluded.produksjon, leveranse_id = excluded.leveranse_id
      """;

  /** Eight digits: clear of the numbers that count from 1, and within a 32-bit integer. */
  private static final int LOWEST = 10_000_000;

  private final ExportRun run;
  private final Snapshot snapshot;
  private final String orgnr;
  private final Map<String, String> numbers = new HashMap<>();
  private final Map<String, String> holders = new HashMap<>();

  public UnitNumbers(ExportRun run, String orgnr) {
    this.run = run;
    this.snapshot = run.snapshot();
    this.orgnr = orgnr;
  }

  /** Each unit's number, by its id. */
  public Map<String, String> assign(List<String> units) {
    ArchivedUnitNumbers.adopt(snapshot, run.notes());
    List<Sent> sent =
        snapshot.rows(
            SENT.formatted(Sql.literal(orgnr)),
            row ->
                new Sent(row.getString(1), row.getString(2), row.getBoolean(3), row.getBoolean(4)));
    sent.stream()
        .filter(earlier -> earlier.here() && earlier.production())
        .forEach(earlier -> claim(earlier.unit(), earlier.number()));
    snapshot
        .rows(
            "select id, npr_enhetsnummer from alle_enhet where npr_enhetsnummer is not null and id = any(%s) order by id"
                .formatted(Sql.array(units)),
            row -> Map.entry(row.getString(1), row.getString(2)))
        .forEach(given -> carryOver(given.getKey(), given.getValue()));
    // A unit that has come from another institution brings its number, if that is free here.
    sent.stream()
        .filter(earlier -> earlier.here() || units.contains(earlier.unit()))
        .forEach(earlier -> claim(earlier.unit(), earlier.number()));
    for (String unit : units) {
      for (int attempt = 0; !numbers.containsKey(unit); attempt++) {
        claim(unit, madeFrom(attempt + " " + unit));
      }
    }
    snapshot
        .transaction()
        .jdbc()
        .sql(RECORD)
        .params(orgnr, run.request().has(ExportRequest.Choice.PRODUCTION), run.id())
        .param(units.toArray(String[]::new))
        .param(units.stream().map(numbers::get).toArray(String[]::new))
        .update();
    return numbers;
  }

  private void carryOver(String unit, String number) {
    XmlText.require(number, "enhet", unit, "npr_enhetsnummer");
    String kept = numbers.get(unit);
    if (kept != null && !kept.equals(number)) {
      run.notes()
          .add(
              "The unit %s keeps the number %s, which NPR has been sent, and not its npr_enhetsnummer"
                  .formatted(unit, kept));
    } else if (kept == null) {
      String holder = claim(unit, number);
      if (holder != null) {
        throw Failure.data(
            "The npr_enhetsnummer of the unit %s is the number of the unit %s; correct it in the table enhet"
                .formatted(unit, holder));
      }
    }
  }

  /** Keeps the number from every other unit; returns the unit that had it already, if any. */
  private @Nullable String claim(String unit, String number) {
    String holder = holders.putIfAbsent(number, unit);
    if (holder == null) {
      numbers.putIfAbsent(unit, number);
    }
    return holder;
  }

  private static String madeFrom(String text) {
    long hash = UUID.nameUUIDFromBytes(text.getBytes(UTF_8)).getMostSignificantBits();
    return String.valueOf(LOWEST + Math.floorMod(hash, 9 * LOWEST));
  }
}
