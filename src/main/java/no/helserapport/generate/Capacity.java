package no.helserapport.generate;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What figures are set against: beds that fit the stays, a population, and the leaders' targets.
 */
final class Capacity {
  private static final double OCCUPANCY = 0.88;

  private record AgeGroup(int lowest, @Nullable Integer highest, int perThousand) {}

  private static final List<AgeGroup> AGES =
      List.of(
          new AgeGroup(0, 17, 200),
          new AgeGroup(18, 49, 420),
          new AgeGroup(50, 66, 210),
          new AgeGroup(67, 79, 120),
          new AgeGroup(80, 89, 40),
          new AgeGroup(90, null, 10));

  private record Target(String indicator, String unit, int value) {}

  private static final List<Target> TARGETS =
      List.of(
          new Target("ventetid", "PHV", 40),
          new Target("ventetid", "BUP", 35),
          new Target("ventetid", "TSB", 30),
          new Target("ventetid", Generator.TRUST, 40),
          new Target("epikrise", Generator.TRUST, 70),
          new Target("belegg", Generator.TRUST, 85),
          new Target("behandlingstid", Generator.MUNICIPALITY, 21));

  private final Map<String, Long> nights = new TreeMap<>();

  /** Notes a stay's nights within the extract's period. */
  void occupy(Story story, Stay stay) {
    LocalDate first = Story.latest(stay.start().toLocalDate(), story.period().from());
    LocalDate last = story.isPast(stay.end()) ? stay.end().toLocalDate() : story.today();
    nights.merge(stay.ward(), Math.max(0, ChronoUnit.DAYS.between(first, last)), Long::sum);
  }

  void write(Story story, int patients) {
    LocalDate from = story.period().from();
    long days = ChronoUnit.DAYS.between(from, story.today());
    nights.forEach(
        (ward, used) ->
            story
                .row("senger")
                .set("enhet_id", ward)
                .set("fra_dato", from.minusYears(1))
                .set("antall", (long) Math.ceil((used + 1) / OCCUPANCY / days))
                .write());
    for (int year = from.getYear(); year <= story.today().getYear(); year++) {
      writeTargets(story, year);
      for (AgeGroup ages : AGES) {
        story
            .row("befolkning")
            .set("enhet_id", Generator.MUNICIPALITY)
            .set("dato", LocalDate.of(year, 1, 1))
            .set("fra_alder", ages.lowest())
            .set("til_alder", ages.highest())
            .set("antall", 5 + 3L * patients * ages.perThousand() / 1000)
            .write();
      }
    }
  }

  private static void writeTargets(Story story, int year) {
    for (Target target : TARGETS) {
      story
          .row("maltall")
          .set("indikator", target.indicator())
          .set("enhet_id", target.unit())
          .set("aar", year)
          .set("verdi", target.value())
          .write();
    }
  }
}
