package no.helserapport.suppress;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Cell suppression by Gaussian elimination, after the method of SSB's GaussSuppression. Cells are
 * offered in order of worth, and each is shown unless that would let a small cell be worked out. No
 * sum is declared: all follow from how each record bears on the cells.
 */
public final class Suppression {
  private final int threshold;
  private final Leeway leeway = new Leeway();

  /** Cells that rest on at least one person, and on fewer than the threshold, are small. */
  public Suppression(int threshold) {
    this.threshold = threshold;
  }

  /**
   * Tells what one record or person adds to the cells, by their positions. Those that add alike
   * need be given only once.
   */
  public void add(Map<Integer, BigDecimal> contribution) {
    leeway.add(Move.of(contribution));
  }

  /** Tells that two cells are known to be equal. Call it after all contributions are given. */
  public void same(int cell, int other) {
    leeway.tie(cell, other);
  }

  /** The positions of the cells to hide. Call it once, after all contributions are given. */
  public BitSet hide(List<Cell> cells) {
    BitSet secrets = new BitSet();
    IntStream.range(0, cells.size()).filter(i -> isSmall(cells.get(i))).forEach(secrets::set);
    BitSet hidden = (BitSet) secrets.clone();
    if (secrets.isEmpty()) {
      return hidden;
    }
    Ones ones = new Ones(leeway, secrets.stream().filter(i -> isOne(cells.get(i))).toArray());
    for (boolean counts : new boolean[] {true, false}) {
      List<Integer> offered = inOrderOfWorth(cells, counts);
      offered.stream().filter(i -> restsOnHidden(cells.get(i), hidden)).forEach(secrets::set);
      hidden.or(secrets);
      for (int cell : offered) {
        if (secrets.get(cell) || leeway.wouldReveal(cell, secrets) || ones.wouldReveal(cell)) {
          hidden.set(cell);
        } else {
          leeway.show(cell);
          ones.show(cell);
        }
      }
    }
    return hidden;
  }

  private boolean isSmall(Cell cell) {
    return cell.people() > 0 && cell.people() < threshold;
  }

  private static boolean isOne(Cell cell) {
    return cell.kind() != Cell.Kind.AMOUNT
        && cell.standing().compareTo(Cell.Standing.IMPLIED) < 0
        && cell.value().compareTo(BigDecimal.ONE) == 0;
  }

  /** A zero stays shown: the sums around it would give it away in any case. */
  private static boolean restsOnHidden(Cell cell, BitSet hidden) {
    return cell.people() > 0 && cell.restsOn() != Cell.NONE && hidden.get(cell.restsOn());
  }

  private static List<Integer> inOrderOfWorth(List<Cell> cells, boolean counts) {
    Comparator<Cell> worth =
        Comparator.comparing(Cell::standing)
            .thenComparing(cell -> cell.value().abs(), Comparator.reverseOrder());
    return IntStream.range(0, cells.size())
        .filter(i -> (cells.get(i).kind() == Cell.Kind.COUNT) == counts)
        .filter(i -> cells.get(i).standing() != Cell.Standing.UNPRINTED)
        .boxed()
        .sorted(Comparator.comparing(cells::get, worth))
        .toList();
  }

  /**
   * Zeros are shown, so a hidden cell is at least 1, and three that add up to 3 are all known. To
   * prevent that, it must stay possible for all the hidden ones to be larger at once.
   */
  private static final class Ones {
    private final Leeway together;
    private final BitSet first = new BitSet();

    Ones(Leeway leeway, int[] ones) {
      together = ones.length < 2 ? new Leeway() : leeway.copy();
      for (int i = 1; i < ones.length; i++) {
        together.tie(ones[i], ones[0]);
        first.set(ones[0]);
      }
    }

    boolean wouldReveal(int cell) {
      return together.wouldReveal(cell, first);
    }

    void show(int cell) {
      together.show(cell);
    }
  }
}
