package no.helserapport.generate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import no.helserapport.extract.Extract;
import no.helserapport.extract.ExtractTable;
import no.helserapport.support.Failure;
import no.helserapport.support.Period;
import no.helserapport.support.PrivateFiles;
import no.helserapport.support.Scratch;

/**
 * A synthetic extract for one health trust and one municipality. It depends on nothing but these
 * three values, and is written a patient at a time.
 *
 * @param until the last of the two years' days
 */
public record Generator(int patients, long seed, LocalDate until) {
  public static final LocalDate DEFAULT_UNTIL = LocalDate.of(2026, 11, 30);

  /** The id of the health trust's top unit. */
  public static final String TRUST = "HF";

  /** The id of the municipality's top unit. */
  public static final String MUNICIPALITY = "KOM";

  /** The synthetic series of person numbers has room for few more. */
  private static final int MAX_PATIENTS = 5_000_000;

  public Generator {
    if (patients < 1 || patients > MAX_PATIENTS) {
      throw Failure.usage("--patients must be from 1 to " + MAX_PATIENTS);
    }
    if (until.getYear() < 2021 || until.getYear() > 2039) {
      throw Failure.usage("--until must be in the years 2021 to 2039");
    }
  }

  /** The two years that the extract covers; care that was under way by then starts earlier. */
  public Period period() {
    return new Period(until.plusDays(1).minusYears(2), until);
  }

  /** Writes one CSV file a table, and tells how many rows each got. */
  public Map<String, Long> writeTo(Path directory, Scratch scratch) {
    try {
      boolean exists = Files.exists(directory);
      if (exists) {
        refuseOtherData(directory);
      }
      Path part = scratch.beside(exists ? directory.resolve("extract") : directory);
      try {
        Map<String, Long> rows = write(PrivateFiles.createDirectories(part));
        if (exists) {
          for (String table : rows.keySet()) {
            PrivateFiles.rename(Sheets.file(part, table), Sheets.file(directory, table));
          }
        } else {
          PrivateFiles.rename(part, directory);
        }
        return rows;
      } finally {
        PrivateFiles.deleteTree(part);
      }
    } catch (IOException | UncheckedIOException e) {
      throw Failure.of(e);
    }
  }

  private Map<String, Long> write(Path directory) throws IOException {
    try (Sheets sheets = new Sheets(directory)) {
      Story story = new Story(new Dice(seed), sheets, new Capacity(), period());
      Population population = new Population(story, GeneratedOrganisation.write(story, patients));
      for (int number = 0; number < patients; number++) {
        population.add(number);
      }
      story.row("dekning").set("fra_dato", period().from()).set("til_dato", until).write();
      story.capacity().write(story, patients);
      return sheets.finish();
    }
  }

  private static void refuseOtherData(Path directory) throws IOException {
    if (!Files.isDirectory(directory)) {
      throw Failure.usage(directory + " is a file; name a folder");
    }
    Path units = Sheets.file(directory, "enhet");
    boolean generated =
        Files.exists(units)
            && new String(Files.readAllBytes(units), UTF_8)
                .contains(GeneratedOrganisation.TRUST_NAME);
    for (ExtractTable table : Extract.tables()) {
      Path file = Sheets.file(directory, table.name());
      if (!generated && Files.exists(file)) {
        throw Failure.usage(
            file
                + " is not from a generated extract and would be overwritten; name another folder");
      }
    }
  }
}
