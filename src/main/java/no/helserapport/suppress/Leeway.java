package no.helserapport.suppress;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * What a reader cannot know: a basis of the moves that leave every shown cell as it is. A cell that
 * no move touches can be worked out. Showing a cell is one step of Gaussian elimination.
 */
final class Leeway {
  private static final Move SPENT = Move.of(Map.of());

  private final List<Move> moves = new ArrayList<>();

  /** For each cell, the positions of the moves that touch it. */
  private final Map<Integer, BitSet> touching = new HashMap<>();

  /** While moves are added, each has a cell that it lowers by one and that no other touches. */
  private final Map<Integer, Integer> owners = new HashMap<>();

  /** Keeps a move unless it follows from the others, so there are never more moves than cells. */
  void add(Move move) {
    Move rest = move;
    for (int i = 0; i < move.size(); i++) {
      Integer owner = owners.get(move.cell(i));
      if (owner != null) {
        rest = rest.plus(move.at(move.cell(i)), moves.get(owner));
      }
    }
    if (rest.size() > 0) {
      int own = leastTouched(rest);
      Move lowering = rest.lowering(own);
      cancel(own, lowering);
      owners.put(own, moves.size());
      append(lowering);
    }
  }

  Leeway copy() {
    Leeway copy = new Leeway();
    moves.forEach(copy::append);
    return copy;
  }

  /** Whether showing a cell would leave one of the secrets without the leeway that it has now. */
  boolean wouldReveal(int cell, BitSet secrets) {
    BitSet positions = touching(cell);
    if (positions.isEmpty()) {
      return false;
    }
    Move shortest = moves.get(shortest(positions));
    return IntStream.range(0, shortest.size())
        .map(shortest::cell)
        .anyMatch(other -> secrets.get(other) && proportional(cell, other, shortest));
  }

  void show(int cell) {
    BitSet positions = touching(cell);
    if (!positions.isEmpty()) {
      cancel(cell, moves.get(shortest(positions)).lowering(cell));
    }
  }

  /** Keeps only the moves that change two cells alike. */
  void tie(int cell, int other) {
    BitSet either = (BitSet) touching(cell).clone();
    either.or(touching(other));
    IntToLongFunction gap =
        i -> Residues.plus(moves.get(i).at(cell), Residues.negated(moves.get(i).at(other)));
    BitSet parting =
        either.stream()
            .filter(i -> gap.applyAsLong(i) != 0)
            .collect(BitSet::new, BitSet::set, BitSet::or);
    if (!parting.isEmpty()) {
      int chosen = shortest(parting);
      Move closing =
          SPENT.plus(
              Residues.negated(Residues.inverse(gap.applyAsLong(chosen))), moves.get(chosen));
      parting.stream().forEach(i -> addTo(i, gap.applyAsLong(i), closing));
    }
  }

  private boolean proportional(int cell, int other, Move sample) {
    return touching(cell).equals(touching(other))
        && touching(cell).stream()
            .mapToObj(moves::get)
            .allMatch(
                move ->
                    Residues.times(move.at(cell), sample.at(other))
                        == Residues.times(move.at(other), sample.at(cell)));
  }

  private void cancel(int cell, Move lowering) {
    for (int position : touching(cell).stream().toArray()) {
      addTo(position, moves.get(position).at(cell), lowering);
    }
  }

  private void addTo(int position, long factor, Move other) {
    Move sum = moves.get(position).plus(factor, other);
    moves.set(position, sum);
    for (int i = 0; i < other.size(); i++) {
      touching(other.cell(i)).set(position, sum.at(other.cell(i)) != 0);
    }
  }

  private void append(Move move) {
    moves.add(SPENT);
    addTo(moves.size() - 1, 1, move);
  }

  /** The pivots change only the speed, never the outcome; these two keep the moves short. */
  private int shortest(BitSet positions) {
    return positions.stream()
        .reduce((a, b) -> moves.get(b).size() <= moves.get(a).size() ? b : a)
        .orElseThrow();
  }

  private int leastTouched(Move move) {
    return IntStream.range(0, move.size())
        .mapToObj(move::cell)
        .min(Comparator.comparingInt(cell -> touching(cell).cardinality()))
        .orElseThrow();
  }

  private BitSet touching(int cell) {
    return touching.computeIfAbsent(cell, unused -> new BitSet());
  }
}
