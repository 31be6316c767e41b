package no.helserapport.suppress;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** A way for cells to change together: a sparse vector, never altered once made. */
final class Move {
  private final int[] cells;
  private final long[] amounts;

  private Move(int[] cells, long[] amounts) {
    this.cells = cells;
    this.amounts = amounts;
  }

  static Move of(Map<Integer, BigDecimal> change) {
    SortedMap<Integer, BigDecimal> sorted = new TreeMap<>(change);
    sorted.values().removeIf(amount -> amount.signum() == 0);
    return new Move(
        sorted.keySet().stream().mapToInt(cell -> cell).toArray(),
        sorted.values().stream().mapToLong(Residues::of).toArray());
  }

  int size() {
    return cells.length;
  }

  int cell(int position) {
    return cells[position];
  }

  long at(int cell) {
    int position = Arrays.binarySearch(cells, cell);
    return position < 0 ? 0 : amounts[position];
  }

  /** This move and a multiple of another. */
  Move plus(long factor, Move other) {
    int[] sumCells = new int[size() + other.size()];
    long[] sums = new long[sumCells.length];
    int length = 0;
    int mine = 0;
    int theirs = 0;
    while (mine < size() || theirs < other.size()) {
      int cell = Math.min(cellOrEnd(mine), other.cellOrEnd(theirs));
      long sum = cellOrEnd(mine) == cell ? amounts[mine++] : 0;
      if (other.cellOrEnd(theirs) == cell) {
        sum = Residues.plus(sum, Residues.times(factor, other.amounts[theirs++]));
      }
      if (sum != 0) {
        sumCells[length] = cell;
        sums[length++] = sum;
      }
    }
    return new Move(Arrays.copyOf(sumCells, length), Arrays.copyOf(sums, length));
  }

  /** The multiple of this move that lowers a cell by one. */
  Move lowering(int cell) {
    long factor = Residues.negated(Residues.inverse(at(cell)));
    return new Move(
        cells, Arrays.stream(amounts).map(amount -> Residues.times(factor, amount)).toArray());
  }

  private int cellOrEnd(int position) {
    return position < cells.length ? cells[position] : Integer.MAX_VALUE;
  }
}
