package no.helserapport.suppress;

import static no.helserapport.suppress.Crosstab.axis;
import static no.helserapport.suppress.Crosstab.counts;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SuppressionTest {
  private static final long SEED = 20261201;

  @Test
  void noHiddenCellCanBeWorkedOut() {
    Random random = new Random(SEED);
    int leakedWithoutFurtherCells = 0;
    for (int round = 0; round < 200; round++) {
      Crosstab table = randomTable(random, round % 4);
      BitSet hidden = table.suppress();

      assertThat(hidden.stream().boxed().toList())
          .containsAll(table.small().stream().boxed().toList());
      assertThat(table.leaks(hidden, hidden))
          .as("round %d: %s", round, Arrays.toString(table.boxes()))
          .isFalse();
      assertThat(table.suppress()).isEqualTo(hidden);
      leakedWithoutFurtherCells += table.leaks(table.small(), table.small()) ? 1 : 0;
    }
    assertThat(leakedWithoutFurtherCells)
        .as("the reader must be able to succeed")
        .isGreaterThan(150);
  }

  @Test
  void hidesLittleMoreThanTheFewestPossible() {
    Random random = new Random(SEED);
    int hidden = 0;
    int fewest = 0;
    int worst = 0;
    for (int round = 0; round < 60; round++) {
      Crosstab table = Crosstab.of(counts(random, 12, 3), List.of(axis(4, 1), axis(3, 1)));
      int ours = table.suppress().cardinality();
      int best = table.small().cardinality();
      while (!canBeSafe(table, table.small(), 0, best - table.small().cardinality())) {
        best++;
      }
      hidden += ours;
      fewest += best;
      worst = Math.max(worst, ours - best);
    }
    System.out.printf(
        "Hidden: %d cells; fewest possible: %d; largest excess: %d%n", hidden, fewest, worst);
    assertThat(hidden).isBetween(fewest, fewest * 115 / 100);
  }

  @Test
  void aColumnLosesItsSmallestOtherCellAndKeepsItsTotalAndZeros() {
    assertThat(hiddenValues(30, 2, 0, 9, 12)).containsExactly(2, 9);
  }

  @Test
  void twoSmallCellsCoverEachOther() {
    assertThat(hiddenValues(30, 2, 3, 9)).containsExactly(2, 3);
  }

  @Test
  void onesDoNotCoverEachOther() {
    assertThat(hiddenValues(30, 1, 1, 1, 9)).containsExactly(1, 1, 1, 9);
  }

  @Test
  void aTotalMadeOnlyOfOnesIsHidden() {
    assertThat(hiddenValues(1, 1, 1, 1, 1, 1)).containsExactly(1, 1, 1, 1, 1, 1, 6);
  }

  @Test
  void nothingIsHiddenWhenNothingIsSmall() {
    assertThat(hiddenValues(5, 0, 6)).isEmpty();
  }

  @Test
  void aTableOfTenThousandCellsKeepsItsTotals() {
    Crosstab table =
        Crosstab.of(counts(new Random(SEED), 300 * 30, 40), List.of(axis(300, 10), axis(30, 1)));

    BitSet hidden = table.suppress();

    System.out.printf(
        "Hidden: %d of %d cells; small: %d%n",
        hidden.cardinality(), table.cells().size(), table.small().cardinality());
    // A small cell on its own needs the three other corners of a rectangle.
    assertThat(hidden.cardinality())
        .isBetween(table.small().cardinality(), 4 * table.small().cardinality());
    assertThat(hidden.stream().map(cell -> table.cells().get(cell).size())).containsOnly(1);
  }

  private static List<Integer> hiddenValues(int... column) {
    Crosstab table = Crosstab.of(column, List.of(axis(column.length, 1)));
    return table.suppress().stream().mapToObj(table::value).toList();
  }

  private static Crosstab randomTable(Random random, int shape) {
    int rarity = 1 + random.nextInt(4);
    return switch (shape) {
      case 0 -> Crosstab.of(counts(random, 9, rarity), List.of(axis(9, 3)));
      case 1 -> Crosstab.of(counts(random, 18, rarity), List.of(axis(6, 3), axis(3, 1)));
      case 2 ->
          Crosstab.of(counts(random, 12, rarity), List.of(axis(3, 1), axis(2, 1), axis(2, 1)));
      default -> twoSheets(counts(random, 18, rarity));
    };
  }

  /** Units by type on one sheet and months by type on another, with no sheet of all three. */
  private static Crosstab twoSheets(int[] boxes) {
    List<List<Integer>> total = List.of(List.of(0, 1, 2));
    List<List<Integer>> cells =
        new ArrayList<>(Crosstab.of(boxes, List.of(axis(3, 1), total, axis(2, 1))).cells());
    cells.addAll(Crosstab.of(boxes, List.of(total, axis(3, 1), axis(2, 1))).cells());
    return new Crosstab(boxes, cells);
  }

  /** Tries every way to hide {@code more} further cells. */
  private static boolean canBeSafe(Crosstab table, BitSet hidden, int from, int more) {
    if (more == 0) {
      return noneIsAloneInItsLine(hidden) && !table.leaks(hidden, hidden);
    }
    for (int cell = from; cell < table.cells().size(); cell++) {
      if (!hidden.get(cell) && table.value(cell) > 0) {
        BitSet with = (BitSet) hidden.clone();
        with.set(cell);
        if (canBeSafe(table, with, cell + 1, more - 1)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Spares the solver the patterns that plainly fail, in a table four cells wide. */
  private static boolean noneIsAloneInItsLine(BitSet hidden) {
    return hidden.stream()
        .allMatch(
            cell ->
                hidden.stream().filter(other -> other / 4 == cell / 4).count() > 1
                    && hidden.stream().filter(other -> other % 4 == cell % 4).count() > 1);
  }
}
