package no.helserapport.report.needs;

import java.util.List;
import java.util.function.Supplier;
import org.springframework.util.function.SingletonSupplier;

/**
 * What an expression needs.
 *
 * @param present to be other than null
 * @param positive to be other than null, false and 0
 * @param telling for a test of emptiness to say anything of the records
 */
public record Value(Need present, Need positive, Need telling) {
  static final Value FREE = of(Need.NOTHING);

  static Value of(Need need) {
    return of(need, need);
  }

  static Value of(Need present, Need positive) {
    return new Value(present, positive, Need.NOTHING);
  }

  static Value later(Supplier<Value> value) {
    Supplier<Value> once = SingletonSupplier.of(value);
    return new Value(
        Need.later(() -> once.get().present),
        Need.later(() -> once.get().positive),
        Need.later(() -> once.get().telling));
  }

  static Value any(List<Value> values) {
    return new Value(
        Need.any(values.stream().map(Value::present).toList()),
        Need.any(values.stream().map(Value::positive).toList()),
        Need.any(values.stream().map(Value::telling).toList()));
  }

  /** This value where a condition is met, and null elsewhere. */
  Value given(Need condition) {
    return new Value(Need.all(condition, present), Need.all(condition, positive), telling);
  }
}
