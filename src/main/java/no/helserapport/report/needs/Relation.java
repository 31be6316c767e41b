package no.helserapport.report.needs;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.springframework.util.function.SingletonSupplier;

/** What a table, view or query needs to have rows, and what each of its columns then needs. */
public record Relation(Need rows, IntFunction<Value> columns) {
  /** One that is no part of the extract, or that cannot be seen into. */
  public static final Relation OPAQUE = new Relation(Need.NOTHING, position -> Value.FREE);

  static Relation later(Supplier<Relation> relation) {
    Supplier<Relation> once = SingletonSupplier.of(relation);
    Map<Integer, Value> known = new HashMap<>();
    return new Relation(
        Need.later(() -> once.get().rows),
        position ->
            known.computeIfAbsent(
                position, unknown -> Value.later(() -> once.get().column(position))));
  }

  /** Counted from 1. */
  public Value column(int position) {
    return columns.apply(position);
  }
}
