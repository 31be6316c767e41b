package no.helserapport.document;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A series judged by the two run-chart rules of Anhøj and Olesen (2014): a run on one side of the
 * median that is too long for chance, and too few crossings of it.
 *
 * @param median null for a series without values
 * @param longRuns the runs that are too long, in order
 * @param judged whether there are points enough for the rules
 */
public record RunChart(
    @Nullable Double median, List<Run> longRuns, boolean tooFewCrossings, boolean judged) {
  /** With fewer points off the median, the rules say nothing. */
  private static final int FEWEST_POINTS = 10;

  /** The positions of neighbouring points on one side of the median. */
  public record Run(List<Integer> positions, boolean above) {}

  /** A null is a gap. Neither it nor a point on the median adds to a run or breaks one. */
  public static RunChart of(List<@Nullable Double> values) {
    List<Double> sorted = values.stream().filter(Objects::nonNull).sorted().toList();
    if (sorted.isEmpty()) {
      return new RunChart(null, List.of(), false, false);
    }
    double median = (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
    List<Run> runs = new ArrayList<>();
    int points = 0;
    for (int i = 0; i < values.size(); i++) {
      Double value = values.get(i);
      if (value != null && value != median) {
        boolean above = value > median;
        if (runs.isEmpty() || runs.get(runs.size() - 1).above() != above) {
          runs.add(new Run(new ArrayList<>(), above));
        }
        runs.get(runs.size() - 1).positions().add(i);
        points++;
      }
    }
    if (points < FEWEST_POINTS) {
      return new RunChart(median, List.of(), false, false);
    }
    int longest = longestRun(points);
    return new RunChart(
        median,
        runs.stream().filter(run -> run.positions().size() > longest).toList(),
        runs.size() - 1 < fewestCrossings(points),
        true);
  }

  public boolean isInLongRun(int position) {
    return longRuns.stream().anyMatch(run -> run.positions().contains(position));
  }

  static int longestRun(int points) {
    return (int) Math.round(Math.log(points) / Math.log(2) + 3);
  }

  /** The lower 5 % point of the binomial distribution of crossings. */
  static int fewestCrossings(int points) {
    int gaps = points - 1;
    BigInteger all = BigInteger.ONE.shiftLeft(gaps);
    BigInteger ways = BigInteger.ONE;
    BigInteger sum = ways;
    int crossings = 0;
    while (sum.multiply(BigInteger.valueOf(20)).compareTo(all) < 0) {
      ways = ways.multiply(BigInteger.valueOf(gaps - crossings));
      crossings++;
      ways = ways.divide(BigInteger.valueOf(crossings));
      sum = sum.add(ways);
    }
    return crossings;
  }
}
