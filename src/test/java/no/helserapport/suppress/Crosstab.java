package no.helserapport.suppress;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Counts of people in some boxes, and the published cells that add boxes up.
 *
 * @param cells for each cell, the boxes in it
 */
record Crosstab(int[] boxes, List<List<Integer>> cells) {
  static final int THRESHOLD = 5;

  /**
   * Every crossing of the axes, each of which lists the sets of its categories that are printed.
   */
  static Crosstab of(int[] boxes, List<List<List<Integer>>> axes) {
    List<List<Integer>> cells = List.of(List.of(0));
    for (List<List<Integer>> axis : axes) {
      int width = axis.get(axis.size() - 1).size();
      List<List<Integer>> crossed = new ArrayList<>();
      for (List<Integer> cell : cells) {
        for (List<Integer> set : axis) {
          crossed.add(
              cell.stream()
                  .flatMap(box -> set.stream().map(category -> box * width + category))
                  .toList());
        }
      }
      cells = crossed;
    }
    return new Crosstab(boxes, cells);
  }

  /** Each category, a subtotal for each run of {@code group} if that is above 1, and the total. */
  static List<List<Integer>> axis(int categories, int group) {
    List<List<Integer>> sets = new ArrayList<>();
    IntStream.range(0, categories).forEach(category -> sets.add(List.of(category)));
    for (int start = 0; group > 1 && start < categories; start += group) {
      sets.add(IntStream.range(start, Math.min(categories, start + group)).boxed().toList());
    }
    sets.add(IntStream.range(0, categories).boxed().toList());
    return sets;
  }

  /** Zeros, ones, other small numbers and large ones; one box in {@code rarity} is not large. */
  static int[] counts(Random random, int size, int rarity) {
    int[] few = {0, 1, 1, 2, 3, 4};
    return IntStream.range(0, size)
        .map(
            box ->
                random.nextInt(rarity) == 0
                    ? few[random.nextInt(few.length)]
                    : 5 + random.nextInt(40))
        .toArray();
  }

  int value(int cell) {
    return cells.get(cell).stream().mapToInt(box -> boxes[box]).sum();
  }

  BitSet small() {
    BitSet small = new BitSet();
    IntStream.range(0, cells.size())
        .filter(cell -> value(cell) > 0 && value(cell) < THRESHOLD)
        .forEach(small::set);
    return small;
  }

  BitSet suppress() {
    Map<Integer, Map<Integer, BigDecimal>> contributions = new TreeMap<>();
    List<Cell> described = new ArrayList<>();
    for (int cell = 0; cell < cells.size(); cell++) {
      for (int box : cells.get(cell)) {
        if (boxes[box] > 0) {
          contributions.computeIfAbsent(box, unused -> new HashMap<>()).put(cell, BigDecimal.ONE);
        }
      }
      Cell.Standing standing =
          cells.get(cell).size() == boxes.length ? Cell.Standing.TOTAL : Cell.Standing.ORDINARY;
      described.add(
          new Cell(
              Cell.Kind.COUNT, standing, BigDecimal.valueOf(value(cell)), value(cell), Cell.NONE));
    }
    Suppression suppression = new Suppression(THRESHOLD);
    contributions.values().forEach(suppression::add);
    return suppression.hide(described);
  }

  /** Whether a reader can work out any of the wanted cells while those given are hidden. */
  boolean leaks(BitSet hidden, BitSet wanted) {
    Deduction reader = new Deduction();
    for (int cell = 0; cell < cells.size(); cell++) {
      if (hidden.get(cell)) {
        reader.hidden(cells.get(cell), 1);
      } else {
        reader.shown(cells.get(cell), value(cell));
      }
    }
    return wanted.stream().anyMatch(cell -> reader.determines(cells.get(cell)));
  }
}
